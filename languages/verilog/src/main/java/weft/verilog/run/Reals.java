package weft.verilog.run;

import java.math.BigDecimal;
import java.math.RoundingMode;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.verilog.bind.Term;
import weft.verilog.bind.Texts;
import weft.verilog.syntax.UnaryOperator;

/** Real arithmetic, which exists only during elaboration. */
final class Reals {
  private final Evaluator evaluator;

  Reals(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** A term as a real. An integral one is computed at its own width first. */
  double value(Term term) {
    if (!term.type().isReal()) {
      return bits(term).toNumber(term.type().isSigned()).doubleValue();
    }
    return switch (term) {
      case Term.Unary unary ->
          unary.operator() == UnaryOperator.MINUS
              ? -value(unary.operand())
              : value(unary.operand());
      case Term.Binary binary -> binary(binary);
      case Term.Conditional choice -> {
        int condition = evaluator.truth(choice.condition());
        if (!Net.isConstant(condition)) {
          throw evaluator.environment.unsupported(term.span(), "a real that is not constant");
        }
        yield value(condition == Net.ONE ? choice.ifTrue() : choice.ifFalse());
      }
      default -> Texts.toReal(bits(term));
    };
  }

  private Signal bits(Term term) {
    Signal bits = evaluator.value(term);
    if (!bits.isConstant()) {
      throw evaluator.environment.unsupported(term.span(), "a real that is not constant");
    }
    return bits;
  }

  private double binary(Term.Binary term) {
    double a = value(term.left());
    double b = value(term.right());
    return switch (term.operator()) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> StrictMath.pow(a, b);
      default -> throw new IllegalArgumentException("not an operator on reals: " + term.operator());
    };
  }

  /** The nearest integer, with halves away from zero. */
  static Signal rounded(double value, int width) {
    return Double.isFinite(value)
        ? Signal.constant(
            width, new BigDecimal(value).setScale(0, RoundingMode.HALF_UP).toBigInteger())
        : Signal.filled(width, Net.X);
  }

  /** The mathematical system functions, computed alike on every machine. */
  static double function(String name, double x, double y) {
    return switch (name) {
      case "$ln" -> StrictMath.log(x);
      case "$log10" -> StrictMath.log10(x);
      case "$exp" -> StrictMath.exp(x);
      case "$sqrt" -> StrictMath.sqrt(x);
      case "$floor" -> StrictMath.floor(x);
      case "$ceil" -> StrictMath.ceil(x);
      case "$sin" -> StrictMath.sin(x);
      case "$cos" -> StrictMath.cos(x);
      case "$tan" -> StrictMath.tan(x);
      case "$asin" -> StrictMath.asin(x);
      case "$acos" -> StrictMath.acos(x);
      case "$atan" -> StrictMath.atan(x);
      case "$sinh" -> StrictMath.sinh(x);
      case "$cosh" -> StrictMath.cosh(x);
      case "$tanh" -> StrictMath.tanh(x);
      case "$asinh" -> Math.copySign(StrictMath.log(Math.abs(x) + StrictMath.sqrt(x * x + 1)), x);
      case "$acosh" -> StrictMath.log(x + StrictMath.sqrt(x * x - 1));
      case "$atanh" -> StrictMath.log((1 + x) / (1 - x)) / 2;
      case "$pow" -> StrictMath.pow(x, y);
      case "$atan2" -> StrictMath.atan2(x, y);
      case "$hypot" -> StrictMath.hypot(x, y);
      default -> throw new IllegalArgumentException("not a function on reals: " + name);
    };
  }
}
