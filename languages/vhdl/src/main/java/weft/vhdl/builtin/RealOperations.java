package weft.vhdl.builtin;

import org.jspecify.annotations.Nullable;
import weft.vhdl.value.Call;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Datum.Whole;
import weft.vhdl.value.Operation;

/** math_real. It uses {@link StrictMath}, so that a table is the same on every machine. */
final class RealOperations {
  // The generator of L'Ecuyer, "Efficient and portable combined random number generators" (1988).
  private static final long FIRST_MULTIPLIER = 40_014;
  private static final long FIRST_MODULUS = 2_147_483_563;
  private static final long SECOND_MULTIPLIER = 40_692;
  private static final long SECOND_MODULUS = 2_147_483_399;
  private static final double RANDOM_SCALE = 4.656613e-10;

  private RealOperations() {}

  static @Nullable Operation find(Overload overload) {
    String name = overload.name();
    if (name.equals("uniform")) {
      return RealOperations::uniform;
    }
    if (overload.count() == 1) {
      return call -> checked(call, name, unary(name, call.real(0)));
    }
    boolean startsWhole = overload.type(0) == TypeClass.INTEGER;
    return call -> {
      double first = startsWhole ? (double) call.whole(0) : call.real(0);
      return checked(call, name, binary(name, first, call.real(1)));
    };
  }

  private static Datum checked(Call call, String name, double result) {
    if (!Double.isFinite(result)) {
      throw call.abandon(BuiltinProblem.NO_REAL_RESULT, name);
    }
    return new Datum.Real(result);
  }

  private static double unary(String name, double x) {
    return switch (name) {
      case "sign" -> Math.signum(x);
      case "ceil" -> Math.ceil(x);
      case "floor" -> Math.floor(x);
      case "round" -> Math.abs(x % 1) == 0.5 ? x + x % 1 : Math.rint(x);
      case "trunc" -> x - x % 1;
      case "sqrt" -> Math.sqrt(x);
      case "cbrt" -> StrictMath.cbrt(x);
      case "exp" -> StrictMath.exp(x);
      case "log" -> StrictMath.log(x);
      case "log2" -> log2(x);
      case "log10" -> StrictMath.log10(x);
      case "sin" -> StrictMath.sin(x);
      case "cos" -> StrictMath.cos(x);
      case "tan" -> StrictMath.tan(x);
      case "arcsin" -> StrictMath.asin(x);
      case "arccos" -> StrictMath.acos(x);
      case "arctan" -> StrictMath.atan(x);
      case "sinh" -> StrictMath.sinh(x);
      case "cosh" -> StrictMath.cosh(x);
      case "tanh" -> StrictMath.tanh(x);
      case "arcsinh" -> Math.copySign(StrictMath.log(Math.abs(x) + StrictMath.hypot(x, 1)), x);
      case "arccosh" -> StrictMath.log(x + Math.sqrt(x * x - 1));
      case "arctanh" -> (StrictMath.log1p(x) - StrictMath.log1p(-x)) / 2;
      default -> throw new IllegalArgumentException("math_real has no " + name);
    };
  }

  private static double binary(String name, double x, double y) {
    return switch (name) {
      case "mod" -> x - y * Math.floor(x / y);
      case "realmax" -> Math.max(x, y);
      case "realmin" -> Math.min(x, y);
      case "**" -> StrictMath.pow(x, y);
      case "log" -> y == 2 ? log2(x) : StrictMath.log(x) / StrictMath.log(y);
      case "arctan" -> StrictMath.atan2(x, y);
      default -> throw new IllegalArgumentException("math_real has no " + name);
    };
  }

  /** Exact for powers of two, since widths are worked out as {@code ceil(log2(n))}. */
  private static double log2(double x) {
    int exponent = Math.getExponent(x);
    return exponent + StrictMath.log(Math.scalb(x, -exponent)) / StrictMath.log(2);
  }

  private static @Nullable Datum uniform(Call call) {
    long first = call.whole(0) * FIRST_MULTIPLIER % FIRST_MODULUS;
    long second = call.whole(1) * SECOND_MULTIPLIER % SECOND_MODULUS;
    long combined = first > second ? first - second : first - second + FIRST_MODULUS - 1;
    call.assign(0, new Whole(first));
    call.assign(1, new Whole(second));
    call.assign(2, new Datum.Real((double) combined * RANDOM_SCALE));
    return null;
  }
}
