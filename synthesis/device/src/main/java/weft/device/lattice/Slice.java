package weft.device.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.netlist.Cell;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.netlist.Value;

/**
 * The three kinds of slice. In a carry chain, each LUT4 says whether the carry is passed on; where
 * it is not, a fixed part of the same table says what the carry becomes.
 */
public enum Slice {
  /** The carry comes from the rows in which C and D are 0. */
  ECP5("CCU2C", 0b1100, false),
  /** The carry is the inverse of the rows in which C and D are 1. */
  MACHXO2("CCU2D", 0b1100, true),
  /** The carry comes from the rows in which D is 0. */
  NEXUS("CCU2", 0b1000, false);

  static final List<String> LUT_PINS = List.of("A", "B", "C", "D");
  static final int LUT_ROWS = 16;

  private final String carryCell;
  private final int pinsUnseenByCarry;
  private final boolean carryIsInverted;

  Slice(String carryCell, int pinsUnseenByCarry, boolean carryIsInverted) {
    this.carryCell = carryCell;
    this.pinsUnseenByCarry = pinsUnseenByCarry;
    this.carryIsInverted = carryIsInverted;
  }

  String carryCell() {
    return carryCell;
  }

  /** The row of a table that gives the carry while the pins are at some row. */
  int carryRow(int row) {
    return carryIsInverted ? row | pinsUnseenByCarry : row & ~pinsUnseenByCarry;
  }

  boolean carryIsInverted() {
    return carryIsInverted;
  }

  /** The level of a carry cell's unused pins, which keeps the sum clear of the carry's rows. */
  int idlePin() {
    return Net.of(!carryIsInverted);
  }

  /** Whether nextpnr has cells of its own for this slice, and Diamond is the vendor's tool. */
  boolean isTrellis() {
    return this != NEXUS;
  }

  /** The value of the parameter that holds a LUT's table. */
  Value table(long truth) {
    Bits bits = Bits.of(LUT_ROWS, truth);
    return isTrellis() ? Value.of(bits) : LatticeValues.hexadecimal(bits);
  }

  /** A LUT. Nexus has a cell for an inverter, which its tools move into the pins that it feeds. */
  Instance lut(Cell.Lut lut) {
    if (this == NEXUS && lut.address().width() == 1 && lut.truth() == 0b01) {
      return inverter(lut.address().only());
    }
    Cell.Lut full = onAllPins(lut);
    List<Pin> pins = lutPins(full.address(), "");
    pins.add(Pin.output("Z", 1));
    return Instance.primitive("LUT4", Map.of("INIT", table(full.truth())), pins);
  }

  static Instance inverter(int input) {
    return Instance.primitive("INV", Map.of(), List.of(Pin.input("A", input), Pin.output("Z", 1)));
  }

  /** A small LUT takes the high pins, which are the fast ones. */
  static Cell.Lut onAllPins(Cell.Lut lut) {
    int unused = LUT_PINS.size() - lut.address().width();
    long truth = 0;
    for (int row = 0; row < LUT_ROWS; row++) {
      truth |= (lut.truth() >> (row >> unused) & 1) << row;
    }
    Signal inputs = Signal.concat(Signal.filled(unused, Net.ZERO), lut.address());
    return new Cell.Lut(inputs.unknownAsZero(), truth);
  }

  /** The pins A to D, with a suffix where a cell has two LUTs. */
  static List<Pin> lutPins(Signal inputs, String suffix) {
    List<Pin> pins = new ArrayList<>();
    for (int pin = 0; pin < LUT_PINS.size(); pin++) {
      pins.add(Pin.input(LUT_PINS.get(pin) + suffix, inputs.get(pin)));
    }
    return pins;
  }

  /** The function of a {@code LUT4} or {@code INV}; null for any other cell. */
  static Cell.@Nullable Lut function(@Nullable Cell cell) {
    if (!(cell instanceof Instance instance) || instance.kind() != Instance.Kind.PRIMITIVE) {
      return null;
    }
    return switch (instance.type()) {
      case "LUT4" -> lutOf(instance, "");
      case "INV" -> new Cell.Lut(Signal.of(Pins.net(instance, "A")), 0b01);
      default -> null;
    };
  }

  /** The LUT whose pins and table have a suffix. */
  static Cell.Lut lutOf(Instance instance, String suffix) {
    Signal inputs =
        Signal.generate(LUT_PINS.size(), pin -> Pins.net(instance, LUT_PINS.get(pin) + suffix));
    return new Cell.Lut(inputs, LatticeValues.number(instance, "INIT" + suffix, 0));
  }
}
