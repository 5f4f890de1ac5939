package weft.tests.random;

import java.util.ArrayList;
import java.util.List;

/** Fragments with registers and latches. */
record State(Draft draft, Dice dice) {
  void registers() {
    List<Variable> targets = Dice.times(dice.between(1, 3), _ -> draft.variable("r"));
    targets.forEach(this::declare);
    drive(targets);
    targets.forEach(draft::publish);
  }

  /** Declares a register with whatever power-up value the design's style calls for. */
  Variable declare(Variable register) {
    return declare(register, dice.oneIn(2) ? "0" : dice.literal(register.width()));
  }

  private Variable declare(Variable register, String start) {
    String declaration = "reg " + register.declarator();
    if (draft.startsByReset()) {
      draft.line(declaration + ";");
    } else if (dice.oneIn(3)) {
      draft.line(declaration + ";\ninitial " + register.name() + " = " + start + ";");
    } else {
      draft.line(declaration + " = " + start + ";");
    }
    return register;
  }

  /** Writes declared registers with random statements. */
  void drive(List<Variable> targets) {
    Expressions values = draft.values().with(targets);
    String body = new Statements(values, targets, "<=").block(2);
    if (dice.oneIn(5)) {
      Variable temporary = draft.variable("temporary");
      String use = new Statements(values.with(List.of(temporary)), targets, "<=").block(1);
      body =
          "begin : %s\nreg %s;\n%s = %s;\n%s\nend"
              .formatted(
                  dice.name("block"), temporary.declarator(), temporary.name(), values.any(2), use);
    }
    clocked(targets, body);
  }

  /** Registers that synthesis may merge or find constant, and near misses of those. */
  void lookalikes() {
    String value = dice.oneIn(4) ? draft.values().constant() : draft.values().any(1);
    String condition = draft.values().condition();
    int width = dice.width();
    List<Variable> twins = Dice.times(2, _ -> declare(Variable.random(dice, "r", width)));
    StringBuilder body = new StringBuilder();
    for (Variable twin : twins) {
      String guard = dice.oneIn(4) ? "" : "if (" + condition + ") ";
      String feedback = dice.sometimes(3, twin.name() + dice.pick(" & ", " | ", " ^ "));
      body.append(guard + twin.name() + " <= " + feedback + value + ";\n");
    }
    clocked(twins, "begin\n" + body + "end");
    twins.forEach(draft::publish);
  }

  void counter() {
    Expressions values = draft.values();
    Variable count = declare(Variable.plain(dice.name("n"), dice.between(2, 12)));
    String name = count.name();
    String step =
        dice.pick(
            name + " + 1",
            name + " - 1'b1",
            name + " + " + values.any(0),
            values.condition() + " ? " + name + " + 1'b1 : " + name + " - 1'b1",
            "{" + name + ", " + values.bits(1) + "}");
    String wrap = name + dice.pick(" == ", " >= ") + dice.below(12);
    String body =
        dice.sometimes(
                2, "if (" + values.condition() + ") " + name + " <= " + values.any(0) + ";\nelse ")
            + dice.sometimes(2, "if (" + wrap + ") " + name + " <= 0;\nelse ")
            + dice.sometimes(2, "if (" + values.condition() + ") ")
            + (name + " <= " + step + ";");
    clocked(List.of(count), body);
    draft.publish(count);
  }

  void stateMachine() {
    int count = dice.between(3, 8);
    boolean oneHot = dice.oneIn(3);
    int width = oneHot ? count : dice.between(3, 4);
    int stride = 2 * dice.below(4) + 1;
    int first = dice.oneIn(2) ? 0 : dice.below(8);
    List<String> codes =
        Dice.times(
            count, i -> width + "'d" + (oneHot ? 1 << i : (first + i * stride) % (1 << width)));
    Variable state = declare(Variable.plain(dice.name("state"), width), codes.getFirst());
    String restart = state.name() + " <= " + dice.pick(codes) + ";";
    if (dice.oneIn(2)) {
      clocked(restart, transitions(state, codes, state.name() + " <= "));
    } else {
      Variable next = Variable.plain(dice.name("next"), width);
      draft.line("reg " + next.declarator() + ";\nalways @* begin");
      draft.line(next.name() + " = " + draft.steadyValues().bits(1) + ";");
      draft.line(next.name() + " = " + state.name() + ";");
      draft.line(transitions(state, codes, next.name() + " = ") + "\nend");
      clocked(restart, state.name() + " <= " + next.name() + ";");
    }
    String decoded =
        Dice.joined(
            3, ", ", _ -> state.name() + dice.pick(" == ", " == ", " != ") + dice.pick(codes));
    draft.publish(draft.wire(Variable.plain(dice.name("w"), 3), "{" + decoded + "}"));
    if (dice.oneIn(4)) {
      draft.publish(state);
    }
  }

  private String transitions(Variable state, List<String> codes, String assign) {
    StringBuilder out = new StringBuilder("case (" + state.name() + ")\n");
    for (int i = 0; i < codes.size(); i++) {
      String onward = assign + codes.get((i + 1) % codes.size()) + ";";
      String other = dice.sometimes(2, " else " + assign + dice.pick(codes) + ";");
      String guarded = "if (" + draft.values().condition() + ") " + onward + other;
      out.append(
          Reducible.optional(codes.get(i) + ": " + (dice.oneIn(4) ? onward : guarded) + "\n"));
    }
    return out + dice.sometimes(2, "default: " + assign + dice.pick(codes) + ";\n") + "endcase";
  }

  /** A register that is X until it is first written. */
  void uninitialized() {
    Variable register = draft.variable("x");
    draft.line("reg " + register.declarator() + ";");
    String body = new Statements(draft.values(), List.of(register), "<=").block(1);
    clocked(List.of(register), body);
    draft.expose(register);
  }

  void latch() {
    Variable latch = Variable.random(dice, "l", dice.between(1, 4));
    Expressions steady = draft.steadyValues();
    String gate = dice.oneIn(3) ? "!" + draft.control("gate_n") : draft.control("gate");
    draft.line("reg " + latch.declarator() + ";");
    draft.line("always @* if (" + gate + ") " + latch.name() + " = " + steady.any(1) + ";");
    draft.expose(latch);
  }

  String edge() {
    String clock = draft.control(dice.oneIn(10) ? "clk2" : "clk");
    return (dice.oneIn(10) ? "negedge " : "posedge ") + clock;
  }

  private void clocked(List<Variable> targets, String body) {
    List<Variable> reset = new ArrayList<>(targets);
    if (!draft.startsByReset() && reset.size() > 1 && dice.oneIn(4)) {
      reset.removeLast();
    }
    if (draft.startsByReset() || !dice.oneIn(10)) {
      clocked(constants(reset), body);
    } else if (dice.oneIn(2) || !draft.isTop()) {
      String first = asynchronous("arst", constants(targets));
      String second = asynchronous("aset", constants(targets));
      always(" or posedge arst or posedge aset", first + second + body);
    } else {
      Variable loaded = targets.getFirst();
      String load = loaded.name() + " <= " + draft.steadyValues().bits(loaded.width()) + ";";
      always(" or posedge aload", asynchronous("aload", load) + body);
    }
  }

  private void clocked(String reset, String body) {
    switch (dice.below(draft.startsByReset() ? 4 : 10)) {
      case 0 -> always(" or posedge arst", asynchronous("arst", reset) + body);
      case 1 ->
          always(
              " or negedge arst_n",
              "if (!" + draft.control("arst_n") + ") " + reset + "\nelse " + body);
      case 2 -> always("", "if (" + draft.control("rst") + ") " + reset + "\nelse " + body);
      case 3 ->
          always("", "begin\n" + body + "\nif (" + draft.control("rst") + ") " + reset + "\nend");
      case 4 -> always("", "if (" + draft.values().condition() + ") " + reset + "\nelse " + body);
      case 5 -> {
        String inner = "if (" + draft.values().condition() + ") " + reset + "\nelse " + body;
        always("", "if (" + draft.values().condition() + ") begin\n" + inner + "\nend");
      }
      default -> always("", body);
    }
  }

  private String asynchronous(String control, String action) {
    return "if (" + draft.control(control) + ") " + action + "\nelse ";
  }

  private void always(String moreEvents, String body) {
    draft.line("always @(" + edge() + moreEvents + ")\n" + body);
  }

  private String constants(List<Variable> targets) {
    StringBuilder out = new StringBuilder("begin ");
    for (Variable target : targets) {
      out.append(
          target.name() + " <= " + (dice.oneIn(2) ? "0" : dice.literal(target.width())) + "; ");
    }
    return out + "end";
  }

  /** A product with optional registers and accumulator, large enough for a DSP block. */
  void multiplyAccumulate() {
    boolean signed = dice.oneIn(2);
    String a = factor(signed);
    String b = factor(dice.oneIn(6) != signed);
    int width = dice.between(10, 33);
    Variable result = new Variable(dice.name("p"), width - 1, 0, signed);
    String product = a + " * " + b;
    String addend = dice.sometimes(2, draft.values().variable().name() + dice.pick(" + ", " - "));
    if (dice.oneIn(3)) {
      draft.wire(result, addend + product);
    } else {
      String next = (dice.oneIn(2) ? result.name() + dice.pick(" + ", " - ") : addend) + product;
      load(declare(result), next);
    }
    draft.publish(result);
  }

  private String factor(boolean signed) {
    int width = dice.oneIn(6) ? dice.between(12, 18) : dice.between(4, 9);
    Variable factor = new Variable(dice.name("f"), width - 1, 0, signed);
    if (dice.oneIn(2)) {
      draft.wire(factor, draft.values().bits(width));
    } else {
      load(declare(factor), draft.values().bits(width));
    }
    return factor.name();
  }

  private void load(Variable register, String value) {
    String guard = dice.sometimes(2, "if (" + draft.values().condition() + ") ");
    clocked(List.of(register), guard + register.name() + " <= " + value + ";");
  }
}
