package weft.tests.random;

import java.util.List;

/** Combinational fragments. */
record Logic(Draft draft, Dice dice) {
  void assignment() {
    draft.publish(draft.wire(draft.variable("w"), draft.values().any(3)));
  }

  void unknowns() {
    draft.expose(draft.wire(draft.variable("u"), draft.values().partlyUnknown()));
  }

  /** The same expression on constants, which elaboration evaluates by itself. */
  void parameter() {
    Variable first = draft.variable("P");
    Variable second = draft.variable("P");
    Expressions constants = new Expressions(dice, List.of(first, second));
    draft.line("localparam " + first.declarator() + " = " + constants.constant() + ";");
    draft.line("localparam " + second.declarator() + " = " + constants.constant() + ";");
    String result = dice.name("P");
    String type = dice.sometimes(2, draft.variable("unused").type() + " ");
    draft.line("localparam " + type + result + " = " + constants.any(3) + ";");
    draft.publish(draft.wire(draft.variable("w"), result + " ^ " + draft.values().any(0)));
  }

  void process() {
    List<Variable> targets = Dice.times(dice.between(1, 2), _ -> draft.variable("c"));
    targets.forEach(target -> draft.line("reg " + target.declarator() + ";"));
    draft.line("always @* begin");
    for (Variable target : targets) {
      // Reading an input makes sure that simulation runs the block.
      draft.line(target.name() + " = " + dice.pick(draft.inputs()).name() + ";");
      draft.line(dice.sometimes(2, target.name() + " = " + draft.values().constant() + ";"));
    }
    draft.line(new Statements(draft.values().with(targets), targets, "=").block(2));
    draft.line("end");
    targets.forEach(draft::publish);
  }

  /** A table with repeated, constant and missing rows. */
  void wideMultiplexer() {
    Expressions values = draft.values();
    int selectBits = dice.between(2, 5);
    List<String> sources = Dice.times(dice.between(2, 8), _ -> values.any(dice.below(2)));
    Variable result = Variable.random(dice, "m", dice.between(1, 8));
    boolean complete = !dice.oneIn(4);
    draft.line("reg " + result.declarator() + ";");
    draft.line("always @* case (" + draft.steadyValues().bits(selectBits) + ")");
    for (int row = 0; row < 1 << selectBits; row++) {
      if (!dice.oneIn(5)) {
        String value = dice.oneIn(4) ? dice.literal(result.width()) : dice.pick(sources);
        draft.line(Reducible.optional(row + ": " + result.name() + " = " + value + ";"));
      }
    }
    draft.line("default: " + result.name() + " = " + (complete ? dice.pick(sources) : "'bx") + ";");
    draft.line("endcase");
    if (complete) {
      draft.publish(result);
    } else {
      draft.expose(result);
    }
  }

  /** Nested choices that test the same few conditions again and again. */
  void multiplexerTree() {
    Expressions values = draft.values();
    List<String> conditions = Dice.times(dice.between(2, 4), _ -> values.condition());
    List<String> leaves = Dice.times(dice.between(2, 6), _ -> values.any(0));
    draft.publish(draft.wire(draft.variable("t"), tree(conditions, leaves, dice.between(2, 4))));
  }

  /** Sums, differences and comparisons of the same operands, of which one is chosen. */
  void sharedArithmetic() {
    Expressions values = draft.values();
    List<String> operands = Dice.times(dice.between(2, 4), _ -> values.any(0));
    String favourite = dice.pick(" + ", " + ", " - ", " < ", " >= ", " == ", " << ", " >>> ");
    List<String> results =
        Dice.times(
            dice.between(2, 4),
            _ -> {
              String operator = dice.oneIn(3) ? dice.pick(" + ", " - ", " < ") : favourite;
              String third = dice.sometimes(5, dice.pick(" + ", " - ") + values.bits(1));
              return "(" + dice.pick(operands) + operator + dice.pick(operands) + third + ")";
            });
    List<String> conditions = Dice.times(3, _ -> values.condition());
    draft.publish(draft.wire(draft.variable("s"), tree(conditions, results, 2)));
    if (dice.oneIn(3)) {
      draft.publish(draft.wire(draft.variable("s"), dice.pick(results)));
    }
  }

  private String tree(List<String> conditions, List<String> leaves, int depth) {
    String leaf = dice.pick(leaves);
    if (depth == 0) {
      return leaf;
    }
    String ifTrue = tree(conditions, leaves, dice.oneIn(3) ? 0 : depth - 1);
    String ifFalse = tree(conditions, leaves, depth - 1);
    return Reducible.expression(
        "(" + dice.pick(conditions) + " ? " + ifTrue + " : " + ifFalse + ")", "1'b0");
  }

  void longSum() {
    Expressions values = draft.values();
    StringBuilder sum = new StringBuilder(values.any(0));
    for (int i = dice.between(2, 6); i > 0; i--) {
      String term = dice.oneIn(3) ? values.bits(1) : values.any(dice.below(2));
      sum.append(Reducible.optional(dice.pick(" + ", " + ", " - ") + term));
    }
    draft.publish(draft.wire(draft.variable("s"), sum.toString()));
  }

  /** Nets with several drivers. */
  void bus() {
    Expressions values = draft.values();
    Variable net = Variable.plain(dice.name("b"), dice.between(1, 5));
    String kind = dice.pick("wand", "wor", "tri", "tri0", "tri1");
    String select = draft.wire(Variable.plain(dice.name("e"), 2), values.bits(2)).name();
    draft.line(kind + " " + net.declarator() + ";");
    int drivers = kind.equals("tri") ? 4 : dice.between(2, 3);
    for (int i = 0; i < drivers; i++) {
      String value = values.bits(net.width());
      String gated = "%s == %d ? %s : %d'bz".formatted(select, i, value, net.width());
      draft.line("assign " + net.name() + " = " + (kind.startsWith("w") ? value : gated) + ";");
    }
    draft.publish(draft.wire(Variable.plain(dice.name("w"), net.width()), net.name()));
  }

  void tristateOutput() {
    Expressions values = draft.values();
    Variable pad = Variable.plain(dice.name("z"), dice.between(1, 4));
    String value = values.bits(pad.width());
    String floating = pad.width() + "'bz";
    String sides = dice.oneIn(2) ? value + " : " + floating : floating + " : " + value;
    draft.expose(draft.wire(pad, values.condition() + " ? " + sides));
  }
}
