package weft.vhdl.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.elaborate.process.EdgeTestingProcess;
import weft.elaborate.process.ProcessState;
import weft.elaborate.process.Storage;
import weft.netlist.Net;
import weft.vhdl.run.Declarations;
import weft.vhdl.run.Environment;
import weft.vhdl.run.Evaluator;
import weft.vhdl.run.Executor;
import weft.vhdl.run.Names;
import weft.vhdl.store.Reference;
import weft.vhdl.tree.Concurrent;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Declaration;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Label;
import weft.vhdl.tree.Statement;

/** A process, or a concurrent statement that stands for one. */
final class ProcessJob implements EntityBody.Job {
  private final Level level;
  private final Concurrent.ProcessStatement process;
  private final Environment environment;

  /** The one wait statement, if there is any. */
  private final Statement.@Nullable Wait wait;

  /** What runs from that wait until it is reached again. */
  private final List<Statement> statements;

  ProcessJob(Level level, Concurrent.ProcessStatement process) {
    this.level = level;
    this.process = process;
    environment =
        process.declarations().isEmpty() ? level.environment : new Environment(level.environment);
    List<Statement> body = process.body();
    if (body.size() == 1
        && body.getFirst() instanceof Statement.While loop
        && loop.condition() == null
        && !waitsIn(loop.body()).isEmpty()) {
      body = loop.body();
    }
    List<Statement.Wait> waits = waitsIn(body);
    if (waits.size() > 1) {
      throw level.evaluator(waits.get(1).span()).run().unsupported("a second wait in one process");
    }
    wait = waits.isEmpty() ? null : waits.getFirst();
    if (wait != null && wait.timeout() != null) {
      throw level.evaluator(wait.span()).run().unsupported("a wait for some time");
    }
    int position = wait == null ? body.size() : body.indexOf(wait);
    statements = new ArrayList<>(body.subList(0, position));
    if (!runsOnce()) {
      statements.addAll(0, body.subList(Math.min(position + 1, body.size()), body.size()));
      declare();
    }
  }

  /**
   * A bare {@code wait} never ends, so the variables start from their initial values and keep none.
   */
  private boolean runsOnce() {
    return wait != null && wait.condition() == null && wait.sensitivity().isEmpty();
  }

  private static List<Statement.Wait> waitsIn(List<Statement> body) {
    List<Statement.Wait> waits = new ArrayList<>(0);
    for (Statement statement : body) {
      if (statement instanceof Statement.Wait found) {
        waits.add(found);
      }
    }
    return waits;
  }

  private void declare() {
    Label label = process.label();
    String prefix = label == null ? level.prefix : level.prefix + Formals.nameOf(label) + ".";
    for (Declaration declaration : process.declarations()) {
      environment.defer(
          declaration,
          () ->
              Declarations.elaborate(
                  level.evaluator(declaration.span()).in(environment),
                  declaration,
                  new ModuleObjects(level.body, prefix)));
    }
    process.declarations().forEach(environment::settle);
  }

  @Override
  public Runnable run() {
    EdgeTestingProcess runs = level.process(environment, process.span(), this::activate);
    return () -> {
      runs.build();
      if ((process.sensitivity() == Concurrent.Sensitivity.LISTED || runsOnce())
          && runs.followsLevels()) {
        checkSensitivity(runs.levelInputs());
      }
    };
  }

  private void activate(Evaluator evaluator) {
    if (runsOnce()) {
      Evaluator inside = evaluator.in(new Environment(environment));
      process
          .declarations()
          .forEach(each -> Declarations.elaborate(inside, each, Declarations.LOCAL));
      new Executor(inside).execute(statements);
      return;
    }
    Expr condition = wait == null ? null : wait.condition();
    ProcessState state = evaluator.run().state();
    int wakes =
        wait == null || condition == null
            ? Net.ONE
            : state.test(condition.span(), () -> wakes(evaluator, wait, condition));
    state.branch(wakes, () -> new Executor(evaluator).execute(statements), null);
  }

  /** A condition that tests no edge itself is tested at each event of the signal that it names. */
  private static int wakes(Evaluator evaluator, Statement.Wait wait, Expr condition) {
    int holds = evaluator.condition(condition);
    if (!Objects.requireNonNull(evaluator.run().activation()).tested().isEmpty()) {
      return holds;
    }
    List<Expr> signals = new ArrayList<>(wait.sensitivity());
    if (signals.isEmpty()) {
      addSignals(condition, signals);
    }
    if (signals.size() != 1) {
      throw evaluator.run().at(wait.span()).unsupported("a wait that names no one clock edge");
    }
    Expr event =
        new Expr.SignalAttribute(
            wait.span(), condition.type(), Expr.SignalProperty.EVENT, signals.getFirst(), null);
    return evaluator.condition(event) == Net.ONE ? holds : Net.ZERO;
  }

  private static void addSignals(Expr expression, List<Expr> signals) {
    if (expression instanceof Expr.Call call) {
      call.arguments().forEach(argument -> addSignals(argument, signals));
    } else if (Names.isName(expression)
        && !(expression instanceof Expr.Reference(_, var object)
            && object.kind() == DataObject.Kind.CONSTANT)) {
      signals.add(expression);
    }
  }

  private void checkSensitivity(Set<Storage> read) {
    Evaluator trial = level.trial(environment, process.span());
    List<Reference> listed =
        process.signals().stream().filter(Names::isName).map(trial::reference).toList();
    for (String name : level.body.store.unlisted(read, listed)) {
      trial.run().at(process.span()).report(UnitProblem.INCOMPLETE_SENSITIVITY, name);
    }
  }
}
