package weft.constraints;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.constraints.objects.DesignObject;
import weft.tcl.Call;
import weft.tcl.Command;
import weft.tcl.Option;
import weft.tcl.TclError;
import weft.tcl.TclProblem;
import weft.timing.ClockDefinition;
import weft.timing.ClockDefinition.Generated;
import weft.timing.ClockNetwork;
import weft.timing.ClockReference;
import weft.timing.Derivation;
import weft.timing.TimedClock;
import weft.timing.Waveform;

/** {@code create_generated_clock}. */
final class GeneratedClockCommand {
  private static final Option<String> SOURCE =
      Option.text("-source", "OBJECT", "Where the master is");
  private static final Option<String> MASTER =
      Option.text("-master_clock", "CLOCK", "The master itself");
  private static final Option<Integer> DIVIDE =
      Option.of("-divide_by", "K", Quantities.COUNT, "Divides the frequency");
  private static final Option<Integer> MULTIPLY =
      Option.of("-multiply_by", "K", Quantities.COUNT, "Multiplies the frequency");
  private static final Option<String> EDGES =
      Option.text("-edges", "{A B C}", "The master's edges, from 1");
  private static final Option<String> SHIFTS =
      Option.text("-edge_shift", "{A B C}", "Delays each edge");
  private static final Option<Double> DUTY =
      Option.number("-duty_cycle", "PERCENT", "The time spent high");
  private static final Option<Double> PHASE = Option.number("-phase", "DEGREES", "How far it lags");
  private static final Option<String> INVERT = Option.flag("-invert", "Swap the edges");
  private static final Option<String> COMBINATIONAL =
      Option.flag("-combinational", "The master, through logic");

  private static final List<Option<?>> SHAPING =
      List.of(DIVIDE, MULTIPLY, EDGES, SHIFTS, DUTY, PHASE, INVERT, COMBINATIONAL);

  /** A clock as it was declared, with the object whose clock is its master if none was named. */
  private record Declared(String name, Statement statement, @Nullable DesignObject source) {}

  private final Operands operands;
  private final Draft draft;
  private final List<Declared> declared = new ArrayList<>();

  GeneratedClockCommand(Operands operands, Draft draft) {
    this.operands = operands;
    this.draft = draft;
  }

  Command declare(Ledger ledger) {
    return ledger.constraint(
        Command.named("create_generated_clock", "Declares a clock that follows from another")
            .options(ClockCommands.NAME, SOURCE, MASTER, ClockCommands.ADD)
            .options(SHAPING)
            .words("OBJECT...", 1, Command.ANY),
        this::create);
  }

  private void create(Call call, Statement statement) {
    Derivation derivation = derivation(call);
    String given = call.get(ClockCommands.NAME, "").strip();
    List<DesignObject> targets = operands.sources(call, statement, call.words(), given);
    if (targets.isEmpty()) {
      return;
    }
    String name = given.isEmpty() ? operands.name(targets.getFirst()) : given;
    ClockDefinition.Shape shape =
        SHAPING.stream().anyMatch(call::has) ? null : derivedAt(targets.getFirst());
    DesignObject source = null;
    if (shape == null && call.has(MASTER)) {
      List<ClockReference> masters =
          operands.requiredClocks(call, statement, call.all(MASTER), MASTER.name());
      shape = masters.isEmpty() ? null : new Generated(masters.getFirst().clock(), derivation);
    } else if (shape == null) {
      source = source(call, statement, name);
      shape = source == null ? null : new Generated(masterAt(source, name, statement), derivation);
    }
    if (shape != null) {
      var clock =
          new ClockDefinition(
              name, operands.keepSources(targets), shape, ClockDefinition.DEFAULT_GROUP);
      draft.add(clock, call.has(ClockCommands.ADD), statement);
      declared.add(new Declared(name, statement, source));
    }
  }

  private @Nullable DesignObject source(Call call, Statement statement, String name) {
    if (!call.has(SOURCE)) {
      if (SHAPING.stream().anyMatch(call::has)) {
        throw call.error(TclProblem.MISSING_ARGUMENT, call.name(), "-source or -master_clock");
      }
      statement.drop(ConstraintProblem.NO_MASTER, name);
      return null;
    }
    List<DesignObject> sources = operands.sources(call, statement, call.all(SOURCE), name);
    return sources.isEmpty() ? null : sources.getFirst();
  }

  /** The shape of the derived clock on an object, which a command that gives none only renames. */
  private ClockDefinition.@Nullable Shape derivedAt(DesignObject target) {
    for (TimedClock clock : operands.clocksOn(target)) {
      if (clock.type() == TimedClock.Type.DERIVED) {
        return clock.parent() != null ? clock.parent() : clock.waveform();
      }
    }
    return null;
  }

  /** The clock on an object; empty if there is none so far. */
  private String masterAt(DesignObject source, String name, Statement statement) {
    List<String> masters =
        operands.clocksOn(source).stream()
            .map(TimedClock::shortName)
            .filter(master -> !master.equals(name))
            .toList();
    if (masters.size() > 1) {
      statement.report(
          ConstraintProblem.SEVERAL_MASTERS
              .at(statement.span(), name, masters.getFirst())
              .withHelp("choose one with -master_clock"));
    }
    return masters.isEmpty() ? "" : masters.getFirst();
  }

  private static Derivation derivation(Call call) {
    Derivation upright = call.has(EDGES) ? atEdges(call) : ratio(call);
    return call.has(INVERT) ? new Derivation.Inverted(upright) : upright;
  }

  private static Derivation ratio(Call call) {
    double duty = call.get(DUTY, 50.0);
    if (duty <= 0 || duty >= 100) {
      throw invalid(call, "the duty cycle must lie between 0 and 100");
    }
    return new Derivation.Ratio(
        call.get(MULTIPLY, 1),
        call.get(DIVIDE, 1),
        call.has(DUTY) ? duty / 100 : 0,
        call.get(PHASE, 0.0) % 360 / 360);
  }

  private static Derivation atEdges(Call call) {
    List<Integer> edges = Quantities.list(call, EDGES, Quantities.COUNT);
    List<Long> shifts =
        call.has(SHIFTS) ? Quantities.list(call, SHIFTS, Quantities.TIME) : List.of(0L, 0L, 0L);
    if (edges.size() != 3 || shifts.size() != 3) {
      throw invalid(call, "-edges and -edge_shift take three values each");
    }
    if (edges.get(0) > edges.get(1)
        || edges.get(1) > edges.get(2)
        || edges.get(0).equals(edges.get(2))) {
      throw invalid(call, "the edges must be in rising order");
    }
    return new Derivation.AtEdges(edges, shifts);
  }

  private static TclError invalid(Call call, String reason) {
    return call.error(ConstraintProblem.BAD_ARGUMENTS, call.name(), reason);
  }

  /** Looks again for masters that were declared later, and drops the clocks that have none. */
  void finish() {
    for (Declared each : declared) {
      DesignObject source = each.source();
      ClockDefinition clock = draft.clock(each.name());
      if (source != null
          && clock != null
          && isOrphan(clock)
          && clock.shape() instanceof Generated(_, Derivation derivation)) {
        Generated shape =
            new Generated(masterAt(source, each.name(), each.statement()), derivation);
        draft.put(new ClockDefinition(clock.name(), clock.sources(), shape, clock.group()));
      }
    }
    List<Declared> orphans =
        declared.stream().filter(each -> isOrphan(draft.clock(each.name()))).toList();
    for (Declared orphan : orphans) {
      orphan.statement().drop(ConstraintProblem.NO_MASTER, orphan.name());
      draft.removeClock(orphan.name());
    }
    declared.forEach(this::checkPeriod);
  }

  private boolean isOrphan(@Nullable ClockDefinition clock) {
    return clock != null && draft.network().indexOf(clock.name()) == ClockNetwork.NO_CLOCK;
  }

  private void checkPeriod(Declared each) {
    int index = draft.network().indexOf(each.name());
    Waveform waveform =
        index == ClockNetwork.NO_CLOCK ? null : draft.network().clock(index).waveform();
    if (waveform != null && !(waveform.period() >= 1 && waveform.period() <= Quantities.LONGEST)) {
      String reason = "its period is not between 1 ps and 1000 s";
      throw new TclError(
          ConstraintProblem.BAD_ARGUMENTS.at(each.statement().span(), each.name(), reason));
    }
  }
}
