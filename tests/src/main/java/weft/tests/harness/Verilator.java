package weft.tests.harness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs Verilator, which reads SystemVerilog but has no X or Z. */
final class Verilator {
  private Verilator() {}

  /** Simulates the given root modules together and returns the lines that they print. */
  static List<String> simulate(Path folder, List<String> roots, List<Path> files) {
    StringBuilder top = new StringBuilder("module benches;\n");
    roots.forEach(root -> top.append("  %1$s run_%1$s ();\n".formatted(root)));
    Tools.write(folder.resolve("benches.v"), top.append("endmodule\n"));
    List<String> command = new ArrayList<>(List.of("verilator", "--binary", "-Wno-fatal"));
    // Compiling takes far longer than running, and least as one unoptimised file.
    command.addAll(List.of("-MAKEFLAGS", "OPT_FAST=-O0 OPT_GLOBAL=-O0 VM_PARALLEL_BUILDS=0"));
    command.addAll(List.of("-Wno-lint", "--top-module", "benches", "benches.v"));
    files.forEach(file -> command.add(file.toAbsolutePath().toString()));
    Tools.run(folder, command);
    String program = folder.resolve("obj_dir/Vbenches").toAbsolutePath().toString();
    return Tools.run(folder, List.of(program)).lines().toList();
  }
}
