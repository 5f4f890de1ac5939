package weft.lint.outline;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import weft.base.Span;
import weft.verilog.syntax.Argument;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;

/** Outlines the instances and gates of one Verilog unit, and the nets that they imply. */
final class VerilogInstances {
  private final Recorder recorder;
  private final Outlines outlines;
  private final VerilogExpressions expressions;
  private boolean allowsImplicitNets;

  VerilogInstances(Recorder recorder, VerilogExpressions expressions) {
    this.recorder = recorder;
    this.outlines = recorder.outlines;
    this.expressions = expressions;
  }

  void allowImplicitNets(boolean allows) {
    allowsImplicitNets = allows;
  }

  /** Declares the nets that some terminals imply, and then goes through their uses. */
  void afterImplicitNets(List<Expr> terminals, Scope scope, Runnable uses) {
    outlines.later(
        () -> {
          terminals.forEach(terminal -> declareImplicit(terminal, scope));
          uses.run();
        });
  }

  private void declareImplicit(Expr terminal, Scope scope) {
    switch (terminal) {
      case Expr.Name(var span, var name) -> {
        if (allowsImplicitNets && scope.lookUp(name) == null && !scope.hasUnknownImport()) {
          Symbol net = recorder.declare(scope, name, span, Symbol.Kind.SIGNAL);
          net.set(Symbol.Trait.IMPLICIT, true);
        }
      }
      case Expr.Concatenation _, Expr.Unary _, Expr.Binary _ ->
          terminal.children().forEach(part -> declareImplicit(part, scope));
      default -> {}
    }
  }

  void declare(Item.Instantiation instantiation, Scope scope) {
    outlines.account(instantiation.unit().span());
    outlines.later(() -> expressions.arguments(instantiation.parameters(), scope, Use.Role.READ));
    for (Item.Instance instance : instantiation.instances()) {
      Identifier name = instance.name();
      if (name != null) {
        Symbol symbol = recorder.declare(scope, name.text(), name.span(), Symbol.Kind.INSTANCE);
        symbol.unitName = instantiation.unit().text();
      }
      afterImplicitNets(actuals(instance), scope, () -> connect(instantiation, instance, scope));
    }
  }

  private static List<Expr> actuals(Item.Instance instance) {
    return instance.connections().stream().map(Argument::value).filter(Objects::nonNull).toList();
  }

  private void connect(Item.Instantiation instantiation, Item.Instance instance, Scope scope) {
    Unit unit = outlines.instantiated(instantiation.unit().text(), false);
    if (unit != null) {
      unit.isInstantiated = true;
    }
    PortMatch match = new PortMatch(unit == null ? Map.of() : unit.ports);
    expressions.dimensions(instance.dimensions(), scope);
    boolean isPositional = false;
    int position = 0;
    for (Argument connection : instance.connections()) {
      Identifier formal = connection.name();
      Expr actual = connection.value();
      Use.Role role =
          match.connect(formal == null ? null : formal.text(), position++, actual != null);
      if (actual != null) {
        expressions.use(actual, scope, role);
        isPositional |= formal == null;
      }
    }
    Span wildcard = instance.wildcard();
    if (wildcard != null) {
      connectNamesakes(match, wildcard, scope, unit != null);
    }
    // A user-defined primitive can only be connected by position.
    boolean takesNames = unit == null || unit.kind() != Unit.Kind.OTHER;
    recorder.unit.instantiations.add(
        new Instantiation(
            instance == instantiation.instances().getFirst()
                ? instantiation.span()
                : instance.span(),
            instance.span(),
            instance.name() == null ? "" : instance.name().text(),
            instantiation.unit().text(),
            isPositional && takesNames,
            match.isComplete(),
            match.openInputs()));
  }

  private void connectNamesakes(PortMatch match, Span wildcard, Scope scope, boolean isKnown) {
    if (!isKnown) {
      recorder.unit.symbols.forEach(symbol -> symbol.set(Symbol.Trait.SEEN_ELSEWHERE, true));
    }
    for (String port : match.unmentioned()) {
      Symbol namesake = scope.lookUp(port);
      // One that is missing is an error of elaboration, unless it only differs in case.
      Use.Role role = match.connect(port, 0, true);
      if (namesake == null) {
        outlines.reach(port);
      } else {
        recorder.use(namesake, wildcard, role, List.of());
      }
    }
  }

  void declare(Item.Gates gates, Scope scope) {
    for (Item.Instance gate : gates.instances()) {
      List<Expr> terminals = actuals(gate);
      afterImplicitNets(
          terminals,
          scope,
          () -> {
            expressions.dimensions(gate.dimensions(), scope);
            for (int i = 0; i < terminals.size(); i++) {
              expressions.use(terminals.get(i), scope, role(gates.keyword(), i, terminals.size()));
            }
          });
    }
  }

  private static Use.Role role(String gate, int terminal, int terminals) {
    if (gate.contains("tran")) {
      return Use.Role.PASSED;
    }
    boolean isOutput =
        switch (gate) {
          case "buf", "not" -> terminal < terminals - 1;
          case "pullup", "pulldown" -> true;
          default -> terminal == 0;
        };
    return isOutput ? Use.Role.DRIVEN : Use.Role.READ;
  }

  /** What a bound instance is connected to lies in its target. */
  void bind(Item.Bind bind) {
    for (Item.Instance instance : bind.instantiation().instances()) {
      actuals(instance).forEach(this::reachNames);
      if (instance.wildcard() != null) {
        outlines.later(
            () -> {
              Unit unit = outlines.instantiated(bind.instantiation().unit().text(), false);
              if (unit != null) {
                unit.ports.keySet().forEach(outlines::reach);
              }
            });
      }
    }
  }

  private void reachNames(Expr expression) {
    if (expression instanceof Expr.Name(_, var name)) {
      outlines.reach(name);
    }
    expression.children().forEach(this::reachNames);
  }
}
