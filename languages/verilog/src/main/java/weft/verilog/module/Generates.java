package weft.verilog.module;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.elaborate.process.ProcessState;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.verilog.bind.Binder;
import weft.verilog.bind.Operators;
import weft.verilog.bind.Scope;
import weft.verilog.bind.SourceProblem;
import weft.verilog.bind.Symbol;
import weft.verilog.bind.Term;
import weft.verilog.bind.Types;
import weft.verilog.run.Choices;
import weft.verilog.run.Evaluator;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;
import weft.verilog.syntax.Stmt;

/** The generate constructs of one scope (IEEE 1800, clause 27). */
final class Generates {
  private final ModuleBody body;
  private final Scope scope;
  private final Item.Definition definition;

  /** The number of the construct being expanded, which names its block if nothing else does. */
  private int number;

  Generates(ModuleBody body, Scope scope, Item.Definition definition) {
    this.body = body;
    this.scope = scope;
    this.definition = definition;
  }

  void expand(Item construct) {
    if (construct instanceof Item.GenerateBlock block && block.label() == null) {
      body.expansion.declareAndExpand(scope, block.items(), definition);
      return;
    }
    number++;
    if (construct instanceof Item.GenerateFor loop) {
      loop(loop);
      return;
    }
    Item.GenerateBlock chosen = choose(construct);
    if (chosen != null) {
      Identifier name = nameOf(chosen);
      Scope inner = scope.child(name.text());
      // Tools let blocks under separate conditions share a label, and paths then find the first.
      if (!scope.declares(name.text())) {
        Symbol block = new Symbol.Block(() -> inner);
        scope.define(name, block);
        body.expansion.blockScopes.put(block, inner);
      }
      body.expansion.declareAndExpand(inner, chosen.items(), definition);
    }
  }

  /** The block that a conditional construct selects, through any nested directly in it. */
  private Item.@Nullable GenerateBlock choose(Item construct) {
    Item.GenerateBlock block =
        switch (construct) {
          case Item.GenerateIf choice ->
              holds(scope, choice.condition()) ? choice.then() : choice.otherwise();
          case Item.GenerateCase choice -> matching(choice);
          default -> (Item.GenerateBlock) construct;
        };
    if (block == null || block.isBracketed() || block.items().size() != 1) {
      return block;
    }
    Item only = block.items().getFirst();
    return only instanceof Item.GenerateIf || only instanceof Item.GenerateCase
        ? choose(only)
        : block;
  }

  private Evaluator constants() {
    return new Evaluator(
        body.environment,
        new ProcessState(body.builder(), ProcessState.Mode.INITIAL, body.environment.diagnostics()),
        null);
  }

  private boolean holds(Scope where, Expr condition) {
    Binder binder = where.binder();
    return constants().truth(binder.numeric(binder.bind(condition))) == Net.ONE;
  }

  private Item.@Nullable GenerateBlock matching(Item.GenerateCase choice) {
    List<List<Expr>> labels = choice.choices().stream().map(Item.GenerateChoice::labels).toList();
    Signal hits =
        Choices.matches(
            constants(), scope.binder(), choice.selector(), labels, Stmt.Matching.EXACT);
    Item.GenerateBlock fallback = null;
    for (int i = 0; i < labels.size(); i++) {
      if (hits.get(i) == Net.ONE) {
        return choice.choices().get(i).body();
      }
      fallback = labels.get(i).isEmpty() ? choice.choices().get(i).body() : fallback;
    }
    return fallback;
  }

  private Identifier nameOf(Item.GenerateBlock block) {
    if (block.label() != null) {
      return block.label();
    }
    String digits = Integer.toString(number);
    while (scope.declares("genblk" + digits)) {
      digits = "0" + digits;
    }
    return new Identifier(block.span(), "genblk" + digits);
  }

  private void loop(Item.GenerateFor loop) {
    Identifier name = nameOf(loop.body());
    SequencedMap<Integer, Supplier<Symbol>> blocks = new LinkedHashMap<>();
    SequencedMap<Integer, Scope> scopes = iterations(loop, name.text());
    scopes.forEach((index, inner) -> blocks.put(index, () -> new Symbol.Block(() -> inner)));
    if (!scope.declares(name.text())) {
      scope.define(name, new Symbol.BlockArray(blocks));
    }
    scopes
        .values()
        .forEach(inner -> body.expansion.declareAndExpand(inner, loop.body().items(), definition));
  }

  /**
   * A scope for each value of the genvar. All are found first, so an endless loop builds nothing.
   */
  private SequencedMap<Integer, Scope> iterations(Item.GenerateFor loop, String name) {
    SequencedMap<Integer, Scope> scopes = new LinkedHashMap<>();
    Signal value = scope.binder().constant(scope.binder().bindAs(loop.start(), Types.INTEGER));
    while (true) {
      if (!value.isKnown()) {
        throw body.environment.abandon(
            SourceProblem.BAD_INTEGER,
            loop.span(),
            "a loop over numbers, but its genvar holds x or z");
      }
      int index = value.toNumber(true).intValue();
      Scope inner = scope.child(name + "[" + index + "]");
      inner.define(loop.genvar(), new Symbol.Constant(Types.INTEGER, value, false));
      if (!holds(inner, loop.condition())) {
        return scopes;
      }
      if (scopes.put(index, inner) != null) {
        throw body.environment.abandon(
            ModuleProblem.BAD_GENERATE_LOOP,
            loop.span(),
            "this loop never ends: its genvar is " + index + " twice");
      }
      body.expansion.count(1, loop.span());
      value = next(loop, inner.binder());
    }
  }

  private Signal next(Item.GenerateFor loop, Binder binder) {
    Term next =
        switch (loop.step()) {
          case Expr.Assignment(var span, var operator, var target, var value)
              when isGenvar(target, loop) ->
              operator == null
                  ? binder.bind(value)
                  : Operators.binary(
                      binder, span, operator, binder.bind(target), binder.bind(value));
          case Expr.Step(var span, var operator, _, var target) when isGenvar(target, loop) ->
              Operators.binary(
                  binder, span, operator, binder.bind(target), Binder.constantInteger(span, 1));
          default ->
              throw body.environment.abandon(
                  ModuleProblem.BAD_GENERATE_LOOP,
                  loop.step().span(),
                  "this must assign the genvar '" + loop.genvar() + "'");
        };
    return binder.constant(binder.convert(next, Types.INTEGER));
  }

  private static boolean isGenvar(Expr target, Item.GenerateFor loop) {
    return target instanceof Expr.Name(_, var name) && name.equals(loop.genvar().text());
  }
}
