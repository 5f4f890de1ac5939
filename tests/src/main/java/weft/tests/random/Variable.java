package weft.tests.random;

/** A vector that expressions can name. */
record Variable(String name, int left, int right, boolean signed) {
  static Variable plain(String name, int width) {
    return new Variable(name, width - 1, 0, false);
  }

  /** Of either sign, and now and then with an ascending or shifted range. */
  static Variable random(Dice dice, String prefix, int width) {
    int low = dice.oneIn(6) ? dice.between(-3, 5) : 0;
    int high = low + width - 1;
    boolean ascending = dice.oneIn(8);
    return new Variable(
        dice.name(prefix), ascending ? low : high, ascending ? high : low, dice.oneIn(3));
  }

  int width() {
    return Math.abs(left - right) + 1;
  }

  int low() {
    return Math.min(left, right);
  }

  String type() {
    return (signed ? "signed " : "") + "[" + left + ":" + right + "]";
  }

  /** The declaration without its keyword. */
  String declarator() {
    return type() + " " + name;
  }

  /** A select of so many bits, starting some way above the lowest index. */
  String slice(int offset, int length) {
    int from = low() + offset;
    int to = from + length - 1;
    if (length == 1) {
      return name + "[" + from + "]";
    }
    return name + "[" + (left < right ? from + ":" + to : to + ":" + from) + "]";
  }

  String anySlice(Dice dice) {
    int length = dice.between(1, width());
    return slice(dice.between(0, width() - length), length);
  }
}
