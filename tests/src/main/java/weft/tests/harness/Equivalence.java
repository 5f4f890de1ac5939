package weft.tests.harness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import weft.base.Bits;
import weft.tests.harness.Outcome.Verdict;

/**
 * Compares sources with their netlists in simulation. An X in the source's outputs is a don't-care.
 *
 * <p>All the sources of one call share one simulation, and so do all the netlists, so their module
 * names must differ, and their language must not. {@link Stimulus} tells how ports are driven.
 */
public final class Equivalence {
  private final Path folder;
  private final Language netlistLanguage;
  private final Map<String, Outcome> failures = new LinkedHashMap<>();

  private final Map<String, Outcome> unproved = new HashMap<>();

  private enum Side {
    SOURCE,
    NETLIST
  }

  private record Synthesized(Trial trial, TestBench bench, Path source) {
    Path folder() {
      return source.resolveSibling("");
    }

    Path netlist(Language language) {
      return source.resolveSibling(trial.top() + (language == Language.VHDL ? ".vhm" : ".v"));
    }
  }

  private Equivalence(Path folder, Language netlistLanguage) {
    this.folder = folder;
    this.netlistLanguage = netlistLanguage;
  }

  /**
   * Runs one trial with Weft.
   *
   * @return the folder of Weft's outputs
   * @throws AssertionError unless the netlist matches, on outputs that were known and moved
   */
  public static Path verify(Trial trial, Path folder) {
    Outcome outcome = run(List.of(trial), Synthesizer::weft, folder).getFirst();
    if (!outcome.matches() || outcome.isVacuous()) {
      String heading = outcome.matches() ? "a vacuous match" : outcome.verdict().toString();
      throw new AssertionError(trial.top() + ": " + heading + "\n" + outcome.detail());
    }
    return outcome.folder();
  }

  /** The outcome of each trial. */
  public static List<Outcome> run(List<Trial> trials, Synthesizer synthesizer, Path folder) {
    return new Equivalence(folder, Language.VERILOG).run(trials, synthesizer);
  }

  /** The outcome of each trial for its {@code .vhm} netlist, which its options must ask for. */
  public static List<Outcome> runVhdlNetlists(List<Trial> trials, Path folder) {
    return new Equivalence(folder, Language.VHDL).run(trials, Synthesizer::weft);
  }

  private List<Outcome> run(List<Trial> trials, Synthesizer synthesizer) {
    List<Synthesized> designs = new ArrayList<>();
    for (Trial trial : trials) {
      Path home = folder.resolve(trial.top());
      Path source =
          Tools.write(
              home.resolve(trial.top() + "_source" + trial.language().extension()), trial.source());
      try {
        synthesize(trial, source, synthesizer);
        List<Port> ports = Port.read(home.resolve(trial.top() + ".json"), trial.top());
        TestBench bench = new TestBench(trial.top(), ports, new Stimulus(ports, trial));
        designs.add(new Synthesized(trial, bench, source));
      } catch (Tools.Failure failure) {
        fail(trial, Verdict.NO_NETLIST, failure);
      }
    }
    designs.forEach(design -> design.bench().writeStimulus(folder));
    Map<String, List<Bits>> expected = simulateAll(designs, Side.SOURCE);
    Map<String, List<Bits>> found = simulateAll(designs, Side.NETLIST);
    Map<String, Outcome> outcomes = new LinkedHashMap<>(failures);
    for (Synthesized design : designs) {
      String top = design.trial().top();
      List<Bits> source = expected.get(top);
      List<Bits> netlist = found.get(top);
      if (source != null && netlist != null) {
        Outcome simulated = new Traces(design.bench(), source, netlist).compare(design.folder());
        outcomes.put(top, simulated.matches() ? unproved.getOrDefault(top, simulated) : simulated);
      }
    }
    return trials.stream().map(trial -> Objects.requireNonNull(outcomes.get(trial.top()))).toList();
  }

  /** A netlist that is not proved is still simulated, as a mismatch says more. */
  private void synthesize(Trial trial, Path source, Synthesizer synthesizer) {
    try {
      synthesizer.synthesize(trial, source);
    } catch (Weft.Unproved failure) {
      Verdict verdict = failure.isRefuted() ? Verdict.REFUTED : Verdict.UNDECIDED;
      String detail = String.valueOf(failure.getMessage());
      unproved.put(trial.top(), Outcome.failure(verdict, detail, source.resolveSibling("")));
    }
  }

  /** The responses by top. Families whose primitives share names are simulated apart. */
  private Map<String, List<Bits>> simulateAll(List<Synthesized> designs, Side side) {
    Map<CellModels, List<Synthesized>> groups = new LinkedHashMap<>();
    for (Synthesized design : designs) {
      boolean usesModels = side == Side.NETLIST || design.trial().language() == Language.VERILOG;
      CellModels models = usesModels ? CellModels.of(design.trial()) : CellModels.DEFAULT;
      groups.computeIfAbsent(models, _ -> new ArrayList<>()).add(design);
    }
    Map<String, List<Bits>> responses = new LinkedHashMap<>();
    groups.values().forEach(group -> responses.putAll(simulate(group, side)));
    return responses;
  }

  /** The responses by top. If the simulation fails, halves are tried until the culprits show. */
  private Map<String, List<Bits>> simulate(List<Synthesized> designs, Side side) {
    Map<String, List<Bits>> responses = new LinkedHashMap<>();
    if (designs.isEmpty()) {
      return responses;
    }
    boolean isSource = side == Side.SOURCE;
    Language language = isSource ? designs.getFirst().trial().language() : netlistLanguage;
    List<Path> files = new ArrayList<>();
    designs.forEach(design -> files.add(design.bench().write(folder, language)));
    designs.forEach(
        design -> files.add(isSource ? design.source() : design.netlist(netlistLanguage)));
    try {
      List<String> roots = designs.stream().map(design -> design.bench().name()).toList();
      CellModels models = CellModels.of(designs.getFirst().trial());
      List<String> printed =
          language == Language.VERILOG
              ? Icarus.simulate(folder, roots, files, models)
              : language.simulate(folder, roots, files);
      designs.forEach(each -> responses.put(each.trial().top(), each.bench().responses(printed)));
    } catch (Tools.Failure failure) {
      int half = designs.size() / 2;
      if (half == 0) {
        fail(
            designs.getFirst().trial(),
            isSource ? Verdict.BAD_SOURCE : Verdict.BAD_NETLIST,
            failure);
      } else {
        responses.putAll(simulate(designs.subList(0, half), side));
        responses.putAll(simulate(designs.subList(half, designs.size()), side));
      }
    }
    return responses;
  }

  private void fail(Trial trial, Verdict verdict, Tools.Failure failure) {
    String detail = String.valueOf(failure.getMessage());
    failures.putIfAbsent(
        trial.top(), Outcome.failure(verdict, detail, folder.resolve(trial.top())));
  }
}
