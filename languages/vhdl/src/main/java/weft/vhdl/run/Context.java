package weft.vhdl.run;

import java.util.HashSet;
import java.util.Set;
import weft.base.Diagnostics;
import weft.base.SourceFile;
import weft.base.Span;
import weft.elaborate.Abandoned;
import weft.elaborate.Hierarchy;
import weft.elaborate.Workspace;
import weft.elaborate.process.Activation;
import weft.elaborate.process.Storage;
import weft.netlist.Builder;
import weft.netlist.Origin;
import weft.vhdl.store.Run;
import weft.vhdl.store.RunProblem;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Libraries;
import weft.vhdl.tree.StandardTypes;

/**
 * What all code of one compilation shares: the packages, the limits and the built-in operations.
 */
public final class Context {
  /** For one declaration or process. It allows a memory image of a million words. */
  private static final int MAX_STEPS = 30_000_000;

  private static final int STEPS_PER_CELL = 16;
  private static final int MAX_CALL_DEPTH = 5000;

  private record Note(SourceFile file, String construct) {}

  private record Claim(Hierarchy design, DataObject signal) {}

  private final Workspace workspace;
  private final Libraries libraries;
  private final RunObserver observer;
  private final Environment packages = new Environment(null);

  /** Serves declarations, which make no cells. */
  private final Builder scratch = new Builder(Origin.NONE);

  private final Set<Note> notes = new HashSet<>();
  private final Set<Claim> claims = new HashSet<>();
  final BuiltInCalls builtIns = new BuiltInCalls();
  private int steps;
  private int callDepth;

  public Context(Workspace workspace, Libraries libraries, RunObserver observer) {
    this.observer = observer;
    this.workspace = workspace;
    this.libraries = libraries;
  }

  public Workspace workspace() {
    return workspace;
  }

  public Diagnostics diagnostics() {
    return workspace.diagnostics();
  }

  public Libraries libraries() {
    return libraries;
  }

  public StandardTypes standard() {
    return libraries.standard();
  }

  /** Holds what the packages of libraries declare, from its first use on. */
  Environment packages() {
    return packages;
  }

  /** An evaluator for declarations, which sees signals and variables at their start values. */
  public Evaluator declarative(Environment environment, Host host, Span place) {
    return new Evaluator(this, Run.declarative(scratch, place, diagnostics()), environment, host);
  }

  /** An evaluator for one run of a process. */
  public Evaluator evaluator(
      Activation activation, Environment environment, Host host, Span place) {
    return new Evaluator(this, Run.of(activation, place, diagnostics()), environment, host);
  }

  /**
   * Runs one item with its own allowance of steps. An error in it does not stop the others.
   *
   * @return whether it ran to its end
   */
  public boolean attempt(Runnable work) {
    steps = 0;
    try {
      work.run();
      return true;
    } catch (Abandoned _) {
      return false;
    } catch (NeedsValue needed) {
      diagnostics().report(RunProblem.NOT_STATIC, needed.span());
      return false;
    }
  }

  /** Counts work, of which a statement is one step. */
  public void step(Run run, int count) {
    steps += count + STEPS_PER_CELL * run.takeNewCells();
    if (steps > MAX_STEPS) {
      throw run.abandon(RunProblem.ENDLESS, MAX_STEPS, "steps");
    }
    Storage.checkRoom(run.state().builder(), 0, run.span(), diagnostics());
  }

  /** Who is to be shown what a run computes at this point. */
  RunObserver observerOf(Run run) {
    return run.isUsersCode() ? observer : RunObserver.NONE;
  }

  /** Whether the code at this point is that of a subprogram. */
  public boolean isInCall() {
    return callDepth > 0;
  }

  void enterCall(Run run) {
    if (callDepth >= MAX_CALL_DEPTH) {
      throw run.abandon(RunProblem.ENDLESS, MAX_CALL_DEPTH, "nested calls");
    }
    callDepth++;
  }

  void leaveCall() {
    callDepth--;
  }

  /** Notes that a construct is ignored, once for each file. */
  public void ignored(Span span, String construct) {
    if (notes.add(new Note(span.file(), construct))) {
      diagnostics().report(RunProblem.IGNORED, span, construct);
    }
  }

  /** Whether this is the first module of a design to hold a package signal for those below it. */
  public boolean claim(Hierarchy design, DataObject signal) {
    return claims.add(new Claim(design, signal));
  }
}
