package weft.lint.net;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import weft.lint.clocks.Clocking;
import weft.lint.clocks.Crossing;
import weft.lint.clocks.Crossings;
import weft.lint.clocks.Domains;
import weft.lint.clocks.GrayCodes;
import weft.lint.clocks.Pulses;
import weft.lint.clocks.Reconvergence;
import weft.lint.clocks.ResetDomains;
import weft.lint.clocks.Stages;
import weft.lint.hardware.Element;
import weft.lint.hardware.Hardware;
import weft.lint.rule.Hit;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Port;

/** The rules about signals that cross between clock domains or reset domains. */
final class CrossingRules {
  private record Reported(NetRule rule, int cell) {}

  private record Bundle(Element source, int domain) {}

  private record Entry(int source, int domain) {}

  private final Clocking clocking;
  private final Hardware hardware;
  private final Netlist netlist;
  private final Domains domains;
  private final Reporter reporter;
  private final Set<Reported> reported = new HashSet<>();

  CrossingRules(Clocking clocking, Reporter reporter) {
    this.clocking = clocking;
    this.reporter = reporter;
    hardware = clocking.hardware();
    netlist = hardware.netlist();
    domains = clocking.domains();
  }

  void check() {
    if (domains.count() > 1) {
      Crossings analysis = new Crossings(clocking, IntList.of());
      List<Crossing> crossings = analysis.all();
      crossings.forEach(this::checkVerdict);
      List<Crossing> synchronizers = crossings.stream().filter(Crossing::hasSynchronizer).toList();
      checkBuses(synchronizers);
      checkDuplicates(synchronizers);
      reporter.when(() -> checkReconvergence(synchronizers), NetRule.CDC_RECONVERGE);
      reporter.when(() -> checkPulses(synchronizers), NetRule.CDC_PULSE);
      analysis
          .foreignResets()
          .forEach(
              crossing ->
                  report(
                      NetRule.CDC_RESET,
                      crossing,
                      "is reset by '%s' of another clock domain, with no reset synchroniser"));
    }
    reporter.when(this::checkInputs, NetRule.CDC_INPUT);
    reporter.when(this::checkResetDomains, NetRule.RDC);
  }

  private void checkVerdict(Crossing crossing) {
    switch (crossing.verdict()) {
      case SYNCHRONIZED -> {}
      case LOGIC_BEFORE ->
          report(NetRule.CDC_LOGIC, crossing, "synchronises '%s' through logic, which can glitch");
      case FIRST_STAGE_LOADED ->
          report(
              NetRule.CDC_FIRST_STAGE,
              crossing,
              "is the first stage of the synchroniser of '%s', and has another load");
      case UNSYNCHRONIZED ->
          report(
              NetRule.CDC_UNSYNC,
              crossing,
              "takes '%s' from another clock domain with no synchroniser");
    }
  }

  /** Reports each destination once for a rule, with its source's name in the message. */
  private void report(NetRule rule, Crossing crossing, String template) {
    Element element = hardware.elementAt(crossing.destination());
    int cell =
        element == null ? netlist.driverIndex(crossing.destination()) : element.cells().getInt(0);
    if (reported.add(new Reported(rule, cell))) {
      Origin source = hardware.placeOf(crossing.source());
      Hit hit =
          reporter.at(
              rule, hardware.placeOf(crossing.destination()), template.formatted(source.name()));
      reporter.add(hit.relatedTo(source.span(), describe(crossing)));
    }
  }

  private String describe(Crossing crossing) {
    int from = domains.of(crossing.source());
    String to = "'" + domains.name(crossing.domain()) + "'";
    return from == Domains.NONE
        ? "the source, which crosses into " + to
        : "the source, which crosses from '" + domains.name(from) + "' into " + to;
  }

  private void checkBuses(List<Crossing> synchronizers) {
    Map<Bundle, List<Crossing>> bundles = new LinkedHashMap<>();
    for (Crossing crossing : synchronizers) {
      Element source = hardware.elementAt(crossing.source());
      if (source != null) {
        bundles
            .computeIfAbsent(new Bundle(source, crossing.domain()), _ -> new ArrayList<>())
            .add(crossing);
      }
    }
    GrayCodes codes = new GrayCodes(hardware);
    for (List<Crossing> bundle : bundles.values()) {
      int[] bits = bundle.stream().mapToInt(Crossing::source).distinct().sorted().toArray();
      IntSet loose = new IntOpenHashSet(bits);
      for (int i = 1; i < bits.length; i++) {
        if (codes.areNeighbours(bits[i - 1], bits[i])) {
          loose.removeAll(IntList.of(bits[i - 1], bits[i]));
        }
      }
      bundle.stream()
          .filter(crossing -> loose.size() > 1 && loose.contains(crossing.source()))
          .forEach(
              crossing ->
                  report(
                      NetRule.CDC_BUS,
                      crossing,
                      "synchronises '%s' bit by bit, but that is not Gray-coded"));
    }
  }

  private void checkDuplicates(List<Crossing> synchronizers) {
    Set<Entry> entries = new HashSet<>();
    for (Crossing crossing : synchronizers) {
      if (!entries.add(new Entry(crossing.source(), crossing.domain()))) {
        report(NetRule.CDC_DUPLICATE, crossing, "synchronises '%s' into its domain a second time");
      }
    }
  }

  private void checkReconvergence(List<Crossing> synchronizers) {
    Map<Set<Origin>, Hit> firstByPair = new LinkedHashMap<>();
    for (Reconvergence.Meeting meeting : Reconvergence.behind(synchronizers, clocking)) {
      List<Origin> sources =
          Stream.of(meeting.first(), meeting.second())
              .map(crossing -> hardware.placeOf(crossing.source()))
              .sorted(Comparator.comparing(Origin::name))
              .toList();
      String names = "'" + sources.getFirst().name() + "' and '" + sources.getLast().name() + "'";
      boolean isTaken = meeting.bit() != Stages.NONE;
      int place =
          isTaken
              ? meeting.bit()
              : Math.max(meeting.first().destination(), meeting.second().destination());
      String message =
          isTaken
              ? "combines " + names + ", which are synchronised separately"
              : "is one of the separate synchronisers of " + names + ", which are then combined";
      Hit hit = reporter.at(NetRule.CDC_RECONVERGE, hardware.placeOf(place), message);
      for (Origin source : sources) {
        hit = hit.relatedTo(source.span(), "one source");
      }
      firstByPair.putIfAbsent(new HashSet<>(sources), hit);
    }
    firstByPair.values().forEach(reporter::add);
  }

  private void checkPulses(List<Crossing> synchronizers) {
    Pulses pulses = new Pulses(hardware);
    for (Crossing crossing : synchronizers) {
      if (domains.isSlower(crossing.domain(), domains.of(crossing.source()))
          && pulses.isPulse(crossing.source())) {
        report(
            NetRule.CDC_PULSE,
            crossing,
            "can miss '%s', which is high for one cycle of a faster clock");
      }
    }
  }

  /** Resets have rules of their own, and a clock is no data. */
  private void checkInputs() {
    IntSet clocks =
        IntOpenHashSet.toSet(
            clocking.tree().pins().intStream().map(pin -> clocking.tree().routeTo(pin).source()));
    IntList stray = new IntArrayList();
    for (Port port : netlist.ports()) {
      Arrays.stream(port.value().toArray())
          .filter(
              net ->
                  domains.of(net) == Domains.NONE
                      && !clocks.contains(net)
                      && !clocking.resets().isReset(net))
          .forEach(stray::add);
    }
    for (Crossing crossing :
        stray.isEmpty() ? List.<Crossing>of() : new Crossings(clocking, stray).all()) {
      if (crossing.verdict() != Crossing.Verdict.SYNCHRONIZED) {
        report(
            NetRule.CDC_INPUT,
            crossing,
            "takes the input '%s', which has neither a clock domain nor a synchroniser");
      }
    }
  }

  private void checkResetDomains() {
    for (ResetDomains.ResetCrossing crossing : new ResetDomains(clocking).crossings()) {
      Element element = Objects.requireNonNull(hardware.elementAt(crossing.destination()));
      if (reported.add(new Reported(NetRule.RDC, element.cells().getInt(0)))) {
        Origin source = hardware.placeOf(crossing.source());
        reporter.add(
            reporter
                .at(
                    NetRule.RDC,
                    element,
                    "takes '" + source.name() + "', which has another asynchronous reset")
                .relatedTo(source.span(), "the source"));
      }
    }
  }
}
