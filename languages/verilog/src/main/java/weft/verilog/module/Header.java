package weft.verilog.module;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.verilog.bind.DataDeclaration;
import weft.verilog.bind.Declarations;
import weft.verilog.bind.Lazy;
import weft.verilog.bind.Scope;
import weft.verilog.bind.Symbol;
import weft.verilog.bind.Term;
import weft.verilog.syntax.Attribute;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Item;
import weft.verilog.syntax.PortDirection;

/** The outermost scope and the ports of one module body, or of one instance of an interface. */
final class Header {
  /**
   * A port.
   *
   * @param inside what it is connected to inside; null if it carries no bits, as an interface port
   * @param fallback the value of an input that is left out
   */
  record Port(
      String name,
      Span span,
      PortDirection direction,
      @Nullable Term inside,
      @Nullable Expr fallback,
      List<Attribute> attributes) {}

  final ModuleUnit unit;
  final Scope scope;
  private final ModuleBody body;
  private final Map<String, DataDeclaration> data = new LinkedHashMap<>();

  /** The ports that are names for what they are connected to, rather than nets of their own. */
  private final Set<String> references = new HashSet<>();

  private final Lazy<List<Port>> ports;

  /**
   * Declares the names of a unit.
   *
   * @param actuals what each port is connected to; null for the top
   */
  Header(
      ModuleUnit unit,
      Scope scope,
      ModuleBody body,
      Map<String, Symbol.Alias> overrides,
      @Nullable Function<String, @Nullable Actual> actuals) {
    this.unit = unit;
    this.scope = scope;
    this.body = body;
    this.ports = new Lazy<>(unit.definition.name(), scope.environment(), this::resolvePorts);
    List<DataDeclaration> declared =
        Declarations.declare(scope, unit.definition.items(), overrides);
    for (DataDeclaration declaration : declared) {
      data.put(declaration.name().text(), declaration);
      declare(declaration, actuals);
    }
  }

  private void declare(
      DataDeclaration declaration, @Nullable Function<String, @Nullable Actual> actuals) {
    String name = declaration.name().text();
    InterfacePort asInterface = InterfacePort.of(declaration, scope, body);
    if (asInterface != null) {
      references.add(name);
      scope.declare(
          declaration.name(),
          () -> actuals == null ? asInterface.atTop() : asInterface.connect(actuals.apply(name)));
      return;
    }
    boolean isInlined = unit.definition.kind() == Item.DefinitionKind.INTERFACE;
    boolean isReference =
        declaration.direction() == PortDirection.REF
            || (isInlined && declaration.direction() == PortDirection.INOUT);
    Actual actual = isReference && actuals != null ? actuals.apply(name) : null;
    if (actual != null) {
      references.add(name);
      scope.define(declaration.name(), new Symbol.Alias(actual.expression(), actual.scope()));
    } else {
      body.variables.declare(scope, declaration, unit.definition);
    }
  }

  /** Whether any port stands for something outside. */
  boolean hasReferences() {
    return !references.isEmpty();
  }

  List<Port> ports() {
    return ports.get();
  }

  private List<Port> resolvePorts() {
    List<Port> resolved = new ArrayList<>();
    List<String> names = unit.portNames();
    Set<String> listed = new HashSet<>();
    for (Item.Port port : unit.ports()) {
      resolved.add(resolve(port, names.get(resolved.size()), listed));
    }
    for (DataDeclaration declaration : data.values()) {
      if (declaration.direction() != null && !listed.contains(declaration.name().text())) {
        scope
            .environment()
            .report(ModuleProblem.NOT_IN_PORT_LIST, declaration.name().span(), declaration.name());
      }
    }
    return resolved;
  }

  private Port resolve(Item.Port port, String name, Set<String> listed) {
    Expr inside = port.inside();
    List<DataDeclaration> parts = new ArrayList<>();
    if (inside != null) {
      collectParts(inside, parts);
    }
    parts.forEach(part -> listed.add(part.name().text()));
    if (inside == null || (inside instanceof Expr.Name(_, var own) && references.contains(own))) {
      return new Port(name, port.span(), PortDirection.REF, null, null, List.of());
    }
    PortDirection direction = port.direction();
    for (DataDeclaration part : port.direction() == null ? parts : List.<DataDeclaration>of()) {
      if (part.direction() == null) {
        throw missingDirection(port, part.name().text());
      }
      direction =
          direction == null || direction == part.direction()
              ? part.direction()
              : PortDirection.INOUT;
    }
    if (direction == null) {
      throw missingDirection(port, name);
    }
    List<Attribute> attributes = new ArrayList<>(port.attributes());
    Expr fallback = null;
    if (inside instanceof Expr.Name && !parts.isEmpty()) {
      attributes.addAll(
          Variables.attributesOf(
              parts.getFirst().name().text(), parts.getFirst().attributes(), unit.definition));
      fallback = direction == PortDirection.INPUT ? parts.getFirst().value() : null;
    }
    PortDirection wired = direction == PortDirection.REF ? PortDirection.INOUT : direction;
    Term term = scope.binder().bind(inside);
    return new Port(
        name,
        port.span(),
        wired,
        term.type().isUnpacked() ? term : scope.binder().integral(term),
        fallback,
        attributes);
  }

  private RuntimeException missingDirection(Item.Port port, String name) {
    return scope.environment().abandon(ModuleProblem.NO_DIRECTION, port.span(), name);
  }

  private void collectParts(Expr inside, List<DataDeclaration> parts) {
    switch (inside) {
      case Expr.Name(_, var name) when data.containsKey(name) -> parts.add(data.get(name));
      case Expr.Index index -> collectParts(index.base(), parts);
      case Expr.Slice slice -> collectParts(slice.base(), parts);
      case Expr.Concatenation joined -> joined.parts().forEach(part -> collectParts(part, parts));
      default -> {}
    }
  }
}
