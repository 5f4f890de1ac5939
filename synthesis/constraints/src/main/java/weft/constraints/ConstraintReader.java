package weft.constraints;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import weft.base.Diagnostics;
import weft.base.Stop;
import weft.constraints.objects.Catalogue;
import weft.constraints.objects.ModuleHeaders;
import weft.constraints.query.Queries;
import weft.device.Target;
import weft.netlist.Netlist;
import weft.tcl.Console;
import weft.tcl.Interpreter;
import weft.tcl.ScriptExit;
import weft.tcl.TclError;
import weft.tcl.ValueType;
import weft.timing.Constraints;

/** Evaluates constraint files in order, in one interpreter. */
public final class ConstraintReader {
  private static final int USUAL_WILDCARD_LIMIT = 1000;

  /**
   * What is read.
   *
   * @param goals the global frequency and the like, with no constraint yet
   * @param prepare runs first, as to define a project's variables and procedures
   */
  public record Input(
      List<Path> files, Constraints goals, Consumer<Interpreter> prepare, Console console) {}

  private final Draft draft;
  private final Ledger ledger;
  private final Queries queries;
  private final Operands operands;
  private final Target target;

  private ConstraintReader(
      Catalogue catalogue, Constraints goals, Target target, Diagnostics diagnostics) {
    this.target = target;
    draft = new Draft(catalogue, goals, target.delays());
    ledger = new Ledger(diagnostics);
    queries = Queries.of(catalogue, draft, draft::unmarkedGraph, ledger);
    operands = new Operands(queries, draft);
  }

  /**
   * Resolves constraints against a flat netlist that is not optimised yet. Tcl is loaded only if
   * there is a file.
   *
   * @throws Stop after reporting an error in a file
   */
  public static ReadConstraints read(
      Input input, Netlist flat, ModuleHeaders headers, Target target, Diagnostics diagnostics) {
    if (input.files().isEmpty()) {
      return new ReadConstraints(
          flat, input.goals(), List.of(), List.of(), List.of(), List.of(), List.of());
    }
    Catalogue catalogue = new Catalogue(flat, headers, cell -> "unnamed_" + cell);
    ConstraintReader reader = new ConstraintReader(catalogue, input.goals(), target, diagnostics);
    try {
      return Interpreter.run(input.console(), tcl -> reader.evaluate(tcl, input));
    } catch (TclError e) {
      reader.ledger.close();
      throw diagnostics.fatal(e.diagnostic());
    }
  }

  private ReadConstraints evaluate(Interpreter tcl, Input input) {
    List<Path> files = input.files().stream().map(Path::toAbsolutePath).toList();
    input.prepare().accept(tcl);
    queries.defineIn(tcl);
    GeneratedClockCommand generated = new GeneratedClockCommand(operands, draft);
    tcl.define(generated.declare(ledger));
    new ClockCommands(operands, draft).defineIn(tcl, ledger);
    new ClockRuleCommands(operands, draft).defineIn(tcl, ledger);
    new DelayCommands(operands, draft).defineIn(tcl, ledger);
    new ExceptionCommands(operands, draft).defineIn(tcl, ledger);
    new AttributeCommands(operands, draft.marks()).defineIn(tcl, ledger);
    OtherCommands others = new OtherCommands(queries, ledger, target);
    others.defineIn(tcl);
    for (int file = 0; file < files.size(); file++) {
      Path given = input.files().get(file);
      ledger.suspend(false);
      // A script may have changed the current folder.
      source(tcl, tcl.path(given.toString()).equals(files.get(file)) ? given : files.get(file));
    }
    generated.finish();
    ProxyClocks.add(operands, draft, target);
    List<Statement> statements = ledger.close();
    statements.forEach(draft::checkClocksNamed);
    return new ReadConstraints(
        draft.marks().apply(),
        draft.constraints(),
        statements,
        ledger.expansions(queries.names(), wildcardLimit(tcl)),
        ledger.matches(),
        others.vendorCommands(),
        tcl.scripts().stream().map(script -> tcl.path(script.name())).toList());
  }

  static void source(Interpreter tcl, Path file) {
    try {
      tcl.source(file);
    } catch (ScriptExit exit) {
      if (exit.code() != 0) {
        String reason = "the file ends with code " + exit.code();
        throw new TclError(ConstraintProblem.BAD_ARGUMENTS.at(null, file, reason));
      }
    }
  }

  private static int wildcardLimit(Interpreter tcl) {
    String value = tcl.variable("::wildcard_report_limit");
    Integer limit = value == null ? null : ValueType.INTEGER.parser().apply(value);
    return limit == null || limit < 0 ? USUAL_WILDCARD_LIMIT : limit;
  }
}
