package weft.verilog.module;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.base.Spelling;
import weft.elaborate.CaseBlind;
import weft.elaborate.DesignUnit;
import weft.elaborate.process.Driver;
import weft.elaborate.process.ProcessState;
import weft.elaborate.process.Storage;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.verilog.bind.Binder;
import weft.verilog.bind.Environment;
import weft.verilog.bind.Scope;
import weft.verilog.bind.Term;
import weft.verilog.bind.Type;
import weft.verilog.bind.Types;
import weft.verilog.run.Evaluator;
import weft.verilog.run.Places;
import weft.verilog.syntax.Argument;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;
import weft.verilog.syntax.PortDirection;

/** Connects the ports of an instance, or of an array of them (IEEE 1800, 23.3.3). */
final class Connections {
  /** A port, in whatever language it is declared. */
  record Formal(String name, Direction direction, Type type) {}

  /** Takes what one instance of the group reads, and the wires that it drives. */
  interface Attachment {
    void attach(int element, Signal input, Signal output);
  }

  private final InstanceGroup group;
  private final ModuleBody body;
  private final Binder binder;
  private final int count;

  Connections(InstanceGroup group) {
    this.group = group;
    this.body = group.body;
    this.binder = group.scope.binder();
    this.count = group.modules.size() + group.interfaces.size();
  }

  /** The expression for each port that has one. */
  static Map<String, Expr> match(DesignUnit unit, Item.Instance instance, Scope scope) {
    Environment environment = scope.environment();
    List<String> ports = unit.portNames();
    Set<String> unmentioned = new HashSet<>(ports);
    Map<String, Expr> actuals = new HashMap<>();
    boolean isByName =
        instance.connections().stream().anyMatch(connection -> connection.name() != null);
    for (int i = 0; i < instance.connections().size(); i++) {
      Argument connection = instance.connections().get(i);
      Identifier name = connection.name();
      if (name == null && connection.value() == null) {
        continue;
      }
      if (name == null && (isByName || i >= ports.size())) {
        throw isByName
            ? environment.abandon(ModuleProblem.MIXED_ARGUMENTS, connection.span())
            : environment.abandon(
                ModuleProblem.TOO_MANY, connection.span(), unit.name(), ports.size(), "port(s)");
      }
      String port = name == null ? ports.get(i) : spelling(unit, name, ports, scope);
      if (!unmentioned.remove(port)) {
        environment
            .diagnostics()
            .report(
                ports.contains(port)
                    ? ModuleProblem.GIVEN_TWICE.at(connection.span(), port)
                    : ModuleProblem.UNKNOWN_PORT
                        .at(connection.span(), unit.name(), port)
                        .withHelp(Spelling.suggestion(port, ports)));
      } else if (connection.value() != null) {
        actuals.put(port, connection.value());
      }
    }
    if (instance.wildcard() != null) {
      for (String port : unmentioned) {
        actuals.put(port, new Expr.Name(instance.wildcard(), namesake(unit, port, scope)));
      }
    }
    return actuals;
  }

  /** A port's or parameter's name as the unit declares it; as written if it declares none such. */
  static String spelling(DesignUnit unit, Identifier written, List<String> declared, Scope scope) {
    String match =
        unit.ignoresCase()
            ? CaseBlind.match(
                written.text(), declared, written.span(), scope.environment().diagnostics())
            : null;
    return match == null ? written.text() : match;
  }

  /** What {@code .*} connects to a port. */
  private static String namesake(DesignUnit unit, String port, Scope scope) {
    if (!unit.ignoresCase() || scope.sees(port)) {
      return port;
    }
    for (Scope level = scope; level != null; level = level.parent()) {
      for (String name : level.ownNames()) {
        if (name.equalsIgnoreCase(port)) {
          return name;
        }
      }
    }
    return port;
  }

  static boolean isPattern(Expr actual) {
    return actual instanceof Expr.Pattern || actual instanceof Expr.KeyedPattern;
  }

  private Header header(int element) {
    return group.modules.isEmpty()
        ? group.interfaces.get(element)
        : group.modules.get(element).child().header;
  }

  void connectAll() {
    Map<String, Expr> actuals = group.actuals();
    List<Header.Port> ports = header(0).ports();
    for (int number = 0; number < ports.size(); number++) {
      int index = number;
      Header.Port port = ports.get(number);
      var inside = port.inside();
      if (inside != null) {
        body.attempt(() -> connect(index, port, inside.type(), actuals.get(port.name())));
      }
    }
  }

  private void connect(int index, Header.Port port, Type type, @Nullable Expr given) {
    boolean isDefaulted =
        port.fallback() != null
            && given instanceof Expr.Name(var span, var name)
            && span == group.instance.wildcard()
            && !group.scope.sees(name);
    Expr actual = isDefaulted ? null : given;
    if (actual == null) {
      leaveOpen(index, port, type);
      return;
    }
    Direction direction = Ports.direction(port.direction());
    wire(
        new Formal(port.name(), direction, type),
        bind(actual, direction, type),
        actual,
        (element, input, output) -> attach(element, index, input, output));
  }

  Term bind(Expr actual, Direction direction, Type type) {
    boolean takesType = direction == Direction.INPUT || isPattern(actual) || type.isUnpacked();
    return binder.bind(actual, takesType ? type : null);
  }

  /** Gives each instance of the group its share of an actual. */
  void wire(Formal port, Term bound, Expr actual, Attachment attachment) {
    Type type = port.type();
    Term term = bound;
    boolean isSplit = count > 1 && term.width() == (long) count * type.width();
    Type whole = isSplit ? Types.vector(term.width(), false) : type;
    term = isSplit ? new Term.Reinterpret(term.span(), whole, term) : term;
    warnAboutWidth(port, whole, term, actual);
    body.unit.catalog.observer.connected(group.scope, port.name(), port.direction(), whole, term);
    Evaluator evaluator = body.evaluator(ProcessState.Mode.COMBINATIONAL);
    Direction direction = port.direction();
    Signal input =
        switch (direction) {
          case INPUT -> evaluator.value(binder.convert(term, whole));
          case INOUT -> evaluator.value(term).padded(whole.width(), Net.Z);
          case OUTPUT -> Signal.EMPTY;
        };
    Signal output = Signal.EMPTY;
    for (int element = 0; element < count; element++) {
      if (direction.drives() && (element == 0 || !isSplit)) {
        output = body.builder().wire(whole.width());
        drive(
            evaluator, port, term, new Term.Literal(term.span(), whole, output, Term.Form.NUMBER));
      }
      int offset = isSplit ? (count - 1 - element) * type.width() : 0;
      attachment.attach(
          element, part(input, offset, type.width()), part(output, offset, type.width()));
    }
    evaluator.state().drive(new Driver.Source(Driver.Kind.PROCESS, actual.span()));
  }

  private static Signal part(Signal whole, int offset, int width) {
    return whole.isEmpty() ? whole : whole.slice(offset, width);
  }

  private void warnAboutWidth(Formal port, Type type, Term term, Expr actual) {
    boolean isSized =
        !(actual instanceof Expr.Fill
            || (actual instanceof Expr.Integral literal && !literal.sized()));
    boolean isPlain =
        term instanceof Term.Reference
            || term instanceof Term.Select
            || term instanceof Term.Concatenation
            || actual instanceof Expr.Integral;
    if (isSized
        && isPlain
        && term.width() != type.width()
        && type.isIntegral()
        && term.type().isIntegral()) {
      body.environment.report(
          ModuleProblem.WIDTH_MISMATCH, actual.span(), port.name(), type.width(), term.width());
    }
  }

  private void drive(Evaluator evaluator, Formal port, Term target, Term.Literal driven) {
    if (!Places.isAssignable(target)) {
      if (port.direction() == Direction.OUTPUT) {
        throw body.environment.abandon(
            ModuleProblem.BAD_CONNECTION, target.span(), port.name(), "a net or variable to drive");
      }
      return;
    }
    Signal value =
        port.direction() == Direction.OUTPUT
            ? evaluator.value(binder.convertFor(target, driven))
            : driven.value().padded(target.width(), Net.Z);
    evaluator.places().target(target, false).drive(value);
  }

  private void leaveOpen(int index, Header.Port port, Type type) {
    if (port.fallback() != null) {
      Binder inside = header(0).scope.binder();
      Signal value = inside.constant(inside.bindAs(port.fallback(), type));
      for (int element = 0; element < count; element++) {
        attach(element, index, value, Signal.EMPTY);
      }
    } else if (port.direction() == PortDirection.INPUT && !header(0).unit.isPrimitive) {
      body.environment.report(
          ModuleProblem.OPEN_INPUT, group.span(), port.name(), header(0).unit.name());
      // Simulation takes a floating condition as false, so a don't-care would change behaviour.
      for (int element = 0; element < count && !isBlackBox() && !isPulled(port); element++) {
        attach(element, index, Signal.filled(type.width(), Net.ZERO), Signal.EMPTY);
      }
    }
    if (isBlackBox() && port.fallback() == null) {
      declareOpen(index, port.direction(), type.width());
    }
  }

  /** Only its instances show what ports a black box has, and whether it has an output to drive. */
  private void declareOpen(int index, PortDirection direction, int width) {
    for (int element = 0; element < count; element++) {
      if (direction == PortDirection.INPUT) {
        attach(element, index, body.builder().wire(width), Signal.EMPTY);
      } else if (direction == PortDirection.OUTPUT) {
        attach(element, index, Signal.EMPTY, body.builder().wire(width));
      }
    }
  }

  private static boolean isPulled(Header.Port port) {
    return port.inside() instanceof Term.Reference(_, _, var variable)
        && variable.location() instanceof Storage storage
        && (storage.hasStart() || storage.behaviour().idle() != Net.Z);
  }

  private boolean isBlackBox() {
    return !group.modules.isEmpty()
        && group.modules.getFirst().child().kind() == Instance.Kind.BLACK_BOX;
  }

  private void attach(int element, int index, Signal input, Signal output) {
    Header.Port port = header(element).ports().get(index);
    Term inside = port.inside();
    if (inside == null || inside.width() != Math.max(input.width(), output.width())) {
      throw body.environment.unsupported(
          group.span(), "an array of instances whose ports differ in width");
    }
    if (!group.modules.isEmpty()) {
      group
          .modules
          .get(element)
          .addPin(port.name(), Ports.direction(port.direction()), input, output);
      return;
    }
    Evaluator evaluator = body.evaluator(ProcessState.Mode.COMBINATIONAL);
    if (output.isEmpty()) {
      evaluator.places().target(inside, false).drive(input);
    } else {
      body.builder().connect(output, evaluator.value(inside));
    }
  }
}
