package weft.tests.random;

import java.util.List;
import weft.tests.random.VhdlType.Kind;
import weft.tests.random.VhdlType.Whole;

/** Random integer expressions whose ranges are known, so that no simulation fails a bound check. */
record VhdlIntegers(VhdlExpressions expressions, VhdlDialect dialect, Dice dice) {
  /** Products of two such values stay within the type integer. */
  private static final int LIMIT = 30_000;

  /** An expression and the bounds of its value. */
  private record Term(String text, int low, int high) {
    int size() {
      return Math.max(-low, high);
    }
  }

  /** An expression whose value lies in a range. */
  String within(int low, int high, int depth) {
    return fit(any(depth), low, high).text();
  }

  String any(int depth, int size) {
    return within(-size, size, depth);
  }

  private Term fit(Term term, int low, int high) {
    if (term.low() >= low && term.high() <= high) {
      return term;
    }
    String text =
        dice.oneIn(3)
            ? "maximum(%d, minimum(%s, %d))".formatted(low, term.text(), high)
            : "(%s mod %d + (%d))".formatted(term.text(), high - low + 1, low);
    return new Term(text, low, high);
  }

  private Term any(int depth) {
    Term term = depth <= 0 || dice.oneIn(4) ? leaf(depth) : operation(any(depth - 1), depth - 1);
    Term small = fit(term, -LIMIT, LIMIT);
    String simpler = "integer'(" + small.low() + ")";
    return new Term(Reducible.item(small.text(), simpler), small.low(), small.high());
  }

  private Term leaf(int depth) {
    VhdlName name = expressions.scalarOrVector(depth);
    return switch (name.type()) {
      case Whole(int low, int high) -> new Term(name.text(), low, high);
      case VhdlType.Enumeration(String type, List<String> literals) ->
          new Term("integer(%s'pos(%s))".formatted(type, name.text()), 0, literals.size() - 1);
      case VhdlType.Truth _ -> new Term("integer(boolean'pos(" + name.text() + "))", 0, 1);
      default -> dice.oneIn(5) ? constant(-20, 40) : converted(depth);
    };
  }

  private Term constant(int least, int most) {
    int value = dice.between(least, most);
    return new Term("integer'(" + value + ")", value, value);
  }

  private Term converted(int depth) {
    int width = dice.between(1, 7);
    Kind kind = dice.oneIn(3) ? Kind.SIGNED : Kind.UNSIGNED;
    int low = kind == Kind.SIGNED ? -(1 << (width - 1)) : 0;
    String text = dialect.toInteger(expressions.vector(kind, width, depth - 1));
    return new Term(text, low, low + (1 << width) - 1);
  }

  private Term operation(Term a, int depth) {
    return switch (dice.below(10)) {
      case 0, 1 -> {
        Term b = any(depth);
        yield binary(a, "+", b, a.low() + b.low(), a.high() + b.high());
      }
      case 2, 3 -> {
        Term b = any(depth);
        yield binary(a, "-", b, a.low() - b.high(), a.high() - b.low());
      }
      case 4 -> {
        Term b = dice.oneIn(2) ? constant(-9, 17) : any(0);
        yield binary(a, "*", b, -a.size() * b.size(), a.size() * b.size());
      }
      case 5 -> binary(a, "/", divisor(), -a.size(), a.size());
      case 6 -> {
        Term b = divisor();
        yield binary(a, dice.pick("mod", "rem"), b, -b.size(), b.size());
      }
      case 7 -> new Term("(abs " + a.text() + ")", 0, a.size());
      case 8 -> new Term("(-" + a.text() + ")", -a.high(), -a.low());
      default -> new Term("(2 ** " + fit(a, 0, 6).text() + ")", 1, 64);
    };
  }

  private Term divisor() {
    Term size = dice.oneIn(2) ? constant(1, 9) : fit(any(0), 1, 7);
    return dice.oneIn(3) ? new Term("(-" + size.text() + ")", -size.high(), -size.low()) : size;
  }

  private static Term binary(Term a, String operator, Term b, int low, int high) {
    return new Term("(" + a.text() + " " + operator + " " + b.text() + ")", low, high);
  }
}
