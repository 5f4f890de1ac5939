package weft.verilog.module;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.elaborate.process.Storage;
import weft.verilog.bind.Environment;
import weft.verilog.bind.Scope;
import weft.verilog.bind.Signature;
import weft.verilog.bind.Symbol;
import weft.verilog.run.Locals;
import weft.verilog.syntax.Argument;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Item;
import weft.verilog.syntax.PortDirection;
import weft.verilog.syntax.Stmt;

/**
 * Decides from the text of a module which arrays are memories, before any process runs.
 *
 * <p>A memory is written only at clock edges, word by word, and somewhere at an index that varies;
 * or it only has start values. An array that a loop or a reset clears is separate bits.
 */
final class MemoryPlan {
  /** When the code being read runs. */
  private enum Timing {
    LEVEL,
    CLOCK,
    CLOCK_OR_RESET
  }

  /**
   * Where the code being read stands.
   *
   * @param counters the variables of the loops around it, which unrolling makes constant
   */
  private record Context(Scope scope, Timing timing, Set<String> counters) {}

  private final ModuleBody body;
  private final Set<Storage> addressed = new HashSet<>();
  private final Set<Storage> written = new HashSet<>();
  private final Set<Storage> separate = new HashSet<>();
  private final Set<List<Object>> routinesRead = new HashSet<>();

  private MemoryPlan(ModuleBody body) {
    this.body = body;
  }

  static void apply(ModuleBody body) {
    boolean hasLocalArray =
        body.expansion.procedures.stream()
            .anyMatch(placed -> placed.item().body().contains(MemoryPlan::declaresArray));
    if (hasLocalArray || body.variables.all().stream().anyMatch(MemoryPlan::isArray)) {
      new MemoryPlan(body).decide();
    }
  }

  private static boolean isArray(Storage storage) {
    return storage.isVariable() && !storage.shape().dimensions().isEmpty();
  }

  private static boolean declaresArray(Stmt statement) {
    return statement instanceof Stmt.Block block
        && block.declarations().stream()
            .anyMatch(
                item ->
                    item instanceof Item.Data data
                        && data.names().stream().anyMatch(name -> !name.dimensions().isEmpty()));
  }

  private void decide() {
    for (var placed : body.expansion.procedures) {
      if (placed.item().kind() != Item.ProcedureKind.INITIAL) {
        Context context = new Context(placed.scope(), timingOf(placed.item()), Set.of());
        Environment.attempt(() -> statement(placed.item().body(), context));
      }
    }
    for (var placed : body.expansion.statements) {
      if (placed.item() instanceof Item.ContinuousAssignment assignment) {
        Environment.attempt(
            () -> target(assignment.target(), new Context(placed.scope(), Timing.LEVEL, Set.of())));
      }
    }
    for (InstanceGroup group : body.expansion.instances) {
      Environment.attempt(() -> connections(group));
    }
    for (Storage storage : body.variables.all()) {
      boolean isRom = storage.hasStart() && !written.contains(storage);
      if (isArray(storage)
          && !separate.contains(storage)
          && (addressed.contains(storage) || isRom)) {
        storage.becomeMemory(!isRom);
      }
    }
  }

  private static Timing timingOf(Item.Procedure procedure) {
    List<Stmt.Await> waits = Procedures.waitsIn(procedure.body());
    if (waits.isEmpty() || !Procedures.hasEdge(waits.getFirst())) {
      return Timing.LEVEL;
    }
    return waits.getFirst().events().size() > 1 ? Timing.CLOCK_OR_RESET : Timing.CLOCK;
  }

  /**
   * An array that a pin may drive is no ROM, and nor is one that others reach through an interface.
   */
  private void connections(InstanceGroup group) {
    Context context = new Context(group.scope, Timing.LEVEL, Set.of());
    for (Argument connection : group.instance.connections()) {
      Access access = connection.value() == null ? null : access(connection.value(), context);
      if (access != null && !varies(access.indices(), context)) {
        written.add(access.storage());
      }
    }
    for (Header inlined : group.interfaces) {
      for (String name : inlined.scope.ownNames()) {
        if (inlined.scope.own(name) instanceof Symbol.Variable variable
            && variable.location() instanceof Storage storage) {
          written.add(storage);
        }
      }
    }
  }

  private void statement(Stmt statement, Context outer) {
    Context context =
        switch (statement) {
          case Stmt.Block block when Locals.mayLast(block, true) ->
              new Context(
                  body.staticScope(
                      block, block.label() == null ? null : block.label().text(), outer.scope()),
                  outer.timing(),
                  outer.counters());
          case Stmt.Loop loop -> counting(outer, assignedIn(loop));
          case Stmt.Foreach loop ->
              counting(
                  outer,
                  loop.indices().stream()
                      .<Expr>map(index -> new Expr.Name(index.span(), index.text()))
                      .toList());
          default -> outer;
        };
    if (statement instanceof Stmt.Nonblocking assignment) {
      target(assignment.target(), context);
    }
    if (statement instanceof Stmt.Evaluate(var span, Expr.Name task)) {
      call(new Expr.Call(span, task, List.of()), context);
    }
    statement.expressions().forEach(expression -> expression(expression, context));
    statement.children().forEach(child -> statement(child, context));
  }

  /** What a loop assigns at once: its counter, and often indices that are computed from that. */
  private static List<Expr> assignedIn(Stmt.Loop loop) {
    List<Expr> targets = new ArrayList<>();
    loop.forEach(
        statement -> {
          for (Expr expression : statement.expressions()) {
            if (expression instanceof Expr.Assignment || expression instanceof Expr.Step) {
              targets.add(expression.children().getFirst());
            }
          }
        });
    return targets;
  }

  private static Context counting(Context outer, List<Expr> variables) {
    Set<String> counters = new HashSet<>(outer.counters());
    for (Expr variable : variables) {
      if (variable instanceof Expr.Name(_, var name)) {
        counters.add(name);
      }
    }
    return new Context(outer.scope(), outer.timing(), counters);
  }

  private void expression(Expr expression, Context context) {
    switch (expression) {
      case Expr.Assignment assignment -> target(assignment.target(), context);
      case Expr.Step step -> target(step.target(), context);
      case Expr.Call call -> call(call, context);
      default -> {}
    }
    expression.children().forEach(child -> expression(child, context));
  }

  private void call(Expr.Call call, Context context) {
    if (!(call.callee() instanceof Expr.Name(_, var name)
        && context.scope().lookUp(name) instanceof Symbol.Routine routine)) {
      return;
    }
    List<Signature.Formal> formals = routine.signature().get().formals();
    for (int i = 0; i < call.arguments().size(); i++) {
      Argument argument = call.arguments().get(i);
      boolean isOutput =
          (i >= formals.size() || argument.name() != null)
              ? formals.stream().anyMatch(formal -> formal.direction() != PortDirection.INPUT)
              : formals.get(i).direction() != PortDirection.INPUT;
      if (isOutput && argument.value() != null) {
        target(argument.value(), context);
      }
    }
    if (routine.scope().host() == body
        && routinesRead.add(List.of(routine.scope(), name, context.timing()))) {
      Stmt.Block code = routine.declaration().body();
      Context inside =
          new Context(body.staticScope(code, name, routine.scope()), context.timing(), Set.of());
      code.body().forEach(statement -> statement(statement, inside));
    }
  }

  /** An array of this module, with the indices that follow its name. */
  private record Access(Storage storage, List<Expr> indices) {}

  private @Nullable Access access(Expr expression, Context context) {
    return switch (expression) {
      case Expr.Name(_, var name) -> arrayOf(context.scope().lookUp(name));
      case Expr.Index(_, var base, var index) -> {
        Access outer = access(base, context);
        if (outer != null && outer.indices().size() < outer.storage().shape().dimensions().size()) {
          outer.indices().add(index);
        }
        yield outer;
      }
      case Expr.Slice slice -> access(slice.base(), context);
      case Expr.Member member -> {
        Access whole = access(member.base(), context);
        if (whole == null && member.base() instanceof Expr.Name(_, var name)) {
          Scope block = body.expansion.blockScopes.get(context.scope().lookUp(name));
          yield block == null ? null : arrayOf(block.own(member.name().text()));
        }
        yield whole;
      }
      default -> null;
    };
  }

  private @Nullable Access arrayOf(@Nullable Symbol symbol) {
    return symbol instanceof Symbol.Variable variable
            && variable.host() == body
            && variable.location() instanceof Storage storage
            && isArray(storage)
        ? new Access(storage, new ArrayList<>())
        : null;
  }

  private void target(Expr target, Context context) {
    if (target instanceof Expr.Concatenation
        || target instanceof Expr.Stream
        || target instanceof Expr.Pattern) {
      target.children().forEach(part -> target(part, context));
      return;
    }
    Access access = access(target, context);
    if (access == null) {
      return;
    }
    Storage storage = access.storage();
    written.add(storage);
    if (context.timing() == Timing.LEVEL
        || access.indices().size() < storage.shape().dimensions().size()) {
      separate.add(storage);
    } else if (varies(access.indices(), context)) {
      addressed.add(storage);
    } else if (context.timing() == Timing.CLOCK_OR_RESET || counts(access.indices(), context)) {
      separate.add(storage);
    }
  }

  private static boolean varies(List<Expr> indices, Context context) {
    return indices.stream()
        .anyMatch(
            index ->
                index.contains(
                    part ->
                        part instanceof Expr.Name(_, var name)
                            && !context.counters().contains(name)
                            && !(context.scope().lookUp(name) instanceof Symbol.Constant)));
  }

  private static boolean counts(List<Expr> indices, Context context) {
    return indices.stream()
        .anyMatch(
            index ->
                index.contains(
                    part ->
                        part instanceof Expr.Name(_, var name)
                            && context.counters().contains(name)));
  }
}
