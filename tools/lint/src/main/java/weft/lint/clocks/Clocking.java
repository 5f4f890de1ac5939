package weft.lint.clocks;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.lint.hardware.Hardware;

/** The analyses of one top's clocks and resets, each made when it is first needed. */
public final class Clocking {
  private final Hardware hardware;
  private final Declarations declarations;
  private final Supplier<@Nullable SdcClocks> constraints;
  private final ResetNets resets;
  private @Nullable ClockTree tree;
  private @Nullable Domains domains;
  private @Nullable Stages stages;

  public Clocking(
      Hardware hardware, Declarations declarations, Supplier<@Nullable SdcClocks> constraints) {
    this.hardware = hardware;
    this.declarations = declarations;
    this.constraints = constraints;
    resets = new ResetNets(hardware);
  }

  public Hardware hardware() {
    return hardware;
  }

  public Declarations declarations() {
    return declarations;
  }

  public ResetNets resets() {
    return resets;
  }

  public ClockTree tree() {
    if (tree == null) {
      tree = new ClockTree(hardware);
    }
    return tree;
  }

  public Domains domains() {
    if (domains == null) {
      domains = new Domains(hardware, tree(), declarations, constraints.get());
    }
    return domains;
  }

  public Stages stages() {
    if (stages == null) {
      stages = new Stages(hardware, resets, domains());
    }
    return stages;
  }
}
