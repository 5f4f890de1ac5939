package weft.canvas;

/**
 * A pin. Inputs are on the left and outputs on the right, each side in the order of the list.
 *
 * @param id unique among the inputs, or the outputs, of its diagram
 * @param width the number of bits
 */
public record Pin(String id, String name, Role role, boolean inverted, int width, Tag tag) {
  /** Where a pin is, and how it is drawn. */
  public enum Role {
    INPUT,
    CLOCK,
    /** Enters a multiplexer or buffer from below. */
    SELECT,
    OUTPUT
  }

  public static Pin of(String id, String name, Role role) {
    return new Pin(id, name, role, false, 1, Tag.NONE);
  }

  public boolean isOutput() {
    return role == Role.OUTPUT;
  }

  public Pin withTag(Tag changed) {
    return new Pin(id, name, role, inverted, width, changed);
  }
}
