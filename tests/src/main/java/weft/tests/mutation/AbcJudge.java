package weft.tests.mutation;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import weft.tests.harness.CellModels;
import weft.tests.harness.Tools;

/** Compares two netlists with no part of Weft: Yosys expands its own models, and ABC decides. */
public final class AbcJudge {
  /** What ABC says. */
  public enum Ruling {
    SAME,
    DIFFERENT,
    OPEN
  }

  private static final String SECONDS = "10";
  private static final String TO_GRAPH =
      """
      design -load models; read_verilog NAME.v; hierarchy -top top; proc; flatten
      opt_expr -keepdc; opt_clean; opt_reduce; opt_merge; memory_share -nosat; opt_clean
      memory_collect; memory_map; setundef -undriven -zero -init; opt_expr; opt_clean
      CLOCKS; techmap; setundef -undriven -zero -init; aigmap
      write_aiger -zinit -symbols NAME.aig
      """;

  private AbcJudge() {}

  /** The ruling on each mutant. Netlists are named by the stems of their files in the folder. */
  static List<Ruling> compare(Path folder, Victim victim, String original, List<String> mutants) {
    if (mutants.isEmpty()) {
      return List.of();
    }
    CellModels models = CellModels.of(victim.family());
    // Clocks as signals double the state, and only a swap of pins can change one.
    String clocks =
        victim.mutations().contains(Mutation.SWAPPED_PINS) ? "clk2fflogic" : "async2sync; dffunmap";
    Tools.write(folder.resolve("models.v"), models.yosysText());
    StringBuilder script =
        new StringBuilder(
            "read_verilog -defer -I" + models.includeFolder() + " models.v; design -save models\n");
    Stream.concat(Stream.of(original), mutants.stream())
        .forEach(stem -> script.append(TO_GRAPH.replace("NAME", stem).replace("CLOCKS", clocks)));
    Tools.write(folder.resolve("judge.ys"), script);
    Tools.run(folder, List.of("yosys", "-q", "judge.ys"));
    return mutants.stream().map(mutant -> ruling(folder, original, mutant)).toList();
  }

  /** ABC overruns its own limit of time, and so is stopped from outside. */
  private static Ruling ruling(Path folder, String first, String second) {
    try {
      String output =
          Tools.run(
              folder,
              List.of(
                  "timeout",
                  SECONDS,
                  "berkeley-abc",
                  "-c",
                  "dsec " + first + ".aig " + second + ".aig"));
      if (output.contains("Networks are equivalent")) {
        return Ruling.SAME;
      }
      return output.contains("NOT EQUIVALENT") ? Ruling.DIFFERENT : Ruling.OPEN;
    } catch (Tools.Failure _) {
      return Ruling.OPEN;
    }
  }
}
