package weft.tests.vhdl;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import weft.tests.vhdl.Declaration.Parameter;

/**
 * A call of a package's function in which sizes and modes are random constants, and data are slices
 * of a vector {@code x}. Parameters are associated by name, so that their names are checked too.
 */
final class RandomCall {
  /** The length of {@code x}. */
  static final int SOURCE_BITS = 48;

  private static final int BITS_PER_PARAMETER = 16;
  private static final String EQUAL_LENGTHS = "n?and|n?or|xn?or|std_match|copysign|nextafter";
  private static final String DIVISIONS = "/|rem|mod|divide|remainder|modulo|reciprocal";

  private final Declaration function;
  private final SplittableRandom random;
  private final boolean isFloat;

  /** The bounds of the first operand, to which some other parameters must fit. */
  private final Format format;

  private int offset;

  private record Format(int high, int low) {
    int length() {
      return high - low + 1;
    }
  }

  private RandomCall(String packageName, Declaration function, SplittableRandom random) {
    this.function = function;
    this.random = random;
    this.isFloat = packageName.equals("float_pkg");
    this.format = isFloat ? floatFormat() : fixedFormat();
  }

  static String of(String packageName, Declaration function, SplittableRandom random) {
    RandomCall call = new RandomCall(packageName, function, random);
    StringJoiner arguments = new StringJoiner(", ", "(", ")");
    for (Parameter parameter : function.parameters()) {
      arguments.add(parameter.name() + " => " + call.argument(parameter));
    }
    return "%s'(ieee.%s.%s%s)"
        .formatted(function.result(), packageName, function.name(), arguments);
  }

  private int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  private String pick(String choices) {
    String[] each = choices.split(" ", -1);
    return each[random.nextInt(each.length)];
  }

  private Format floatFormat() {
    return new Format(between(4, 5), -between(4, 6));
  }

  /** Beside an integer there must be a whole part; otherwise the point may lie anywhere. */
  private Format fixedFormat() {
    if (function.takes("natural|integer")) {
      return new Format(between(1, 4), between(-3, 0));
    }
    int high = between(-2, 4);
    return new Format(high, high - between(1, 5));
  }

  private String argument(Parameter parameter) {
    String constant = constant(parameter.name());
    if (!constant.isEmpty()) {
      return constant;
    }
    return switch (parameter.type()) {
      case "boolean" -> pick("true true false");
      case "character" -> pick("'+' '-' '*' '/' '1' 'R' 'r' 'M' 'm' 'A' 'a' 'N' 'n' 'X'");
      case "round_type" -> pick("round_nearest round_nearest round_inf round_neginf round_zero");
      case "fixed_round_style_type" -> pick("fixed_round fixed_truncate");
      case "fixed_overflow_style_type" -> pick("fixed_saturate fixed_wrap");
      case "strength" -> "strength'val(" + between(0, 9) + ")";
      case "real" -> real();
      default -> data(parameter);
    };
  }

  /** The value of a parameter that decides a size; empty for any other. */
  private String constant(String name) {
    Format fixed = isFloat ? new Format(3, -2) : format;
    return switch (name) {
      case "size", "new_size" -> "" + between(2, 9);
      case "left_index", "left_index2" -> "" + fixed.high();
      case "right_index", "right_index2" -> "" + fixed.low();
      case "width", "width2" -> "" + format.length();
      case "fraction", "fraction2" -> "" + between(0, 4);
      case "exponent_width" -> "" + format.high();
      case "fraction_width" -> "" + -format.low();
      case "guard_bits", "guard", "nguard" -> pick("3 3 2 1 0");
      case "n" -> isFloat ? "" : power();
      default -> "";
    };
  }

  private String power() {
    int power = between(-3, 3);
    return function.takes("u_signed") ? "ieee.numeric_std.to_signed(" + power + ", 4)" : "" + power;
  }

  private String real() {
    double size = Math.scalb(1 + between(0, 63) / 64.0, between(-4, 4));
    if (isFloat && function.isNamed("to_float")) {
      size = Math.scalb(size, between(-16, 12));
    }
    boolean isUnsigned = function.takes("u_ufixed") || function.result().equals("u_ufixed");
    return String.format(Locale.ROOT, "%.17e", isUnsigned || random.nextBoolean() ? size : -size);
  }

  private String data(Parameter parameter) {
    boolean isFirst = offset == 0;
    boolean hasOwnSize = !isFloat && function.isNamed("resize") && parameter.name().equals("arg");
    boolean setsSize = isFirst || parameter.name().equals("size_res");
    boolean fits = needsEqualLengths() || (setsSize && !hasOwnSize);
    String type = parameter.type();
    return switch (type) {
      case "bit" -> "to_bit(" + slice(parameter, 1) + "(0))";
      case "std_ulogic", "std_logic" -> slice(parameter, 1) + "(0)";
      case "ux01" -> "to_ux01(" + slice(parameter, 1) + "(0))";
      case "natural" -> "natural_of(" + slice(parameter, integerBits(parameter)) + ")";
      case "integer" -> "integer_of(" + slice(parameter, integerBits(parameter)) + ")";
      case "u_float" -> placed(parameter, fits || random.nextInt(3) > 0 ? format : floatFormat());
      case "u_ufixed", "u_sfixed" -> placed(parameter, fixedOperand(parameter, fits));
      default -> {
        int low = isFloat ? 0 : between(0, 2);
        yield placed(parameter, new Format(low + vectorLength(parameter, fits) - 1, low));
      }
    };
  }

  /** GHDL's floating-point remainder fails on operands of two formats. */
  private boolean needsEqualLengths() {
    return function.isNamed(EQUAL_LENGTHS) || (isFloat && function.isNamed("rem.*|mod.*"));
  }

  private int integerBits(Parameter parameter) {
    // GHDL's numeric_std fails a bound check if this natural is longer than the vector.
    if (function.isNamed("rem") && parameter.equals(new Parameter("l", "natural"))) {
      return 2;
    }
    return parameter.name().matches("count|n") ? between(2, 4) : between(2, 7);
  }

  private Format fixedOperand(Parameter parameter, boolean fits) {
    if (isFloat) {
      return parameter.name().equals("fract") ? new Format(1, -4) : fixedFormat();
    }
    return fits ? format : fixedFormat();
  }

  private int vectorLength(Parameter parameter, boolean fits) {
    return switch (parameter.name()) {
      case "fract" -> between(10, 12);
      case "expon" -> 4;
      case "count", "n" -> between(1, 3);
      default -> fits ? format.length() : between(2, 6);
    };
  }

  /** A vector of the parameter's type with given bounds, through a function of the design. */
  private String placed(Parameter parameter, Format bounds) {
    return "%s'(placed(%s, %d))"
        .formatted(parameter.type(), slice(parameter, bounds.length()), bounds.low());
  }

  private String slice(Parameter parameter, int length) {
    int low = offset % SOURCE_BITS;
    offset += BITS_PER_PARAMETER;
    boolean divides = !isFloat && function.isNamed(DIVISIONS) && parameter.name().matches("r|arg");
    return "%s(x(%d downto %d))".formatted(divides ? "nonzero" : "from_0", low + length - 1, low);
  }
}
