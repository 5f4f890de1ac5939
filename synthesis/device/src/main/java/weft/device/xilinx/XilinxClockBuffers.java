package weft.device.xilinx;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weft.device.ClockBuffers;
import weft.device.Declarations;
import weft.netlist.Builder;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Value;

/** {@code BUFG} and {@code BUFGMUX}, and the regional buffers of the 7 series. */
record XilinxClockBuffers(Series series, Declarations declarations)
    implements ClockBuffers, ClockBuffers.Multiplexer {
  @Override
  public Automatic automatic() {
    return Automatic.ALL;
  }

  @Override
  public List<String> kinds() {
    return series.isUltraScale() ? List.of("BUFG") : List.of("BUFG", "BUFH", "BUFR");
  }

  @Override
  public int build(Builder builder, String kind, int net) {
    List<Pin> pins = new ArrayList<>(List.of(Pin.input("I", net), Pin.output("O", 1)));
    if (kind.equals("BUFR")) {
      pins.addAll(List.of(Pin.input("CE", Net.ONE), Pin.input("CLR", Net.ZERO)));
    }
    return builder.add(Instance.primitive(kind, Map.of(), pins)).only();
  }

  @Override
  public Optional<Multiplexer> multiplexer() {
    return Optional.of(this);
  }

  @Override
  public String primitive() {
    return "BUFGMUX";
  }

  @Override
  public int build(Builder builder, int select, int ifTrue, int ifFalse, boolean waitsForEdges) {
    List<Pin> pins =
        List.of(
            Pin.input("I0", ifFalse),
            Pin.input("I1", ifTrue),
            Pin.input("S", select),
            Pin.output("O", 1));
    Value mode = Value.of(waitsForEdges ? "SYNC" : "ASYNC");
    return builder.add(Instance.primitive(primitive(), Map.of("CLK_SEL_TYPE", mode), pins)).only();
  }

  /** A clock generator takes its reference straight from the pad, and its feedback from itself. */
  @Override
  public boolean isClockPin(Instance instance, String pin) {
    String type = instance.type();
    if (type.startsWith("FD")) {
      return pin.equals("C");
    }
    boolean takesRawClock =
        type.startsWith("BUF")
            || type.startsWith("LD")
            || pin.startsWith("CLKIN")
            || pin.startsWith("CLKFB")
            || (type.startsWith("GT") && pin.contains("REFCLK"));
    return !type.startsWith("LUT") && !takesRawClock && declarations.isClockPin(type, pin);
  }

  @Override
  public boolean isControlPin(Instance instance, String pin) {
    return instance.type().startsWith("FD")
        && switch (pin) {
          case "CE", "R", "S", "CLR", "PRE" -> true;
          default -> false;
        };
  }
}
