package weft.verilog.run;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import weft.netlist.Builder;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.verilog.bind.Operators;
import weft.verilog.bind.Term;
import weft.verilog.bind.Texts;
import weft.verilog.bind.Type;
import weft.verilog.syntax.BinaryOperator;
import weft.verilog.syntax.Stmt.Matching;

/** Relations, equalities, sets and the matching of case items. A signal is never x or z. */
final class Comparisons {
  private final Evaluator evaluator;

  Comparisons(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  int compare(Term.Binary term) {
    return compare(term.operator(), term.left(), term.right(), term);
  }

  private int compare(BinaryOperator operator, Term left, Term right, Term whole) {
    if (left.type().isString() || right.type().isString()) {
      return holds(operator, evaluator.text(left).compareTo(evaluator.text(right)));
    }
    Type common = Operators.common(left.type(), right.type());
    if (common.isReal()) {
      return holds(
          operator, (int) Math.signum(evaluator.reals.value(left) - evaluator.reals.value(right)));
    }
    boolean signed = common.isSigned();
    Signal a = evaluator.sized(left, common.width(), signed);
    Signal b = evaluator.sized(right, common.width(), signed);
    Builder builder = evaluator.at(whole.span());
    return switch (operator) {
      case LESS -> less(builder, a, b, signed);
      case GREATER -> less(builder, b, a, signed);
      case LESS_EQUAL -> builder.not(less(builder, b, a, signed));
      case GREATER_EQUAL -> builder.not(less(builder, a, b, signed));
      case EQUAL -> builder.equal(a, b);
      case NOT_EQUAL -> builder.not(builder.equal(a, b));
      case CASE_EQUAL -> matches(builder, a, b, Matching.EXACT);
      case CASE_NOT_EQUAL -> builder.not(matches(builder, a, b, Matching.EXACT));
      case WILDCARD_EQUAL -> matches(builder, a, b, Matching.INSIDE);
      case WILDCARD_NOT_EQUAL -> builder.not(matches(builder, a, b, Matching.INSIDE));
      default -> throw new IllegalArgumentException("not a comparison: " + operator);
    };
  }

  private static int less(Builder builder, Signal a, Signal b, boolean signed) {
    return Arithmetic.isUnknown(a) || Arithmetic.isUnknown(b) ? Net.X : builder.less(a, b, signed);
  }

  private static int holds(BinaryOperator operator, int order) {
    return Net.of(
        switch (operator) {
          case LESS -> order < 0;
          case GREATER -> order > 0;
          case LESS_EQUAL -> order <= 0;
          case GREATER_EQUAL -> order >= 0;
          case EQUAL, CASE_EQUAL, WILDCARD_EQUAL -> order == 0;
          default -> order != 0;
        });
  }

  /** Whether a value matches a label of its width, leaving out the bits that are wildcards. */
  static int matches(Builder builder, Signal value, Signal label, Matching matching) {
    IntArrayList compared = new IntArrayList(value.width());
    for (int bit = 0; bit < value.width(); bit++) {
      int a = value.get(bit);
      int b = label.get(bit);
      boolean isWild =
          switch (matching) {
            case EXACT -> a == b;
            case IGNORE_Z -> a == b || a == Net.Z || b == Net.Z;
            case IGNORE_XZ -> Net.isUnknown(a) || Net.isUnknown(b);
            case INSIDE -> Net.isUnknown(b);
          };
      if (!isWild && matching != Matching.INSIDE && (Net.isUnknown(a) || Net.isUnknown(b))) {
        return Net.ZERO;
      }
      if (!isWild) {
        compared.add(bit);
      }
    }
    int[] bits = compared.toIntArray();
    return builder.equal(value.pick(bits), label.pick(bits));
  }

  int inside(Term.Inside term) {
    return inside(term.value(), term.set());
  }

  /** Whether a value is in a set. The value and all members size each other, as in a case. */
  int inside(Term value, List<Term.Member> set) {
    Term subject = widened(value, set);
    int[] hits = new int[set.size()];
    for (int i = 0; i < hits.length; i++) {
      hits[i] = isMember(subject, set.get(i));
    }
    Signal all = Signal.of(hits);
    return all.contains(Net.ONE) ? Net.ONE : evaluator.at(value.span()).any(all);
  }

  /** The value, computed once in the type that it has in common with all members. */
  Term widened(Term value, List<Term.Member> set) {
    Type common = value.type();
    for (Term.Member member : set) {
      common = member.low() == null ? common : joined(common, member.low().type());
      common = member.high() == null ? common : joined(common, member.high().type());
    }
    if (common.isReal()) {
      return new Term.Literal(
          value.span(), common, Texts.realBits(evaluator.reals.value(value)), Term.Form.NUMBER);
    }
    if (!common.isIntegral()) {
      return new Term.Literal(value.span(), value.type(), evaluator.value(value), Term.Form.NUMBER);
    }
    Signal bits = evaluator.sized(value, common.width(), common.isSigned());
    return new Term.Literal(value.span(), common, bits, Term.Form.NUMBER);
  }

  private static Type joined(Type a, Type b) {
    if (a.isString() || b.isString()) {
      return Type.Special.STRING;
    }
    return a.width() >= b.width()
            && a.isIntegral()
            && b.isIntegral()
            && (b.isSigned() || !a.isSigned())
        ? a
        : Operators.common(a, b);
  }

  int isMember(Term subject, Term.Member member) {
    Term low = member.low();
    Term high = member.high();
    if (!member.isInterval() && low != null) {
      return compare(BinaryOperator.WILDCARD_EQUAL, subject, low, low);
    }
    int isAbove = low == null ? Net.ONE : compare(BinaryOperator.GREATER_EQUAL, subject, low, low);
    int isBelow = high == null ? Net.ONE : compare(BinaryOperator.LESS_EQUAL, subject, high, high);
    return evaluator.builder.and(isAbove, isBelow);
  }

  /** Whether a case's selector, as {@link #widened} gives it, matches one label. */
  int matchesLabel(Term subject, Term.Member member, Matching matching) {
    Term label = member.low();
    if (matching == Matching.INSIDE
        || label == null
        || !subject.type().isIntegral()
        || !label.type().isIntegral()) {
      return isMember(subject, member);
    }
    Signal bits = evaluator.sized(label, subject.width(), subject.type().isSigned());
    return matches(evaluator.at(label.span()), evaluator.value(subject), bits, matching);
  }
}
