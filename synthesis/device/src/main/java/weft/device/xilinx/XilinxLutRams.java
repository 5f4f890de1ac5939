package weft.device.xilinx;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.base.SourceFile;
import weft.device.CellTiming;
import weft.device.CellTiming.Clocked;
import weft.device.CellTiming.Through;
import weft.device.Footprint;
import weft.device.LutRamKind;
import weft.device.ModelFiles;
import weft.device.Parameters;
import weft.device.PrimitiveDraft;
import weft.device.PrimitiveGroup;
import weft.device.Resource;
import weft.netlist.Builder;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Signal;

/** The RAMs made of an AMD slice's LUTs. */
record XilinxLutRams(Series series, XilinxSpeed speed) implements PrimitiveGroup {
  private static final String LANES = "ABCDEFGH";
  private static final int LUT_WORDS = 64;

  /** Names such as {@code RAM64X1D}, {@code RAM32X1S_1} and {@code RAM32M16}. */
  private static final Pattern NAME = Pattern.compile("RAM(\\d+)(?:X1([SD])(?:_1)?|M(8|16)?)");

  private static final int READ = 130;
  private static final int READ_PER_DOUBLING = 200;
  private static final int WRITE_TO_OUTPUT = 1150;
  private static final int SETUP = 450;

  List<LutRamKind> kinds() {
    List<LutRamKind> kinds = new ArrayList<>();
    int deepest = series.isUltraScale() ? 512 : 256;
    for (int depth = 32; depth <= deepest; depth *= 2) {
      kinds.add(oneBit(depth, 0));
      if (depth < deepest) {
        kinds.add(oneBit(depth, 1));
      }
    }
    kinds.add(manyPorts("RAM32M", 32, 4));
    kinds.add(manyPorts("RAM64M", 64, 4));
    if (series.isUltraScale()) {
      kinds.add(manyPorts("RAM32M16", 32, 8));
      kinds.add(manyPorts("RAM64M8", 64, 8));
    }
    return kinds;
  }

  private static LutRamKind oneBit(int depth, int freeLanes) {
    String name = "RAM" + depth + (freeLanes == 0 ? "X1S" : "X1D");
    int luts = Math.ceilDiv(depth, LUT_WORDS) * (1 + freeLanes);
    return new LutRamKind(
        name,
        depth,
        1,
        freeLanes,
        1,
        true,
        luts,
        (builder, use) -> buildOneBit(builder, name, use));
  }

  private static LutRamKind manyPorts(String name, int depth, int lanes) {
    return new LutRamKind(
        name,
        depth,
        LUT_WORDS / depth,
        lanes - 1,
        1,
        false,
        lanes,
        (builder, use) -> buildManyPorts(builder, name, use));
  }

  private static PrimitiveDraft draft(String name, LutRamKind.Use use) {
    PrimitiveDraft draft = new PrimitiveDraft(name);
    if (!use.clock().rising()) {
      draft.set("IS_WCLK_INVERTED", Bits.of(1, 1));
    }
    draft.input("WCLK", use.clock().net());
    draft.input("WE", use.writeEnable());
    return draft;
  }

  private static List<Signal> buildOneBit(Builder builder, String name, LutRamKind.Use use) {
    PrimitiveDraft draft = draft(name, use);
    LutRamKind.Lane first = use.lanes().getFirst();
    LutRamKind.Lane used = first.readAddress().isAll(Net.X) ? use.lanes().getLast() : first;
    boolean isDual = use.lanes().size() > 1;
    draft.set("INIT", used.contents());
    draft.input("D", used.data());
    // The primitives that take four LUTs or more have their addresses as buses.
    boolean hasBuses = used.contents().width() * use.lanes().size() >= 4 * LUT_WORDS;
    connectAddress(draft, "A", use.writeAddress(), hasBuses);
    if (isDual) {
      connectAddress(draft, "DPRA", first.readAddress(), hasBuses);
    }
    List<String> outputs = isDual ? List.of("DPO", "SPO") : List.of("O");
    outputs.forEach(pin -> draft.output(pin, 1));
    return outputs.stream().map(draft.addTo(builder)::get).toList();
  }

  private static void connectAddress(
      PrimitiveDraft draft, String pin, Signal address, boolean isBus) {
    if (isBus) {
      draft.input(pin, address);
    } else {
      draft.numberedInputs(pin, address);
    }
  }

  private static List<Signal> buildManyPorts(Builder builder, String name, LutRamKind.Use use) {
    PrimitiveDraft draft = draft(name, use);
    List<String> outputs = new ArrayList<>();
    for (LutRamKind.Lane lane : use.lanes()) {
      char letter = LANES.charAt(outputs.size());
      boolean isTied = outputs.size() == use.lanes().size() - 1;
      draft.set("INIT_" + letter, lane.contents());
      draft.input("ADDR" + letter, isTied ? use.writeAddress() : lane.readAddress());
      draft.input("DI" + letter, lane.data());
      draft.output("DO" + letter, lane.data().width());
      outputs.add("DO" + letter);
    }
    return outputs.stream().map(draft.addTo(builder)::get).toList();
  }

  @Override
  public @Nullable Footprint footprint(String primitive) {
    int luts = luts(primitive);
    return luts == 0 ? null : Footprint.inLuts(Resource.LUT_RAM, luts);
  }

  /** The LUTs that a primitive takes; 0 if it is not one of these. */
  private static int luts(String primitive) {
    var name = primitive.startsWith("RAM") ? NAME.matcher(primitive) : null;
    if (name == null || !name.matches()) {
      return 0;
    }
    if (name.group(2) == null) {
      return name.group(3) == null ? 4 : 8;
    }
    return Math.ceilDiv(Integer.parseInt(name.group(1)), LUT_WORDS)
        * (name.group(2).equals("D") ? 2 : 1);
  }

  @Override
  public CellTiming timing(Instance instance) {
    String type = instance.type();
    boolean hasLanes = !type.contains("X1");
    boolean rising =
        type.endsWith("_1") == (Parameters.number(instance, "IS_WCLK_INVERTED", 0) != 0);
    int doublings = hasLanes ? 0 : Signal.bitsToNumber(luts(type) / (type.contains("X1D") ? 2 : 1));
    int read = speed.scaled(READ + READ_PER_DOUBLING * doublings);
    String writeAddress = hasLanes ? "ADDR" + LANES.charAt(luts(type) - 1) : "A";
    List<Through> throughs = new ArrayList<>();
    List<Clocked> launches = new ArrayList<>();
    List<Clocked> setups = new ArrayList<>();
    for (Pin pin : instance.pins()) {
      String name = pin.name();
      List<String> outputs = outputsAddressedBy(name);
      outputs.forEach(
          output -> throughs.add(new Through(name, output, read, CellTiming.Sense.EITHER)));
      if (pin.direction().drives()) {
        launches.add(new Clocked(name, "WCLK", rising, speed.scaled(WRITE_TO_OUTPUT)));
      } else if (outputs.isEmpty() ? !name.equals("WCLK") : name.startsWith(writeAddress)) {
        setups.add(new Clocked(name, "WCLK", rising, speed.scaled(SETUP)));
      }
    }
    return new CellTiming(throughs, launches, setups);
  }

  private static List<String> outputsAddressedBy(String pin) {
    if (pin.startsWith("ADDR")) {
      return List.of("DO" + pin.substring("ADDR".length()));
    }
    if (pin.startsWith("DPRA")) {
      return List.of("DPO");
    }
    return pin.startsWith("A") ? List.of("O", "SPO") : List.of();
  }

  @Override
  public List<SourceFile> models() {
    return ModelFiles.load(XilinxLutRams.class, "xilinx_lut_rams.v");
  }
}
