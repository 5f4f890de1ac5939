package weft.lint.net;

import static weft.lint.rule.Level.ERROR;
import static weft.lint.rule.Level.NOTE;
import static weft.lint.rule.Level.WARNING;

import java.util.Arrays;
import java.util.Locale;
import weft.lint.rule.Level;
import weft.lint.rule.Rule;
import weft.lint.rule.RuleSpec;

/** The catalogue's rules about inferred hardware. */
enum NetRule implements Rule {
  MULTI_DRIVEN("coding", ERROR, Default.ON),
  LATCH("synth", WARNING, Default.ON),
  COMB_LOOP("synth", ERROR, Default.ON),
  INTERNAL_TRISTATE("synth", WARNING, Default.ON),
  RAM_RESET("synth", WARNING, Default.ON),
  FSM_UNREACHABLE("synth", WARNING, Default.ON),
  FSM_DEADEND("synth", NOTE, Default.ON),
  FSM_RECOVERY("synth", WARNING, Default.OFF),
  LOGIC_DEPTH("synth", WARNING, Default.OFF, "MAX", "12"),
  FANOUT("synth", NOTE, Default.OFF, "MAX", "256"),
  OUTPUT_UNREGISTERED("synth", NOTE, Default.OFF),
  CLOCK_GATED("clock", WARNING, Default.ON),
  CLOCK_MUXED("clock", WARNING, Default.ON),
  CLOCK_DERIVED("clock", WARNING, Default.ON),
  CLOCK_AS_DATA("clock", WARNING, Default.ON),
  CLOCK_CONSTANT("clock", ERROR, Default.ON),
  CLOCK_MULTIPLE("clock", ERROR, Default.ON),
  CLOCK_BOTH_EDGES("clock", NOTE, Default.ON),
  CLOCK_FALLING("clock", NOTE, Default.OFF),
  RESET_POLARITY("reset", ERROR, Default.ON),
  RESET_MIXED("reset", WARNING, Default.ON),
  RESET_BOTH_LEVELS("reset", WARNING, Default.ON),
  RESET_LOGIC("reset", WARNING, Default.ON),
  RESET_PARTIAL("reset", WARNING, Default.ON),
  RESET_NONCONST("reset", WARNING, Default.ON),
  RESET_SET_BOTH("reset", WARNING, Default.ON),
  RESET_MISSING("reset", NOTE, Default.OFF),
  RESET_RELEASE("reset", WARNING, Default.OFF),
  CDC_LOGIC("cdc", ERROR, Default.ON),
  CDC_FIRST_STAGE("cdc", WARNING, Default.ON),
  CDC_UNSYNC("cdc", ERROR, Default.ON),
  CDC_BUS("cdc", WARNING, Default.ON),
  CDC_RECONVERGE("cdc", WARNING, Default.ON),
  CDC_DUPLICATE("cdc", WARNING, Default.ON),
  CDC_RESET("cdc", WARNING, Default.ON),
  CDC_PULSE("cdc", WARNING, Default.OFF),
  CDC_INPUT("cdc", WARNING, Default.OFF),
  RDC("cdc", WARNING, Default.OFF),
  DFT_CLOCK("dft", ERROR, Default.OFF),
  DFT_RESET("dft", ERROR, Default.OFF),
  DFT_LATCH("dft", WARNING, Default.OFF),
  DFT_TRISTATE("dft", WARNING, Default.OFF),
  DFT_RAM("dft", WARNING, Default.OFF),
  DFT_OBSERVE("dft", WARNING, Default.OFF),
  NAME_CLOCK("naming", WARNING, Default.OFF, "PATTERN", "clk|clock"),
  NAME_RESET("naming", WARNING, Default.OFF, "PATTERN", "rst|reset"),
  NAME_ACTIVE_LOW("naming", WARNING, Default.OFF, "PATTERN", "_n$");

  private enum Default {
    ON,
    OFF
  }

  private final String ruleset;
  private final Level level;
  private final Default selection;
  private final String parameter;
  private final String fallback;

  NetRule(String ruleset, Level level, Default selection) {
    this(ruleset, level, selection, "", "");
  }

  NetRule(String ruleset, Level level, Default selection, String parameter, String fallback) {
    this.ruleset = ruleset;
    this.level = level;
    this.selection = selection;
    this.parameter = parameter;
    this.fallback = fallback;
  }

  @Override
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public RuleSpec spec() {
    RuleSpec plain =
        selection == Default.ON
            ? RuleSpec.on(ruleset, id(), level)
            : RuleSpec.off(ruleset, id(), level);
    return parameter.isEmpty() ? plain : plain.with(parameter, fallback);
  }

  /** The rules of one ruleset. */
  static NetRule[] of(String ruleset) {
    return Arrays.stream(values())
        .filter(rule -> rule.ruleset.equals(ruleset))
        .toArray(NetRule[]::new);
  }
}
