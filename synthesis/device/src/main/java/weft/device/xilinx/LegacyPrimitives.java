package weft.device.xilinx;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weft.device.NumberedLuts;
import weft.device.Parameters;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Clock;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Register;
import weft.netlist.Signal;

/**
 * Rebuilds the slice primitives of older families from today's, as Vivado would. Gates become
 * logic, and flip-flops and latches keep their instance and start value.
 */
final class LegacyPrimitives {
  private static final Pattern GATE = Pattern.compile("(N?AND|N?OR|XN?OR)\\d(?:B(\\d))?");

  /** The endings stand for a local output {@code LO}, alone or beside {@code O}. */
  private static final Pattern COMBINATIONAL =
      Pattern.compile("(LUT[1-6]|MUXCY|XORCY|MUXF[5-8])(_[LD])?");

  private static final Pattern FLIP_FLOP = Pattern.compile("FD(RS|R|S|C|P)?E?(_1)?");
  private static final Pattern LATCH = Pattern.compile("LD(C|P)?E?(_1)?");

  private final Builder builder;
  private final Instance old;

  private LegacyPrimitives(Builder builder, Instance old) {
    this.builder = builder;
    this.old = old;
  }

  /** The new nets for a primitive's output; null if it is of today. */
  static @Nullable Signal retarget(Builder builder, Instance primitive) {
    if (XilinxLogic.isOfSlice(primitive.type()) || primitive.width() == 0) {
      return null;
    }
    OptionalInt output = new LegacyPrimitives(builder, primitive).output();
    return output.isPresent() ? Signal.filled(primitive.width(), output.getAsInt()) : null;
  }

  private OptionalInt output() {
    String type = old.type();
    Matcher found = GATE.matcher(type);
    if (found.matches()) {
      int inverted = found.group(2) == null ? 0 : Integer.parseInt(found.group(2));
      return OptionalInt.of(gate(found.group(1), inverted));
    }
    if (found.usePattern(COMBINATIONAL).matches()) {
      return OptionalInt.of(combinational(found.group(1)));
    }
    if (found.usePattern(FLIP_FLOP).matches()) {
      return OptionalInt.of(flipFlop(Objects.requireNonNullElse(found.group(1), "")));
    }
    if (found.usePattern(LATCH).matches()) {
      return OptionalInt.of(latch("P".equals(found.group(1))));
    }
    return switch (type) {
      case "GND" -> OptionalInt.of(Net.ZERO);
      case "VCC" -> OptionalInt.of(Net.ONE);
      case "BUF" -> OptionalInt.of(input("I"));
      case "MULT_AND" -> OptionalInt.of(builder.and(input("I0"), input("I1")));
      case "ORCY" -> OptionalInt.of(builder.or(input("CI"), input("I")));
      default -> OptionalInt.empty();
    };
  }

  private int input(String name) {
    return input(name, Net.ZERO);
  }

  private int input(String name, int whenOpen) {
    Pin pin = old.pin(name);
    return pin == null || pin.input().isEmpty() || pin.input().only() == Net.Z
        ? whenOpen
        : pin.input().only();
  }

  private Signal numberedInputs() {
    int count = old.type().replaceAll("\\D", "").charAt(0) - '0';
    return Signal.generate(count, pin -> input("I" + pin));
  }

  /** The inverted inputs are the first ones. */
  private int gate(String kind, int inverted) {
    Signal plain = numberedInputs();
    Signal inputs = Signal.concat(builder.not(plain.slice(0, inverted)), plain.from(inverted));
    return switch (kind) {
      case "AND" -> builder.all(inputs);
      case "NAND" -> builder.not(builder.all(inputs));
      case "OR" -> builder.any(inputs);
      case "NOR" -> builder.not(builder.any(inputs));
      case "XOR" -> builder.parity(inputs);
      default -> builder.not(builder.parity(inputs));
    };
  }

  private int combinational(String kind) {
    return switch (kind) {
      case "MUXCY" -> plain(kind, "CI", "DI", "S");
      case "XORCY" -> plain(kind, "CI", "LI");
      case "MUXF7", "MUXF8" -> plain(kind, "I0", "I1", "S");
      case "MUXF5", "MUXF6" -> builder.mux(input("S"), input("I1"), input("I0"));
      default -> {
        Cell.Lut lut = new Cell.Lut(numberedInputs(), Parameters.number(old, "INIT", 0));
        yield builder.add(NumberedLuts.primitive(lut)).only();
      }
    };
  }

  private int plain(String type, String... inputs) {
    List<Pin> pins = new ArrayList<>();
    for (String name : inputs) {
      pins.add(Pin.input(name, input(name)));
    }
    pins.add(Pin.output("O", 1));
    return builder.add(Instance.primitive(type, Map.of(), pins)).only();
  }

  private Clock edge(String pin) {
    boolean inverted = Parameters.number(old, "IS_" + pin + "_INVERTED", 0) != 0;
    return new Clock(input(pin), old.type().endsWith("_1") == inverted);
  }

  private int control(String pin, int whenOpen) {
    boolean inverted = Parameters.number(old, "IS_" + pin + "_INVERTED", 0) != 0;
    return inverted ? builder.not(input(pin, whenOpen)) : input(pin, whenOpen);
  }

  private int init(boolean sets) {
    return Net.of(Parameters.number(old, "INIT", sets ? 1 : 0) != 0);
  }

  private Register.Load load(boolean sets) {
    return new Register.Load(control(sets ? "PRE" : "CLR", Net.ZERO), Signal.of(Net.of(sets)));
  }

  private int flipFlop(String controls) {
    boolean sets = controls.equals("S") || controls.equals("P");
    Signal data = Signal.of(control("D", Net.ZERO));
    Register bit =
        Register.plain(edge("C"), data, Signal.of(init(sets)), List.of(""))
            .withEnable(control("CE", Net.ONE));
    if (controls.equals("RS")) {
      int set = control("S", Net.ZERO);
      bit =
          bit.withData(builder.or(data, Signal.of(set))).withEnable(builder.or(bit.enable(), set));
    }
    int reset = control(sets ? "S" : "R", Net.ZERO);
    bit =
        controls.equals("C") || controls.equals("P")
            ? bit.withLoad(load(sets))
            : bit.withReset(new Register.Reset(reset, Signal.of(Net.of(sets)), false));
    return builder.add(new XilinxFlipFlops().primitive(builder, bit)).only();
  }

  private int latch(boolean sets) {
    Instance latch =
        XilinxFlipFlops.latch(edge("G"), input("GE", Net.ONE), input("D"), load(sets), init(sets));
    return builder.add(latch).only();
  }
}
