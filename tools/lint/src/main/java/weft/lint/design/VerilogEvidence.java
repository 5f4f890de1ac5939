package weft.lint.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import weft.base.Span;
import weft.netlist.Direction;
import weft.verilog.bind.Scope;
import weft.verilog.bind.Term;
import weft.verilog.bind.Type;
import weft.verilog.module.ModuleObserver;
import weft.verilog.syntax.Item;

/** The scopes and connections of the Verilog modules, for rules that need types and values. */
public final class VerilogEvidence implements ModuleObserver {
  /** One copy of a package, module, interface or generate block. */
  public record Region(Supplier<Scope> scope, List<Item> items, Body body) {}

  /** One port of an instance. */
  public record Connection(
      Scope scope, String port, Direction direction, Type type, Term actual, Body body) {}

  private final Supplier<Body> current;
  private final List<Region> regions = new ArrayList<>();
  private final List<Connection> connections = new ArrayList<>();
  private final Set<Span> expandedItems = new HashSet<>();

  VerilogEvidence(Supplier<Body> current) {
    this.current = current;
  }

  /** Those so far: binding a path in a unit that no top reaches elaborates what it leads into. */
  public List<Region> regions() {
    return List.copyOf(regions);
  }

  public List<Connection> connections() {
    return List.copyOf(connections);
  }

  boolean hasSeen(Item.Definition unit) {
    return unit.items().isEmpty() || expandedItems.contains(unit.items().getFirst().span());
  }

  @Override
  public void declared(Supplier<Scope> scope, List<Item> items) {
    regions.add(new Region(scope, items, current.get()));
  }

  @Override
  public void expanded(Scope scope, List<Item> items) {
    if (!items.isEmpty()) {
      expandedItems.add(items.getFirst().span());
      regions.add(new Region(() -> scope, items, current.get()));
    }
  }

  @Override
  public void connected(Scope scope, String port, Direction direction, Type type, Term actual) {
    connections.add(new Connection(scope, port, direction, type, actual, current.get()));
  }
}
