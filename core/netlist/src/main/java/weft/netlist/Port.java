package weft.netlist;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A port of a module, named by its origin.
 *
 * <p>An inout port has both signals: the module puts {@code drive} on the wire, Z where it leaves
 * it alone, and reads back {@code value}, which includes its own drive. A bit whose drive is the
 * output of an instance's inout pin is one wire with that pin.
 *
 * @param value the output of the port's {@link Cell.Input}; empty for an output port
 * @param drive what the module drives; empty for an input port
 */
public record Port(
    Origin origin, Direction direction, Range range, boolean signed, Signal value, Signal drive) {

  public String name() {
    return origin.name();
  }

  public int width() {
    return direction.reads() ? value.width() : drive.width();
  }

  /** The attributes of one bit: those of the whole port, and then the bit's own. */
  public Attributes attributesOf(int bit) {
    return origin.attributes().ofBit(range, bit);
  }

  /** An attribute of one bit or, failing that, of the port's module. */
  public @Nullable Attribute inherited(int bit, String name) {
    return origin.withAttributes(attributesOf(bit)).inherited(name);
  }

  public Port withOrigin(Origin changed) {
    return new Port(changed, direction, range, signed, value, drive);
  }

  public Port withDrive(Signal changed) {
    return new Port(origin, direction, range, signed, value, changed);
  }

  public Port map(IntUnaryOperator net) {
    return new Port(origin, direction, range, signed, value.map(net), drive.map(net));
  }
}
