package weft.vhdl.run;

import weft.vhdl.store.Run;
import weft.vhdl.store.RunProblem;
import weft.vhdl.tree.Operation;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Datum.Whole;

/** Floating-point arithmetic, which exists only during elaboration. */
final class Reals {
  private Reals() {}

  /** A real number, or a static integer or physical value as one. */
  static double of(Run run, Datum value) {
    return switch (value) {
      case Datum.Real(double number) -> number;
      case Whole(long number) -> (double) number;
      default -> throw run.unsupported("a real number that depends on signals");
    };
  }

  /** Halves go away from zero. */
  static Whole rounded(Run run, double number) {
    if (!(Math.abs(number) < 0x1p63)) {
      run.violation(RunProblem.ARITHMETIC);
    }
    long magnitude = Math.round(Math.abs(number));
    return new Whole(number < 0 ? -magnitude : magnitude);
  }

  /** An operation with one operand ignores the second. */
  static double apply(Run run, Operation operation, Datum first, Datum second) {
    double a = of(run, first);
    double b = of(run, second);
    return switch (operation) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case NEGATE -> -a;
      case ABS -> Math.abs(a);
      case POWER -> StrictMath.pow(a, b);
      default -> throw new IllegalArgumentException("not defined for reals: " + operation);
    };
  }
}
