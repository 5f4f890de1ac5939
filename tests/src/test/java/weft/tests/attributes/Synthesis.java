package weft.tests.attributes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import weft.tests.harness.Tools;
import weft.tests.harness.Weft;

/** One run of {@code weft synth} on a design whose top is called {@code top}. */
final class Synthesis {
  private final Path folder;
  private final List<String> words =
      new ArrayList<>(List.of("synth", "--top", "top", "--jobs", "1"));
  private String console = "";

  private Synthesis(Path parent) {
    try {
      folder = Files.createTempDirectory(parent, "run");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    words.addAll(List.of("-o", folder.toString()));
  }

  static Synthesis of(Path parent, String verilog) {
    return new Synthesis(parent).with("design.sv", verilog);
  }

  static Synthesis ofVhdl(Path parent, String vhdl) {
    return new Synthesis(parent).with("design.vhd", vhdl);
  }

  /** Adds a source or constraint file. */
  Synthesis with(String file, String text) {
    if (file.endsWith("dc")) {
      words.add("-c");
    }
    words.add(Tools.write(folder.resolve(file), text).toString());
    return this;
  }

  Synthesis on(String family) {
    words.addAll(List.of("--family", family));
    return this;
  }

  Synthesis option(String word) {
    words.add(word);
    return this;
  }

  int exitCode() {
    Weft run = Weft.run(words);
    console = run.console();
    return run.exitCode();
  }

  Synthesis run() {
    int code = exitCode();
    assertThat(code).as("%s", console).isZero();
    return this;
  }

  Path folder() {
    return folder;
  }

  String console() {
    return console;
  }

  String file(String name) {
    try {
      return Files.readString(folder.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Json report() {
    return Json.parse(file("report.json"));
  }

  Json modules() {
    return Json.parse(file("top.json")).at("modules");
  }

  Json top() {
    return modules().at("top");
  }

  /** The number of cells, at all levels, whose type matches a regular expression. */
  int count(String types) {
    Json cells = report().at("cells");
    return cells.keys().stream()
        .filter(type -> type.matches(types))
        .mapToInt(type -> Integer.parseInt(cells.text(type)))
        .sum();
  }

  int flipFlops() {
    return Integer.parseInt(report().text("resources", "flip_flop", "used"));
  }

  /** The top's cells whose type matches a regular expression. */
  List<Json> cells(String types) {
    return top().at("cells").fields().values().stream()
        .filter(cell -> cell.text("type").matches(types))
        .toList();
  }

  /** The status of each attribute of a name. */
  List<String> statuses(String name) {
    return report().at("attributes").items().stream()
        .filter(entry -> entry.text("name").equalsIgnoreCase(name))
        .map(entry -> entry.text("status"))
        .toList();
  }

  /** Each message of an id, as {@code FILE:LINE text help}. */
  List<String> messages(String ids) {
    List<String> found = new ArrayList<>();
    for (Json message : report().at("messages").items()) {
      if (message.text("id").matches(ids)) {
        String place = Path.of(message.text("file")).getFileName() + ":" + message.text("line");
        found.add(place + " " + message.text("text") + " " + message.text("help"));
      }
    }
    return found;
  }
}
