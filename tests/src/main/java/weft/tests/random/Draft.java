package weft.tests.random;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SequencedSet;

/** A module while it is being generated. */
final class Draft {
  private final Dice dice;
  private final String name;
  private final boolean startsByReset;
  private final boolean top;
  private final List<Variable> inputs;
  private final List<Variable> readable = new ArrayList<>();
  private final List<Variable> partlyUnknown = new ArrayList<>();
  private final List<Expressions.Function> functions = new ArrayList<>();
  private final SequencedSet<String> controls = new LinkedHashSet<>();
  private final StringBuilder submodules = new StringBuilder();
  private final StringBuilder body = new StringBuilder();

  /** With {@code startsByReset} all state has a reset, and otherwise a power-up value. */
  Draft(Dice dice, String name, boolean startsByReset) {
    this(dice, name, startsByReset, true);
  }

  private Draft(Dice dice, String name, boolean startsByReset, boolean top) {
    this.top = top;
    this.dice = dice;
    this.name = name;
    this.startsByReset = startsByReset;
    inputs = Dice.times(dice.between(3, 5), _ -> Variable.random(dice, "in", dice.width()));
    readable.addAll(inputs);
  }

  /** A new module for this one to instantiate. */
  Draft child() {
    return new Draft(dice, name + dice.name("_m"), startsByReset, false);
  }

  boolean isTop() {
    return top;
  }

  Dice dice() {
    return dice;
  }

  String name() {
    return name;
  }

  boolean startsByReset() {
    return startsByReset;
  }

  List<Variable> inputs() {
    return inputs;
  }

  /** Expressions over everything published so far. */
  Expressions values() {
    return new Expressions(dice, List.copyOf(readable), List.copyOf(functions), false);
  }

  /** Expressions of the inputs, which in a top hold still while a control is pulsed. */
  Expressions steadyValues() {
    return new Expressions(dice, inputs);
  }

  /** Gives the module a clock or control input of this name. */
  String control(String port) {
    controls.add(port);
    return port;
  }

  SequencedSet<String> controls() {
    return controls;
  }

  Variable variable(String prefix) {
    return Variable.random(dice, prefix, dice.width());
  }

  void line(String text) {
    body.append(text).append('\n');
  }

  /** Declares a net with a value. */
  Variable wire(Variable net, String value) {
    line("wire " + net.declarator() + " = " + value + ";");
    return net;
  }

  /** Lets later logic read a variable, which must never be X. */
  void publish(Variable variable) {
    readable.add(variable);
  }

  /** Sends to an output a variable that may be X or Z. */
  void expose(Variable variable) {
    partlyUnknown.add(variable);
  }

  void offer(Expressions.Function function) {
    functions.add(function);
  }

  void submodule(String text) {
    submodules.append(Reducible.optional(text));
  }

  /** Adds a piece of logic that reduction may replace by constants. */
  void fragment(Runnable generate) {
    int start = body.length();
    int readableBefore = readable.size();
    int exposedBefore = partlyUnknown.size();
    generate.run();
    List<Variable> results = new ArrayList<>(readable.subList(readableBefore, readable.size()));
    results.addAll(partlyUnknown.subList(exposedBefore, partlyUnknown.size()));
    StringBuilder constants = new StringBuilder();
    results.forEach(result -> constants.append("wire " + result.declarator() + " = 0;\n"));
    body.replace(start, body.length(), Reducible.item(body.substring(start), constants.toString()));
  }

  /** The module as a top: the last result, most others and all that may be X are outputs. */
  String finishAsTop() {
    List<Variable> shown = new ArrayList<>(partlyUnknown);
    for (Variable result : readable.subList(inputs.size(), readable.size())) {
      if (result == readable.getLast() || !dice.oneIn(3)) {
        shown.add(result);
      }
    }
    List<String> outputs = new ArrayList<>();
    for (Variable result : shown) {
      boolean whole = !dice.oneIn(4);
      int width = whole ? result.width() : dice.between(1, result.width());
      String value =
          whole ? result.name() : result.slice(dice.below(result.width() - width + 1), width);
      Variable port = Variable.plain("out_" + result.name(), width);
      outputs.add("output " + port.declarator());
      line("assign " + port.name() + " = " + Reducible.item(value, "0") + ";");
    }
    return finish("", outputs);
  }

  /** The text of the module, after that of the modules which it instantiates. */
  String finish(String parameters, List<String> outputs) {
    List<String> ports = new ArrayList<>();
    controls.forEach(control -> ports.add("input " + control));
    inputs.forEach(input -> ports.add("input " + input.declarator()));
    ports.addAll(outputs);
    return "%smodule %s %s(%s);\n%sendmodule\n"
        .formatted(submodules, name, parameters, String.join(", ", ports), body);
  }
}
