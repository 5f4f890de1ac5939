package weft.tests.random;

import java.util.List;

/**
 * Fragments of SystemVerilog. Verilator runs them, so they make no X, index nothing out of range
 * and use no falling edge.
 */
record SystemVerilog(Draft draft, Dice dice) {
  static void addAnything(Draft draft) {
    SystemVerilog fragments = new SystemVerilog(draft, draft.dice());
    switch (draft.dice().below(9)) {
      case 0, 1 -> draft.publish(draft.wire(draft.variable("w"), fragments.expression(3)));
      case 2, 3 -> fragments.structure();
      case 4 -> fragments.array();
      case 5 -> fragments.enumeration();
      case 6 -> fragments.jumps();
      case 7 -> fragments.decisions();
      default -> fragments.bundle();
    }
  }

  private String expression(int depth) {
    Expressions values = draft.values();
    if (depth <= 0) {
      return values.any(0);
    }
    String inner = expression(depth - 1);
    String text =
        switch (dice.below(10)) {
          case 0 -> dice.between(1, 12) + "'(" + inner + ")";
          case 1 -> dice.pick("signed", "unsigned", "byte", "shortint", "int") + "'(" + inner + ")";
          case 2 -> inner + dice.pick(" + ", " ^ ", " == ", " < ") + dice.pick("'1", "'0");
          case 3 -> values.bits(4) + " inside {" + set() + "}";
          case 4 -> values.bits(4) + dice.pick(" ==? ", " !=? ") + pattern();
          case 5 -> dice.pick("$countones", "$onehot", "$onehot0") + "(" + values.bits(5) + ")";
          case 6 -> values.condition() + " ? " + inner + " : " + expression(depth - 1);
          default -> inner + dice.pick(" + ", " - ", " & ", " ^ ", " < ") + expression(depth - 1);
        };
    return Reducible.expression("(" + text + ")", "1'b0");
  }

  private String pattern() {
    return "4'b" + Dice.joined(4, "", _ -> dice.pick("0", "1", "?"));
  }

  private String set() {
    int low = dice.below(12);
    String range = "[4'd" + low + ":4'd" + dice.between(low, 15) + "]";
    return Dice.joined(dice.between(1, 3), ", ", _ -> dice.pick(range, pattern(), dice.literal(4)));
  }

  private void result(String value) {
    draft.publish(draft.wire(draft.variable("w"), value));
  }

  /** A packed structure from a package, inside a union, written by pattern and by member. */
  private void structure() {
    String home = draft.name() + dice.name("_package");
    List<Variable> members =
        Dice.times(dice.between(2, 4), _ -> Variable.random(dice, "m", dice.between(1, 6)));
    draft.submodule(
        """
        package %s;
        typedef struct packed %s{ %s } record_t;
        typedef union packed { record_t parts; logic [$bits(record_t)-1:0] whole; } either_t;
        endpackage
        """
            .formatted(
                home,
                dice.sometimes(3, "signed "),
                Dice.joined(
                    members.size(), " ", i -> "logic " + members.get(i).declarator() + ";")));
    String name = dice.name("s");
    String parts = name + ".parts";
    String start =
        switch (dice.below(4)) {
          case 0 -> "'{" + Dice.joined(members.size(), ", ", i -> sizedFor(members.get(i))) + "}";
          case 1 ->
              "'{%s: %s, default: %s}"
                  .formatted(
                      members.getLast().name(), sizedFor(members.getLast()), dice.pick("'0", "'1"));
          case 2 -> home + "::record_t'(" + expression(1) + ")";
          default -> expression(1);
        };
    draft.line(
        home + "::either_t " + name + ";\nalways_comb begin\n" + parts + " = " + start + ";");
    for (int i = dice.below(3); i > 0; i--) {
      String place = parts + "." + dice.pick(members).anySlice(dice);
      draft.line(guarded(place + " = " + expression(1) + ";"));
    }
    draft.line("end");
    result(parts + "." + dice.pick(members).name() + dice.pick(" + ", " < ") + expression(0));
    result(dice.pick(parts, name + ".whole"));
  }

  private String sizedFor(Variable member) {
    return member.width() + "'(" + expression(1) + ")";
  }

  private String guarded(String statement) {
    return Reducible.statement("if (" + draft.values().condition() + ") " + statement);
  }

  private void array() {
    Expressions values = draft.values();
    Variable element = Variable.plain(dice.name("a"), dice.between(1, 6));
    String name = element.name();
    boolean packed = dice.oneIn(2);
    String rows = dice.pick("[3:0]", "[0:3]");
    draft.line(
        packed
            ? "logic " + rows + element.declarator() + ";"
            : "logic " + element.declarator() + " " + dice.pick(rows, "[4]") + ";");
    String fill =
        dice.pick(
            name + " = '{" + Dice.joined(4, ", ", _ -> sizedFor(element)) + "};",
            name + " = '{4{" + sizedFor(element) + "}};",
            "foreach (" + name + "[i]) " + name + "[i] = " + expression(1) + " + i;");
    String update = name + "[" + values.bits(2) + "] " + compound() + " " + expression(1) + ";";
    draft.line("always_comb begin\n" + fill + "\n" + guarded(update) + "\nend");
    String query = dice.pick("$size", "$left", "$right", "$high", "$bits") + "(" + name + ")";
    result(name + "[" + values.bits(2) + "]" + dice.sometimes(3, " + " + query));
    if (packed) {
      Variable streamed = Variable.plain(dice.name("w"), 4 * element.width());
      String order = dice.pick("<<", "<< 2", "<< 4", ">>");
      draft.publish(draft.wire(streamed, "{" + order + " {" + name + "}}"));
    }
  }

  private String compound() {
    return dice.pick("=", "+=", "-=", "&=", "|=", "^=");
  }

  private void enumeration() {
    String state = dice.name("state");
    List<String> names = Dice.times(dice.between(3, 5), _ -> dice.name("S"));
    int gap = dice.below(names.size());
    String list =
        Dice.joined(names.size(), ", ", i -> names.get(i) + (i == gap ? " = " + (i + 2) : ""));
    draft.line("typedef enum logic [2:0] {" + list + "} " + state + "_t;");
    draft.line(state + "_t " + state + " = " + names.getFirst() + ";");
    draft.line("always_ff @(posedge " + draft.control("clk") + ")");
    draft.line("if (" + draft.control("rst") + ") " + state + " <= " + dice.pick(names) + ";");
    draft.line("else " + dice.pick("", "unique ", "priority ") + "case (" + state + ")");
    for (String name : names) {
      String next =
          dice.pick(dice.pick(names), state + ".next()", state + ".prev()", state + ".last()");
      draft.line(name + ": " + guarded(state + " <= " + next + ";"));
    }
    draft.line("endcase");
    result(dice.pick(state, state + " inside {" + names.getFirst() + ", " + names.getLast() + "}"));
  }

  /** A function whose loop is left by break, continue and return. */
  private void jumps() {
    Variable argument = Variable.plain(dice.name("x"), 6);
    Variable total = draft.variable("total");
    Variable counter = new Variable("i", 31, 0, true);
    Expressions inside = new Expressions(dice, List.of(total, counter, argument));
    String name = dice.name("f");
    draft.line(
        "function automatic logic %s %s(logic %s, int limit = %d);"
            .formatted(total.type(), name, argument.declarator(), dice.between(1, 5)));
    draft.line("logic " + total.declarator() + " = " + inside.constant() + ";");
    draft.line("for (int i = 0; i < limit; " + dice.pick("i++", "++i", "i += 2") + ") begin");
    // Verilator 5.006 gets a loop wrong that returns and also has a break or a continue.
    boolean returns = dice.oneIn(3);
    for (int i = dice.between(2, 3); i > 0; i--) {
      String jump = returns ? "return " + inside.any(1) + ";" : dice.pick("break;", "continue;");
      String test = dice.pick(argument.name() + "[i]", inside.condition());
      draft.line(Reducible.statement(dice.sometimes(2, "if (" + test + ") " + jump)));
      draft.line(Reducible.statement(total.name() + " " + compound() + " " + inside.any(1) + ";"));
    }
    draft.line("end\nreturn " + total.name() + ";\nendfunction");
    String actual = draft.values().bits(argument.width());
    result(
        name
            + dice.pick("(%s)", "(%s, 3)", "(.limit(4), ." + argument.name() + "(%s))")
                .formatted(actual));
  }

  private void decisions() {
    Variable target = draft.variable("c");
    String name = target.name();
    draft.line("logic " + target.declarator() + ";\nalways_comb begin");
    draft.line(name + " = " + expression(1) + ";\ncase (" + draft.values().bits(4) + ") inside");
    for (int i = dice.between(1, 4); i > 0; i--) {
      String action =
          dice.pick("++", "--", " <<= 1", " >>>= 2", " " + compound() + " " + expression(1));
      draft.line(set() + ": " + Reducible.statement(name + action + ";"));
    }
    draft.line("default: ;\nendcase\nend");
    draft.publish(target);
  }

  /** An interface that reaches a module with a type parameter through a modport. */
  private void bundle() {
    String kind = draft.name() + dice.name("_bundle");
    Variable carried = draft.variable("carried");
    draft.submodule(
        """
        interface %1$s #(parameter int W = 2);
        logic %2$s[W-1:0] request;
        logic [W-1:0] reply;
        modport server (input request, output reply);
        endinterface
        module %1$s_server #(parameter type T = logic) (input clk, input T step, %1$s.server link);
        T held = '0;
        always_ff @(posedge clk) held <= T'(link.request) %3$s step;
        assign link.reply = held >>> 1;
        endmodule
        """
            .formatted(kind, dice.sometimes(2, "signed "), dice.pick("+", "-", "^")));
    String link = dice.name("link");
    draft.line("%s #(.W(%d)) %s ();".formatted(kind, dice.between(1, 9), link));
    draft.line("assign " + link + ".request = " + expression(1) + ";");
    draft.wire(carried, expression(1));
    draft.line(
        "%s_server #(.T(logic %s)) %s (.%s, .step(%s), .link(%s));"
            .formatted(
                kind, carried.type(), dice.name("u"), draft.control("clk"), carried.name(), link));
    result(link + ".reply");
  }
}
