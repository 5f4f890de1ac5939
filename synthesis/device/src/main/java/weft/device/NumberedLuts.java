package weft.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import weft.base.Bits;
import weft.netlist.Cell;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Signal;
import weft.netlist.Value;

/** The primitives {@code LUT1} to {@code LUT6}, with inputs from {@code I0} up. */
public final class NumberedLuts {
  private NumberedLuts() {}

  public static Instance primitive(Cell.Lut lut) {
    Signal inputs = lut.address().unknownAsZero();
    List<Pin> pins = new ArrayList<>();
    for (int i = 0; i < inputs.width(); i++) {
      pins.add(Pin.input("I" + i, inputs.get(i)));
    }
    pins.add(Pin.output("O", 1));
    Value table = Value.of(Bits.of(1 << inputs.width(), lut.truth()));
    return Instance.primitive("LUT" + inputs.width(), Map.of("INIT", table), pins);
  }

  public static boolean isLut(String primitive) {
    return primitive.length() == "LUT4".length() && primitive.startsWith("LUT");
  }
}
