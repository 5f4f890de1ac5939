package weft.constraints;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import weft.attributes.DirectiveTable;
import weft.attributes.DirectiveTable.Directive;
import weft.attributes.DirectiveTable.NetPath;
import weft.base.Diagnostics;
import weft.netlist.Attribute;
import weft.netlist.Attribute.Rank;
import weft.netlist.Value;
import weft.tcl.Call;
import weft.tcl.Command;
import weft.tcl.Console;
import weft.tcl.Interpreter;
import weft.tcl.Option;
import weft.tcl.TclError;

/** Reads, before the design exists, the directives that decide how it is built. */
public final class DirectiveReader {
  private static final Option<String> READERS = Option.text("-readers", "NETS", "What is driven");
  private static final Option<String> WRITER = Option.text("-writer", "NET", "What drives it");

  private final List<Directive> directives = new ArrayList<>();
  private final Diagnostics diagnostics;

  private DirectiveReader(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Whether a file is a CDC file, which has only directives. */
  public static boolean isDirectiveFile(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".cdc");
  }

  /**
   * Reads the CDC files among some constraint files, and looks ahead in the others.
   *
   * @param prepare runs first, as to define a project's variables and procedures
   * @throws weft.base.Stop after reporting an error in a CDC file
   */
  public static DirectiveTable read(
      List<Path> files, Consumer<Interpreter> prepare, Console console, Diagnostics diagnostics) {
    DirectiveReader reader = new DirectiveReader(diagnostics);
    List<Path> own = files.stream().filter(DirectiveReader::isDirectiveFile).toList();
    try {
      if (!own.isEmpty()) {
        Interpreter.run(console, tcl -> reader.evaluate(tcl, prepare, own));
      }
    } catch (TclError e) {
      throw diagnostics.fatal(e.diagnostic());
    }
    List<Path> others = files.stream().filter(file -> !isDirectiveFile(file)).toList();
    reader.directives.addAll(LookAhead.in(others, prepare));
    return new DirectiveTable(List.copyOf(reader.directives));
  }

  private List<Directive> evaluate(
      Interpreter tcl, Consumer<Interpreter> prepare, List<Path> files) {
    prepare.accept(tcl);
    tcl.define(
        Command.named("define_directive", "Sets a directive of a module or of an object in one")
            .options(Ledger.COMMON)
            .words("OBJECTS NAME VALUE", 0, Command.ANY)
            .does(this::define));
    tcl.define(
        Command.named("syn_connect_hrefs", "Joins nets across the hierarchy")
            .options(Ledger.DISABLE, READERS, WRITER)
            .does(this::connect));
    tcl.onUnknown(this::unknown);
    files.forEach(file -> ConstraintReader.source(tcl, file));
    return directives;
  }

  private void define(Call call) {
    if (!call.has(Ledger.DISABLE)) {
      Attribute attribute = AttributeCommands.attribute(call, 1, Rank.DIRECTIVE_FILE);
      for (String object : DirectiveTargets.names(call.words().getFirst())) {
        directives.add(new Directive(DirectiveTargets.inDirectiveFile(object), attribute, object));
      }
    }
  }

  private void connect(Call call) {
    if (call.has(Ledger.DISABLE)) {
      return;
    }
    String writer = call.require(WRITER).strip();
    addEnd(call, DirectiveTable.WRITER, writer, writer);
    for (String reader : DirectiveTargets.names(call.require(READERS))) {
      addEnd(call, DirectiveTable.READER + reader, reader, writer);
    }
  }

  /** The path of an end starts with the name of the top. */
  private void addEnd(Call call, String role, String net, String writer) {
    Attribute end = new Attribute(role, Value.of(writer), call.span(), Rank.DIRECTIVE_FILE);
    directives.add(new Directive(new NetPath(net.substring(net.indexOf('.') + 1)), end, net));
  }

  private String unknown(Call call) {
    String name = call.words().isEmpty() ? "" : call.words().getFirst();
    String help = call.interpreter().unknownCommandHelp(name);
    diagnostics.report(
        ConstraintProblem.UNKNOWN_COMMAND.at(call.spanOf(name), name).withHelp(help));
    return "";
  }
}
