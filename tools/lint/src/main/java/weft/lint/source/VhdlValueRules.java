package weft.lint.source;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.lint.design.Subject;
import weft.lint.design.VhdlEvidence;
import weft.lint.design.VhdlEvidence.Application;
import weft.lint.outline.Symbol;
import weft.lint.source.ValueRange.Relation;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Identifiers;
import weft.vhdl.tree.Statement;
import weft.vhdl.tree.Type;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Logic;

/** The rules about the widths and values of VHDL operands and choices. */
record VhdlValueRules(Subject subject, Reporter reporter) {
  void check() {
    subject.evidence().vhdl().applications().forEach(this::application);
    subject.evidence().vhdl().selections().forEach(this::selection);
  }

  private void report(SourceRule rule, Application at, String message) {
    Span span = at.call().span();
    reporter.report(rule, at.body(), span, objectIn(span), message);
  }

  private Stream<Symbol> symbolsIn(Span span) {
    return Words.all(span).map(subject.outlines()::symbolAt).filter(Objects::nonNull);
  }

  private String objectIn(Span span) {
    return symbolsIn(span).findFirst().map(Symbol::name).orElse("");
  }

  private void application(Application applied) {
    switch (Identifiers.key(applied.call().function().name())) {
      case "=" -> comparison(applied, Relation.EQUAL);
      case "/=" -> comparison(applied, Relation.NOT_EQUAL);
      case "<" -> comparison(applied, Relation.LESS);
      case "<=" -> comparison(applied, Relation.LESS_EQUAL);
      case ">" -> comparison(applied, Relation.GREATER);
      case ">=" -> comparison(applied, Relation.GREATER_EQUAL);
      case "/", "mod", "rem" -> division(applied);
      case "+", "-", "*" -> mixedArithmetic(applied);
      case "to_unsigned", "conv_unsigned" -> conversion(applied, false);
      case "to_signed", "conv_signed" -> conversion(applied, true);
      default -> {}
    }
  }

  private void division(Application applied) {
    BigInteger divisor = number(applied, 1);
    boolean isStatic = applied.operands().stream().allMatch(Datum::isStatic);
    if (!isStatic && (divisor == null || divisor.abs().bitCount() != 1)) {
      report(SourceRule.DIVIDER, applied, VerilogOperatorRules.DIVIDES);
    }
  }

  private void conversion(Application applied, boolean isSigned) {
    BigInteger value = number(applied, 0);
    if (value != null
        && applied.operands().getLast() instanceof Datum.Whole(long width)
        && width > 0
        && width < Long.SIZE
        && isFixed(applied.call().arguments().getFirst())
        && !ValueRange.ofBits((int) width, isSigned).contains(value)) {
      report(SourceRule.LITERAL_OVERFLOW, applied, value + " does not fit " + width + " bits");
    }
  }

  /** An integer beside a vector is first converted to the length of that. */
  private void mixedArithmetic(Application applied) {
    int integer = applied.operands().getFirst() instanceof Datum.Whole ? 0 : 1;
    if (applied.operands().get(integer) instanceof Datum.Whole(long value)
        && applied.operands().get(1 - integer) instanceof Datum.Vector vector
        && !applied.isInCall()
        && vector.length() > 0
        && BigInteger.valueOf(value).bitLength() > vector.length()
        && isFixed(applied.call().arguments().get(integer))) {
      report(
          SourceRule.LITERAL_OVERFLOW,
          applied,
          value + " does not fit " + vector.length() + " bits");
    }
  }

  /** Whether a static operand is so by its text, rather than in one round of a loop. */
  private boolean isFixed(Expr operand) {
    return symbolsIn(operand.span())
        .map(Symbol::kind)
        .noneMatch(kind -> kind == Symbol.Kind.INDEX || kind == Symbol.Kind.VARIABLE);
  }

  private void comparison(Application applied, Relation relation) {
    boolean isLeftStatic = applied.operands().getFirst().isStatic();
    boolean isRightStatic = applied.operands().getLast().isStatic();
    if (isLeftStatic && isRightStatic) {
      return;
    }
    if (!isLeftStatic && !isRightStatic && mixesSigns(applied)) {
      report(SourceRule.SIGN_MIX, applied, "this compares a signed with an unsigned signal");
    }
    int constant = isLeftStatic ? 0 : 1;
    boolean isEquality = relation == Relation.EQUAL || relation == Relation.NOT_EQUAL;
    if (isEquality
        && (isLeftStatic || isRightStatic)
        && holdsMetavalue(applied.operands().get(constant))) {
      report(
          SourceRule.X_COMPARE, applied, "in hardware no signal equals 'X', 'Z', 'U', 'W' or '-'");
    } else if (isEquality && differInLength(applied)) {
      boolean result = relation == Relation.NOT_EQUAL;
      report(
          SourceRule.CONST_COMPARE,
          applied,
          "this comparison is always " + result + ", as the arrays differ in length");
    } else if (isLeftStatic != isRightStatic && !applied.isInCall()) {
      againstConstant(applied, isLeftStatic ? relation.mirrored() : relation, constant);
    }
  }

  private static String typeName(Application applied, int operand) {
    return Identifiers.key(applied.call().arguments().get(operand).type().name());
  }

  private static boolean mixesSigns(Application applied) {
    List<String> types = List.of(typeName(applied, 0), typeName(applied, 1));
    return types.contains("signed") && types.contains("unsigned");
  }

  private static boolean holdsMetavalue(Datum value) {
    return switch (value) {
      case Datum.Bit(int code) -> Logic.isMetavalue(code);
      case Datum.Vector vector -> !vector.nets().isKnown();
      default -> false;
    };
  }

  private static boolean differInLength(Application applied) {
    return applied.call().function().operation() != null
        && applied.operands().getFirst() instanceof Datum.Indexed left
        && applied.operands().getLast() instanceof Datum.Indexed right
        && left.length() != right.length();
  }

  private void againstConstant(Application applied, Relation relation, int constant) {
    Expr written = applied.call().arguments().get(constant);
    BigInteger value = number(applied, constant);
    ValueRange range = rangeOf(applied, 1 - constant);
    if (value == null || range == null || !isFixed(written)) {
      return;
    }
    String reason = range.decides(relation, value, symbolsIn(written.span()).findAny().isEmpty());
    if (reason != null) {
      report(SourceRule.CONST_COMPARE, applied, reason);
    }
  }

  /** A variable's range is that of the values it was given, which says nothing of its width. */
  private @Nullable ValueRange rangeOf(Application applied, int operand) {
    Expr written = applied.call().arguments().get(operand);
    return switch (applied.operands().get(operand)) {
      case Datum.Vector vector when applied.call().function().operation() == null ->
          ValueRange.ofBits(vector.length(), isSigned(applied, operand));
      case Datum.Varying number
          when written.type() instanceof Type.IntegerType && isFixed(written) ->
          new ValueRange(BigInteger.valueOf(number.low()), BigInteger.valueOf(number.high()));
      default -> null;
    };
  }

  private static boolean isSigned(Application applied, int operand) {
    return typeName(applied, operand).matches("(unresolved_)?signed")
        || applied.call().function().home().name().equals("std_logic_signed");
  }

  /** The value of a static operand; null if it is none, or no number. */
  private static @Nullable BigInteger number(Application applied, int operand) {
    return switch (applied.operands().get(operand)) {
      case Datum.Whole(long value) -> BigInteger.valueOf(value);
      case Datum.Vector vector when vector.length() > 0 && vector.nets().isKnown() ->
          vector.nets().toNumber(isSigned(applied, operand));
      default -> null;
    };
  }

  private void selection(VhdlEvidence.Selection selection) {
    Statement.Case statement = selection.statement();
    Coverage coverage = null;
    for (VhdlEvidence.Label label : selection.labels()) {
      int width = label.value() instanceof Datum.Vector vector ? vector.length() : Long.SIZE;
      coverage = coverage == null ? new Coverage(width) : coverage;
      if (!statement.isMatching()
          && label.value() instanceof Datum.Vector choice
          && choice.codes().contains(Logic.DONT_CARE)) {
        reporter.report(
            SourceRule.X_COMPARE,
            selection.body(),
            label.span(),
            objectIn(statement.selector().span()),
            "in a plain case '-' only matches itself, which no signal is in hardware");
      }
      if (coverage.add(cubesOf(label, statement.isMatching()))) {
        reporter.report(
            SourceRule.CASE_OVERLAP,
            selection.body(),
            label.span(),
            objectIn(statement.selector().span()),
            VerilogCaseRules.COVERED);
      }
    }
  }

  private static List<Cube> cubesOf(VhdlEvidence.Label label, boolean isMatching) {
    Bounds range = label.range();
    if (range != null) {
      return Cube.between(
          BigInteger.valueOf(range.low()), BigInteger.valueOf(range.high()), Long.SIZE);
    }
    return switch (label.value()) {
      case Datum.Whole(long value) -> List.of(Cube.of(BigInteger.valueOf(value), Long.SIZE));
      case Datum.Bit(int code) when Logic.isStatic(code) ->
          List.of(Cube.of(BigInteger.valueOf(code), Long.SIZE));
      case Datum.Vector(_, Signal codes) -> cubesOf(codes, isMatching);
      case null, default -> List.of();
    };
  }

  private static List<Cube> cubesOf(Signal codes, boolean isMatching) {
    Cube cube = Cube.ALL;
    for (int bit = 0; bit < codes.width(); bit++) {
      int code = codes.get(bit);
      if (code == Net.ZERO || code == Net.ONE) {
        cube = cube.with(bit, code == Net.ONE);
      } else if (!isMatching || code != Logic.DONT_CARE) {
        return List.of();
      }
    }
    return List.of(cube);
  }
}
