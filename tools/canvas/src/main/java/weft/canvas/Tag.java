package weft.canvas;

/**
 * The text at a pin, outside its symbol.
 *
 * @param net the id of the net that it names, or empty
 */
public record Tag(Kind kind, String text, String net) {
  public static final Tag NONE = new Tag(Kind.ON_WIRE, "", "");

  /** What the text stands for. */
  public enum Kind {
    /** Above the wire: the net's name at its source, or the bits that a load taps. */
    ON_WIRE,
    /** A constant. */
    VALUE,
    /** Stands in for a wire; labels of one net are connected. */
    LABEL,
    /** A net whose other end is not in the diagram. */
    OPEN
  }

  public static Tag onWire(String text) {
    return new Tag(Kind.ON_WIRE, text, "");
  }
}
