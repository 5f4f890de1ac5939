package weft.tests.harness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs Icarus Verilog with models of the primitives. */
public final class Icarus {
  private Icarus() {}

  /** Simulates the given root modules together and returns the lines that they print. */
  public static List<String> simulate(Path folder, List<String> roots, List<Path> files) {
    return simulate(folder, roots, files, CellModels.DEFAULT);
  }

  public static List<String> simulate(
      Path folder, List<String> roots, List<Path> files, CellModels models) {
    // Without the strict rule, Icarus widens expressions that hold an unsized constant.
    List<String> command = new ArrayList<>(List.of("iverilog", "-g2005", "-gstrict-expr-width"));
    command.addAll(List.of("-DNO_ICE40_DEFAULT_ASSIGNMENTS", "-o", "simulation"));
    command.add("-I" + models.includeFolder());
    command.add(models.write(folder).toAbsolutePath().toString());
    roots.forEach(root -> command.add("-s" + root));
    files.forEach(file -> command.add(file.toAbsolutePath().toString()));
    Tools.run(folder, command);
    return Tools.run(folder, List.of("vvp", "-n", "simulation")).lines().toList();
  }
}
