package weft.tests.random;

import weft.tests.harness.Trial;

/** A seeded design of multipliers with every arrangement of registers and adders around them. */
public final class ProductShapes {
  private final Dice dice;
  private final BlockDraft draft;
  private final String edge;
  private final int width;

  private ProductShapes(int seed) {
    dice = new Dice(seed);
    draft = new BlockDraft(dice);
    edge = (dice.oneIn(6) ? "negedge " : "posedge ") + draft.shared("clk");
    width = dice.oneIn(3) ? 32 : dice.oneIn(3) ? dice.between(33, 70) : dice.between(10, 32);
  }

  public static Trial of(int seed) {
    return new ProductShapes(seed).trial("product" + seed);
  }

  private Trial trial(String top) {
    String product = product();
    String result =
        switch (dice.below(9)) {
          case 0 -> maybeRegistered(width, product + " + " + addend());
          case 1 -> maybeRegistered(width, addend() + " - " + product);
          case 2 -> maybeRegistered(width, product + " - " + addend());
          case 3 -> maybeRegistered(width, product + dice.pick(" + ", " - ") + product());
          case 4, 5, 6 -> accumulator(product);
          default -> maybeRegistered(width, product);
        };
    draft.output(width, result);
    if (dice.oneIn(8)) {
      draft.output(width, dice.pick(product, "$signed(" + result + "[9:0]) * " + factor()));
    }
    return draft.trial(top, "--part", dice.pick("iCE40UP5K", "iCE40UP5K", "iCE5LP1K"));
  }

  private String product() {
    String right = dice.oneIn(8) ? "$signed(" + dice.literal(dice.between(4, 20)) + ")" : factor();
    int bits = dice.oneIn(5) ? dice.between(8, width) : width;
    return number(maybeRegistered(bits, factor() + " * " + right));
  }

  private String factor() {
    int bits = dice.oneIn(3) ? 16 : dice.oneIn(4) ? dice.between(17, 35) : dice.between(3, 15);
    return number(maybeRegistered(bits, draft.input(bits)));
  }

  private String addend() {
    return dice.oneIn(5)
        ? "$signed(" + dice.literal(width) + ")"
        : number(draft.input(dice.between(4, width)));
  }

  /** A signed expression for bits that are themselves signed or not. */
  private String number(String bits) {
    return dice.oneIn(2) ? "$signed(" + bits + ")" : "$signed({1'b0, " + bits + "})";
  }

  private String maybeRegistered(int bits, String value) {
    if (dice.oneIn(2)) {
      return draft.wire(bits, value);
    }
    return draft.register(
        bits, dice.oneIn(12) ? "posedge " + draft.shared("other_clk") : edge, value);
  }

  private String accumulator(String product) {
    String total = draft.variable(width);
    String sum = "$signed(" + total + ")" + dice.pick(" + ", " + ", " - ") + product;
    String restart = draft.input(2) + " == 1";
    String next =
        switch (dice.below(3)) {
          case 0 -> restart + " ? " + addend() + " : " + sum;
          case 1 -> "!(" + restart + ") ? " + sum + " : " + dice.pick("0", product);
          default -> draft.shared("rst") + " ? 0 : " + sum;
        };
    draft.drive(total, width, edge, next);
    return total;
  }
}
