package weft.verilog.run;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weft.netlist.Signal;
import weft.verilog.bind.SourceProblem;
import weft.verilog.bind.Term;
import weft.verilog.bind.Texts;
import weft.verilog.bind.Types;

/** The methods of strings (IEEE 1800, 6.16), all of which work on constants. */
final class StringMethods {
  private static final int MAX_LENGTH = Types.MAX_VECTOR_BITS / Byte.SIZE;

  private StringMethods() {}

  static Signal value(Evaluator evaluator, Term.Builtin call) {
    String text = evaluator.text(call.arguments().getFirst());
    if (call.type().isString()) {
      String result = changed(evaluator, call.name(), text, call.arguments());
      if (result.length() > MAX_LENGTH) {
        throw evaluator.environment.abandon(
            SourceProblem.TOO_WIDE, call.span(), Types.MAX_VECTOR_BITS);
      }
      evaluator.environment.step(call.span(), result.length() / Long.SIZE);
      return evaluator.environment.string(result);
    }
    if (call.type().isReal()) {
      Matcher number =
          Pattern.compile("^[-+]?\\d+(\\.\\d+)?([eE][-+]?\\d+)?").matcher(text.replace("_", ""));
      return Texts.realBits(number.find() ? Double.parseDouble(number.group()) : 0);
    }
    return Signal.constant(
        call.width(), number(evaluator, call.name(), text, call.arguments().getLast()));
  }

  private static String changed(
      Evaluator evaluator, String method, String text, List<Term> arguments) {
    Term last = arguments.getLast();
    return switch (method) {
      case "concatenate" ->
          text + String.join("", arguments.stream().skip(1).map(evaluator::text).toList());
      case "toupper" -> text.toUpperCase(Locale.ROOT);
      case "tolower" -> text.toLowerCase(Locale.ROOT);
      case "substr" -> {
        int from = integer(evaluator, arguments.get(1)).intValue();
        int to = integer(evaluator, last).intValue();
        yield from < 0 || to < from || to >= text.length() ? "" : text.substring(from, to + 1);
      }
      case "putc" -> {
        int index = integer(evaluator, arguments.get(1)).intValue();
        char character = (char) (integer(evaluator, last).intValue() & 0xff);
        boolean fits = index >= 0 && index < text.length() && character != 0;
        yield fits ? text.substring(0, index) + character + text.substring(index + 1) : text;
      }
      case "realtoa" -> Double.toString(evaluator.reals.value(last));
      default -> integer(evaluator, last).toString(radix(method));
    };
  }

  private static long number(Evaluator evaluator, String method, String text, Term last) {
    return switch (method) {
      case "len" -> text.length();
      case "getc" -> {
        int index = integer(evaluator, last).intValue();
        yield index >= 0 && index < text.length() ? text.charAt(index) : 0;
      }
      case "compare" -> Integer.signum(text.compareTo(evaluator.text(last)));
      case "icompare" -> Integer.signum(text.compareToIgnoreCase(evaluator.text(last)));
      default -> leadingNumber(text.replace("_", ""), radix(method));
    };
  }

  private static int radix(String method) {
    return switch (method) {
      case "atohex", "hextoa" -> 16;
      case "atooct", "octtoa" -> 8;
      case "atobin", "bintoa" -> 2;
      default -> 10;
    };
  }

  private static long leadingNumber(String text, int radix) {
    boolean isNegative = text.startsWith("-");
    long value = 0;
    for (int i = isNegative ? 1 : 0;
        i < text.length() && Character.digit(text.charAt(i), radix) >= 0;
        i++) {
      value = value * radix + Character.digit(text.charAt(i), radix);
    }
    return isNegative ? -value : value;
  }

  private static BigInteger integer(Evaluator evaluator, Term term) {
    return evaluator.constant(term).toNumber(term.type().isSigned());
  }
}
