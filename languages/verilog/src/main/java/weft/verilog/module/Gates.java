package weft.verilog.module;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import weft.elaborate.process.ProcessState;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.verilog.bind.Binder;
import weft.verilog.bind.Calls;
import weft.verilog.bind.Scope;
import weft.verilog.bind.SourceProblem;
import weft.verilog.bind.Term;
import weft.verilog.bind.TypeResolver;
import weft.verilog.run.Evaluator;
import weft.verilog.syntax.Item;

/** The built-in gates and switches, the tables of user-defined primitives, and net aliases. */
final class Gates {
  private final ModuleBody body;
  private final Evaluator evaluator;
  private final Builder builder;
  private final String keyword;
  private final Item.Instance gate;
  private final List<Term> terminals;
  private final int width;

  private Gates(ModuleBody body, Scope scope, String keyword, Item.Instance gate) {
    this.body = body;
    this.evaluator = body.evaluator(ProcessState.Mode.COMBINATIONAL);
    this.builder = body.builder();
    this.keyword = keyword;
    this.gate = gate;
    Binder binder = scope.binder();
    terminals =
        gate.connections().stream()
            .map(terminal -> binder.integral(binder.bind(Calls.required(binder, terminal))))
            .toList();
    width = terminals.isEmpty() ? 1 : terminals.getFirst().width();
    long count =
        gate.dimensions().stream()
            .mapToLong(dimension -> TypeResolver.range(binder, dimension).width())
            .reduce(1, (a, b) -> Math.min(a * b, Integer.MAX_VALUE));
    if (count > 1 && count != width) {
      throw body.environment.abandon(
          ModuleProblem.BAD_TERMINALS,
          gate.span(),
          keyword,
          "an output with a bit for each gate of the array");
    }
  }

  /**
   * Builds a gate or an array of them. One gate on vectors works on each bit, as in other tools.
   */
  static void build(ModuleBody body, Scope scope, String keyword, Item.Instance gate) {
    new Gates(body, scope, keyword, gate).build();
  }

  private void build() {
    require(
        terminals.stream().allMatch(terminal -> terminal.width() > 0),
        "terminals of at least one bit");
    switch (keyword) {
      case "and", "nand", "or", "nor", "xor", "xnor" -> drive(0, logic());
      case "buf", "not" -> buffers();
      case "bufif0", "bufif1", "notif0", "notif1", "nmos", "pmos" -> {
        require(terminals.size() == 3, "three terminals");
        Signal data = keyword.startsWith("not") ? builder.not(input(1)) : input(1);
        drive(
            0,
            tristate(
                data,
                keyword.endsWith("0") || keyword.equals("pmos")
                    ? builder.not(input(2))
                    : input(2)));
      }
      case "cmos" -> {
        require(terminals.size() == 4, "four terminals");
        drive(0, tristate(input(1), builder.or(input(2), builder.not(input(3)))));
      }
      case "pullup", "pulldown" -> terminals.forEach(this::pull);
      default -> throw body.environment.unsupported(gate.span(), "the switch '" + keyword + "'");
    }
  }

  private void require(boolean holds, String wanted) {
    if (!holds) {
      throw body.environment.abandon(ModuleProblem.BAD_TERMINALS, gate.span(), keyword, wanted);
    }
  }

  private Signal input(int terminal) {
    Signal value = evaluator.value(terminals.get(terminal));
    evaluator.at(gate.span());
    return value.width() == 1 ? value.repeated(width) : value.resized(width, false);
  }

  private void drive(int terminal, Signal value) {
    Term output = terminals.get(terminal);
    evaluator.places().target(output, false).drive(value.resized(output.width(), false));
  }

  private Signal logic() {
    require(terminals.size() >= 2, "an output and an input");
    Signal value = input(1);
    for (int terminal = 2; terminal < terminals.size(); terminal++) {
      Signal next = input(terminal);
      value =
          switch (keyword) {
            case "and", "nand" -> builder.and(value, next);
            case "or", "nor" -> builder.or(value, next);
            default -> builder.xor(value, next);
          };
    }
    return keyword.contains("n") && !keyword.equals("and") ? builder.not(value) : value;
  }

  private void buffers() {
    require(terminals.size() >= 2, "an output and an input");
    Signal input = input(terminals.size() - 1);
    for (int terminal = 0; terminal < terminals.size() - 1; terminal++) {
      drive(terminal, keyword.equals("not") ? builder.not(input) : input);
    }
  }

  private Signal tristate(Signal data, Signal enables) {
    return enables.isAll(enables.get(0))
        ? builder.mux(enables.get(0), data, Signal.filled(width, Net.Z))
        : Signal.generate(width, bit -> builder.mux(enables.get(bit), data.get(bit), Net.Z));
  }

  private void pull(Term net) {
    evaluator
        .places()
        .target(net, false)
        .forEachPiece(
            Signal.filled(net.width(), Net.of(keyword.equals("pullup"))),
            (storage, offset, value) -> {
              for (int bit = 0; bit < value.width(); bit++) {
                storage.pull(offset + bit, value.get(bit));
              }
            });
  }

  /** Builds the table of a combinational primitive. Inputs that no row lists are don't-cares. */
  static void table(ModuleBody body, Item.Table table) {
    Evaluator evaluator = body.evaluator(ProcessState.Mode.COMBINATIONAL);
    List<Term> ports =
        body.header.ports().stream().map(Header.Port::inside).filter(Objects::nonNull).toList();
    if (ports.isEmpty()
        || table.rows().stream().anyMatch(row -> row.indexOf(':') != row.lastIndexOf(':'))) {
      throw body.environment.unsupported(table.span(), "a sequential user-defined primitive");
    }
    Signal inputs = Signal.concat(ports.stream().skip(1).map(evaluator::value).toList());
    List<Signal> matches = new ArrayList<>();
    List<Signal> outputs = new ArrayList<>();
    for (String written : table.rows()) {
      String row = written.toLowerCase(Locale.ROOT);
      if (!row.matches("[01x?b]*:[01x]") || row.length() != inputs.width() + 2) {
        throw body.environment.abandon(ModuleProblem.BAD_TABLE, table.span(), written);
      }
      Signal wanted =
          Signal.generate(
              inputs.width(),
              i -> "01x".indexOf(row.charAt(i)) < 0 ? inputs.get(i) : "01x".indexOf(row.charAt(i)));
      matches.add(Signal.of(evaluator.at(table.span()).equal(inputs, wanted)));
      outputs.add(Signal.of("01x".indexOf(row.charAt(row.length() - 1))));
    }
    Signal output =
        evaluator
            .at(table.span())
            .add(new Cell.Select(Signal.concat(matches), outputs, Signal.of(Net.X), false));
    evaluator
        .places()
        .target(ports.getFirst(), false)
        .drive(output.resized(ports.getFirst().width(), false));
  }

  /** Makes several nets one: the others pass their drivers to one of them, and read it. */
  static void alias(ModuleBody body, Scope scope, Item.Alias alias) {
    Evaluator evaluator = body.evaluator(ProcessState.Mode.COMBINATIONAL);
    List<Term> nets = new ArrayList<>(alias.nets().stream().map(scope.binder()::bind).toList());
    Term kept =
        nets.stream()
            .filter(
                net ->
                    evaluator
                        .places()
                        .target(net, false)
                        .anyPiece((storage, bit) -> storage.isOnPort(bit)))
            .findFirst()
            .orElse(nets.getFirst());
    for (Term net : nets) {
      if (net.width() != kept.width()) {
        throw body.environment.abandon(
            SourceProblem.INCOMPATIBLE, net.span(), net.type().describe(), kept.type().describe());
      }
      if (net != kept) {
        evaluator
            .places()
            .target(kept, false)
            .drive(Ports.attach(body, net, evaluator.value(kept)));
      }
    }
  }
}
