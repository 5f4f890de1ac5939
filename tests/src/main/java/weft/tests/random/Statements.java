package weft.tests.random;

import java.util.List;

/**
 * Random procedural statements that write some variables.
 *
 * @param operator {@code =} or {@code <=}
 */
record Statements(Expressions values, List<Variable> targets, String operator) {
  private Dice dice() {
    return values.dice();
  }

  String any(int depth) {
    String text =
        switch (depth <= 0 ? 0 : dice().below(12)) {
          case 0, 1 -> assignment();
          case 2, 3, 4, 5 -> choice(depth - 1);
          case 6, 7, 8 -> cases(depth - 1);
          case 9 -> loop(depth - 1);
          case 10 -> earlyExit(depth - 1);
          default -> block(depth - 1);
        };
    return Reducible.statement(text);
  }

  String block(int depth) {
    return "begin\n" + Dice.joined(dice().between(1, 3), "\n", _ -> any(depth)) + "\nend";
  }

  private String assignment() {
    Variable target = dice().pick(targets);
    String place =
        switch (dice().below(12)) {
          case 0, 1 -> target.anySlice(dice());
          case 2 -> target.name() + "[" + values.wildIndex() + "]";
          case 3 -> target.name() + "[" + values.wildIndex() + movingExtent(target) + "]";
          case 4 -> "{" + String.join(", ", targets.stream().map(Variable::name).toList()) + "}";
          default -> target.name();
        };
    String value = dice().oneIn(4) ? values.constant() : values.any(dice().between(0, 2));
    return place + " " + operator + " " + value + ";";
  }

  private String movingExtent(Variable target) {
    return dice().pick(" +: ", " -: ") + dice().between(1, Math.min(4, target.width()));
  }

  private String choice(int depth) {
    String head = "if (" + values.condition() + ") " + any(depth);
    return dice().oneIn(3) ? head : head + Reducible.optional("\nelse " + any(depth));
  }

  private String cases(int depth) {
    int width = dice().between(1, 4);
    String keyword = dice().pick("case", "case", "casez", "casex");
    boolean reversed = dice().oneIn(6);
    String selector = dice().oneIn(4) ? values.any(1) : values.bits(width);
    int count = dice().between(1, 6);
    int defaultAt = dice().oneIn(2) ? count - 1 : dice().below(2 * count);
    StringBuilder out = new StringBuilder(keyword + " (" + (reversed ? "1'b1" : selector) + ")\n");
    for (int i = 0; i < count; i++) {
      String labels =
          Dice.joined(
              dice().oneIn(4) ? 2 : 1,
              ", ",
              _ -> reversed ? values.bits(1) : label(keyword, width));
      String body = any(dice().oneIn(3) ? depth : 0);
      out.append(Reducible.optional((i == defaultAt ? "default" : labels) + ": " + body + "\n"));
    }
    return out.append("endcase").toString();
  }

  private String label(String keyword, int width) {
    if (dice().oneIn(8)) {
      return values.any(0);
    }
    String digits =
        switch (keyword) {
          case "casez" -> "0101?z";
          case "casex" -> "0101?x";
          default -> "01";
        };
    return (width + dice().pick("'b", "'b", "'b", "'sb"))
        + Dice.joined(width, "", _ -> String.valueOf(digits.charAt(dice().below(digits.length()))));
  }

  private String loop(int depth) {
    if (dice().oneIn(5)) {
      return "repeat (" + dice().below(4) + ") " + any(depth);
    }
    Variable counter = new Variable(dice().name("i"), 31, 0, true);
    Variable target = dice().pick(targets);
    int first = target.low();
    int last = first + Math.min(target.width(), dice().between(2, 5)) - 1;
    Statements inner = new Statements(values.with(List.of(counter)), targets, operator);
    String body =
        dice().oneIn(2)
            ? inner.any(0)
            : "%s[%s] %s %s;"
                .formatted(target.name(), counter.name(), operator, inner.values.any(1));
    String form =
        dice()
            .pick(
                "for (%1$s = %2$d; %1$s <= %3$d; %1$s = %1$s + 1) %4$s",
                "for (%1$s = %3$d; %1$s >= %2$d; %1$s = %1$s - 1) %4$s",
                "%1$s = %2$d;\nwhile (%1$s <= %3$d) begin\n%4$s\n%1$s = %1$s + 2;\nend");
    String name = dice().name("loop");
    String exit = "if (" + inner.values.condition() + ") disable " + name + ";";
    String leaving = dice().oneIn(4) ? "begin\n" + exit + "\n" + body + "\nend" : body;
    return ("begin : " + name + "\ninteger " + counter.name() + ";\n")
        + (form.formatted(counter.name(), first, last, leaving) + "\nend");
  }

  private String earlyExit(int depth) {
    String name = dice().name("block");
    return "begin : %1$s\n%2$s\nif (%3$s) disable %1$s;\n%4$s\nend"
        .formatted(name, any(0), values.condition(), any(depth));
  }
}
