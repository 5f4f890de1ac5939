package weft.vhdl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import weft.base.Diagnostic;
import weft.base.Diagnostics;
import weft.base.Severity;
import weft.base.Stop;
import weft.base.Workers;
import weft.elaborate.Compilation;
import weft.elaborate.ElaborationOptions;
import weft.elaborate.SourceInput;
import weft.netlist.Cell;
import weft.netlist.Design;
import weft.netlist.Liveness;
import weft.netlist.Netlist;
import weft.netlist.sim.PrimitiveModels;
import weft.netlist.sim.Simulator;

/** Writes a test's files, and elaborates them. */
public final class Sources {
  private static final String IEEE =
      "library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;";

  private final Path folder;
  private final List<SourceInput> inputs = new ArrayList<>();
  private final ElaborationOptions.Builder options = ElaborationOptions.builder();
  private final Diagnostics diagnostics = new Diagnostics();

  public Sources(Path folder) {
    this.folder = folder;
    options.projectDirectory(folder);
  }

  /** Adds a file. Each {@code @ieee} stands for the usual library and use clauses, on one line. */
  public Sources vhdl(String text) {
    return listed("f" + inputs.size() + ".vhd", text.replace("@ieee", IEEE));
  }

  /** As {@link #vhdl(String)}, into a library. */
  public Sources vhdl(String library, String text) {
    vhdl(text);
    inputs.add(new SourceInput(inputs.removeLast().path(), library, null, false));
    return this;
  }

  /** Adds an entity {@code top} whose line is the first, and the inside of its architecture. */
  public Sources top(String header, String architecture) {
    return vhdl(
        "@ieee entity top is %s end; architecture rtl of top is\n%s end;"
            .formatted(header, architecture));
  }

  private Sources listed(String name, String text) {
    inputs.add(SourceInput.of(folder.resolve(name)));
    return unlisted(name, text);
  }

  public Sources unlisted(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  public Sources with(Consumer<ElaborationOptions.Builder> change) {
    change.accept(options);
    return this;
  }

  private Design run() {
    return Workers.withDeepStack(
        () -> {
          try {
            return Compilation.read(
                    List.of(new VhdlFrontEnd()),
                    inputs,
                    options.build(),
                    diagnostics,
                    new Workers(2))
                .elaborate();
          } catch (Stop _) {
            return null;
          }
        });
  }

  public Design design() {
    Design design = run();
    assertThat(messages(Severity.ERROR)).isEmpty();
    return design;
  }

  public Simulator simulator() {
    return new Simulator(design(), PrimitiveModels.NONE, Simulator.Unknowns.KEPT);
  }

  /** The errors of a design that must fail, each as "ID:line". */
  public List<String> errors() {
    assertThat(run()).isNull();
    return places(Severity.ERROR);
  }

  /** The warnings so far, each as "ID:line". */
  public List<String> warnings() {
    return places(Severity.WARNING);
  }

  public List<Diagnostic> messages(Severity severity) {
    return diagnostics.all().stream().filter(message -> message.severity() == severity).toList();
  }

  private List<String> places(Severity severity) {
    return messages(severity).stream()
        .map(message -> message.id() + ":" + (message.span() == null ? 0 : message.span().line()))
        .toList();
  }

  /** The live cells of one kind. */
  public static <T extends Cell> List<T> cells(Netlist netlist, Class<T> kind) {
    Netlist live = Liveness.sweep(netlist);
    return IntStream.range(0, live.cellCount())
        .mapToObj(live::cell)
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  public static long number(Simulator simulator, String port) {
    assertThat(simulator.get(port).isKnown()).as("%s is %s", port, simulator.get(port)).isTrue();
    return simulator.get(port).toUnsigned().longValue();
  }
}
