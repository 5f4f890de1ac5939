package weft.netlist;

import java.util.List;
import weft.base.Bits;

/**
 * The generics and ports of a VHDL top as its source declares them, so that a VHDL netlist can take
 * its place under a test bench. All text is VHDL, and names types by library and package.
 *
 * @param libraries those that the text names
 */
public record EntityHeader(List<String> libraries, List<Generic> generics, List<TypedPort> ports) {
  /** For a top in another language. */
  public static final EntityHeader NONE = new EntityHeader(List.of(), List.of(), List.of());

  /** A generic, with the value that the netlist was made for. */
  public record Generic(String identifier, String subtype, String value) {}

  /**
   * A port.
   *
   * @param name that of the netlist's port
   * @param parts its scalars, the most significant first
   */
  public record TypedPort(
      String name, String identifier, String mode, String subtype, List<Part> parts) {}

  /** One scalar of a port. */
  public sealed interface Part {
    /** The fields and indices that lead to it from the port's name, such as {@code .data(3)}. */
    String selector();

    /** The number of bits that it has in the netlist. */
    default int width() {
      return switch (this) {
        case Logic _ -> 1;
        case Counted counted -> counted.bits();
        case Coded coded -> coded.codes().getFirst().width();
      };
    }
  }

  /** A {@code std_ulogic}. */
  public record Logic(String selector) implements Part {}

  /** An integer, or an enumeration whose bits are its position. Signed if it may be negative. */
  public record Counted(String selector, String type, int bits, long low, long high)
      implements Part {}

  /** An enumeration with a code of its own for each position. */
  public record Coded(String selector, String type, List<Bits> codes) implements Part {}
}
