package weft.tests.harness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs GHDL on VHDL-2008, with its own IEEE and Synopsys packages. */
public final class Ghdl {
  private Ghdl() {}

  /** Simulates the given root entities together and returns the lines that they print. */
  public static List<String> simulate(Path folder, List<String> roots, List<Path> files) {
    StringBuilder top = new StringBuilder("entity benches is end;\n");
    top.append("architecture together of benches is begin\n");
    roots.forEach(root -> top.append("  run_%1$s : entity work.%1$s;\n".formatted(root)));
    Tools.write(folder.resolve("benches.vhd"), top.append("end;\n"));
    List<String> command = new ArrayList<>(List.of("ghdl", "-c", "--std=08", "-fsynopsys"));
    command.addAll(List.of("-frelaxed", "-Wno-hide", "-Wno-shared"));
    files.forEach(file -> command.add(file.toAbsolutePath().toString()));
    command.addAll(List.of("benches.vhd", "-r", "benches", "--ieee-asserts=disable"));
    return Tools.run(folder, command).lines().toList();
  }
}
