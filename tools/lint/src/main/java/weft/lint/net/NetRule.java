package weft.lint.net;

import static weft.lint.rule.Level.ERROR;
import static weft.lint.rule.Level.NOTE;
import static weft.lint.rule.Level.WARNING;
import static weft.lint.rule.RuleSpec.off;
import static weft.lint.rule.RuleSpec.on;

import java.util.Arrays;
import weft.lint.rule.Rule;
import weft.lint.rule.RuleSpec;

/** The catalogue's rules about inferred hardware. */
enum NetRule implements Rule {
  MULTI_DRIVEN(on("coding", "multi-driven", ERROR)),
  LATCH(on("synth", "latch", WARNING)),
  COMB_LOOP(on("synth", "comb-loop", ERROR)),
  INTERNAL_TRISTATE(on("synth", "internal-tristate", WARNING)),
  RAM_RESET(on("synth", "ram-reset", WARNING)),
  FSM_UNREACHABLE(on("synth", "fsm-unreachable", WARNING)),
  FSM_DEADEND(on("synth", "fsm-deadend", NOTE)),
  FSM_RECOVERY(off("synth", "fsm-recovery", WARNING)),
  LOGIC_DEPTH(off("synth", "logic-depth", WARNING).with("MAX", "12")),
  FANOUT(off("synth", "fanout", NOTE).with("MAX", "256")),
  OUTPUT_UNREGISTERED(off("synth", "output-unregistered", NOTE)),
  CLOCK_GATED(on("clock", "clock-gated", WARNING)),
  CLOCK_MUXED(on("clock", "clock-muxed", WARNING)),
  CLOCK_DERIVED(on("clock", "clock-derived", WARNING)),
  CLOCK_AS_DATA(on("clock", "clock-as-data", WARNING)),
  CLOCK_CONSTANT(on("clock", "clock-constant", ERROR)),
  CLOCK_MULTIPLE(on("clock", "clock-multiple", ERROR)),
  CLOCK_BOTH_EDGES(on("clock", "clock-both-edges", NOTE)),
  CLOCK_FALLING(off("clock", "clock-falling", NOTE)),
  RESET_POLARITY(on("reset", "reset-polarity", ERROR)),
  RESET_MIXED(on("reset", "reset-mixed", WARNING)),
  RESET_BOTH_LEVELS(on("reset", "reset-both-levels", WARNING)),
  RESET_LOGIC(on("reset", "reset-logic", WARNING)),
  RESET_PARTIAL(on("reset", "reset-partial", WARNING)),
  RESET_NONCONST(on("reset", "reset-nonconst", WARNING)),
  RESET_SET_BOTH(on("reset", "reset-set-both", WARNING)),
  RESET_MISSING(off("reset", "reset-missing", NOTE)),
  RESET_RELEASE(off("reset", "reset-release", WARNING)),
  CDC_LOGIC(on("cdc", "cdc-logic", ERROR)),
  CDC_FIRST_STAGE(on("cdc", "cdc-first-stage", WARNING)),
  CDC_UNSYNC(on("cdc", "cdc-unsync", ERROR)),
  CDC_BUS(on("cdc", "cdc-bus", WARNING)),
  CDC_RECONVERGE(on("cdc", "cdc-reconverge", WARNING)),
  CDC_DUPLICATE(on("cdc", "cdc-duplicate", WARNING)),
  CDC_RESET(on("cdc", "cdc-reset", WARNING)),
  CDC_PULSE(off("cdc", "cdc-pulse", WARNING)),
  CDC_INPUT(off("cdc", "cdc-input", WARNING)),
  RDC(off("cdc", "rdc", WARNING)),
  DFT_CLOCK(off("dft", "dft-clock", ERROR)),
  DFT_RESET(off("dft", "dft-reset", ERROR)),
  DFT_LATCH(off("dft", "dft-latch", WARNING)),
  DFT_TRISTATE(off("dft", "dft-tristate", WARNING)),
  DFT_RAM(off("dft", "dft-ram", WARNING)),
  DFT_OBSERVE(off("dft", "dft-observe", WARNING)),
  NAME_CLOCK(off("naming", "name-clock", WARNING).with("PATTERN", "clk|clock")),
  NAME_RESET(off("naming", "name-reset", WARNING).with("PATTERN", "rst|reset")),
  NAME_ACTIVE_LOW(off("naming", "name-active-low", WARNING).with("PATTERN", "_n$"));

  private final RuleSpec spec;

  NetRule(RuleSpec spec) {
    this.spec = spec;
  }

  @Override
  public RuleSpec spec() {
    return spec;
  }

  /** The rules of one ruleset. */
  static NetRule[] of(String ruleset) {
    return Arrays.stream(values())
        .filter(rule -> rule.spec.ruleset().equals(ruleset))
        .toArray(NetRule[]::new);
  }
}
