package weft.tests.harness;

import java.nio.file.Path;
import java.util.List;

/** The language of some files, which decides their simulator. */
public enum Language {
  VERILOG(".v"),
  SYSTEMVERILOG(".sv"),
  VHDL(".vhd");

  private final String extension;

  Language(String extension) {
    this.extension = extension;
  }

  public String extension() {
    return extension;
  }

  List<String> simulate(Path folder, List<String> roots, List<Path> files) {
    return switch (this) {
      case VERILOG -> Icarus.simulate(folder, roots, files);
      case SYSTEMVERILOG -> Verilator.simulate(folder, roots, files);
      case VHDL -> Ghdl.simulate(folder, roots, files);
    };
  }
}
