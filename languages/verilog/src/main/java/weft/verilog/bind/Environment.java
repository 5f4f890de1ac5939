package weft.verilog.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostic;
import weft.base.Diagnostics;
import weft.base.Problem;
import weft.base.SourceFile;
import weft.base.Span;
import weft.base.Spelling;
import weft.elaborate.Abandoned;
import weft.elaborate.Workspace;
import weft.netlist.Signal;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;

/** What all scopes of a compilation share: packages, strings and the place for messages. */
public final class Environment {
  private static final int MAX_ERRORS = 200;
  private static final int MAX_CALL_DEPTH = 5000;
  private static final int STEPS_PER_CALL = 8;

  /** Enough to fill a memory of a million words, and a few seconds' work. */
  private static final int MAX_STEPS = 8_000_000;

  private record Noted(SourceFile file, String construct) {}

  private final Workspace workspace;
  private final Evaluation constants;
  private final Map<String, Supplier<Scope>> packages = new HashMap<>();
  private final List<String> strings = new ArrayList<>(List.of(""));
  private final Map<String, Integer> stringNumbers = new HashMap<>(Map.of("", 0));
  private final Set<Noted> noted = new HashSet<>();
  private int depth;
  private long steps;

  /** Takes a way to make the evaluator of constant expressions. */
  public Environment(Workspace workspace, Function<Environment, Evaluation> constants) {
    this.workspace = workspace;
    this.constants = constants.apply(this);
  }

  public Workspace workspace() {
    return workspace;
  }

  public Diagnostics diagnostics() {
    return workspace.diagnostics();
  }

  /** Evaluates terms that may not read signals. */
  Evaluation constants() {
    return constants;
  }

  /** Adds a package, whose scope is filled when it is first used. */
  public Supplier<Scope> addPackage(Item.PackageDefinition definition, Scope unit) {
    Scope scope = unit.child("");
    Set<Scope> filled = new HashSet<>();
    Supplier<Scope> filling =
        () -> {
          if (filled.add(scope)) {
            Declarations.declareStatic(scope, definition.items());
          }
          return scope;
        };
    packages.put(definition.name().text(), filling);
    return filling;
  }

  boolean hasPackage(String name) {
    return packages.containsKey(name);
  }

  Scope packageScope(Identifier name) {
    Supplier<Scope> found = packages.get(name.text());
    if (found == null) {
      String help = Spelling.suggestion(name.text(), packages.keySet());
      throw abandon(SourceProblem.UNKNOWN_PACKAGE.at(name.span(), name).withHelp(help));
    }
    return found.get();
  }

  /** The value that stands for a string. */
  public Signal string(String text) {
    int number = stringNumbers.computeIfAbsent(text, _ -> strings.size());
    if (number == strings.size()) {
      strings.add(text);
    }
    return Signal.constant(Type.Special.STRING.width(), number);
  }

  /** The string that a constant value stands for. */
  public String text(Signal value) {
    int number = value.unknownAsZero().toNumber(true).intValue();
    return number >= 0 && number < strings.size() ? strings.get(number) : "";
  }

  public void report(Problem problem, @Nullable Span span, Object... arguments) {
    diagnostics().report(problem, span, arguments);
  }

  /** Reports an error; the caller throws the result to give up what it is doing. */
  public Abandoned abandon(Problem problem, @Nullable Span span, Object... arguments) {
    return abandon(problem.at(span, arguments));
  }

  public Abandoned abandon(Diagnostic error) {
    diagnostics().report(error);
    if (diagnostics().errorCount() >= MAX_ERRORS) {
      diagnostics().stopOnErrors();
    }
    return new Abandoned();
  }

  public Abandoned unsupported(Span span, String construct) {
    return abandon(SourceProblem.UNSUPPORTED, span, construct);
  }

  /** Says that a construct adds no hardware, once for each kind and file. */
  public void ignored(Span span, String construct) {
    if (noted.add(new Noted(span.file(), construct))) {
      report(SourceProblem.IGNORED, span, construct);
    }
  }

  /** Says what stands in for a value that only simulation has, once for each kind and file. */
  public void substituted(Span span, String construct, String value) {
    if (noted.add(new Noted(span.file(), construct))) {
      report(SourceProblem.SIMULATION_VALUE, span, construct, value);
    }
  }

  /** Runs a call or the expansion of a {@code let}, within the limits of depth and work. */
  public <T> T nested(Span span, Supplier<T> work) {
    if (depth >= MAX_CALL_DEPTH) {
      throw diagnostics().fatal(SourceProblem.ENDLESS.at(span, MAX_CALL_DEPTH, "nested calls"));
    }
    step(span, STEPS_PER_CALL);
    depth++;
    try {
      return work.get();
    } finally {
      depth--;
    }
  }

  /** Counts the work of loops and calls, so that code which never ends is found out. */
  public void step(Span span, long count) {
    steps += count;
    if (steps > MAX_STEPS) {
      if (diagnostics().offer(SourceProblem.ENDLESS, span, MAX_STEPS, "steps")) {
        resetSteps();
        throw new Abandoned();
      }
      throw diagnostics().fatal(SourceProblem.ENDLESS.at(span, MAX_STEPS, "steps"));
    }
  }

  /** Starts counting steps afresh, for the next process or item of a module. */
  public void resetSteps() {
    steps = 0;
  }

  /** Runs one independent piece of work, so that an error in it does not hide others. */
  public static void attempt(Runnable work) {
    try {
      work.run();
    } catch (Abandoned _) {
      // The error is reported, and fails the run in the end.
    }
  }
}
