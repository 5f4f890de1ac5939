package weft.lint.source;

import java.math.BigInteger;
import weft.lint.source.ValueRange.Relation;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.verilog.bind.Operators;
import weft.verilog.bind.Term;
import weft.verilog.bind.Type;
import weft.verilog.syntax.BinaryOperator;

/** The rules about the operands of Verilog operators and selects. */
record VerilogOperatorRules(Site site) {
  static final String NEVER_TRUE = "a comparison with x or z is never true";
  static final String DIVIDES =
      "this needs a divider, as it does not divide by a constant power of two";

  /**
   * Checks a term, but not those inside it.
   *
   * @param isGuarded whether signals decide which values of a loop's counter get here
   */
  void check(Term term, boolean isGuarded) {
    if (term instanceof Term.Select select) {
      select(select, isGuarded);
    } else if (term instanceof Term.Binary binary
        && binary.left().type().isIntegral()
        && binary.right().type().isIntegral()) {
      operator(binary);
    }
  }

  private void operator(Term.Binary term) {
    switch (term.operator()) {
      case EQUAL, CASE_EQUAL -> comparison(term, Relation.EQUAL);
      case NOT_EQUAL, CASE_NOT_EQUAL -> comparison(term, Relation.NOT_EQUAL);
      case LESS -> comparison(term, Relation.LESS);
      case LESS_EQUAL -> comparison(term, Relation.LESS_EQUAL);
      case GREATER -> comparison(term, Relation.GREATER);
      case GREATER_EQUAL -> comparison(term, Relation.GREATER_EQUAL);
      case AND, OR, XOR, XNOR -> precedence(term);

      default -> {}
    }
  }

  private void select(Term.Select select, boolean isGuarded) {
    Term index = select.index();
    BigInteger position = index == null ? BigInteger.ZERO : site.terms().number(index);
    if (position == null || (isGuarded && index != null && site.terms().counts(index))) {
      return;
    }
    BigInteger low =
        position
            .multiply(BigInteger.valueOf(select.stride()))
            .add(BigInteger.valueOf(select.offset()));
    Type base = select.base().type();
    if (low.signum() >= 0
        && low.compareTo(BigInteger.valueOf((long) base.width() - select.width())) <= 0) {
      return;
    }

    Range range = base.dimensions().isEmpty() ? base.bitRange() : base.dimensions().getFirst();
    String message = "this selects outside the range [" + range.left() + ":" + range.right() + "]";
    site.report(SourceRule.INDEX_RANGE, select, message);
  }

  private void comparison(Term.Binary term, Relation relation) {
    boolean isLeftConstant = Terms.isConstant(term.left());
    boolean isRightConstant = Terms.isConstant(term.right());
    if (!isLeftConstant
        && !isRightConstant
        && term.left().type().isSigned() != term.right().type().isSigned()) {
      site.report(
          SourceRule.SIGN_MIX,
          term,
          "a signed signal is compared with an unsigned one, and so loses its sign");
    } else if (isLeftConstant && !isRightConstant) {
      againstConstant(term, relation.mirrored(), term.right(), term.left());
    } else if (isRightConstant && !isLeftConstant) {
      againstConstant(term, relation, term.left(), term.right());
    }
  }

  private void againstConstant(Term.Binary term, Relation relation, Term varying, Term constant) {
    Type common = Operators.common(varying.type(), constant.type());
    Signal bits = site.terms().bits(constant, common);
    if (bits == null || varying.width() == 0 || site.terms().counts(constant)) {
      return;
    }
    if (!bits.isKnown()) {
      boolean isPlain =
          term.operator() == BinaryOperator.EQUAL || term.operator() == BinaryOperator.NOT_EQUAL;
      if (isPlain && !site.reporter().hasFired(SourceRule.X_COMPARE, term.span())) {
        site.report(SourceRule.X_COMPARE, term, NEVER_TRUE);
      }
      return;
    }
    String reason =
        Terms.rangeOf(varying, common)
            .decides(relation, bits.toNumber(common.isSigned()), Terms.isLiteral(constant));
    if (reason != null) {
      site.report(SourceRule.CONST_COMPARE, term, reason);
    }
  }

  private void precedence(Term.Binary term) {
    boolean isMisleading =
        (term.right() instanceof Term.Binary right
                && isBareComparison(right, term)
                && right.span().end() == term.span().end()
                && couldBelongTo(term.left(), right.left()))
            || (term.left() instanceof Term.Binary left
                && isBareComparison(left, term)
                && left.span().start() == term.span().start()
                && couldBelongTo(term.right(), left.right()));
    if (isMisleading) {
      site.report(
          SourceRule.PRECEDENCE,
          term,
          "the comparison is made before the bitwise operator; add brackets");
    }
  }

  /** Within one macro all spans are that of its use, and tell nothing of brackets. */
  private static boolean isBareComparison(Term.Binary inner, Term.Binary outer) {
    return inner.operator().sizing() == BinaryOperator.Sizing.COMPARISON
        && !inner.span().equals(outer.span())
        && !inner.left().span().equals(inner.span())
        && !inner.right().span().equals(inner.span());
  }

  /** A flag beside the comparison of a vector, or beside another comparison, has one reading. */
  private static boolean couldBelongTo(Term other, Term compared) {
    boolean isComparison =
        other instanceof Term.Binary binary
            && binary.operator().sizing() == BinaryOperator.Sizing.COMPARISON;
    return other.width() > 1 || (compared.width() == 1 && !isComparison);
  }

  void division(Term.Binary term) {
    if (Terms.isConstant(term)) {
      return;
    }
    BigInteger divisor = site.terms().number(term.right());
    if (divisor == null || divisor.abs().bitCount() != 1) {
      site.report(SourceRule.DIVIDER, term, DIVIDES);
    }
  }
}
