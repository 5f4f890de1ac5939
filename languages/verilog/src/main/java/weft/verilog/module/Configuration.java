package weft.verilog.module;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.elaborate.DesignLibrary;
import weft.elaborate.DesignUnit;
import weft.verilog.bind.Scope;
import weft.verilog.bind.Symbol;
import weft.verilog.syntax.Item;

/**
 * The rules of a configuration, at one instance.
 *
 * @param scope where the rules' parameter values are evaluated; null if there are no rules
 * @param path of the instance, from the configured module
 * @param libraries the search order in force; empty for the parent's library first
 */
record Configuration(
    List<Item.ConfigRule> rules, @Nullable Scope scope, String path, List<String> libraries) {
  static final Configuration NONE = new Configuration(List.of(), null, "", List.of());

  static Configuration of(Item.Config config, Scope scope) {
    List<String> libraries = List.of();
    for (Item.ConfigRule rule : config.rules()) {
      libraries = rule.path().isEmpty() && rule.cell() == null ? rule.libraries() : libraries;
    }
    return new Configuration(
        config.rules(), scope, config.tops().getFirst().name().text(), libraries);
  }

  static String spelling(Item.CellName cell) {
    return (cell.library() == null ? "" : cell.library() + ".") + cell.name();
  }

  boolean isActive() {
    return !rules.isEmpty();
  }

  /** The rules at an instance inside this one. */
  Configuration at(String instance, String cell) {
    if (!isActive()) {
      return this;
    }
    Configuration inner = new Configuration(rules, scope, path + "." + instance, libraries);
    Item.ConfigRule rule = inner.ruleFor(cell);
    return rule == null || rule.libraries().isEmpty()
        ? inner
        : new Configuration(rules, scope, inner.path, rule.libraries());
  }

  /** A rule for this instance wins over one for its cell. */
  private Item.@Nullable ConfigRule ruleFor(String cell) {
    Item.ConfigRule found = null;
    for (Item.ConfigRule rule : rules) {
      if (String.join(".", rule.path()).equals(path)) {
        return rule;
      }
      found = rule.cell() != null && rule.cell().name().text().equals(cell) ? rule : found;
    }
    return found;
  }

  /** The unit that this instance of a cell is bound to; null if there is none. */
  @Nullable DesignUnit bind(DesignLibrary library, String cell, String parentLibrary) {
    Item.ConfigRule rule = ruleFor(cell);
    Item.CellName use = rule == null ? null : rule.use();
    if (use == null || scope == null) {
      DesignUnit unit =
          library.find(cell, libraries.isEmpty() ? List.of(parentLibrary) : libraries);
      // As in simulators, a cell may name a configuration, or be \library.entity(architecture).
      return unit == null ? library.findByPath(cell) : unit;
    }
    DesignUnit used =
        library.findIn(use.library(), use.name().text(), rule != null && rule.usesConfig());
    if (used == null) {
      throw scope
          .environment()
          .abandon(ModuleProblem.UNKNOWN_MODULE, use.name().span(), spelling(use));
    }
    return used;
  }

  /** The parameters that a rule sets on this instance. */
  Map<String, Symbol.Alias> overrides(DesignUnit unit, String cell) {
    Item.ConfigRule rule = ruleFor(cell);
    return rule == null || scope == null
        ? Map.of()
        : Overrides.fromList(unit, rule.parameters(), scope);
  }
}
