package weft.verilog.run;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.elaborate.process.Choice;
import weft.elaborate.process.Jumps;
import weft.elaborate.process.Place;
import weft.elaborate.process.ProcessState;
import weft.elaborate.process.Storage;
import weft.netlist.Signal;
import weft.verilog.bind.Scope;
import weft.verilog.syntax.Stmt;

/**
 * An implicit state machine: a process that waits for one clock edge in several places.
 *
 * <p>A register holds the number of the wait at which the process stands. At an edge the body runs
 * from that wait, round its end if need be, until each path reaches another.
 */
public final class WaitStates {
  /** Makes the registers that the source does not declare. */
  @FunctionalInterface
  public interface Counters {
    Storage make(String name, int width);
  }

  private final IdentityHashMap<Stmt.Repeat, Storage> remainders = new IdentityHashMap<>();
  private final Counters counters;
  private final Stmt body;
  private final Scope scope;
  private final List<Stmt.Await> waits;
  private final Storage counter;
  private Stmt.@Nullable Await sought;
  private Jumps.@Nullable Target pause;

  public WaitStates(Stmt body, Scope scope, List<Stmt.Await> waits, Counters counters) {
    this.body = body;
    this.scope = scope;
    this.waits = waits;
    this.counters = counters;
    this.counter = counters.make("wait_state", Signal.bitsToNumber(waits.size()));
  }

  /** Runs from the start of the body to its first wait, which gives the state at power-up. */
  public void start(Evaluator evaluator) {
    runFrom(null, evaluator);
  }

  /** Runs what happens at a clock edge. */
  public void tick(Evaluator evaluator, Span span) {
    Signal current = evaluator.state.read(Place.of(counter));
    Signal conditions =
        Signal.generate(
            waits.size(),
            i -> evaluator.at(span).equal(current, Signal.constant(current.width(), i)));
    List<Runnable> branches = new ArrayList<>();
    for (Stmt.Await wait : waits) {
      branches.add(() -> runFrom(wait, evaluator));
    }
    evaluator.state.choose(new Choice(conditions, true, Choice.Coverage.COMPLETE), branches, null);
  }

  private void runFrom(Stmt.@Nullable Await wait, Evaluator evaluator) {
    ProcessState state = evaluator.state;
    Jumps.Target end = state.jumps().open();
    int depth = state.depth();
    sought = wait;
    pause = end;
    new Executor(evaluator).runBetweenWaits(body, scope, this);
    if (state.jumps().resume()) {
      new Executor(evaluator).runBetweenWaits(body, scope, this);
      if (state.jumps().resume()) {
        throw evaluator.environment.unsupported(
            body.span(), "a process that can go round without waiting");
      }
    }
    state.closeGuards(depth);
    state.jumps().close(end);
  }

  /** The register that holds how often a {@code repeat} around a wait has yet to run. */
  Storage remainderOf(Stmt.Repeat loop, int width) {
    return remainders.computeIfAbsent(loop, _ -> counters.make("repeat_count", width));
  }

  /** Whether the run is still on its way to the wait at which it resumes. */
  boolean isSeeking() {
    return sought != null;
  }

  boolean leadsToWait(Stmt statement) {
    return statement.contains(inner -> inner == sought);
  }

  /** Takes note of a wait, and returns whether the run goes on into its statement. */
  boolean reach(Stmt.Await wait, ProcessState state) {
    if (sought != null) {
      sought = sought == wait ? null : sought;
      return true;
    }
    int number = 0;
    while (waits.get(number) != wait) {
      number++;
    }
    state.write(Place.of(counter), Signal.constant(counter.width(), number), true);
    if (pause != null) {
      state.jumps().jump(pause);
    }
    return false;
  }
}
