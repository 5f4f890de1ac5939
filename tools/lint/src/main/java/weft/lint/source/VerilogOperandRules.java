package weft.lint.source;

import java.math.BigInteger;
import weft.netlist.Range;
import weft.verilog.bind.Term;
import weft.verilog.bind.Type;
import weft.verilog.syntax.BinaryOperator;
import weft.verilog.syntax.UnaryOperator;

/** The rules about operands whose width is legal where they stand, but seldom meant. */
record VerilogOperandRules(Site site) {
  /** Checks a term, but not those inside it. */
  void check(Term term) {
    switch (term) {
      case Term.Select select -> index(select);
      case Term.Conditional choice -> condition(choice.condition());
      case Term.Unary(_, _, var operator, var operand) when operator == UnaryOperator.NOT ->
          condition(operand);
      case Term.Binary binary -> operands(binary);
      case Term.Concatenation(_, _, var parts) -> parts.forEach(this::part);
      default -> {}
    }
  }

  void condition(Term condition) {
    if (condition.type().isIntegral() && variesOverSeveralBits(condition)) {
      site.report(
          SourceRule.WIDTH_CONDITION,
          condition,
          "a value of " + condition.width() + " bits stands for true or false");
    }
  }

  private boolean variesOverSeveralBits(Term term) {
    return term.width() > 1
        && !Terms.isConstant(term)
        && new VerilogWidthRules(site).sizedWidth(term) > 1;
  }

  private void operands(Term.Binary term) {
    switch (term.operator()) {
      case LOGICAL_AND, LOGICAL_OR -> {
        condition(term.left());
        condition(term.right());
      }
      case AND, OR, XOR, XNOR, EQUAL, NOT_EQUAL -> {
        Term left = term.left();
        Term right = term.right();
        if (left.width() != right.width() && hasOwnWidth(left) && hasOwnWidth(right)) {
          String message = "the operands have " + left.width() + " and " + right.width() + " bits";
          site.report(SourceRule.WIDTH_OPERAND, term, message);
        }
      }
      default -> {}
    }
  }

  private static boolean hasOwnWidth(Term operand) {
    return !Terms.followsContext(operand) && !Terms.isConstant(operand);
  }

  private void index(Term.Select select) {
    Term index = select.index();
    if (index != null
        && hasOwnWidth(index)
        && select.base().type() instanceof Type.Array array
        && select.width() == array.element().width()) {
      Range range = array.range();
      int highest = Math.max(range.left(), range.right());
      if (!ValueRange.ofBits(index.width(), index.type().isSigned())
          .contains(BigInteger.valueOf(highest))) {
        site.report(
            SourceRule.WIDTH_INDEX,
            select,
            "an index of " + index.width() + " bit(s) never reaches element " + highest);
      }
    }
  }

  /** The members of an assignment pattern are converted, and so have a size. */
  private void part(Term part) {
    if (part.width() == Integer.SIZE && !(part instanceof Term.Convert) && hasPlainNumber(part)) {
      site.report(
          SourceRule.UNSIZED_CONCAT,
          part,
          "a number without a size takes up 32 bits of this concatenation");
    }
  }

  private static boolean hasPlainNumber(Term term) {
    return switch (term) {
      case Term.Literal literal -> literal.span().text().matches("[\\d_]+|'[sS]?[bodhBODH].*");
      case Term.Binary binary when binary.operator().sizing() == BinaryOperator.Sizing.BOTH ->
          hasPlainNumber(binary.left())
              || hasPlainNumber(binary.right())
              || widens(binary.left(), binary.right())
              || widens(binary.right(), binary.left());
      default -> false;
    };
  }

  /** A parameter with no range is as wide as the plain number that it is given. */
  private static boolean widens(Term constant, Term signal) {
    return constant instanceof Term.Literal
        && constant.width() > signal.width()
        && !Terms.isConstant(signal);
  }
}
