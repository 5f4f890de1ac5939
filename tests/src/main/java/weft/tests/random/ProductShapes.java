package weft.tests.random;

import weft.tests.harness.Trial;

/** A seeded design of multipliers with every arrangement of registers and adders around them. */
public final class ProductShapes {
  private static final int CYCLES = 80;

  private final Dice dice;
  private final BlockDraft draft;
  private final String edge;
  private final int width;

  /**
   * How most registers are loaded, as a pattern for their name and value; blocks like them alike.
   */
  private final String usualProcess;

  private final String usualStart;

  private ProductShapes(int seed) {
    dice = new Dice(seed);
    draft = new BlockDraft(dice);
    edge = (dice.oneIn(8) ? "negedge " : "posedge ") + draft.shared("clk");
    width = dice.oneIn(3) ? 32 : dice.oneIn(3) ? dice.between(33, 70) : dice.between(10, 48);
    usualProcess = process();
    usualStart = dice.sometimes(2, " = 0");
  }

  /** The design of a seed for a family; on iCE40, for a part with DSP blocks. */
  public static Trial of(int seed, String family) {
    ProductShapes shapes = new ProductShapes(seed);
    shapes.write(family.startsWith("xc"));
    String top = "product" + seed;
    Trial trial =
        family.equals("ice40")
            ? shapes.draft.trial(
                top, "--part", shapes.dice.pick("iCE40UP5K", "iCE40UP5K", "iCE5LP1K"))
            : shapes.draft.trial(top, "--family", family);
    return trial.withCycles(CYCLES);
  }

  private String process() {
    String load = dice.sometimes(2, "if (" + draft.shared("en") + ") ") + "%1$s <= %2$s;";
    return switch (dice.below(5)) {
      case 0, 1 ->
          "always @(" + edge + ") if (" + draft.shared("rst") + ") %1$s <= 0; else " + load;
      case 2 ->
          "always @("
              + edge
              + " or posedge "
              + draft.shared("arst")
              + ") if (arst) %1$s <= 0; else "
              + load;
      default -> "always @(" + edge + ") " + load;
    };
  }

  private void write(boolean hasPlainAdders) {
    if (hasPlainAdders && dice.oneIn(5)) {
      adders();
      return;
    }
    String product = product();
    String result =
        switch (dice.below(14)) {
          case 0 -> maybeRegistered(width, product + " + " + addend());
          case 1 -> maybeRegistered(width, addend() + " - " + product);
          case 2 -> maybeRegistered(width, product + " - " + addend());
          case 3 -> maybeRegistered(width, eitherWay(addend(), product));
          case 4, 5 -> maybeRegistered(width, sumOfProducts(product));
          case 6 -> filter();
          case 7 ->
              maybeRegistered(
                  width, "(%s >>> %d) + %s".formatted(product, dice.between(1, 9), addend()));
          case 8, 9, 10, 11 -> accumulator(product);
          default -> maybeRegistered(width, maybeRegistered(width, product));
        };
    draft.output(width, result);
    if (dice.oneIn(8)) {
      draft.output(width, dice.pick(product, "$signed(" + result + "[9:0]) * " + factor()));
    }
  }

  private String product() {
    String left = dice.oneIn(4) ? preAdded() : factor();
    String right = dice.oneIn(8) ? constant(dice.between(4, 20)) : dice.oneIn(12) ? left : factor();
    int bits = dice.oneIn(5) ? dice.between(8, width) : width;
    String product = maybeRegistered(bits, styled(bits, left + " * " + right));
    return dice.oneIn(6) ? number(product) : "$signed(" + product + ")";
  }

  /** Some blocks are only for products that ask for one. */
  private String styled(int bits, String product) {
    if (dice.oneIn(2)) {
      return product;
    }
    String name = dice.name("m");
    draft.line(
        "(* syn_multstyle = \"block_mult\" *) wire [%d:0] %s = %s;"
            .formatted(bits - 1, name, product));
    return name;
  }

  private String factor() {
    int bits =
        dice.oneIn(3)
            ? dice.between(16, 18)
            : dice.oneIn(5) ? dice.between(19, 37) : dice.between(3, 15);
    return operand(bits);
  }

  private String operand(int bits) {
    String once = maybeRegistered(bits, draft.input(bits));
    return number(dice.oneIn(4) ? maybeRegistered(bits, once) : once);
  }

  /** A sum that mostly has room for its carry. */
  private String preAdded() {
    int bits = dice.between(6, 24);
    String first = operand(bits);
    String second = operand(dice.between(3, bits));
    String sum =
        dice.oneIn(3) ? eitherWay(first, second) : first + dice.pick(" + ", " + ", " - ") + second;
    String held = maybeRegistered(bits + dice.between(0, 3), sum);
    return dice.oneIn(6) ? number(held) : "$signed(" + held + ")";
  }

  private String eitherWay(String first, String second) {
    return "(%1$s ? %2$s - %3$s : %2$s + %3$s)".formatted(draft.input(1), first, second);
  }

  private String sumOfProducts(String first) {
    String sum = first;
    for (int terms = dice.between(1, 3); terms > 0; terms--) {
      String term = dice.oneIn(4) ? dice.pick(addend(), number(draft.input(1))) : product();
      String sign = dice.pick(" + ", " + ", " - ");
      sum = dice.oneIn(3) ? term + sign + "(" + sum + ")" : sum + sign + term;
    }
    return sum;
  }

  /** Taps along a delay line, each adding to the sum of those before. */
  private String filter() {
    int bits = dice.between(8, 17);
    String sample = draft.input(bits);
    String sum = "0";
    int growth = dice.between(20, 36);
    for (int tap = dice.between(2, 4); tap > 0; tap--) {
      sample = maybeRegistered(bits, register(bits, sample));
      String weight = dice.oneIn(3) ? constant(12) : operand(dice.between(6, 12));
      String product = maybeRegistered(30, "$signed(" + sample + ") * " + weight);
      growth += dice.below(2);
      sum =
          maybeRegistered(
              growth,
              "$signed(%s) %s $signed(%s)".formatted(sum, dice.pick("+", "+", "-"), product));
    }
    return draft.wire(width, "$signed(" + sum + ")");
  }

  private void adders() {
    String style = dice.pick("dsp48", "simd");
    boolean isNarrow = style.equals("simd");
    int bits = isNarrow ? 12 * dice.between(1, 2) - dice.below(3) : dice.between(8, 95);
    String sign = dice.pick(" + ", " + ", " - ");
    for (int lanes = isNarrow ? dice.between(2, 5) : 1; lanes > 0; lanes--) {
      String sum =
          dice.oneIn(5)
              ? eitherWay(operand(bits), operand(bits))
              : operand(bits) + sign + operand(bits);
      if (!isNarrow && dice.oneIn(3)) {
        sum += " + " + dice.pick(operand(bits), number(draft.input(1)));
      }
      int kept = bits + dice.below(2);
      String name = dice.name("s");
      draft.line(
          "(* syn_dspstyle = \"%s\" *) wire [%d:0] %s = %s;".formatted(style, kept - 1, name, sum));
      draft.output(kept, maybeRegistered(kept, name));
    }
  }

  private String constant(int bits) {
    return "$signed(" + dice.literal(bits) + ")";
  }

  private String addend() {
    return dice.oneIn(5) ? constant(width) : operand(dice.between(4, width));
  }

  /** A signed expression for bits that are themselves signed or not. */
  private String number(String bits) {
    return dice.oneIn(2) ? "$signed(" + bits + ")" : "$signed({1'b0, " + bits + "})";
  }

  private String maybeRegistered(int bits, String value) {
    return dice.oneIn(2) ? draft.wire(bits, value) : register(bits, value);
  }

  private String register(int bits, String value) {
    String name = variable(bits);
    drive(name, bits, value);
    return name;
  }

  private String variable(int bits) {
    if (dice.oneIn(6)) {
      return draft.variable(bits);
    }
    String name = dice.name("r");
    draft.line("reg [%d:0] %s%s;".formatted(bits - 1, name, usualStart));
    return name;
  }

  private void drive(String name, int bits, String value) {
    if (dice.oneIn(5)) {
      draft.drive(name, bits, dice.oneIn(8) ? "posedge " + draft.shared("other_clk") : edge, value);
    } else {
      draft.line(usualProcess.formatted(name, value));
    }
  }

  private String accumulator(String product) {
    String total = variable(width);
    String held = "$signed(" + total + ")";
    String sum =
        dice.oneIn(5) ? eitherWay(held, product) : held + dice.pick(" + ", " + ", " - ") + product;
    String restart =
        dice.pick("", "!") + maybeRegistered(1, draft.input(2) + dice.pick(" == 1", " != 1"));
    String next =
        switch (dice.below(5)) {
          case 0 -> restart + " ? " + addend() + " : " + sum;
          case 1 -> restart + " ? " + sum + " : " + dice.pick("0", product);
          case 2, 3 ->
              "(%s ? %s : %s) + %s".formatted(restart, dice.pick("0", addend()), held, product);
          default -> draft.shared("rst") + " ? " + dice.pick("0", constant(width)) + " : " + sum;
        };
    drive(total, width, next);
    return total;
  }
}
