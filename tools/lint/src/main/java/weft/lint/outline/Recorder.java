package weft.lint.outline;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;

/** Enters the declarations and uses of one unit, and knows what stands around the current one. */
final class Recorder {
  final Outlines outlines;
  final Unit unit;

  private @Nullable Procedure procedure;
  private @Nullable Arm arm;
  private boolean isAtEdge;
  private int constructs;

  Recorder(Outlines outlines, Unit unit) {
    this.outlines = outlines;
    this.unit = unit;
  }

  Symbol declare(Scope scope, String name, Span span, Symbol.Kind kind) {
    Symbol symbol = new Symbol(name, span, kind, scope);
    scope.add(symbol);
    unit.symbols.add(symbol);
    outlines.resolve(span, symbol);
    return symbol;
  }

  /** Declares a name that may be declared several times, as an overloaded one is. */
  Symbol declareOnce(Scope scope, String name, Span span, Symbol.Kind kind) {
    Symbol known = scope.own(name);
    if (known == null) {
      return declare(scope, name, span, kind);
    }
    outlines.resolve(span, known);
    return known;
  }

  Use use(Symbol symbol, Span span, Use.Role role, List<Selector> path) {
    outlines.resolve(span, symbol);
    Use aliased = symbol.aliased;
    if (aliased != null) {
      // An alias numbers the bits in its own way.
      List<Selector> whole = new ArrayList<>(aliased.path());
      whole.add(new Selector.Unknown());
      return add(new Use(aliased.symbol(), span, role, whole, procedure, arm, isAtEdge));
    }
    return add(new Use(symbol, span, role, path, procedure, arm, isAtEdge));
  }

  private Use add(Use use) {
    use.symbol().add(use);
    if (procedure != null) {
      procedure.add(use);
    }
    return use;
  }

  /** Adds a process or subroutine, whose statements are gone through when all is declared. */
  Procedure procedure(Span span, Scope scope, Procedure.Kind kind, Runnable statements) {
    Procedure added = new Procedure(span, scope, kind);
    unit.procedures.add(added);
    if (kind != Procedure.Kind.SUBROUTINE) {
      outlines.addProcess(added);
    }
    outlines.later(
        () -> {
          procedure = added;
          statements.run();
          procedure = null;
        });
    return added;
  }

  /** Says that the current process is not as combinational as its head suggests. */
  void retime(Procedure.Kind kind) {
    if (procedure != null && procedure.kind() == Procedure.Kind.COMBINATIONAL) {
      procedure.setKind(kind);
    }
  }

  /** Goes through branches of which at most one runs. */
  void choice(List<Runnable> branches) {
    int construct = ++constructs;
    for (int number = 0; number < branches.size(); number++) {
      within(construct, number, false, branches.get(number));
    }
  }

  void loop(Runnable body) {
    within(++constructs, 0, true, body);
  }

  private void within(int construct, int number, boolean isLoop, Runnable code) {
    Arm outer = arm;
    arm = new Arm(outer, outer == null ? 1 : outer.depth() + 1, construct, number, isLoop);
    code.run();
    arm = outer;
  }

  /** Goes through code that only runs at a clock edge. */
  void atEdge(Runnable code) {
    boolean wasAtEdge = isAtEdge;
    isAtEdge = true;
    code.run();
    isAtEdge = wasAtEdge;
  }
}
