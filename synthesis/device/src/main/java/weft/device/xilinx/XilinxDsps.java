package weft.device.xilinx;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weft.base.SourceFile;
import weft.device.CellTiming;
import weft.device.DspFeature;
import weft.device.DspKind;
import weft.device.DspUse;
import weft.device.Footprint;
import weft.device.ModelFiles;
import weft.device.Parameters;
import weft.device.PipelineArcs;
import weft.device.PrimitiveGroup;
import weft.device.Resource;
import weft.netlist.Builder;
import weft.netlist.Instance;

/** {@code DSP48E1} or {@code DSP48E2}: what the block can do, its arcs and its model. */
record XilinxDsps(Series series, XilinxSpeed speed) implements PrimitiveGroup, DspKind.Packer {
  static final int B_WIDTH = 18;
  static final int RESULT_WIDTH = 48;
  private static final int CASCADE_SHIFT = 17;

  private static final int CLOCK_TO_OUTPUT = 250;
  private static final int SETUP = 350;
  private static final int PRE_ADDER = 1500;
  private static final int MULTIPLIER = 2050;
  private static final int ADDER = 1550;
  private static final int ADDEND = 300;
  private static final int MODE = 650;
  private static final int OUTPUT = 190;

  String primitive() {
    return series.isUltraScale() ? "DSP48E2" : "DSP48E1";
  }

  int aWidth() {
    return series.isUltraScale() ? 27 : 25;
  }

  DspKind kind() {
    Set<DspFeature> features =
        EnumSet.complementOf(EnumSet.of(DspFeature.UNSIGNED, DspFeature.ASYNCHRONOUS_RESET));
    if (!series.isUltraScale()) {
      features.remove(DspFeature.SQUARE);
      // The block can invert its clock, but Yosys's simulation model of it stops on that.
      features.remove(DspFeature.FALLING_EDGE);
    }
    var shape = new DspKind.Shape(aWidth(), B_WIDTH, RESULT_WIDTH, 2, CASCADE_SHIFT);
    return new DspKind(primitive(), shape, features, this);
  }

  @Override
  public DspUse.Outputs build(Builder builder, DspUse use) {
    return new Dsp48Packer(builder, this, use).build();
  }

  @Override
  public Optional<String> conflict(DspUse use) {
    List<DspUse.Stage> onD = new ArrayList<>();
    DspUse.PreAdder preAdder = use.preAdder();
    if (preAdder != null) {
      onD.addAll(preAdder.base().stages());
      if (preAdder.stage() != null) {
        onD.add(preAdder.stage());
      }
      if (lacksStartValue(preAdder.base().lastStage(), use)) {
        return Optional.of("Yosys's model of DSP48E1 would not give it its start value");
      }
    }
    return Stream.of(use.a().stages(), use.b().stages(), onD).allMatch(XilinxDsps::shareReset)
        ? Optional.empty()
        : Optional.of("it would share a reset pin with a register that has another reset");
  }

  /** That model starts the D register only if the C register is on too. */
  private boolean lacksStartValue(DspUse.@Nullable Stage onD, DspUse use) {
    return !series.isUltraScale()
        && onD != null
        && onD.startsAtZero()
        && Dsp48Packer.bypassesAddendRegister(use.adderOrNone());
  }

  private static boolean shareReset(List<DspUse.Stage> stages) {
    return stages.stream().allMatch(stage -> stage.reset() == stages.getFirst().reset());
  }

  @Override
  public @Nullable Footprint footprint(String primitive) {
    boolean isBlock = primitive.equals("DSP48E1") || primitive.equals(primitive());
    return isBlock ? Footprint.of(Resource.DSP) : null;
  }

  @Override
  public boolean isDedicated(Instance instance, String pin) {
    return switch (pin) {
      case "PCIN", "ACIN", "BCIN", "CARRYCASCIN", "MULTSIGNIN" -> true;
      default -> false;
    };
  }

  @Override
  public CellTiming timing(Instance block) {
    boolean rising = Parameters.number(block, "IS_CLK_INVERTED", 0) == 0;
    var arcs = new PipelineArcs("CLK", rising, speed.scaled(CLOCK_TO_OUTPUT), speed.scaled(SETUP));
    var a = arcs.from("A", "ACIN").registered(isOn(block, "AREG"), "CEA1", "CEA2", "RSTA");
    var b = arcs.from("B", "BCIN").registered(isOn(block, "BREG"), "CEB1", "CEB2", "RSTB");
    a.delayed(speed.scaled(OUTPUT)).end("ACOUT");
    b.delayed(speed.scaled(OUTPUT)).end("BCOUT");
    var addend = arcs.from("C").registered(isOn(block, "CREG"), "CEC", "RSTC");
    var modes =
        arcs.from("OPMODE")
            .registered(isOn(block, "OPMODEREG"), "CECTRL", "RSTCTRL")
            .and(arcs.from("CARRYINSEL").registered(isOn(block, "CARRYINSELREG"), "CECTRL"))
            .and(arcs.from("ALUMODE").registered(isOn(block, "ALUMODEREG"), "CEALUMODE"))
            .and(arcs.from("CARRYIN").registered(isOn(block, "CARRYINREG"), "CECARRYIN"));
    product(block, arcs, a, b)
        .and(addend.delayed(speed.scaled(ADDEND)))
        .and(modes.delayed(speed.scaled(MODE)))
        .and(arcs.from("PCIN", "CARRYCASCIN"))
        .delayed(speed.scaled(ADDER))
        .registered(isOn(block, "PREG"), "CEP", "RSTP")
        .delayed(speed.scaled(OUTPUT))
        .end("P", "PCOUT", "CARRYOUT", "CARRYCASCOUT", "PATTERNDETECT", "PATTERNBDETECT", "XOROUT");
    return arcs.timing();
  }

  private PipelineArcs.Paths product(
      Instance block, PipelineArcs arcs, PipelineArcs.Paths a, PipelineArcs.Paths b) {
    if (Parameters.keyword(block, "USE_MULT", "MULTIPLY").equals("NONE")) {
      return a.and(b).delayed(speed.scaled(ADDEND));
    }
    var factor = a.and(arcs.from("INMODE").registered(isOn(block, "INMODEREG"), "CEINMODE"));
    if (Parameters.keyword(block, "USE_DPORT", "FALSE").equals("TRUE")
        || Parameters.keyword(block, "AMULTSEL", "A").equals("AD")
        || Parameters.keyword(block, "BMULTSEL", "B").equals("AD")) {
      factor =
          factor
              .and(arcs.from("D").registered(isOn(block, "DREG"), "CED", "RSTD"))
              .delayed(speed.scaled(PRE_ADDER))
              .registered(isOn(block, "ADREG"), "CEAD", "RSTD");
    }
    return factor
        .and(b)
        .delayed(speed.scaled(MULTIPLIER))
        .registered(isOn(block, "MREG"), "CEM", "RSTM");
  }

  private static boolean isOn(Instance block, String register) {
    return Parameters.number(block, register, 1) != 0;
  }

  @Override
  public List<SourceFile> models() {
    return series.isUltraScale()
        ? ModelFiles.load(XilinxDsps.class, "dsp48_parts.v", "dsp48e1.v", "dsp48e2.v")
        : ModelFiles.load(XilinxDsps.class, "dsp48_parts.v", "dsp48e1.v");
  }
}
