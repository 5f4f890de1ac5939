package weft.lint.source;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.netlist.Signal;
import weft.verilog.bind.Operators;
import weft.verilog.bind.Symbol;
import weft.verilog.bind.Term;
import weft.verilog.bind.Type;
import weft.verilog.syntax.Declarator;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;
import weft.verilog.syntax.Stmt;

/** The variable that a {@code for} loop steps from a constant by a constant. */
record LoopCounter(Identifier name, Type type, Signal start, Expr condition, Expr step, Site site) {
  private static final int MAX_ROUNDS = 1 << 10;

  /** The counter of a loop; null if it has none, or if its body assigns to that. */
  static @Nullable LoopCounter of(Stmt.Loop loop, List<Item> declarations, Site site) {
    Expr condition = loop.condition();
    if (condition == null || loop.steps().size() != 1) {
      return null;
    }
    Expr step = loop.steps().getFirst();
    if (!(assignedBy(step) instanceof Expr.Name(var span, var name))
        || !(site.scope().lookUp(name) instanceof Symbol.Variable variable)
        || loop.body()
            .contains(
                each -> each instanceof Stmt.Evaluate(_, var effect) && assigns(effect, name))) {
      return null;
    }
    Expr first = declaredValue(declarations, name);
    for (Expr assignment : loop.start()) {
      first =
          assigns(assignment, name) && assignment instanceof Expr.Assignment(_, _, _, var value)
              ? value
              : first;
    }
    Signal start =
        first == null ? null : site.terms().bits(site.binder().bindAs(first, variable.type()));
    return start == null
        ? null
        : new LoopCounter(
            new Identifier(span, name), variable.type(), start, condition, step, site);
  }

  private static @Nullable Expr declaredValue(List<Item> declarations, String name) {
    for (Item item : declarations) {
      for (Declarator declarator :
          item instanceof Item.Data data ? data.names() : List.<Declarator>of()) {
        if (declarator.name().text().equals(name)) {
          return declarator.value();
        }
      }
    }
    return null;
  }

  private static @Nullable Expr assignedBy(Expr effect) {
    return switch (effect) {
      case Expr.Assignment assignment -> assignment.target();
      case Expr.Step step -> step.target();
      default -> null;
    };
  }

  private static boolean assigns(Expr effect, String name) {
    return assignedBy(effect) instanceof Expr.Name(_, var target) && target.equals(name);
  }

  /** The scopes of the first and the last round, up to a limit; null if signals have a say. */
  @Nullable List<Site> outerRounds() {
    List<Site> rounds = new ArrayList<>(2);
    Signal value = start;
    for (int count = 0; count < MAX_ROUNDS && value != null; count++) {
      Site round = site.in(site.scope().child(""));
      round.scope().define(name, new Symbol.Constant(type, value, false));
      Truth goesOn = round.terms().truth(round.binder().bind(condition));
      if (goesOn != Truth.TRUE) {
        return goesOn == Truth.OPEN ? null : rounds;
      }
      if (rounds.size() == 2) {
        rounds.removeLast();
      }
      rounds.add(round);
      value = next(round);
    }
    return value == null ? null : rounds;
  }

  private @Nullable Signal next(Site round) {
    if (!(round.binder().bind(step)
        instanceof Term.Assignment(var span, _, var old, var operator, var value, _))) {
      return null;
    }
    Term result = operator == null ? value : Operators.apply(span, operator, old, value);
    return round.terms().bits(round.binder().convert(result, type));
  }
}
