package weft.device.xilinx;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weft.device.ClockBuffers;
import weft.device.Declarations;
import weft.device.PadRegisters;
import weft.device.PadRegisters.Role;
import weft.device.Pads;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Builder;
import weft.netlist.Clock;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.netlist.Value;

/** The input and output buffers, single and differential. */
record XilinxPads(Series series, Declarations declarations) implements Pads {
  private static final Buffer INPUT = new Buffer("O", "", "");
  private static final Buffer OUTPUT = new Buffer("", "I", "T");
  private static final Buffer BOTH = new Buffer("O", "I", "T");

  @Override
  public Sides build(Builder builder, Use use) {
    return build(builder, use, Net.X, false).positive();
  }

  private static Pairs.Built build(Builder builder, Use use, int negativePin, boolean isPair) {
    List<Pin> pins = new ArrayList<>();
    String type;
    if (!use.drives()) {
      type = "IBUF";
      pins.add(Pin.input("I", use.pin()));
      pins.add(Pin.input("IB", negativePin));
    } else if (use.isRead()) {
      type = "IOBUF";
      pins.add(Pin.inout("IO", Signal.of(use.pin())));
      pins.add(Pin.inout("IOB", Signal.of(negativePin)));
    } else {
      type = use.isTristate() ? "OBUFT" : "OBUF";
      pins.add(Pin.output("O", 1));
      pins.add(Pin.output("OB", 1));
    }
    if (!isPair) {
      pins.removeLast();
    }
    if (use.drives()) {
      pins.add(Pin.input("I", use.data()));
    }
    if (use.isTristate() || type.equals("IOBUF")) {
      pins.add(Pin.input("T", builder.not(use.enable())));
    }
    boolean reads = type.startsWith("I");
    if (reads) {
      pins.add(Pin.output("O", 1));
    }
    Signal outputs = builder.add(Instance.primitive(isPair ? type + "DS" : type, Map.of(), pins));
    return new Pairs.Built(
        new Sides(use.drives() ? outputs.get(0) : Net.Z, reads ? outputs.top() : Net.X),
        use.drives() && isPair ? outputs.get(1) : Net.Z);
  }

  @Override
  public Optional<Pairs> pairs() {
    return Optional.of((builder, use, negativePin) -> build(builder, use, negativePin, true));
  }

  @Override
  public boolean controlDisables() {
    return true;
  }

  @Override
  public boolean has(Pull pull) {
    return true;
  }

  @Override
  public boolean isPackagePin(Instance instance, String pin) {
    return declarations.isPackagePin(instance.type(), pin);
  }

  @Override
  public Optional<Buffer> buffer(Instance instance) {
    return switch (instance.type()) {
      case "IBUF", "IBUFG", "IBUFDS", "IBUFGDS" -> Optional.of(INPUT);
      case "OBUF", "OBUFT", "OBUFDS", "OBUFTDS" -> Optional.of(OUTPUT);
      case "IOBUF", "IOBUFDS" -> Optional.of(BOTH);
      default -> Optional.empty();
    };
  }

  @Override
  public boolean placerAddsPlainPads() {
    return false;
  }

  @Override
  public PadRegisters registers() {
    return new Registers();
  }

  @Override
  public ClockBuffers clockBuffers() {
    return new XilinxClockBuffers(series, declarations);
  }

  @Override
  public Optional<ClockForwarder> clockForwarder() {
    return Optional.of(new DoubleRate(series));
  }

  /** Ordinary flip-flops with the property {@code IOB}. */
  private static final class Registers implements PadRegisters {
    @Override
    public boolean arePartOfPad() {
      return false;
    }

    @Override
    public boolean leavesDirectInput() {
      return true;
    }

    @Override
    public Optional<String> objection(Role role, Register bit, Map<Role, Register> others) {
      if (role == Role.INPUT && bit.reset().exists() && bit.load().exists()) {
        return Optional.of("it has two kinds of reset, so that one is logic in front of it");
      }
      Register data = others.get(Role.OUTPUT);
      boolean fits =
          data == null
              || (data.clock().equals(bit.clock())
                  && data.reset().active() == bit.reset().active()
                  && data.load().active() == bit.load().active());
      return fits
          ? Optional.empty()
          : Optional.of("its clock or reset differs from that of the pad's output register");
    }

    @Override
    public Attributes properties(Role role, Packing packing) {
      String value =
          switch (packing) {
            case NEVER -> "FALSE";
            case WANTED -> "TRUE";
            case FORCED -> "FORCE";
          };
      return Attributes.NONE.plus(new Attribute("IOB", Value.of(value), null));
    }
  }

  /** {@code ODDR} or {@code ODDRE1}, whose output is D1 while the clock is high, and else D2. */
  private record DoubleRate(Series series) implements ClockForwarder {
    @Override
    public int build(Builder builder, Clock clock) {
      List<Pin> pins = new ArrayList<>();
      pins.add(Pin.input("C", clock.net()));
      pins.add(Pin.input("D1", Net.of(clock.rising())));
      pins.add(Pin.input("D2", Net.of(!clock.rising())));
      if (series.isUltraScale()) {
        pins.add(Pin.input("SR", Net.ZERO));
      } else {
        pins.addAll(
            List.of(Pin.input("CE", Net.ONE), Pin.input("R", Net.ZERO), Pin.input("S", Net.ZERO)));
      }
      pins.add(Pin.output("Q", 1));
      String type = series.isUltraScale() ? "ODDRE1" : "ODDR";
      return builder.add(Instance.primitive(type, Map.of(), pins)).only();
    }

    @Override
    public boolean isOne(Instance instance) {
      return instance.type().startsWith("ODDR");
    }
  }
}
