package weft.lint.source;

import java.math.BigInteger;
import java.util.List;
import weft.base.Span;
import weft.lint.design.VerilogEvidence;
import weft.netlist.Direction;
import weft.verilog.bind.Signature;
import weft.verilog.bind.Term;
import weft.verilog.bind.Type;
import weft.verilog.syntax.BinaryOperator;
import weft.verilog.syntax.PortDirection;

/** The rules about values that do not have the width of where they go. */
record VerilogWidthRules(Site site) {
  /** Of an operand that has no size of its own, such as a plain number. */
  static final int UNSIZED = 0;

  void check(Term term) {
    switch (term) {
      case Term.Assignment(var span, var type, var target, var operator, var value, _) -> {
        if (operator == null || operator.sizing() == BinaryOperator.Sizing.BOTH) {
          assign(span, targetName(target), type, unconverted(value), operator == null);
        }
      }
      case Term.Call call -> arguments(call);
      case Term.Concatenation(_, _, var parts) ->
          // The members of an assignment pattern are converted one by one.
          parts.stream()
              .filter(part -> unconverted(part) != part)
              .forEach(part -> assign(part.span(), "", part.type(), unconverted(part), true));
      default -> {}
    }
  }

  /** A field is named with its structure, but an element only by its array. */
  private static String targetName(Term target) {
    String variable = Terms.objectOf(target);
    String written = target.span().text();
    return written.matches("[\\w.]+") && written.contains(variable) ? written : variable;
  }

  /** The conversion of an assignment shares its operand's very span, where a cast has its own. */
  private static Term unconverted(Term value) {
    return value instanceof Term.Convert(var span, _, var operand) && span == operand.span()
        ? operand
        : value;
  }

  private void arguments(Term.Call call) {
    List<Signature.Formal> formals = call.routine().signature().get().formals();
    for (int i = 0; i < formals.size(); i++) {
      Signature.Formal formal = formals.get(i);
      Term actual = call.arguments().get(i);
      if (actual != null && formal.direction() == PortDirection.INPUT) {
        assign(actual.span(), formal.name().text(), formal.type(), actual, false);
      }
    }
  }

  /** A parameter may take a wider constant, as long as it keeps the value. */
  void constant(Span span, String name, Type type, Term value) {
    if (type.isIntegral() && value.type().isIntegral() && !value.isText()) {
      valueFits(span, name, type.width(), value);
    }
  }

  private void assign(Span span, String object, Type type, Term value, boolean mayWiden) {
    if (!type.isIntegral() || !value.type().isIntegral() || value instanceof Term.Stream) {
      return;
    }
    int width = type.width();
    int needed = value.width() > width ? sizedWidth(value) : UNSIZED;
    if (needed > width) {
      site.report(
          SourceRule.WIDTH_TRUNC,
          span,
          object,
          "a value of " + bits(needed) + " is cut to " + bits(width) + naming(object));
    } else if (value.width() > width) {
      valueFits(span, object, width, value);
    } else if (mayWiden
        && site.reporter().wants(SourceRule.WIDTH_EXTEND)
        && isWidened(value, width)) {
      site.report(
          SourceRule.WIDTH_EXTEND,
          span,
          object,
          "a value of " + bits(value.width()) + " is widened to " + bits(width) + naming(object));
    }
  }

  private static String bits(int count) {
    return count + (count == 1 ? " bit" : " bits");
  }

  private static String naming(String object) {
    return object.isEmpty() ? "" : " for '" + object + "'";
  }

  private void valueFits(Span span, String object, int width, Term value) {
    if (value instanceof Term.Conditional choice && !Terms.isConstant(choice)) {
      site.terms().liveArms(choice).forEach(arm -> valueFits(span, object, width, arm));
      return;
    }
    BigInteger number = site.terms().number(value);
    if (number != null && !fits(number, value.width(), width) && !site.terms().counts(value)) {
      SourceRule rule =
          Terms.isLiteral(value) ? SourceRule.LITERAL_OVERFLOW : SourceRule.WIDTH_TRUNC;
      site.report(
          rule,
          span,
          object,
          "the value " + number + " does not fit " + bits(width) + naming(object));
    }
  }

  /** What is cut off may be all zeros, or all ones as in {@code ~0} and {@code -1}. */
  private static boolean fits(BigInteger number, int ownWidth, int width) {
    BigInteger lost = number.and(Cube.ones(ownWidth)).shiftRight(width);
    return lost.signum() == 0
        || (ownWidth >= Integer.SIZE && lost.equals(Cube.ones(ownWidth - width)));
  }

  /**
   * The width of the widest sized operand, less what a constant shift, mask or divisor removes. A
   * right shift by a signal is a way to select bits, and fits anywhere.
   */
  int sizedWidth(Term term) {
    if (term.width() == Integer.SIZE && Terms.isConstant(term) && !isSizedLiteral(term)) {
      return UNSIZED;
    }
    return switch (term) {
      case Term.Literal literal ->
          literal.form() == Term.Form.FILL || site.terms().counts(term) ? UNSIZED : term.width();
      case Term.Unary unary when unary.operator().keepsWidth() -> sizedWidth(unary.operand());
      case Term.Binary binary when Terms.followsContext(binary) -> sizedWidth(binary);
      case Term.Conditional choice ->
          site.terms().liveArms(choice).stream().mapToInt(this::sizedWidth).max().orElseThrow();
      case Term.Reinterpret same -> sizedWidth(same.operand());
      case Term.Builtin _ -> UNSIZED;
      case Term.Concatenation(_, _, var parts) when parts.size() > 1 ->
          term.width() - idleBits(parts.getFirst());
      default -> term.width();
    };
  }

  /** How many of the top bits of a part of a concatenation are plainly zero. */
  private int idleBits(Term part) {
    if (BigInteger.ZERO.equals(site.terms().number(part))) {
      return part.width();
    }
    BigInteger distance =
        part instanceof Term.Binary shift && shift.operator() == BinaryOperator.SHIFT_RIGHT
            ? site.terms().number(shift.right())
            : null;
    return distance == null ? 0 : distance.abs().min(BigInteger.valueOf(part.width())).intValue();
  }

  private static boolean isSizedLiteral(Term term) {
    return term instanceof Term.Literal && term.span().text().matches("(?s)\\d+\\s*'.*");
  }

  private int sizedWidth(Term.Binary term) {
    int left = sizedWidth(term.left());
    BigInteger constant = site.terms().number(term.right());
    boolean isKnown = constant != null && constant.signum() > 0;
    int reach = constant == null ? 0 : constant.bitLength();
    return switch (term.operator()) {
      case SHIFT_RIGHT, SHIFT_RIGHT_ARITHMETIC ->
          constant == null
              ? Math.min(left, 1)
              : left - constant.min(BigInteger.valueOf(left)).max(BigInteger.ZERO).intValue();
      case SHIFT_LEFT, POWER -> left;
      case DIVIDE -> isKnown ? left - reach + 1 : left;
      case REMAINDER ->
          constant != null && isKnown
              ? Math.min(left, constant.subtract(BigInteger.ONE).bitLength())
              : left;
      case AND -> isKnown ? Math.min(left, reach) : Math.max(left, sizedWidth(term.right()));
      default -> Math.max(left, sizedWidth(term.right()));
    };
  }

  /** A sum, a product or a left shift needs the further bits. */
  private boolean isWidened(Term value, int width) {
    return value.width() < width && sizedWidth(value) != UNSIZED && !grows(value);
  }

  private static boolean grows(Term term) {
    boolean isArithmetic =
        term instanceof Term.Binary binary
            && switch (binary.operator()) {
              case ADD, SUBTRACT, MULTIPLY, POWER, SHIFT_LEFT -> true;
              default -> false;
            };
    return isArithmetic
        || (Terms.followsContext(term)
            && Terms.children(term).stream().anyMatch(VerilogWidthRules::grows));
  }

  void connection(VerilogEvidence.Connection connection) {
    Term actual = connection.actual();
    int width = connection.type().width();
    if (!connection.type().isIntegral() || !actual.type().isIntegral() || actual.width() == width) {
      return;
    }
    int sized = connection.direction() == Direction.INPUT ? sizedWidth(actual) : actual.width();
    if (sized == UNSIZED) {
      if (actual.width() > width) {
        valueFits(actual.span(), connection.port(), width, actual);
      }
    } else if (sized > width || (actual.width() < width && !grows(actual))) {
      String message =
          "the port '"
              + connection.port()
              + "' has "
              + bits(width)
              + ", but this has "
              + Math.max(sized, Math.min(actual.width(), width));
      site.report(SourceRule.WIDTH_PORT, actual, message);
    }
  }
}
