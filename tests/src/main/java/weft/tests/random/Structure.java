package weft.tests.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Fragments with functions, tasks, generate blocks, gates and submodules. */
record Structure(Draft draft, Dice dice) {
  void function() {
    Variable result = draft.variable("f");
    List<Variable> arguments = Dice.times(dice.between(1, 3), _ -> draft.variable("x"));
    // Icarus cannot write a varying bit of the function's own variable.
    Variable local = draft.variable("y");
    String body =
        "reg %s;\nbegin\n%s\n%s = %s;\nend"
            .formatted(local.declarator(), body(arguments, local), result.name(), local.name());

    String head = "function " + dice.sometimes(2, "automatic ") + result.declarator();
    draft.line(head + "(" + inputs(arguments) + ");\n" + body + "\nendfunction");
    draft.offer(new Expressions.Function(result.name(), arguments.size()));
    Expressions values = draft.values();
    String actuals =
        Dice.joined(arguments.size(), ", ", _ -> dice.oneIn(3) ? values.constant() : values.any(1));
    String call = result.name() + "(" + actuals + ")" + dice.sometimes(2, " + " + values.any(1));
    draft.publish(draft.wire(draft.variable("w"), call));
  }

  void task() {
    String name = dice.name("task");
    Variable output = draft.variable("y");
    List<Variable> arguments = Dice.times(2, _ -> draft.variable("x"));
    draft.line("task " + name + "(" + inputs(arguments) + ", output " + output.declarator() + ");");
    draft.line(body(arguments, output) + "\nendtask");
    Variable result = draft.variable("c");
    String actuals = dice.pick(draft.inputs()).name() + ", " + draft.values().any(1);
    draft.line("reg " + result.declarator() + ";");
    draft.line("always @* " + name + "(" + actuals + ", " + result.name() + ");");
    draft.publish(result);
  }

  private static String inputs(List<Variable> arguments) {
    return String.join(", ", arguments.stream().map(x -> "input " + x.declarator()).toList());
  }

  private String body(List<Variable> arguments, Variable result) {
    Expressions values = new Expressions(dice, arguments);
    Statements statements = new Statements(values.with(List.of(result)), List.of(result), "=");
    return "begin\n" + result.name() + " = " + values.any(1) + ";\n" + statements.any(2) + "\nend";
  }

  /** A loop whose stages read the one before, through a vector that so depends on itself. */
  void generateLoop() {
    int stages = dice.between(2, 4);
    int width = dice.between(1, 4);
    Variable chain = Variable.plain(dice.name("g"), (stages + 1) * width);
    Variable previous = Variable.plain(dice.name("previous"), width);
    Expressions values = draft.values().with(List.of(previous, previous));
    draft.line("wire " + chain.declarator() + ";");
    draft.line("assign " + chain.slice(0, width) + " = " + draft.values().any(1) + ";");
    draft.line(
        """
        genvar %1$s;
        generate for (%1$s = 0; %1$s < %2$d; %1$s = %1$s + 1) begin : stage_%1$s
          wire %3$s = %4$s[%1$s * %5$d +: %5$d];
          if (%1$s %% 2) assign %4$s[(%1$s + 1) * %5$d +: %5$d] = %6$s + %1$s;
          else assign %4$s[(%1$s + 2) * %5$d - 1 -: %5$d] = %7$s;
        end endgenerate"""
            .formatted(
                dice.name("k"),
                stages,
                previous.declarator(),
                chain.name(),
                width,
                values.any(1),
                values.any(1)));
    draft.publish(chain);
  }

  void gates() {
    int width = dice.between(1, 4);
    Variable result = Variable.plain(dice.name("g"), width);
    String operands =
        Dice.joined(dice.between(2, 3), ", ", _ -> draft.values().bits(dice.oneIn(3) ? 1 : width));
    String gate = dice.pick("and", "or", "xor", "nand", "nor", "xnor");
    draft.line("wire " + result.declarator() + ";");
    draft.line(
        "%s %s [%d:0] (%s, %s);"
            .formatted(gate, dice.name("u"), width - 1, result.name(), operands));
    draft.publish(result);
  }

  /** A module with parameters, instantiated with ports of other widths and signs than its own. */
  void submodule(Consumer<Draft> addFragment) {
    Draft inner = draft.child();
    inner.publish(inner.wire(inner.variable("w"), "K + " + inner.values().any(0)));
    addFragment.accept(inner);
    inner.line(
        "assign y = " + inner.values().variable().name() + " ^ " + inner.values().any(1) + ";");
    String parameters =
        "#(parameter W = 4, parameter "
            + dice.pick("", "[3:0] ", "signed [2:0] ", "integer ")
            + "K = 1) ";
    String output = "output " + dice.sometimes(2, "signed ") + "[W-1:0] y";
    draft.submodule(
        dice.sometimes(6, "(* keep_hierarchy *) ") + inner.finish(parameters, List.of(output)));
    for (int copies = dice.between(1, 2); copies > 0; copies--) {
      instantiate(inner);
    }
  }

  private void instantiate(Draft inner) {
    Expressions values = draft.values();
    Variable result = draft.variable("o");
    List<String> pins = new ArrayList<>();
    inner
        .controls()
        .forEach(control -> pins.add("." + control + "(" + draft.control(control) + ")"));
    for (Variable input : inner.inputs()) {
      String actual = dice.oneIn(4) ? dice.literal(input.width()) : values.variable().name();
      pins.add("." + input.name() + "(" + actual + ")");
    }
    pins.add(".y(" + result.name() + ")");
    String width = Integer.toString(dice.oneIn(2) ? result.width() : dice.between(1, 8));
    String overrides =
        dice.pick(".W(%s)", ".W(%s), .K(%s)", "%s, %s").formatted(width, values.constant());
    draft.line("wire " + result.declarator() + ";");
    draft.line(
        "%s #(%s) %s (%s);"
            .formatted(inner.name(), overrides, dice.name("u"), String.join(", ", pins)));
    draft.publish(result);
  }
}
