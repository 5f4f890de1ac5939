package weft.verilog.run;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weft.netlist.Signal;
import weft.verilog.bind.Term;

/** Format strings, for {@code $sformatf} and the messages of {@code $error} and its kin. */
final class Formatting {
  private static final Pattern SPECIFIER =
      Pattern.compile("%-?(\\d{0,4})(?:\\.(\\d{1,2}))?([a-zA-Z%])");

  private Formatting() {}

  /** Each string takes the arguments that its specifiers ask for; others print as they are. */
  static String format(Evaluator evaluator, List<Term> arguments) {
    StringBuilder out = new StringBuilder();
    Iterator<Term> rest = arguments.iterator();
    while (rest.hasNext()) {
      Term term = rest.next();
      if (term.isText()) {
        Matcher specifiers = SPECIFIER.matcher(evaluator.text(term));
        out.append(
            specifiers.replaceAll(
                _ -> Matcher.quoteReplacement(field(evaluator, specifiers, rest))));
      } else {
        out.append(value(evaluator, term, 'd', "", 6));
      }
    }
    return out.toString();
  }

  private static String field(Evaluator evaluator, Matcher specifier, Iterator<Term> rest) {
    char letter = Character.toLowerCase(specifier.group(3).charAt(0));
    if (letter == '%' || letter == 'm' || letter == 'l' || !rest.hasNext()) {
      return letter == '%' ? "%" : "";
    }
    int decimals = specifier.group(2) == null ? 6 : Integer.parseInt(specifier.group(2));
    return value(evaluator, rest.next(), letter, specifier.group(1), decimals);
  }

  private static String value(
      Evaluator evaluator, Term term, char letter, String size, int decimals) {
    Signal bits = evaluator.value(term);
    if (!bits.isConstant()) {
      return "?";
    }
    if (letter == 's' || letter == 'c' || term.type().isString()) {
      return padded(evaluator.text(term), size, 0, ' ');
    }
    if (letter == 'f' || letter == 'e' || letter == 'g' || term.type().isReal()) {
      String pattern = "%." + (letter == 'd' ? 0 : decimals) + (letter == 'e' ? 'e' : 'f');
      return padded(String.format(Locale.ROOT, pattern, evaluator.reals.value(term)), size, 0, ' ');
    }
    int radix =
        switch (letter) {
          case 'h', 'x' -> 16;
          case 'o' -> 8;
          case 'b' -> 2;
          default -> 10;
        };
    boolean signed = radix == 10 && term.type().isSigned();
    String digits = bits.isKnown() ? bits.toNumber(signed).toString(radix) : "x";
    BigInteger span = BigInteger.ONE.shiftLeft(bits.width() - (signed ? 1 : 0));
    int natural = (signed ? span.negate() : span.subtract(BigInteger.ONE)).toString(radix).length();
    return padded(digits, size, natural, radix == 10 && !size.startsWith("0") ? ' ' : '0');
  }

  private static String padded(String text, String size, int natural, char padding) {
    int width = size.isEmpty() ? natural : Integer.parseInt(size);
    return String.valueOf(padding).repeat(Math.max(0, width - text.length())) + text;
  }
}
