package weft.vhdl.store;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.base.Problem;
import weft.base.Severity;
import weft.base.Span;
import weft.elaborate.Abandoned;
import weft.elaborate.process.Activation;
import weft.elaborate.process.ProcessState;
import weft.netlist.Builder;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Signal;
import weft.vhdl.store.Layout.ArrayOf;
import weft.vhdl.value.Arithmetic;
import weft.vhdl.value.Datum.Discrete;
import weft.vhdl.value.Datum.Linear;
import weft.vhdl.value.Datum.Varying;
import weft.vhdl.value.Datum.Whole;

/**
 * One run of code, in a process or in a declaration, and the place in the source it has reached.
 */
public final class Run {
  /** The most elements that one dimension of an array may have. */
  public static final int MAX_LENGTH = 1 << 24;

  private static final int MAX_BITS = 1 << 27;

  private record Guessed(Signal nets, boolean isSigned) {
    static Guessed of(Varying number) {
      return new Guessed(number.nets(), number.isSigned());
    }
  }

  private final ProcessState state;
  private final @Nullable Activation activation;
  private Diagnostics diagnostics;
  private final int outermostFrame;
  private final IdentityHashMap<Stored, History> histories = new IdentityHashMap<>(2);
  private final IdentityHashMap<Root, Variable> trials = new IdentityHashMap<>(2);
  private final Set<Span> violated = new HashSet<>(0);
  private Span span;
  private boolean isPinned;
  private boolean isQuiet;
  private int cellsCounted;

  /** How many expressions around this point only count for some values of signals. */
  private int doubts;

  /** The values at which the statements around this point are being tried, by their nets. */
  private final Map<Guessed, Long> guesses = new HashMap<>(2);

  private Run(
      ProcessState state, @Nullable Activation activation, Span span, Diagnostics diagnostics) {
    this.state = state;
    this.activation = activation;
    this.span = span;
    this.diagnostics = diagnostics;
    this.outermostFrame = state.currentFrame();
    this.cellsCounted = state.builder().cellCount();
  }

  /** A run of a process. */
  public static Run of(Activation activation, Span span, Diagnostics diagnostics) {
    return new Run(activation.state(), activation, span, diagnostics);
  }

  /** A run for declarations, in which signals and variables have their start values. */
  public static Run declarative(Builder scratch, Span span, Diagnostics diagnostics) {
    ProcessState state = new ProcessState(scratch, ProcessState.Mode.INITIAL, diagnostics);
    return new Run(state, null, span, diagnostics);
  }

  public ProcessState state() {
    return state;
  }

  /** Null in a declarative run. */
  public @Nullable Activation activation() {
    return activation;
  }

  public Diagnostics diagnostics() {
    return diagnostics;
  }

  public Span span() {
    return span;
  }

  /** Moves to the place that the next cells and messages belong to. */
  public Run at(Span place) {
    if (!isPinned) {
      span = place;
    }
    return this;
  }

  /** Runs code that the user did not write, so that its cells and messages keep this place. */
  public void pinned(Runnable code) {
    boolean wasPinned = isPinned;
    isPinned = true;
    try {
      code.run();
    } finally {
      isPinned = wasPinned;
    }
  }

  /** Whether the user wrote the code at this point, and means it for more than simulation. */
  public boolean isUsersCode() {
    return !isPinned && !isQuiet;
  }

  /** The builder, set to the current place. */
  public Builder builder() {
    Builder builder = state.builder();
    if (activation != null && !span.equals(builder.currentOrigin().span())) {
      builder.at(Origin.at(span));
    }
    return builder;
  }

  public Packing packing() {
    return new Packing(builder());
  }

  /** The number of cells made since this was last asked. */
  public int takeNewCells() {
    int before = cellsCounted;
    cellsCounted = state.builder().cellCount();
    return cellsCounted - before;
  }

  int outermostFrame() {
    return outermostFrame;
  }

  History historyOf(Stored variable) {
    return histories.computeIfAbsent(variable, _ -> new History(variable.layout()));
  }

  /** The variable that stands in for an object during this run. */
  Variable trialOf(Root object, Supplier<Variable> fresh) {
    return trials.computeIfAbsent(object, _ -> fresh.get());
  }

  boolean hasTrialOf(Root object) {
    return trials.containsKey(object);
  }

  /** Whether the design reaches this point whatever its signals are. */
  public boolean isCertain() {
    return doubts == 0 && state.isUnconditional();
  }

  /** Evaluates something whose value only counts for some values of signals. */
  public <T> T inDoubt(Supplier<T> evaluation) {
    doubts++;
    try {
      return evaluation.get();
    } finally {
      doubts--;
    }
  }

  /** The net of a condition that no logic depends on; X if it cannot be computed. Says nothing. */
  public int quietly(IntSupplier condition) {
    Diagnostics loud = diagnostics;
    int depth = state.depth();
    diagnostics = new Diagnostics();
    boolean wasQuiet = isQuiet;
    isQuiet = true;
    try {
      return condition.getAsInt();
    } catch (Abandoned _) {
      state.closeGuards(depth);
      return Net.X;
    } finally {
      diagnostics = loud;
      isQuiet = wasQuiet;
    }
  }

  /** Runs code for one value of a bound. Values at which it would fail are taken not to occur. */
  public void guessing(Varying bound, long value, Runnable code) {
    guesses.put(Guessed.of(bound), value);
    doubts++;
    try {
      code.run();
    } finally {
      guesses.remove(Guessed.of(bound));
      doubts--;
    }
  }

  /** A number, made static if it follows from a guess. */
  public Discrete guessed(Discrete number) {
    if (guesses.isEmpty() || !(number instanceof Varying varying)) {
      return number;
    }
    Linear form = Arithmetic.linearOf(varying);
    Long base = guesses.get(Guessed.of(form.base()));
    return base == null ? number : new Whole(form.scale() * base + form.shift());
  }

  public void report(Problem problem, Object... arguments) {
    diagnostics.report(problem, span, arguments);
  }

  /** Reports an error; the caller throws the result. */
  public Abandoned abandon(Problem problem, Object... arguments) {
    report(problem, arguments);
    return new Abandoned();
  }

  /** Reports an error and gives up, unless an interceptor takes the error. */
  public void refuse(Problem problem, Object... arguments) {
    if (!diagnostics.offer(problem, span, arguments)) {
      throw abandon(problem, arguments);
    }
  }

  public Abandoned unsupported(String construct) {
    return abandon(RunProblem.UNSUPPORTED, construct);
  }

  /**
   * Reports what would stop a simulation. On a path that depends on signals that is a warning: a
   * working design never takes the path, and the caller goes on with a don't-care.
   */
  public void violation(Problem problem, Object... arguments) {
    if (isCertain()) {
      refuse(problem, arguments);
    } else if (guesses.isEmpty() && violated.add(span)) {
      diagnostics.report(
          problem
              .at(span, arguments)
              .withSeverity(Severity.WARNING)
              .withHelp("this is taken never to happen, so its result is a don't-care"));
    }
  }

  /** Reports arrays of different lengths, which is an error on any path. */
  public void mismatch(int found, int needed) {
    if (guesses.isEmpty()) {
      refuse(RunProblem.WRONG_LENGTH, found, needed);
    }
  }

  void requireNets(Layout layout) {
    if (!layout.fitsOnNets()) {
      throw unsupported("a real number or access value that depends on signals");
    }
  }

  public void checkLength(long length) {
    if (length > MAX_LENGTH) {
      throw abandon(RunProblem.TOO_LARGE, MAX_LENGTH, "elements");
    }
  }

  /** Refuses a subtype that no object can have. */
  public void checkSize(Layout layout) {
    if (layout instanceof ArrayOf array) {
      checkLength(array.bounds().length());
      checkSize(array.element());
    } else if (layout instanceof Layout.RecordOf record) {
      record.fields().forEach(this::checkSize);
    }
    if (layout.bits() > MAX_BITS) {
      throw abandon(RunProblem.TOO_LARGE, MAX_BITS, "bits");
    }
  }
}
