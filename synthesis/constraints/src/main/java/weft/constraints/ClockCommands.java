package weft.constraints;

import java.util.ArrayList;
import java.util.List;
import weft.constraints.objects.DesignObject;
import weft.constraints.objects.Kind;
import weft.tcl.Call;
import weft.tcl.Command;
import weft.tcl.Interpreter;
import weft.tcl.Option;
import weft.tcl.TclProblem;
import weft.timing.ClockDefinition;
import weft.timing.ClockNetwork;
import weft.timing.ClockRule;
import weft.timing.Waveform;

/** {@code create_clock} and {@code define_clock}. */
record ClockCommands(Operands operands, Draft draft) {
  static final Option<String> NAME = Option.text("-name", "NAME", "By default, that of the source");
  static final Option<String> ADD = Option.flag("-add", "Keep other clocks on the same source");

  private static final Option<Double> PERIOD =
      Option.of("-period", "NS", Quantities.PERIOD, "The length of a cycle");
  private static final Option<Double> FREQUENCY =
      Option.of("-freq", "MHZ", Quantities.FREQUENCY, "In place of a period").alias("-frequency");
  private static final Option<String> WAVEFORM =
      Option.text("-waveform", "{RISE FALL}", "The times of the edges");
  private static final Option<Long> RISE =
      Option.of("-rise", "NS", Quantities.TIME, "When it rises");
  private static final Option<Long> FALL =
      Option.of("-fall", "NS", Quantities.TIME, "When it falls");
  private static final Option<Long> ROUTE =
      Option.of("-route", "NS", Quantities.TIME, "Tighten it, in synthesis only");
  private static final Option<Long> IMPROVE =
      Option.of("-improve", "NS", Quantities.TIME, "Adds to -route");
  private static final Option<String> GROUP =
      Option.text("-clockgroup", "GROUP", "Clocks of other groups are unrelated");
  private static final Option<String> VIRTUAL = Option.flag("-virtual", "It is outside the chip");

  void defineIn(Interpreter tcl, Ledger ledger) {
    tcl.define(
        ledger.constraint(
            Command.named("create_clock", "Declares a clock; one with no source is virtual")
                .options(NAME, PERIOD, FREQUENCY, WAVEFORM, ADD, ROUTE)
                .words("SOURCE...", 0, Command.ANY),
            this::create));
    tcl.define(
        ledger.constraint(
            Command.named("define_clock", "Declares a clock, in the legacy dialect")
                .options(NAME, PERIOD, FREQUENCY, GROUP, RISE, FALL, ROUTE, IMPROVE, VIRTUAL)
                .words("SOURCE...", 0, Command.ANY),
            this::define));
  }

  private void create(Call call, Statement statement) {
    double period = period(call);
    List<Long> edges = Quantities.list(call, WAVEFORM, Quantities.TIME);
    if (call.has(WAVEFORM) && edges.size() != 2) {
      throw call.error(
          ConstraintProblem.BAD_ARGUMENTS,
          call.name(),
          "-waveform takes one rising and one falling edge");
    }
    Waveform waveform =
        edges.isEmpty() ? Waveform.of(period) : waveform(call, period, edges.get(0), edges.get(1));
    declare(call, statement, call.words(), waveform);
  }

  private void define(Call call, Statement statement) {
    double period = call.has(PERIOD) || call.has(FREQUENCY) ? period(call) : draft.globalPeriod();
    if (period == 0) {
      statement.drop(ConstraintProblem.NO_PERIOD);
      return;
    }
    long rise = call.get(RISE, 0L);
    Long fall = call.get(FALL);
    Waveform waveform =
        waveform(call, period, rise, fall == null ? rise + period / 2 : fall.doubleValue());
    List<String> sources = new ArrayList<>(call.words());
    if (call.has(VIRTUAL)) {
      sources.clear();
    } else if (sources.isEmpty()) {
      sources.addAll(sourcesByName(call, call.require(NAME).strip()));
    }
    declare(call, statement, sources, waveform);
  }

  /** The name may be that of an object, or the one that an inferred or derived clock has so far. */
  private List<String> sourcesByName(Call call, String name) {
    String net = name.replaceFirst("_(inferred|derived)_clock$", "");
    if (!operands.find(call, name).isEmpty()
        || draft.network().indexOf(name) == ClockNetwork.NO_CLOCK) {
      return List.of(name);
    }
    return List.of(net.replaceFirst("\\|", "|" + Kind.NET.prefix()));
  }

  private static double period(Call call) {
    Double ofFrequency = call.get(FREQUENCY);
    return ofFrequency != null && !call.has(PERIOD) ? ofFrequency : call.require(PERIOD);
  }

  /** A clock may be given as falling first. */
  private static Waveform waveform(Call call, double period, long rise, double fall) {
    double high = fall > rise ? fall - rise : fall + period - rise;
    if (high <= 0 || high >= period) {
      throw call.error(
          ConstraintProblem.BAD_ARGUMENTS,
          call.name(),
          "the edges must differ, by less than the period");
    }
    return new Waveform(period, (double) rise, rise + high);
  }

  private void declare(Call call, Statement statement, List<String> words, Waveform waveform) {
    String name = call.get(NAME, call.has(VIRTUAL) ? String.join("", call.words()) : "").strip();
    long route = call.get(ROUTE, 0L) + call.get(IMPROVE, 0L);
    if (words.isEmpty() && name.isEmpty()) {
      throw call.error(TclProblem.MISSING_ARGUMENT, call.name(), "a source or -name");
    }
    List<DesignObject> sources =
        words.isEmpty() ? List.of() : operands.sources(call, statement, words, name);
    if (!statement.isApplied()) {
      return;
    }
    String clock =
        name.isEmpty() ? operands.name(sources.getFirst()) : name.replaceFirst("^[pbitnc]:", "");
    String group = call.get(GROUP, ClockDefinition.DEFAULT_GROUP).strip();
    draft.add(
        new ClockDefinition(clock, operands.keepSources(sources), waveform, group),
        call.has(ADD),
        statement);
    if (route != 0) {
      draft.add(new ClockRule.RouteDelay(clock, route));
    }
  }
}
