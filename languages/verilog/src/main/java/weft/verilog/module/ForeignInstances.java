package weft.verilog.module;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.elaborate.Boundary;
import weft.elaborate.Child;
import weft.elaborate.DesignUnit;
import weft.elaborate.UnitRequest;
import weft.netlist.Direction;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Signal;
import weft.netlist.Value;
import weft.verilog.bind.AttributeValues;
import weft.verilog.bind.Binder;
import weft.verilog.bind.Symbol;
import weft.verilog.bind.Term;
import weft.verilog.bind.Type;
import weft.verilog.bind.Types;
import weft.verilog.syntax.Expr;

/** An instance, or an array of them, of a unit in another language. */
final class ForeignInstances {
  private final InstanceGroup group;
  private final DesignUnit unit;
  private final ModuleBody body;
  private final Binder binder;
  private final List<Child> children = new ArrayList<>();

  ForeignInstances(InstanceGroup group, DesignUnit unit) {
    this.group = group;
    this.unit = unit;
    this.body = group.body;
    this.binder = group.scope.binder();
  }

  /** Elaborates the unit, and connects its ports. */
  void connect(Configuration rules) {
    Map<String, Expr> actuals = Connections.match(unit, group.instance, group.scope);
    Map<String, Integer> widths = new LinkedHashMap<>();
    for (String port : unit.portNames()) {
      Expr actual = actuals.get(port);
      if (actual != null && !Connections.isPattern(actual) && !isLeftOut(actual)) {
        widths.put(port, Math.max(1, binder.bind(actual).width() / group.modules.size()));
      }
    }
    for (ModuleInstance module : group.modules) {
      var request = new UnitRequest.Foreign(group.span(), parameters(module, rules), widths);
      children.add(body.hierarchy.instantiate(unit, request, body));
    }
    List<Boundary.Pin> pins = children.getFirst().boundary().pins();
    if (children.stream().anyMatch(child -> !child.boundary().pins().equals(pins))) {
      throw body.environment.unsupported(
          group.span(), "an array of instances whose ports differ in width");
    }
    for (Boundary.Pin pin : pins) {
      Expr actual = actuals.get(pin.name());
      if (pin.width() > 0) {
        body.attempt(() -> connect(pin, actual));
      }
    }
  }

  private Map<String, Value> parameters(ModuleInstance module, Configuration rules) {
    Map<String, Symbol.Alias> given =
        Overrides.fromList(unit, group.instantiation.parameters(), group.scope);
    for (Defparam defparam : body.defparams.takeFor(module.name())) {
      given.put(Overrides.declaredName(unit, defparam.parameter(), group.scope), defparam.value());
    }
    given.putAll(rules.overrides(unit, group.instantiation.unit().text()));
    Map<String, Value> values = new LinkedHashMap<>();
    given.forEach(
        (name, alias) -> {
          Binder home = alias.scope().binder();
          values.put(name, valueOf(home, home.bind(alias.expression())));
        });
    return values;
  }

  /** As a signed value, {@code '1} still fills any width. */
  private static Value valueOf(Binder home, Term term) {
    return term instanceof Term.Literal literal && literal.form() == Term.Form.FILL
        ? new Value.Vector(literal.value().toBits(), true)
        : AttributeValues.of(home, term);
  }

  /** Whether {@code .*} finds nothing of a port's name. */
  private boolean isLeftOut(Expr actual) {
    return actual instanceof Expr.Name(var span, var name)
        && span == group.instance.wildcard()
        && !group.scope.sees(name);
  }

  private void connect(Boundary.Pin pin, @Nullable Expr actual) {
    if (actual == null || (pin.fallback() != null && isLeftOut(actual))) {
      leaveOpen(pin);
      return;
    }
    Type type = Types.vector(pin.width(), pin.signed());
    Connections connections = new Connections(group);
    Term term = connections.bind(actual, pin.direction(), type);
    if (term.type().isUnpacked()) {
      term = new Term.Reinterpret(term.span(), Types.vector(term.width(), false), term);
    }
    connections.wire(
        new Connections.Formal(pin.name(), pin.direction(), type),
        term,
        actual,
        (element, input, output) ->
            group.modules.get(element).addPin(pin.name(), pin.direction(), input, output));
  }

  private void leaveOpen(Boundary.Pin pin) {
    if (pin.direction() != Direction.INPUT) {
      return;
    }
    Bits fallback = pin.fallback();
    if (fallback == null) {
      body.environment.report(ModuleProblem.OPEN_INPUT, group.span(), pin.name(), unit.name());
    }
    Signal value = fallback == null ? Signal.filled(pin.width(), Net.ZERO) : Signal.of(fallback);
    group.modules.forEach(module -> module.addInput(pin.name(), value));
  }

  void seal() {
    for (int element = 0; element < children.size(); element++) {
      Child child = children.get(element);
      ModuleInstance module = group.modules.get(element);
      Origin origin = child.origin(group.origin(module.name()));
      module.seal(child.boundary().kind(), child.type(), child.parameters(), origin);
    }
  }
}
