package weft.verilog.module;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weft.base.Span;
import weft.elaborate.DesignUnit;
import weft.elaborate.DesignUnit.Role;
import weft.elaborate.Hierarchy;
import weft.elaborate.SourceInput;
import weft.elaborate.UnitBody;
import weft.elaborate.UnitRequest;
import weft.netlist.Direction;
import weft.verilog.bind.Scope;
import weft.verilog.syntax.DataType;
import weft.verilog.syntax.Declarator;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Item;
import weft.verilog.syntax.PortDirection;

/** A module, interface, program, checker or user-defined primitive, as it is written. */
final class ModuleUnit implements DesignUnit {
  final Item.Definition definition;
  final Scope outerScope;
  final Catalog catalog;

  /** Whether it is one of the family's primitives, of which only the header counts. */
  final boolean isPrimitive;

  private final SourceInput input;
  private final boolean isEmpty;

  ModuleUnit(
      Item.Definition definition,
      Scope outerScope,
      SourceInput input,
      boolean isPrimitive,
      Catalog catalog) {
    this.definition = definition;
    this.outerScope = outerScope;
    this.input = input;
    this.isPrimitive = isPrimitive;
    this.catalog = catalog;
    List<String> ports = portNames();
    this.isEmpty =
        !ports.isEmpty() && definition.items().stream().allMatch(item -> isHeader(item, ports));
  }

  private static boolean isHeader(Item item, List<String> ports) {
    return switch (item) {
      case Item.Parameters _, Item.Import _ -> true;
      case Item.Data data ->
          data.names().stream()
              .allMatch(
                  name ->
                      (name.value() == null || data.direction() == PortDirection.INPUT)
                          && (data.direction() != null || ports.contains(name.name().text())));
      case Item.Ignored(_, var construct) -> construct.equals("a specify block");
      default -> false;
    };
  }

  @Override
  public String name() {
    return definition.name().text();
  }

  @Override
  public Span span() {
    return definition.span();
  }

  @Override
  public SourceInput input() {
    return input;
  }

  /** Whether it declares ports and nothing that could drive them. */
  boolean isEmpty() {
    return isEmpty || definition.isExtern();
  }

  @Override
  public Role role() {
    if (definition.kind() != Item.DefinitionKind.MODULE) {
      return Role.PART;
    }
    return isEmpty() ? Role.STUB : Role.BODY;
  }

  @Override
  public boolean isBoundElsewhere() {
    return catalog.isBound(name());
  }

  List<Item.Port> ports() {
    return definition.ports() == null ? List.of() : definition.ports();
  }

  @Override
  public List<String> portNames() {
    List<String> names = new ArrayList<>();
    for (Item.Port port : ports()) {
      names.add(port.name() == null ? "$" + (names.size() + 1) : port.name().text());
    }
    return names;
  }

  @Override
  public List<String> parameterNames() {
    List<String> names = new ArrayList<>();
    for (Item item : definition.items()) {
      if (item instanceof Item.Parameters parameters && !parameters.isLocal()) {
        parameters.names().forEach(declarator -> names.add(declarator.name().text()));
      }
    }
    return names;
  }

  @Override
  public Direction directionOf(String name) {
    Item.Port port = ports().get(portNames().indexOf(name));
    Set<Direction> directions = EnumSet.noneOf(Direction.class);
    if (port.direction() != null) {
      directions.add(Ports.direction(port.direction()));
    }
    for (Item item : definition.items()) {
      if (item instanceof Item.Data data && data.direction() != null && isBehind(port, data)) {
        directions.add(Ports.direction(data.direction()));
      }
    }
    return directions.size() == 1 ? directions.iterator().next() : Direction.INOUT;
  }

  private static boolean isBehind(Item.Port port, Item.Data data) {
    Expr inside = port.inside();
    return inside != null
        && inside.contains(
            part ->
                part instanceof Expr.Name(_, var name)
                    && data.names().stream().anyMatch(each -> each.name().text().equals(name)));
  }

  @Override
  public boolean takesText(String parameter) {
    Set<String> texts = new HashSet<>();
    for (Item item : definition.items()) {
      if (item instanceof Item.Parameters parameters) {
        boolean isString =
            parameters.type() instanceof DataType.Builtin type && type.keyword().equals("string");
        for (Declarator declarator : parameters.names()) {
          Expr value = declarator.value();
          if (isString
              || value instanceof Expr.Text
              || (value instanceof Expr.Name(_, var other) && texts.contains(other))) {
            texts.add(declarator.name().text());
          }
        }
      }
    }
    return texts.contains(parameter);
  }

  @Override
  public Collection<String> instantiatedNames() {
    return definition.instantiates();
  }

  @Override
  public UnitBody prepare(Hierarchy hierarchy, UnitRequest request) {
    return switch (request) {
      case InstanceRequest instance -> new ModuleBody(this, hierarchy, instance);
      case UnitRequest.Top(var parameters) ->
          new ModuleBody(
              this, hierarchy, InstanceRequest.forTop(this, parameters, Configuration.NONE));
      case UnitRequest.Foreign foreign ->
          new ModuleBody(this, hierarchy, InstanceRequest.forForeign(this, foreign));
      default -> throw new IllegalArgumentException("not a request for a module: " + request);
    };
  }

  @Override
  public void unfold(Hierarchy hierarchy) {
    ModuleBody body =
        new ModuleBody(this, hierarchy, InstanceRequest.forTop(this, Map.of(), Configuration.NONE));
    body.expansion.expand(body.header.scope, definition.items(), definition);
  }
}
