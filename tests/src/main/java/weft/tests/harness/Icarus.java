package weft.tests.harness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import weft.base.SourceFile;
import weft.device.Family;
import weft.device.generic.GenericFamily;

/** Runs Icarus Verilog with models of the primitives. */
public final class Icarus {
  /** Yosys's models, which are independent of ours. */
  private static final String ICE40_MODELS = "/usr/share/yosys/ice40/cells_sim.v";

  private Icarus() {}

  /** Simulates the given root modules together and returns the lines that they print. */
  public static List<String> simulate(Path folder, List<String> roots, List<Path> files) {
    // Without the strict rule, Icarus widens expressions that hold an unsized constant.
    List<String> command = new ArrayList<>(List.of("iverilog", "-g2005", "-gstrict-expr-width"));
    command.addAll(List.of("-DNO_ICE40_DEFAULT_ASSIGNMENTS", "-o", "simulation", ICE40_MODELS));
    Family generic = new GenericFamily(6);
    for (SourceFile models : generic.target(generic.parts().getFirst()).models()) {
      Path name = Path.of(models.name()).getFileName();
      command.add(Tools.write(folder.resolve(name), models.text()).toAbsolutePath().toString());
    }
    roots.forEach(root -> command.add("-s" + root));
    files.forEach(file -> command.add(file.toAbsolutePath().toString()));
    Tools.run(folder, command);
    return Tools.run(folder, List.of("vvp", "-n", "simulation")).lines().toList();
  }
}
