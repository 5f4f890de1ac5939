package weft.constraints;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import weft.base.Bits;
import weft.netlist.Attributes;
import weft.netlist.Builder;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.netlist.Value;

/**
 * A random netlist of iCE40 primitives. Its registers {@code r0...} hang on three clock ports, an
 * inverted clock, a gate of two clocks and the register {@code divider}; its logic is {@code
 * g0...}.
 */
final class RandomCircuit {
  static final int CLOCK_PORTS = 3;
  static final int PORTS = 4;
  static final int REGISTERS = 16;
  static final int GATES = 40;

  private static final int NOT_I0 = 0x5555;
  private static final int I0_OR_I1 = 0xEEEE;
  private static final int PARITY = 0x6996;

  private final Random random;
  private final Builder builder = new Builder(named("top"));
  private final List<Integer> clocks = new ArrayList<>();
  private final List<Integer> data = new ArrayList<>();
  private final List<String> gatePins = new ArrayList<>();
  private final Netlist netlist;

  RandomCircuit(Random random) {
    this.random = random;
    addClocks();
    for (int port = 0; port < PORTS; port++) {
      data.add(builder.inputPort(named("in" + port), Range.SCALAR).only());
    }
    Signal state = builder.wire(REGISTERS);
    for (int bit = 0; bit < REGISTERS; bit++) {
      data.add(state.get(bit));
    }
    for (int gate = 0; gate < GATES; gate++) {
      addGate("g" + gate);
    }
    builder.connect(state, Signal.generate(REGISTERS, this::addRegister));
    for (int port = 0; port < PORTS; port++) {
      builder.outputPort(
          named("out" + port), Range.SCALAR, Signal.of(data.get(data.size() - 1 - port)));
    }
    netlist = builder.build();
  }

  Netlist netlist() {
    return netlist;
  }

  /** Pins of the logic, inputs and outputs, as {@code g3/O}. */
  List<String> gatePins() {
    return gatePins;
  }

  private void addClocks() {
    for (int port = 0; port < CLOCK_PORTS; port++) {
      clocks.add(builder.inputPort(named("ck" + port), Range.SCALAR).only());
    }
    int toggle = builder.inputPort(named("toggle"), Range.SCALAR).only();
    clocks.add(
        add(
            "divider",
            "SB_DFF",
            Map.of(),
            "Q",
            Pin.input("C", clocks.get(0)),
            Pin.input("D", toggle)));
    clocks.add(lut("inverter", NOT_I0, Pin.input("I0", clocks.get(1))));
    clocks.add(
        lut("gate", I0_OR_I1, Pin.input("I0", clocks.get(1)), Pin.input("I1", clocks.get(2))));
  }

  private void addGate(String name) {
    if (random.nextInt(4) == 0) {
      data.add(add(name, "SB_CARRY", Map.of(), "CO", any("I0"), any("I1"), any("CI")));
      gatePins.add(name + "/CO");
    } else {
      data.add(lut(name, PARITY, any("I0"), any("I1"), any("I3")));
      gatePins.add(name + "/O");
    }
    gatePins.add(name + "/I" + random.nextInt(2));
  }

  private int addRegister(int number) {
    String type = random.nextInt(4) == 0 ? "SB_DFFNE" : "SB_DFFE";
    Pin clock = Pin.input("C", clocks.get(number % clocks.size()));
    return add("r" + number, type, Map.of(), "Q", clock, any("D"), any("E"));
  }

  private Pin any(String pin) {
    return Pin.input(pin, data.get(random.nextInt(data.size())));
  }

  private int lut(String name, int truth, Pin... inputs) {
    return add(name, "SB_LUT4", Map.of("LUT_INIT", Value.of(Bits.of(16, truth))), "O", inputs);
  }

  private int add(
      String name, String type, Map<String, Value> parameters, String output, Pin... inputs) {
    List<Pin> pins = new ArrayList<>(List.of(inputs));
    pins.add(Pin.output(output, 1));
    return builder.add(Instance.primitive(type, parameters, pins), named(name)).only();
  }

  private static Origin named(String name) {
    return Origin.named(null, name, Attributes.NONE);
  }
}
