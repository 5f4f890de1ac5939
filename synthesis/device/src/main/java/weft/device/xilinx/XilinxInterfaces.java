package weft.device.xilinx;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weft.base.SourceFile;
import weft.device.CellTiming;
import weft.device.CellTiming.Clocked;
import weft.device.CellTiming.Derived;
import weft.device.CellTiming.MadeClock;
import weft.device.CellTiming.Sense;
import weft.device.CellTiming.Through;
import weft.device.Declarations;
import weft.device.Footprint;
import weft.device.ModelFiles;
import weft.device.Parameters;
import weft.device.PrimitiveGroup;
import weft.device.Resource;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;

/**
 * The declared primitives whose timing is plain: special pads, DDR registers, serialisers, delays
 * and FIFOs. Paths through the others, such as transceivers and processors, are not timed.
 */
record XilinxInterfaces(XilinxSpeed speed, Declarations declarations) implements PrimitiveGroup {
  private static final int INPUT_BUFFER = 1000;
  private static final int OUTPUT_BUFFER = 2600;
  private static final int DELAY_LINE = 800;
  private static final int SETUP = 600;
  private static final int REGISTER_OUTPUT = 550;
  private static final int FIFO_OUTPUT = 2450;

  @Override
  public @Nullable Footprint footprint(String primitive) {
    if (primitive.startsWith("FIFO")) {
      return Footprint.of(Resource.BLOCK_RAM, primitive.startsWith("FIFO36") ? 2 : 1);
    }
    if (isPad(primitive)) {
      return Footprint.of(Resource.PAD);
    }
    String kind = primitive.substring(1);
    boolean isIo = kind.startsWith("DDR") || kind.startsWith("SERDES") || kind.startsWith("DELAYE");
    return isIo ? Footprint.of(Resource.OTHER) : null;
  }

  private static boolean isPad(String primitive) {
    return primitive.startsWith("IBUF")
        || primitive.startsWith("OBUF")
        || primitive.startsWith("IOBUF");
  }

  @Override
  public CellTiming timing(Instance instance) {
    String type = instance.type();
    if (isPad(type)) {
      return pad(type);
    }
    if (type.startsWith("FIFO")) {
      return clocked(instance, XilinxInterfaces::fifoClock, FIFO_OUTPUT);
    }
    if (type.contains("DELAY")) {
      return delayLine();
    }
    return type.contains("DDR")
        ? clocked(instance, _ -> instance.pin("C0") == null ? "C" : "C0", REGISTER_OUTPUT)
        : clocked(instance, XilinxInterfaces::serialiserClock, REGISTER_OUTPUT);
  }

  @Override
  public boolean isDedicated(Instance instance, String pin) {
    return declarations.isPackagePin(instance.type(), pin);
  }

  @Override
  public List<SourceFile> models() {
    return ModelFiles.load(XilinxInterfaces.class, "xilinx_buffers.v");
  }

  private CellTiming pad(String type) {
    List<Through> arcs = new ArrayList<>();
    if (type.startsWith("IBUF")) {
      arcs.add(new Through("I", "O", speed.scaled(INPUT_BUFFER)));
      arcs.add(new Through("I", "OB", speed.scaled(INPUT_BUFFER), Sense.OPPOSITE));
      List<MadeClock> halved = List.of(new Derived("ODIV2", "I", 1, 2, 0));
      return new CellTiming(arcs, List.of(), List.of(), type.endsWith("GTE2") ? halved : List.of());
    }
    String pin = type.startsWith("IOBUF") ? "IO" : "O";
    arcs.add(new Through("I", pin, speed.scaled(OUTPUT_BUFFER)));
    arcs.add(new Through("T", pin, speed.scaled(OUTPUT_BUFFER), Sense.EITHER));
    arcs.add(new Through("IO", "O", speed.scaled(INPUT_BUFFER)));
    return CellTiming.combinational(arcs);
  }

  /** The taps are not counted. */
  private CellTiming delayLine() {
    List<Through> arcs = new ArrayList<>();
    for (String pin : List.of("IDATAIN", "ODATAIN", "DATAIN")) {
      arcs.add(new Through(pin, "DATAOUT", speed.scaled(DELAY_LINE)));
    }
    List<Clocked> setups = new ArrayList<>();
    for (String clock : List.of("C", "CLK")) {
      for (String pin : List.of("CE", "INC", "LD", "LOAD", "CNTVALUEIN")) {
        setups.add(new Clocked(pin, clock, true, speed.scaled(SETUP)));
      }
    }
    return new CellTiming(arcs, List.of(), setups);
  }

  private static @Nullable String fifoClock(String pin) {
    if (pin.equals("RST") || pin.startsWith("CAS")) {
      return null;
    }
    boolean writes = pin.startsWith("WR") || pin.startsWith("DI") || pin.endsWith("FULL");
    return writes ? "WRCLK" : "RDCLK";
  }

  /** Only the parallel side is timed. */
  private static @Nullable String serialiserClock(String pin) {
    return pin.matches("[QDT]\\d|Q|BITSLIP|CE\\d") ? "CLKDIV" : null;
  }

  /** Arcs from or to the rising edge of the clock that a function names for each pin. */
  private CellTiming clocked(
      Instance instance, Function<String, @Nullable String> clockOf, int toOutput) {
    List<Clocked> launches = new ArrayList<>();
    List<Clocked> setups = new ArrayList<>();
    for (Pin pin : instance.pins()) {
      String clock = clockOf.apply(pin.name());
      if (clock == null || declarations.isClockPin(instance.type(), pin.name())) {
        continue;
      }
      boolean rising = Parameters.number(instance, "IS_" + clock + "_INVERTED", 0) == 0;
      if (pin.direction().drives()) {
        launches.add(new Clocked(pin.name(), clock, rising, speed.scaled(toOutput)));
      } else {
        setups.add(new Clocked(pin.name(), clock, rising, speed.scaled(SETUP)));
      }
    }
    return new CellTiming(List.of(), launches, setups);
  }
}
