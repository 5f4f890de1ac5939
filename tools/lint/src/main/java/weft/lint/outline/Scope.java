package weft.lint.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.vhdl.tree.Identifiers;

/** The names of one unit, block, process or subroutine. */
public final class Scope {
  /** A package whose names are visible: all of them, or the one with a key. */
  private record Import(Supplier<@Nullable Scope> from, @Nullable String key) {}

  private final @Nullable Scope parent;
  private final boolean ignoresCase;
  private final boolean isUnit;

  private final Map<String, Symbol> symbols = new HashMap<>();
  private final List<Import> imports = new ArrayList<>(0);
  private final List<Import> exports = new ArrayList<>(0);
  private boolean isSearchingExports;

  private Scope(@Nullable Scope parent, boolean ignoresCase, boolean isUnit) {
    this.parent = parent;
    this.ignoresCase = ignoresCase;
    this.isUnit = isUnit;
  }

  static Scope outermost(boolean ignoresCase) {
    return new Scope(null, ignoresCase, true);
  }

  /** The scope of a unit that stands in this one. */
  Scope unit() {
    return new Scope(this, ignoresCase, true);
  }

  Scope child() {
    return new Scope(this, ignoresCase, false);
  }

  String key(String name) {
    return ignoresCase ? Identifiers.key(name) : name;
  }

  /** The first declaration of a name stays. */
  void add(Symbol symbol) {
    symbols.putIfAbsent(key(symbol.name()), symbol);
  }

  /** Makes one name of a package visible, or all if none is given. */
  void addImport(Supplier<@Nullable Scope> from, @Nullable String name, boolean isExport) {
    (isExport ? exports : imports).add(new Import(from, name == null ? null : key(name)));
  }

  @Nullable Symbol own(String name) {
    return symbols.get(key(name));
  }

  @Nullable Symbol lookUp(String name) {
    String key = key(name);
    for (Scope scope = this; scope != null; scope = scope.parent) {
      Symbol symbol = scope.symbols.get(key);
      symbol = symbol == null ? imported(scope.imports, key) : symbol;
      if (symbol != null) {
        return symbol;
      }
    }
    return null;
  }

  Symbol.Kind kindOf(String name) {
    Symbol symbol = lookUp(name);
    return symbol == null ? Symbol.Kind.OTHER : symbol.kind();
  }

  /** What this package offers under a name. */
  @Nullable Symbol offered(String name) {
    Symbol symbol = own(name);
    if (symbol != null || isSearchingExports || exports.isEmpty()) {
      return symbol;
    }
    isSearchingExports = true;
    symbol = imported(imports, key(name));
    isSearchingExports = false;
    return symbol;
  }

  private static @Nullable Symbol imported(List<Import> imports, String key) {
    for (Import directive : imports) {
      boolean applies = directive.key() == null || key.equals(directive.key());
      Scope from = applies ? directive.from().get() : null;
      Symbol symbol = from == null ? null : from.offered(key);
      if (symbol != null) {
        return symbol;
      }
    }
    return null;
  }

  /** Whether a package that was not read may declare further names. */
  boolean hasUnknownImport() {
    return imports.stream().anyMatch(directive -> directive.from().get() == null)
        || (parent != null && parent.hasUnknownImport());
  }

  @Nullable Symbol outerNamesake(String name) {
    if (isUnit || parent == null) {
      return null;
    }
    Symbol symbol = parent.own(name);
    return symbol == null ? parent.outerNamesake(name) : symbol;
  }
}
