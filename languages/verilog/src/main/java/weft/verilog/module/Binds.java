package weft.verilog.module;

import java.util.ArrayList;
import java.util.List;
import weft.elaborate.Hierarchy;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Item;

/** Finds the instances that {@code bind} directives put into a module body. */
final class Binds {
  private Binds() {}

  /** Whether any directive picks instances by path, so that no two can share a body. */
  static boolean dependOnPath(Catalog catalog, Hierarchy hierarchy) {
    return catalog.binds().stream()
        .anyMatch(bind -> !bind.onlyIn().isEmpty() || !namesModule(bind.target(), hierarchy));
  }

  private static boolean namesModule(Expr target, Hierarchy hierarchy) {
    return target instanceof Expr.Name(_, var name) && hierarchy.library().names().contains(name);
  }

  /** The module's own items, and the instantiations that are bound into it. */
  static List<Item> withBound(ModuleBody body) {
    List<Item> items = new ArrayList<>(body.unit.definition.items());
    for (Item.Bind bind : body.unit.catalog.binds()) {
      if (applies(bind, body)) {
        items.add(bind.instantiation());
      }
    }
    return items;
  }

  private static boolean applies(Item.Bind bind, ModuleBody body) {
    if (!namesModule(bind.target(), body.hierarchy)) {
      return leadsTo(bind.target(), body);
    }
    return spelling(bind.target(), body).equals(body.unit.name())
        && (bind.onlyIn().isEmpty()
            || bind.onlyIn().stream().anyMatch(path -> leadsTo(path, body)));
  }

  /** A path may start at any module above. */
  private static boolean leadsTo(Expr path, ModuleBody body) {
    String full = "";
    ModuleBody level = body;
    for (; level.site != null; level = level.site.owner()) {
      full = "." + level.site.name() + full;
    }
    return (".$root." + level.unit.name() + full).endsWith("." + spelling(path, body));
  }

  private static String spelling(Expr path, ModuleBody body) {
    return switch (path) {
      case Expr.Name(_, var name) -> name;
      case Expr.Member(_, var base, var name) -> spelling(base, body) + "." + name;
      case Expr.Index(_, var base, var index) ->
          spelling(base, body) + "[" + body.unit.outerScope.binder().bound(index) + "]";
      default -> "";
    };
  }
}
