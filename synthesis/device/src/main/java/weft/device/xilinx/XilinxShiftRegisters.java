package weft.device.xilinx;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.base.SourceFile;
import weft.device.CellTiming;
import weft.device.CellTiming.Clocked;
import weft.device.CellTiming.Through;
import weft.device.Footprint;
import weft.device.ModelFiles;
import weft.device.Parameters;
import weft.device.PrimitiveGroup;
import weft.device.Resource;
import weft.device.ShiftRegisters;
import weft.netlist.Builder;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.netlist.Value;

/** {@code SRL16E}, and {@code SRLC32E}, which can be chained. */
record XilinxShiftRegisters(XilinxSpeed speed) implements ShiftRegisters, PrimitiveGroup {
  private static final int SHORT = 16;
  private static final int LONG = 32;
  private static final int CLOCK_TO_OUTPUT = 1600;
  private static final int ADDRESS_TO_OUTPUT = 130;
  private static final int SETUP = 170;
  private static final int ENABLE_SETUP = 520;

  @Override
  public int longest() {
    return LONG;
  }

  @Override
  public String primitive(int stages) {
    return stages <= SHORT ? "SRL16E" : "SRLC32E";
  }

  @Override
  public Outputs build(Builder builder, Use use) {
    int stages = use.start().width() <= SHORT ? SHORT : LONG;
    Signal address = use.address().resized(Signal.bitsToNumber(stages), false);
    List<Pin> pins = new ArrayList<>();
    pins.add(Pin.input("CLK", use.clock().net()));
    pins.add(Pin.input("CE", use.enable()));
    pins.add(Pin.input("D", use.data()));
    if (stages == LONG) {
      pins.add(Pin.input("A", address));
    } else {
      for (int bit = 0; bit < address.width(); bit++) {
        pins.add(Pin.input("A" + bit, address.get(bit)));
      }
    }
    pins.add(Pin.output("Q", 1));
    if (use.cascades()) {
      pins.add(Pin.output("Q31", 1));
    }
    Map<String, Value> parameters = new LinkedHashMap<>();
    parameters.put("INIT", Value.of(use.start().unknownAsZero().resized(stages, false).toBits()));
    if (!use.clock().rising()) {
      parameters.put("IS_CLK_INVERTED", Value.of(Bits.of(1, 1)));
    }
    Signal outputs = builder.add(Instance.primitive(primitive(stages), parameters, pins));
    return new Outputs(outputs.get(0), use.cascades() ? outputs.get(1) : Net.X);
  }

  @Override
  public @Nullable Footprint footprint(String primitive) {
    return switch (primitive) {
      case "SRL16E", "SRLC16E", "SRLC32E" -> Footprint.inLuts(Resource.SHIFT_REGISTER, 1);
      default -> null;
    };
  }

  @Override
  public CellTiming timing(Instance instance) {
    boolean rising = Parameters.number(instance, "IS_CLK_INVERTED", 0) == 0;
    return new CellTiming(
        Stream.of("A", "A0", "A1", "A2", "A3")
            .map(
                pin ->
                    new Through(pin, "Q", speed.scaled(ADDRESS_TO_OUTPUT), CellTiming.Sense.EITHER))
            .toList(),
        Stream.of("Q", "Q15", "Q31")
            .map(pin -> new Clocked(pin, "CLK", rising, speed.scaled(CLOCK_TO_OUTPUT)))
            .toList(),
        List.of(
            new Clocked("D", "CLK", rising, speed.scaled(SETUP)),
            new Clocked("CE", "CLK", rising, speed.scaled(ENABLE_SETUP))));
  }

  @Override
  public List<SourceFile> models() {
    return ModelFiles.load(XilinxShiftRegisters.class, "xilinx_shift_registers.v");
  }
}
