package weft.device.ecp5;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weft.base.SourceFile;
import weft.device.CellTiming;
import weft.device.DspFeature;
import weft.device.DspKind;
import weft.device.DspUse;
import weft.device.DspUse.Stage;
import weft.device.Footprint;
import weft.device.ModelFiles;
import weft.device.Parameters;
import weft.device.PipelineArcs;
import weft.device.PrimitiveGroup;
import weft.device.Resource;
import weft.device.lattice.LatticeSpeed;
import weft.device.lattice.MultiplierResets;
import weft.netlist.Builder;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.netlist.Value;

/** {@code MULT18X18D}, whose registers each choose one of four enables and resets. */
record Ecp5Multipliers(LatticeSpeed speed) implements PrimitiveGroup, DspKind.Packer {
  private static final String PRIMITIVE = "MULT18X18D";
  private static final int WIDTH = 18;

  private static final int CLOCK_TO_OUTPUT = 600;
  private static final int SETUP = 150;
  private static final int TO_PIPELINE = 2700;
  private static final int FROM_PIPELINE = 1200;

  DspKind kind() {
    return new DspKind(
        PRIMITIVE,
        new DspKind.Shape(WIDTH, WIDTH, 2 * WIDTH, 1, 0),
        EnumSet.of(
            DspFeature.UNSIGNED,
            DspFeature.PRODUCT_REGISTER,
            DspFeature.SYNCHRONOUS_RESET,
            DspFeature.ASYNCHRONOUS_RESET,
            DspFeature.START_AT_ZERO),
        this);
  }

  /** nextpnr times a block with one input register as if it had none. */
  @Override
  public Optional<String> conflict(DspUse use) {
    return (stageOf(use.a(), use.b()) == null) == (stageOf(use.b(), use.a()) == null)
        ? MultiplierResets.conflict(use)
        : Optional.of("nextpnr needs a register on both factors or on neither");
  }

  /** A constant may pass the other factor's register: while that holds 0, so does the product. */
  private static @Nullable Stage stageOf(DspUse.Input factor, DspUse.Input other) {
    return factor.value().isConstant() ? other.lastStage() : factor.lastStage();
  }

  /**
   * nextpnr does not configure which enable an output register takes, so it is always the first.
   */
  @Override
  public boolean sharesResultControls() {
    return true;
  }

  @Override
  public DspUse.Outputs build(Builder builder, DspUse use) {
    List<Pin> pins = new ArrayList<>();
    Map<String, Value> parameters = new LinkedHashMap<>();
    addBus(pins, "A", use.a().extended(WIDTH));
    addBus(pins, "B", use.b().extended(WIDTH));
    addBus(pins, "C", Signal.filled(WIDTH, Net.ZERO));
    pins.add(Pin.input("SIGNEDA", Net.of(use.a().signed())));
    pins.add(Pin.input("SIGNEDB", Net.of(use.b().signed())));
    pins.add(Pin.input("SOURCEA", Net.ZERO));
    pins.add(Pin.input("SOURCEB", Net.ZERO));
    if (!use.stages().isEmpty()) {
      pins.add(Pin.input("CLK0", use.clock().net()));
      parameters.put("RESETMODE", MultiplierResets.mode(use));
      registers(use, pins, parameters);
    }
    numbered("P", 2 * WIDTH).forEach(name -> pins.add(Pin.output(name, 1)));
    return DspUse.Outputs.of(builder.add(Instance.primitive(PRIMITIVE, parameters, pins)));
  }

  private static void registers(DspUse use, List<Pin> pins, Map<String, Value> parameters) {
    Map<String, @Nullable Stage> stages = new LinkedHashMap<>();
    stages.put("OUTPUT", use.result());
    stages.put("INPUTA", stageOf(use.a(), use.b()));
    stages.put("INPUTB", stageOf(use.b(), use.a()));
    stages.put("PIPELINE", use.product());
    // Without an output register the first pins stay open, for a neighbour that has one.
    IntList enables = use.result() == null ? IntArrayList.of(Net.Z) : new IntArrayList();
    IntList resets = new IntArrayList(enables);
    stages.forEach(
        (name, stage) -> {
          if (stage != null) {
            parameters.put("REG_" + name + "_CLK", Value.of("CLK0"));
            parameters.put(
                "REG_" + name + "_CE", Value.of(pinFor("CE", stage.enable(), enables, pins)));
            parameters.put(
                "REG_" + name + "_RST", Value.of(pinFor("RST", stage.reset(), resets, pins)));
          }
        });
  }

  /** The pin of a kind that has a net; the next free one is connected if none has. */
  private static String pinFor(String kind, int net, IntList connected, List<Pin> pins) {
    if (!connected.contains(net)) {
      pins.add(Pin.input(kind + connected.size(), net));
      connected.add(net);
    }
    return kind + connected.indexOf(net);
  }

  private static void addBus(List<Pin> pins, String stem, Signal value) {
    for (int bit = 0; bit < value.width(); bit++) {
      pins.add(Pin.input(stem + bit, value.get(bit)));
    }
  }

  private static List<String> numbered(String stem, int count) {
    return IntStream.range(0, count).mapToObj(bit -> stem + bit).toList();
  }

  @Override
  public @Nullable Footprint footprint(String primitive) {
    return switch (primitive) {
      case PRIMITIVE, "MULT18X18C", "MULT9X9C", "MULT9X9D" -> Footprint.of(Resource.DSP);
      default -> null;
    };
  }

  @Override
  public CellTiming timing(Instance block) {
    String clock =
        Stream.of("OUTPUT", "PIPELINE", "INPUTA", "INPUTB")
            .map(register -> clockOf(block, register))
            .filter(name -> !name.equals("NONE"))
            .findFirst()
            .orElse("CLK0");
    var arcs = new PipelineArcs(clock, true, speed.scaled(CLOCK_TO_OUTPUT), speed.scaled(SETUP));
    var a = through(block, "INPUTA", arcs.from(numbered("A", WIDTH)));
    var b = through(block, "INPUTB", arcs.from(numbered("B", WIDTH)));
    var product = through(block, "PIPELINE", a.and(b).delayed(speed.scaled(TO_PIPELINE)));
    through(block, "OUTPUT", product.delayed(speed.scaled(FROM_PIPELINE)))
        .end(numbered("P", 2 * WIDTH));
    return arcs.timing();
  }

  private static String clockOf(Instance block, String register) {
    return Parameters.keyword(block, "REG_" + register + "_CLK", "NONE");
  }

  private static PipelineArcs.Paths through(
      Instance block, String register, PipelineArcs.Paths paths) {
    return paths.registered(
        !clockOf(block, register).equals("NONE"),
        Parameters.keyword(block, "REG_" + register + "_CE", "CE0"),
        Parameters.keyword(block, "REG_" + register + "_RST", "RST0"));
  }

  @Override
  public List<SourceFile> models() {
    return ModelFiles.load(LatticeSpeed.class, "multiplier_register.v", "ecp5_multiplier.v");
  }
}
