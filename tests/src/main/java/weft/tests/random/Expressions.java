package weft.tests.random;

import java.util.ArrayList;
import java.util.List;

/**
 * Random expressions over some variables.
 *
 * @param sized leave out unsized numbers, which a concatenation does not allow
 */
record Expressions(Dice dice, List<Variable> variables, List<Function> functions, boolean sized) {
  private static final int MAX_INDEX_BITS = 4;

  /** A function that can be called. */
  record Function(String name, int arguments) {}

  Expressions(Dice dice, List<Variable> variables) {
    this(dice, List.copyOf(variables), List.of(), false);
  }

  Expressions with(List<Variable> more) {
    List<Variable> all = new ArrayList<>(variables);
    all.addAll(more);
    return new Expressions(dice, all, functions, sized);
  }

  /** An expression that is never X. */
  String any(int depth) {
    if (depth <= 0 || dice.oneIn(8)) {
      return Reducible.expression(leaf(), "1'b0");
    }
    return Reducible.expression("(" + operation(depth - 1) + ")", variable().name());
  }

  /** An expression that is true about as often as not. */
  String condition() {
    String test =
        switch (dice.below(8)) {
          case 0 -> any(1);
          case 1 -> bits(2) + " == " + dice.literal(2);
          case 2 -> comparison(0);
          case 3 -> "!" + bits(1);
          case 4 -> bits(1) + dice.pick(" && ", " || ", " ^ ") + bits(1);
          default -> bits(1);
        };
    return Reducible.item("(" + test + ")", "1'b1");
  }

  /** An unsigned expression of exactly this width. */
  String bits(int width) {
    Variable source = variable();
    if (source.signed() && source.width() == width) {
      // As an index or a distance, Icarus takes a select of all its bits to be signed.
      return "{" + source.name() + "}";
    }
    if (source.width() >= width) {
      return source.slice(dice.oneIn(2) ? 0 : dice.between(0, source.width() - width), width);
    }
    return "{" + bits(width - source.width()) + ", " + source.name() + "}";
  }

  /** An index that may be out of any range, and negative. */
  String wildIndex() {
    String index = bits(dice.between(1, MAX_INDEX_BITS));
    return dice.oneIn(3) ? "$signed(" + index + ")" : index + dice.sometimes(4, " + 3'd1");
  }

  /** An expression that is X for some inputs. */
  String partlyUnknown() {
    String partial =
        switch (dice.below(5)) {
          case 0 -> variable().name() + "[" + wildIndex() + "]";
          case 1 -> variable().name() + "[" + wildIndex() + dice.pick(" +: ", " -: ") + "3]";
          case 2 -> "(" + leaf() + dice.pick(" / ", " % ") + bits(dice.between(1, 4)) + ")";
          case 3 -> "(" + condition() + " ? " + any(1) + " : 8'bx)";
          default -> "(" + condition() + " ? 4'b1x0x : " + any(1) + ")";
        };
    return dice.oneIn(2) ? partial : partial + dice.pick(" & ", " | ", " ^ ", " + ") + any(1);
  }

  /** Later variables are likelier, so that logic builds on logic. */
  Variable variable() {
    return variables.get(Math.max(dice.below(variables.size()), dice.below(variables.size())));
  }

  String constant() {
    if (!sized && dice.oneIn(3)) {
      return dice.oneIn(4) ? "(-" + dice.below(9) + ")" : dice.pick("", "'d") + dice.below(20);
    }
    int width = dice.width();
    return width + dice.pick("'b", "'b", "'sb") + dice.bits(width);
  }

  private String leaf() {
    return switch (dice.below(10)) {
      case 0, 1 -> constant();
      case 2, 3 -> variable().anySlice(dice);
      case 4 -> movingSelect();
      default -> variable().name();
    };
  }

  /** A select whose position varies but stays in range. */
  private String movingSelect() {
    Variable vector = variable();
    int length = dice.between(1, Math.ceilDiv(vector.width(), 2));
    int positions = vector.width() - length + 1;
    int indexBits = Math.min(MAX_INDEX_BITS, 31 - Integer.numberOfLeadingZeros(positions));
    if (indexBits == 0) {
      return vector.name();
    }
    boolean upward = dice.oneIn(2);
    int base = vector.low() + (upward ? 0 : length - 1);
    String offset = bits(indexBits);
    String index = base == 0 ? offset : "$signed({1'b0, " + offset + "}) + (" + base + ")";
    String extent = length == 1 && upward ? "" : (upward ? " +: " : " -: ") + length;
    return vector.name() + "[" + index + extent + "]";
  }

  private String operation(int depth) {
    return switch (dice.below(20)) {
      case 0, 1, 2 -> any(depth) + dice.pick(" + ", " - ") + any(depth);
      case 3, 4, 5 -> any(depth) + dice.pick(" & ", " | ", " ^ ", " ~^ ") + any(depth);
      case 6, 7 -> comparison(depth);
      case 8 -> any(depth) + dice.pick(" && ", " || ") + any(depth);
      case 9 -> dice.pick("-", "~", "~", "+") + any(depth);
      case 10 -> dice.pick("!", "&", "|", "^", "~&", "~|", "~^") + any(depth);
      case 11, 12 -> any(depth) + dice.pick(" << ", " >> ", " <<< ", " >>> ", " >>> ") + distance();
      case 13, 14 -> condition() + " ? " + any(depth) + " : " + any(depth);
      case 15 -> concatenation(depth);
      case 16 -> dice.pick("$signed(", "$signed(", "$unsigned(") + any(depth) + ")";
      case 17 -> costly();
      case 18 -> unbracketed();
      default -> call(depth);
    };
  }

  private String comparison(int depth) {
    String operator = dice.pick(" < ", " <= ", " > ", " >= ", " == ", " != ", " === ", " !== ");
    return any(depth) + operator + any(depth);
  }

  private String distance() {
    return switch (dice.below(5)) {
      case 0, 1 -> "4'd" + dice.below(10);
      case 2 -> variable().name();

      default -> bits(dice.between(1, 3));
    };
  }

  private String concatenation(int depth) {
    Expressions members = new Expressions(dice, variables, functions, true);
    String joined = "{" + Dice.joined(dice.between(1, 3), ", ", _ -> members.any(depth)) + "}";
    return dice.oneIn(3) ? "{" + dice.between(1, 3) + joined + "}" : joined;
  }

  /** Operators that make much logic get narrow operands. */
  private String costly() {
    String sign = dice.pick("$signed", "$signed", "$unsigned");
    String narrow = sign + "(" + bits(dice.between(1, 6)) + ")";
    return switch (dice.below(8)) {
      case 0, 1, 2 -> any(0) + " * " + narrow;
      case 3 -> narrow + " * " + constant();
      case 4 -> narrow + dice.pick(" / ", " % ") + sign + "({" + bits(3) + ", 1'b1})";
      case 5 -> narrow + dice.pick(" / ", " % ") + "4'sd" + dice.between(1, 15);
      case 6 -> narrow + " ** 2'd" + dice.below(4);
      default -> dice.pick("3'd2", "3'sd2", "2'sb11", "3'd3") + " ** " + bits(2);
    };
  }

  /** Leaves the grouping to precedence. */
  private String unbracketed() {
    StringBuilder out = new StringBuilder(any(0));
    for (int i = dice.between(2, 3); i > 0; i--) {
      out.append(dice.pick(" + ", " - ", " & ", " | ", " ^ ", " == ", " < ", " && ", " || "));
      out.append(any(0)).append(dice.sometimes(5, " >> 2'd1"));
    }
    return out.toString();
  }

  private String call(int depth) {
    if (functions.isEmpty()) {
      return any(depth) + " + " + constant();
    }
    Function function = dice.pick(functions);
    return function.name() + "(" + Dice.joined(function.arguments(), ", ", _ -> any(depth)) + ")";
  }
}
