package weft.verilog.parse;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import weft.base.Bits;
import weft.base.Bits.Bit;
import weft.base.Span;
import weft.verilog.lex.Token;
import weft.verilog.lex.Token.Kind;
import weft.verilog.syntax.Expr;

/** Numbers and strings (IEEE 1800, 5.7 to 5.9). */
final class LiteralParser {
  private static final int MAX_WIDTH = 1 << 24;
  private static final int MAX_DECIMAL_DIGITS = 100_000;
  private static final int MAX_LONG_DIGITS = 18;
  private static final int UNSIZED_WIDTH = 32;

  private final TokenCursor tokens;
  private final Map<String, Bits> decimals = new HashMap<>();

  /** Generated code repeats a few sized numbers without end. */
  private final Map<String, Expr.Integral> sized = new HashMap<>();

  private int truncated;

  LiteralParser(TokenCursor tokens) {
    this.tokens = tokens;
  }

  /** An integer literal, whose size, base and digits may be tokens of their own. */
  Expr integer() {
    if (tokens.at(Kind.INTEGER) && tokens.peek(1).kind() != Kind.BASED) {
      return plainInteger();
    }
    Token first = tokens.next();
    if (first.kind() == Kind.BASED) {
      return based(first, first, 0);
    }
    String spelling = first.text() + tokens.peek().text();
    Expr.Integral known = sized.get(spelling);
    if (known != null) {
      tokens.next();
      return new Expr.Integral(
          tokens.spanFrom(first), known.value(), known.signed(), true, known.spelling());
    }
    BigInteger size = decimal(first.text().replace("_", ""), first.span());
    if (size.signum() == 0 || size.compareTo(BigInteger.valueOf(MAX_WIDTH)) > 0) {
      throw bad(first.span(), "its size must be from 1 to " + MAX_WIDTH + " bits");
    }
    int after = tokens.position() + 1;
    int truncatedBefore = truncated;
    Expr.Integral number = based(first, tokens.next(), size.intValue());
    if (tokens.position() == after && truncated == truncatedBefore) {
      sized.put(spelling, number);
    }
    return number;
  }

  Expr plainInteger() {
    Token token = tokens.next();
    Bits value = decimals.computeIfAbsent(token.text(), _ -> plainDecimal(token));
    return new Expr.Integral(token.span(), value, true, false, token.text());
  }

  /** A number too large for 32 bits grows, and stays positive. */
  private Bits plainDecimal(Token token) {
    BigInteger value = decimal(token.text().replace("_", ""), token.span());
    return Bits.of(Math.max(UNSIZED_WIDTH, value.bitLength() + 1), value);
  }

  private BigInteger decimal(String digits, Span span) {
    if (digits.length() > MAX_DECIMAL_DIGITS) {
      throw bad(span, "it has more than " + MAX_DECIMAL_DIGITS + " decimal digits");
    }
    for (int i = 0; i < digits.length(); i++) {
      if (Character.digit(digits.charAt(i), 10) < 0) {
        throw bad(span, "'" + digits.charAt(i) + "' is not a decimal digit");
      }
    }
    return digits.length() <= MAX_LONG_DIGITS
        ? BigInteger.valueOf(Long.parseLong(digits))
        : new BigInteger(digits);
  }

  private Expr.Integral based(Token first, Token baseToken, int size) {
    String text = baseToken.text().toLowerCase(Locale.ROOT);
    boolean signed = text.charAt(1) == 's';
    int digitsStart = signed ? 3 : 2;
    String digits = text.length() > digitsStart ? text.substring(digitsStart) : detachedDigits();
    digits = digits.replace("_", "").replace('?', 'z');
    Span span = tokens.spanFrom(first);
    if (digits.isEmpty()) {
      throw bad(span, "it has no digits");
    }
    Bits written =
        switch (text.charAt(digitsStart - 1)) {
          case 'b' -> powerOfTwoDigits(digits, 1, span);
          case 'o' -> powerOfTwoDigits(digits, 3, span);
          case 'h' -> powerOfTwoDigits(digits, 4, span);
          default -> decimalDigits(digits, span);
        };
    int needed = significantWidth(written);
    if (size > 0 && needed > size) {
      truncated++;
      tokens.warn(SyntaxProblem.NUMBER_TRUNCATED.at(span, size));
    }
    int width = size > 0 ? size : Math.max(UNSIZED_WIDTH, needed);
    String spelling = text.length() > digitsStart ? baseToken.text() : text + digits;
    return new Expr.Integral(span, padded(written, width), signed, size > 0, spelling);
  }

  /** Digits after a blank or from a macro were read as names and numbers. */
  private String detachedDigits() {
    StringBuilder digits = new StringBuilder();
    while (isDigitRun(tokens.peek())
        && (digits.isEmpty() || tokens.peek().gap() == Token.Gap.NONE)) {
      digits.append(tokens.next().text());
    }
    return digits.toString().toLowerCase(Locale.ROOT);
  }

  private static boolean isDigitRun(Token token) {
    return switch (token.kind()) {
      case INTEGER, IDENTIFIER, REAL -> true;
      default -> token.is("?");
    };
  }

  private Bits decimalDigits(String digits, Span span) {
    if (digits.equals("x") || digits.equals("z")) {
      return Bits.parse(digits);
    }
    BigInteger value = decimal(digits, span);
    return Bits.of(Math.max(1, value.bitLength()), value);
  }

  private Bits powerOfTwoDigits(String digits, int bitsPerDigit, Span span) {
    if (digits.length() > MAX_WIDTH / bitsPerDigit) {
      throw bad(span, "it is wider than " + MAX_WIDTH + " bits");
    }
    for (int i = 0; i < digits.length(); i++) {
      char digit = digits.charAt(i);
      if (digit != 'x' && digit != 'z' && Character.digit(digit, 1 << bitsPerDigit) < 0) {
        throw bad(span, "'" + digit + "' is not a digit in base " + (1 << bitsPerDigit));
      }
    }
    return Bits.generate(
        digits.length() * bitsPerDigit,
        i -> bitOf(digits.charAt(digits.length() - 1 - i / bitsPerDigit), i % bitsPerDigit));
  }

  private static Bit bitOf(char digit, int position) {
    return switch (digit) {
      case 'x' -> Bit.X;
      case 'z' -> Bit.Z;
      default -> Bit.of(((Character.digit(digit, 16) >> position) & 1) != 0);
    };
  }

  private static int significantWidth(Bits bits) {
    int width = bits.width();
    while (width > 0 && bits.get(width - 1) != Bit.ONE) {
      width--;
    }
    return width;
  }

  /** Pads with zeros, or with x or z if the leftmost digit is one. */
  private static Bits padded(Bits written, int width) {
    if (written.width() == width) {
      return written;
    }
    Bit top = written.get(written.width() - 1);
    Bit padding = top.isKnown() ? Bit.ZERO : top;
    return Bits.generate(width, i -> i < written.width() ? written.get(i) : padding);
  }

  private TokenCursor.SyntaxError bad(Span span, String reason) {
    return tokens.fail(SyntaxProblem.BAD_NUMBER.at(span, reason));
  }

  Expr fill() {
    Token token = tokens.next();
    char digit = Character.toLowerCase(token.text().charAt(1));
    return new Expr.Fill(token.span(), bitOf(digit, 0));
  }

  /** A real number, or a time, which counts in nanoseconds. */
  Expr real() {
    Token token = tokens.next();
    String text = token.text().replace("_", "");
    int end = text.length();
    while (Character.isLetter(text.charAt(end - 1))) {
      end--;
    }
    double scale =
        switch (text.substring(end)) {
          case "s" -> 1e9;
          case "ms" -> 1e6;
          case "us" -> 1e3;
          case "ps" -> 1e-3;
          case "fs" -> 1e-6;
          default -> 1;
        };
    return new Expr.Real(token.span(), scale * Double.parseDouble(text.substring(0, end)));
  }

  /** A string, with one character for each byte of its UTF-8 form. */
  Expr string() {
    Token token = tokens.next();
    String text = new String(token.text().getBytes(UTF_8), ISO_8859_1);
    StringBuilder value = new StringBuilder();
    int at = 1;
    while (at < text.length() - 1) {
      char c = text.charAt(at++);
      if (c == '\\') {
        at = appendEscape(text, at, value);
      } else {
        value.append(c);
      }
    }
    return new Expr.Text(token.span(), value.toString());
  }

  /** Appends what the escape at an index stands for, and returns the index after it. */
  private static int appendEscape(String text, int at, StringBuilder value) {
    char c = text.charAt(at);
    int radix = c == 'x' ? 16 : 8;
    int start = c == 'x' ? at + 1 : at;
    int end = start;
    while (end < at + 3 && end < text.length() && Character.digit(text.charAt(end), radix) >= 0) {
      end++;
    }
    if (end > start) {
      value.append((char) (Integer.parseInt(text, start, end, radix) & 0xff));
      return end;
    }
    switch (c) {
      case 'n' -> value.append('\n');
      case 't' -> value.append('\t');
      case 'r' -> value.append('\r');
      case 'f' -> value.append('\f');
      case 'v' -> value.append((char) 0x0b);
      case 'a' -> value.append((char) 0x07);
      case '\n' -> {}
      default -> value.append(c);
    }
    return at + 1;
  }
}
