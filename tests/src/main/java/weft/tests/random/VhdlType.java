package weft.tests.random;

import java.util.List;
import java.util.Locale;

/** The subtype of an object in a random VHDL design. */
sealed interface VhdlType {
  /** The subtype indication. */
  String text();

  /** A random static value. */
  String literal(Dice dice);

  /** How a vector is read as a number. */
  enum Kind {
    UNSIGNED,
    SIGNED,
    STD_LOGIC_VECTOR;

    String text() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  record Logic() implements VhdlType {
    @Override
    public String text() {
      return "std_logic";
    }

    @Override
    public String literal(Dice dice) {
      return dice.pick("'0'", "'1'");
    }
  }

  record Truth() implements VhdlType {
    @Override
    public String text() {
      return "boolean";
    }

    @Override
    public String literal(Dice dice) {
      return dice.pick("false", "true");
    }
  }

  record Whole(int low, int high) implements VhdlType {
    @Override
    public String text() {
      return "integer range " + low + " to " + high;
    }

    @Override
    public String literal(Dice dice) {
      return "(" + dice.between(low, high) + ")";
    }
  }

  record Enumeration(String text, List<String> literals) implements VhdlType {
    @Override
    public String literal(Dice dice) {
      return dice.pick(literals);
    }
  }

  record Vector(Kind kind, int low, int width, boolean ascending) implements VhdlType {
    static Vector of(Kind kind, int width) {
      return new Vector(kind, 0, width, false);
    }

    int high() {
      return low + width - 1;
    }

    /** A range in this vector's direction. */
    String range(String from, String to) {
      return ascending ? from + " to " + to : to + " downto " + from;
    }

    @Override
    public String text() {
      return kind.text() + "(" + range("" + low, "" + high()) + ")";
    }

    @Override
    public String literal(Dice dice) {
      return kind.text() + "'(\"" + dice.bits(width) + "\")";
    }
  }

  /** A record whose fields are named {@code f0}, {@code f1} and so on. */
  record Fields(String text, List<VhdlType> fields) implements VhdlType {
    @Override
    public String literal(Dice dice) {
      return "("
          + Dice.joined(fields.size(), ", ", i -> "f" + i + " => " + fields.get(i).literal(dice))
          + ")";
    }
  }

  record Table(String text, Whole indices, VhdlType element) implements VhdlType {
    @Override
    public String literal(Dice dice) {
      return "(%d => %s, others => %s)"
          .formatted(
              dice.between(indices.low(), indices.high()),
              element.literal(dice),
              element.literal(dice));
    }
  }
}
