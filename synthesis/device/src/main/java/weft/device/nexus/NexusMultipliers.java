package weft.device.nexus;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.SourceFile;
import weft.device.CellTiming;
import weft.device.DspKind;
import weft.device.Footprint;
import weft.device.ModelFiles;
import weft.device.Parameters;
import weft.device.PipelineArcs;
import weft.device.PrimitiveGroup;
import weft.device.Resource;
import weft.device.lattice.LatticeSpeed;
import weft.netlist.Instance;
import weft.netlist.Signal;

/** The arcs and models of the multiplier primitives. */
record NexusMultipliers(LatticeSpeed speed) implements PrimitiveGroup {
  private static final int CLOCK_TO_OUTPUT = 900;
  private static final int SETUP = 300;
  private static final int PRE_ADDER = 900;
  private static final int MULTIPLIER = 2600;
  private static final int PER_DOUBLING = 600;
  private static final int ADDER = 1500;

  static List<DspKind> kinds() {
    return Arrays.stream(NexusMultiplier.values()).map(NexusMultiplier::kind).toList();
  }

  private static @Nullable NexusMultiplier named(String primitive) {
    for (NexusMultiplier multiplier : NexusMultiplier.values()) {
      if (multiplier.name().equals(primitive)) {
        return multiplier;
      }
    }
    return null;
  }

  @Override
  public @Nullable Footprint footprint(String primitive) {
    NexusMultiplier multiplier = primitive.startsWith("MULT") ? named(primitive) : null;
    return multiplier == null ? null : Footprint.of(Resource.DSP, multiplier.units());
  }

  @Override
  public CellTiming timing(Instance block) {
    NexusMultiplier kind = NexusMultiplier.valueOf(block.type());
    var arcs = new PipelineArcs("CLK", true, speed.scaled(CLOCK_TO_OUTPUT), speed.scaled(SETUP));
    var second = operand(block, arcs, "B");
    if (kind.hasPreAdder()) {
      second = second.and(operand(block, arcs, "C")).delayed(speed.scaled(PRE_ADDER));
    }
    int multiplier = MULTIPLIER + PER_DOUBLING * Signal.bitsToNumber(kind.units());
    var result = operand(block, arcs, "A").and(second).delayed(speed.scaled(multiplier));
    if (kind.hasAdder()) {
      boolean isPiped = isOn(block, "REGPIPELINE");
      var others =
          operand(block, arcs, "C")
              .and(arcs.from("ADDSUB").registered(isOn(block, "REGADDSUB"), "CECTRL", "RSTCTRL"))
              .and(arcs.from("CIN").registered(isOn(block, "REGCIN"), "CECIN", "RSTCIN"));
      var load = arcs.from("LOADC").registered(isOn(block, "REGLOADC") || isOn(block, "REGLOADC2"));
      result =
          result
              .and(others)
              .registered(isPiped, "CEPIPE", "RSTPIPE")
              .and(load)
              .delayed(speed.scaled(ADDER));
    }
    result.registered(isOn(block, "REGOUTPUT"), "CEOUT", "RSTOUT").end("Z");
    return arcs.timing();
  }

  private static PipelineArcs.Paths operand(Instance block, PipelineArcs arcs, String pin) {
    return arcs.from(pin).registered(isOn(block, "REGINPUT" + pin), "CE" + pin, "RST" + pin);
  }

  private static boolean isOn(Instance block, String register) {
    return Parameters.keyword(block, register, "REGISTER").equals("REGISTER");
  }

  @Override
  public List<SourceFile> models() {
    return ModelFiles.load(LatticeSpeed.class, "multiplier_register.v", "nexus_multipliers.v");
  }
}
