package weft.verilog;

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
final class Sources {
  private final Path folder;
  private final List<SourceInput> inputs = new ArrayList<>();
  private final ElaborationOptions.Builder options = ElaborationOptions.builder();
  private final Diagnostics diagnostics = new Diagnostics();

  Sources(Path folder) {
    this.folder = folder;
    options.projectDirectory(folder);
  }

  Sources verilog(String text) {
    return listed("f" + inputs.size() + ".v", text);
  }

  Sources systemVerilog(String text) {
    return listed("f" + inputs.size() + ".sv", text);
  }

  Sources listed(String name, String text) {
    return inLibrary(SourceInput.DEFAULT_LIBRARY, name, text);
  }

  Sources inLibrary(String library, String name, String text) {
    inputs.add(new SourceInput(folder.resolve(name), library, null, false));
    return unlisted(name, text);
  }

  Sources unlisted(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  Sources with(Consumer<ElaborationOptions.Builder> change) {
    change.accept(options);
    return this;
  }

  private Design run() {
    return Workers.withDeepStack(
        () -> {
          try {
            return Compilation.read(
                    List.of(new VerilogFrontEnd()),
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

  Design design() {
    Design design = run();
    assertThat(messages(Severity.ERROR)).isEmpty();
    return design;
  }

  Simulator simulator() {
    return new Simulator(design(), PrimitiveModels.NONE, Simulator.Unknowns.KEPT);
  }

  /** The errors of a design that must fail, each as "ID:line". */
  List<String> errors() {
    assertThat(run()).isNull();
    return places(Severity.ERROR);
  }

  /** The warnings so far, each as "ID:line". */
  List<String> warnings() {
    return places(Severity.WARNING);
  }

  List<Diagnostic> messages(Severity severity) {
    return diagnostics.all().stream().filter(message -> message.severity() == severity).toList();
  }

  private List<String> places(Severity severity) {
    return messages(severity).stream()
        .map(message -> message.id() + ":" + (message.span() == null ? 0 : message.span().line()))
        .toList();
  }

  /** The live cells of one kind. */
  static <T extends Cell> List<T> cells(Netlist netlist, Class<T> kind) {
    Netlist live = Liveness.sweep(netlist);
    return IntStream.range(0, live.cellCount())
        .mapToObj(live::cell)
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  static long number(Simulator simulator, String port) {
    assertThat(simulator.get(port).isKnown()).as("%s is %s", port, simulator.get(port)).isTrue();
    return simulator.get(port).toUnsigned().longValue();
  }
}
