package weft.verilog.module;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.elaborate.process.Aliases;
import weft.elaborate.process.ClockedProcess;
import weft.elaborate.process.Driver;
import weft.elaborate.process.ProcessState;
import weft.elaborate.process.ProcessState.Mode;
import weft.elaborate.process.Storage;
import weft.netlist.Attributes;
import weft.netlist.Clock;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Signal;
import weft.verilog.bind.AttributeValues;
import weft.verilog.bind.Binder;
import weft.verilog.bind.Scope;
import weft.verilog.bind.Term;
import weft.verilog.bind.Types;
import weft.verilog.run.Evaluator;
import weft.verilog.run.Executor;
import weft.verilog.run.WaitStates;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Item;
import weft.verilog.syntax.Item.ProcedureKind;
import weft.verilog.syntax.Stmt;

/** Sorts a module's {@code initial} and {@code always} blocks by their timing, and builds them. */
final class Procedures {
  private final ModuleBody body;
  private Aliases aliases;

  Procedures(ModuleBody body) {
    this.body = body;
    this.aliases = new Aliases(body.builder(), List.of());
  }

  /** The event controls anywhere in a statement, in order. */
  static List<Stmt.Await> waitsIn(Stmt statement) {
    List<Stmt.Await> waits = new ArrayList<>();
    statement.forEach(
        inner -> {
          if (inner instanceof Stmt.Await wait) {
            waits.add(wait);
          }
        });
    return waits;
  }

  static boolean hasEdge(Stmt.Await wait) {
    return wait.events().stream().anyMatch(event -> event.edge() != Stmt.Edge.CHANGE);
  }

  void runInitial() {
    for (var placed : body.expansion.procedures) {
      Item.Procedure procedure = placed.item();
      if (procedure.kind() != ProcedureKind.INITIAL) {
        continue;
      }
      if (procedure.body().contains(Procedures::isTimed)) {
        body.environment.report(
            ModuleProblem.TIMED_PROCESS, procedure.span(), "initial block has timing controls");
      } else {
        body.attempt(
            () ->
                new Executor(body.evaluator(Mode.INITIAL))
                    .runProcess(procedure.body(), placed.scope()));
      }
    }
  }

  private static boolean isTimed(Stmt statement) {
    return statement instanceof Stmt.Await || statement instanceof Stmt.Delayed;
  }

  void runAlways() {
    if (body.expansion.procedures.stream()
        .anyMatch(placed -> hasAsynchronousControl(placed.item()))) {
      aliases = new Aliases(body.builder(), body.variables.all());
    }
    for (var placed : body.expansion.procedures) {
      if (placed.item().kind() != ProcedureKind.INITIAL) {
        body.attempt(() -> always(placed.item(), placed.scope()));
      }
    }
  }

  private static boolean hasAsynchronousControl(Item.Procedure procedure) {
    Stmt.Await wait = leadingWait(procedure.body());
    return wait != null && hasEdge(wait) && wait.events().size() > 1;
  }

  private void always(Item.Procedure procedure, Scope scope) {
    AttributeValues.ofStatement(scope.binder(), procedure.attributes(), "always");
    List<Stmt.Await> waits = waitsIn(procedure.body());
    Stmt.Await head = leadingWait(procedure.body());
    if (waits.isEmpty()) {
      if (procedure.kind() == ProcedureKind.ALWAYS
          && procedure.body().contains(Procedures::isTimed)) {
        body.environment.report(
            ModuleProblem.TIMED_PROCESS, procedure.span(), "always block has delays but no event");
      } else {
        combinational(procedure, procedure.body(), List.of(), scope);
      }
    } else if (head == null || waits.size() > 1) {
      stateMachine(procedure, waits, scope);
    } else if (hasEdge(head)) {
      clocked(
          procedure.span(),
          head,
          scope,
          evaluator -> new Executor(evaluator).runProcess(head.body(), scope));
    } else {
      combinational(procedure, head.body(), head.events(), scope);
    }
  }

  /** The event control that everything else in a process stands under, if there is one. */
  private static Stmt.@Nullable Await leadingWait(Stmt statement) {
    return switch (statement) {
      case Stmt.Await wait -> wait;
      case Stmt.Block block when block.declarations().isEmpty() && !block.body().isEmpty() -> {
        Stmt.Await first = leadingWait(block.body().getFirst());
        if (first == null) {
          yield null;
        }
        List<Stmt> rest = new ArrayList<>(block.body());
        rest.set(0, first.body());
        yield block.label() != null
            ? null
            : new Stmt.Await(
                first.span(), first.events(), new Stmt.Block(block.span(), null, List.of(), rest));
      }
      default -> null;
    };
  }

  private void combinational(
      Item.Procedure procedure, Stmt statement, List<Stmt.Event> events, Scope scope) {
    if (procedure.kind() == ProcedureKind.ALWAYS_FF) {
      body.environment.report(ModuleProblem.WRONG_KEYWORD, procedure.span());
    }
    Evaluator evaluator = body.evaluator(Mode.COMBINATIONAL);
    new Executor(evaluator).runProcess(statement, scope);
    Driver.Kind kind =
        procedure.kind() == ProcedureKind.ALWAYS_LATCH
            ? Driver.Kind.LATCH_PROCESS
            : Driver.Kind.PROCESS;
    Set<Storage> written = evaluator.state().drive(new Driver.Source(kind, procedure.span()));
    if (events.isEmpty()) {
      return;
    }
    Evaluator listener = body.evaluator(Mode.COMBINATIONAL);
    for (Stmt.Event event : events) {
      Term signal = listener.binder(scope).bind(event.signal());
      // An array is never reported as missing, so a large one need not be read.
      if (!signal.type().isUnpacked()) {
        listener.value(signal);
      }
    }
    for (Storage input : evaluator.state().inputs()) {
      if (!listener.state().inputs().contains(input)
          && !written.contains(input)
          && input.shape().dimensions().isEmpty()) {
        body.environment.report(
            ModuleProblem.INCOMPLETE_SENSITIVITY, procedure.span(), input.name());
      }
    }
  }

  private void clocked(Span span, Stmt.Await wait, Scope scope, Consumer<Evaluator> code) {
    Set<String> mentioned = new HashSet<>();
    if (wait.events().size() > 1) {
      wait.body()
          .forEach(
              statement ->
                  statement.expressions().forEach(expression -> addNames(expression, mentioned)));
    }
    List<ClockedProcess.Trigger> triggers = new ArrayList<>();
    Expr guard = null;
    for (Stmt.Event event : wait.events()) {
      boolean isMentioned =
          event
              .signal()
              .contains(part -> part instanceof Expr.Name(_, var name) && mentioned.contains(name));
      Evaluator listener = body.evaluator(Mode.COMBINATIONAL);
      Clock edge = edge(event, scope, listener);
      triggers.add(
          new ClockedProcess.Trigger(edge, isMentioned, event.span(), listener.state().inputs()));
      guard = event.guard() == null ? guard : event.guard();
    }
    Expr enable = guard;
    Consumer<ProcessState> run =
        state -> {
          Evaluator evaluator = new Evaluator(body.environment, state, body);
          state.branch(
              enable == null ? Net.ONE : enabled(evaluator, wait, enable, scope),
              () -> code.accept(evaluator),
              null);
        };
    new ClockedProcess(body.builder(), aliases, span, run, body.environment.diagnostics())
        .build(triggers);
  }

  /** Whether the process wakes: its {@code iff} holds, or one of the unguarded edges is active. */
  private static int enabled(Evaluator evaluator, Stmt.Await wait, Expr guard, Scope scope) {
    Binder binder = evaluator.binder(scope);
    int wakes = evaluator.truth(binder.numeric(binder.bind(guard)));
    for (Stmt.Event event : wait.events()) {
      if (event.guard() == null) {
        int level = evaluator.value(binder.bind(event.signal())).get(0);
        var builder = evaluator.at(guard.span());
        wakes = builder.or(wakes, event.edge() == Stmt.Edge.RISING ? level : builder.not(level));
      }
    }
    return wakes;
  }

  private static void addNames(Expr expression, Set<String> names) {
    if (expression instanceof Expr.Name(_, var name)) {
      names.add(name);
    }
    expression.children().forEach(child -> addNames(child, names));
  }

  private Clock edge(Stmt.Event event, Scope scope) {
    return edge(event, scope, body.evaluator(Mode.COMBINATIONAL));
  }

  private Clock edge(Stmt.Event event, Scope scope, Evaluator evaluator) {
    if (event.edge() == Stmt.Edge.CHANGE) {
      throw body.environment.abandon(ModuleProblem.MIXED_EVENTS, event.signal().span());
    }
    if (event.edge() == Stmt.Edge.BOTH) {
      throw body.environment.unsupported(event.signal().span(), "a wait for both edges");
    }
    Binder binder = evaluator.binder(scope);
    Signal signal = evaluator.value(binder.integral(binder.bind(event.signal())));
    return new Clock(signal.resized(1, false).only(), event.edge() == Stmt.Edge.RISING);
  }

  private void stateMachine(Item.Procedure procedure, List<Stmt.Await> waits, Scope scope) {
    Stmt.Await first = waits.getFirst();
    for (Stmt.Await wait : waits) {
      if (wait.events().size() != 1
          || !hasEdge(wait)
          || wait.events().getFirst().guard() != null
          || !edge(wait.events().getFirst(), scope)
              .equals(edge(first.events().getFirst(), scope))) {
        throw body.environment.unsupported(
            wait.span(), "a process whose waits are not all for one clock edge");
      }
    }
    if (procedure
        .body()
        .contains(
            statement -> statement instanceof Stmt.Foreach && !waitsIn(statement).isEmpty())) {
      throw body.environment.unsupported(procedure.span(), "a wait inside 'foreach'");
    }
    WaitStates states =
        new WaitStates(
            procedure.body(),
            scope,
            waits,
            (name, width) -> counter(procedure.span(), scope.qualify(body.unnamed(name)), width));
    states.start(body.evaluator(Mode.INITIAL));
    clocked(procedure.span(), first, scope, evaluator -> states.tick(evaluator, procedure.span()));
  }

  private Storage counter(Span span, String name, int width) {
    Origin origin = Origin.named(span, name, Attributes.NONE);
    return body.variables.storage(
        origin, Types.vector(Math.max(1, width), false), Storage.Behaviour.variable(Net.ZERO));
  }
}
