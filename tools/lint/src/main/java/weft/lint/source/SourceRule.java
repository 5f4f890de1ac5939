package weft.lint.source;

import static weft.lint.rule.Level.ERROR;
import static weft.lint.rule.Level.NOTE;
import static weft.lint.rule.Level.WARNING;
import static weft.lint.rule.RuleSpec.off;
import static weft.lint.rule.RuleSpec.on;

import java.util.Locale;
import weft.lint.rule.Rule;
import weft.lint.rule.RuleSpec;

/** The catalogue's rules about source text, with their defaults. */
enum SourceRule implements Rule {
  UNUSED_SIGNAL,
  UNUSED_INPUT,
  UNUSED_PARAM,
  UNUSED_BITS,
  UNDRIVEN,
  IMPLICIT_NET,
  WIDTH_TRUNC,
  WIDTH_EXTEND,
  WIDTH_PORT,
  WIDTH_OPERAND,
  WIDTH_INDEX,
  WIDTH_CONDITION,
  UNSIZED_CONCAT,
  LITERAL_OVERFLOW,
  SIGN_MIX,
  INDEX_RANGE,
  CONST_COMPARE,
  PRECEDENCE,
  X_COMPARE,
  CASE_INCOMPLETE,
  CASE_OVERLAP,
  CASEX,
  BLOCKING_IN_FF,
  NONBLOCKING_IN_COMB,
  MIXED_ASSIGN,
  READ_BEFORE_WRITE,
  SENS_MISSING,
  SENS_EXTRA,
  PORT_OPEN_INPUT,
  PORT_POSITIONAL,
  SHADOW,
  DEFPARAM,
  NONSTANDARD_ARITH,
  DELAY,
  INITIAL,
  CASE_PRAGMA,
  CASE_EQUALITY,
  LOOP_BOUND,
  REAL_SIGNAL,
  FORCE_RELEASE,
  HIER_REF,
  DIVIDER,
  BLACKBOX,
  TRANSLATE_OFF,
  NAME_KEYWORD,
  NAME_CASE_CLASH,
  NAME_FILE,
  NAME_PORT,
  NAME_INSTANCE,
  NAME_PARAM,
  NAME_LENGTH,
  GENERATE_LABEL;

  static final String PATTERN = "PATTERN";
  static final String MAX = "MAX";

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

  @Override
  public String id() {
    return id;
  }

  @Override
  public RuleSpec spec() {
    return switch (this) {
      case UNDRIVEN, INDEX_RANGE, SENS_MISSING -> on("coding", id, ERROR);
      case UNUSED_SIGNAL,
          IMPLICIT_NET,
          WIDTH_TRUNC,
          WIDTH_PORT,
          LITERAL_OVERFLOW,
          SIGN_MIX,
          CONST_COMPARE,
          PRECEDENCE,
          X_COMPARE,
          CASE_INCOMPLETE,
          CASE_OVERLAP,
          CASEX,
          BLOCKING_IN_FF,
          NONBLOCKING_IN_COMB,
          MIXED_ASSIGN,
          READ_BEFORE_WRITE,
          PORT_OPEN_INPUT,
          DEFPARAM ->
          on("coding", id, WARNING);
      case UNUSED_INPUT, UNUSED_PARAM, SENS_EXTRA, SHADOW, NONSTANDARD_ARITH ->
          on("coding", id, NOTE);
      case PORT_POSITIONAL, UNSIZED_CONCAT -> off("coding", id, WARNING);
      case UNUSED_BITS, WIDTH_EXTEND, WIDTH_OPERAND, WIDTH_INDEX, WIDTH_CONDITION ->
          off("coding", id, NOTE);
      case LOOP_BOUND, REAL_SIGNAL, FORCE_RELEASE, TRANSLATE_OFF -> on("synth", id, ERROR);
      case CASE_PRAGMA, CASE_EQUALITY, HIER_REF, BLACKBOX -> on("synth", id, WARNING);
      case DELAY, DIVIDER -> on("synth", id, NOTE);
      case INITIAL -> off("synth", id, NOTE);
      case NAME_KEYWORD -> on("naming", id, NOTE);
      case NAME_CASE_CLASH -> on("naming", id, WARNING);
      case NAME_FILE -> off("naming", id, WARNING);
      case NAME_PORT -> off("naming", id, WARNING).with(PATTERN, "_(i|o|io)$");
      case NAME_INSTANCE -> off("naming", id, WARNING).with(PATTERN, "^u_");
      case NAME_PARAM -> off("naming", id, WARNING).with(PATTERN, "^[A-Z][A-Z0-9_]*$");
      case NAME_LENGTH -> off("naming", id, NOTE).with(MAX, "32");
      case GENERATE_LABEL -> off("naming", id, NOTE);
    };
  }
}
