package weft.device.lattice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import weft.device.Parameters;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Value;

/**
 * What a flip-flop primitive does, in terms that serve both nextpnr's {@code TRELLIS_FF} and the
 * vendor's many cells. It powers up at the value of its set or reset, even if that is not used.
 *
 * @param force the set or reset, which beats the enable
 */
record FlipFlopCell(
    Control clock, int data, Control enable, Control force, boolean sets, boolean isAsynchronous) {
  static final String TRELLIS = "TRELLIS_FF";

  /** A net, and whether its pin acts on the low level or the falling edge. */
  record Control(int net, boolean inverted) {
    static Control of(int net) {
      return new Control(net, false);
    }

    boolean isAlways(boolean active) {
      return net == Net.of(active != inverted);
    }

    Value selection(String upright) {
      return Value.of(inverted ? "INV" : upright);
    }
  }

  static boolean isFlipFlop(String type) {
    return type.equals(TRELLIS) || isVendors(type);
  }

  /** As in FD1P3AX and FD1S3DX, and for the pads OFS1P3BX and IFD1P3IX. */
  static boolean isVendors(String type) {
    return type.startsWith("FD1P3") || type.startsWith("FD1S3") || isInPad(type);
  }

  static boolean isInPad(String type) {
    return type.startsWith("FS1P3", 1) || type.startsWith("FD1P3", 1);
  }

  static String clockPin(String type) {
    return type.equals(TRELLIS) ? "CLK" : type.startsWith("FS1", 1) ? "SCLK" : "CK";
  }

  static FlipFlopCell of(Instance instance) {
    return instance.type().equals(TRELLIS)
        ? ofTrellis(instance)
        : ofVendors(instance, Pins.net(instance, "D"));
  }

  /**
   * The last two letters of a vendor's name say what forces it: A nothing, B and D an asynchronous
   * set and reset, J and I a synchronous one. AY powers up at 1.
   */
  static FlipFlopCell ofVendors(Instance instance, int data) {
    String type = instance.type();
    char kind = type.charAt(type.length() - 2);
    boolean sets = kind == 'B' || kind == 'J' || type.endsWith("AY");
    return new FlipFlopCell(
        Control.of(Pins.net(instance, clockPin(type))),
        data,
        Control.of(Pins.net(instance, "SP", Net.ONE)),
        Control.of(Pins.net(instance, sets ? "PD" : "CD")),
        sets,
        kind == 'B' || kind == 'D');
  }

  private static FlipFlopCell ofTrellis(Instance instance) {
    String enable = Parameters.keyword(instance, "CEMUX", "1");
    return new FlipFlopCell(
        control(instance, "CLK"),
        Pins.net(instance, "DI"),
        enable.equals("1") || enable.equals("0")
            ? Control.of(Net.of(enable.equals("1")))
            : control(instance, "CE"),
        control(instance, "LSR"),
        Parameters.keyword(instance, "REGSET", "RESET").equals("SET"),
        Parameters.keyword(instance, "SRMODE", "").equals("ASYNC"));
  }

  private static Control control(Instance trellis, String pin) {
    boolean inverted = Parameters.keyword(trellis, pin + "MUX", pin).equals("INV");
    return new Control(Pins.net(trellis, pin), inverted);
  }

  FlipFlopCell withoutForce() {
    return new FlipFlopCell(clock, data, enable, Control.of(Net.ZERO), sets, false);
  }

  /** The cell that nextpnr takes for ECP5 and MachXO2. */
  Instance trellis() {
    Map<String, Value> parameters = new LinkedHashMap<>();
    parameters.put("CEMUX", enable.isAlways(true) ? Value.of("1") : enable.selection("CE"));
    parameters.put("CLKMUX", clock.selection("CLK"));
    parameters.put("LSRMUX", force.selection("LSR"));
    parameters.put("REGSET", Value.of(sets ? "SET" : "RESET"));
    parameters.put("SRMODE", Value.of(isAsynchronous ? "ASYNC" : "LSR_OVER_CE"));
    List<Pin> pins = new ArrayList<>();
    pins.add(Pin.input("CLK", clock.net()));
    if (!enable.isAlways(true)) {
      pins.add(Pin.input("CE", enable.net()));
    }
    pins.add(Pin.input("LSR", force.net()));
    pins.add(Pin.input("DI", data));
    pins.add(Pin.output("Q", 1));
    return Instance.primitive(TRELLIS, parameters, pins);
  }

  /**
   * The vendor's cell, whose pins act on the high level. Nexus has only the four with every pin.
   *
   * @param invert makes the inverse of a net
   */
  Instance vendors(Slice slice, IntUnaryOperator invert) {
    boolean hasEnable = !slice.isTrellis() || !enable.isAlways(true);
    boolean hasForce = !slice.isTrellis() || !force.isAlways(false);
    List<Pin> pins = new ArrayList<>();
    pins.add(Pin.input("D", data));
    if (hasEnable) {
      pins.add(Pin.input("SP", upright(enable, invert)));
    }
    pins.add(Pin.input("CK", upright(clock, invert)));
    if (hasForce) {
      pins.add(Pin.input(sets ? "PD" : "CD", upright(force, invert)));
    }
    pins.add(Pin.output("Q", 1));
    return Instance.primitive((hasEnable ? "FD1P3" : "FD1S3") + suffix(hasForce), Map.of(), pins);
  }

  private String suffix(boolean hasForce) {
    if (!hasForce) {
      return sets ? "AY" : "AX";
    }
    if (isAsynchronous) {
      return sets ? "BX" : "DX";
    }
    return sets ? "JX" : "IX";
  }

  private static int upright(Control control, IntUnaryOperator invert) {
    return control.inverted() ? invert.applyAsInt(control.net()) : control.net();
  }
}
