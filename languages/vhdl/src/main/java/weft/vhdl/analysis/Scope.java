package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.vhdl.syntax.ConfigurationSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.tree.Label;

/** A declarative region, with the rules of visibility (IEEE 1076, 12). */
final class Scope {
  /** What a use clause brings: one name of a package, or with no name all. */
  private record Import(Scope from, @Nullable String only) {}

  /** The declarations of a name, of which the first few are directly visible. */
  record Visible(List<Symbol> symbols, int directCount) {}

  /** A configuration specification, and the component that it names. */
  record Specification(ConfigurationSyntax.OfInstances syntax, Symbol.ComponentName component) {}

  final Session session;

  /** The library that {@code work} names here. */
  final String library;

  final boolean isBuiltIn;
  final List<Specification> specifications = new ArrayList<>(0);

  private final @Nullable Scope parent;
  private final Map<String, List<Symbol>> symbols = new LinkedHashMap<>();
  private final Map<String, List<Runnable>> deferred = new HashMap<>();
  private final List<Import> imports = new ArrayList<>(0);
  private final List<String> usedLibraries = new ArrayList<>(0);

  /** Labels and units, which give way to any other meaning of their name, as they do in tools. */
  private final Map<String, Symbol> lastResorts = new LinkedHashMap<>();

  private @Nullable Identifier name;
  private @Nullable Scope continued;
  private @Nullable Scope continuation;

  private Scope(Session session, @Nullable Scope parent, String library, boolean isBuiltIn) {
    this.session = session;
    this.parent = parent;
    this.library = library;
    this.isBuiltIn = isBuiltIn;
  }

  static Scope root(Session session, String library, boolean isBuiltIn) {
    return new Scope(session, null, library, isBuiltIn);
  }

  /** A region inside this one, whose name may be the prefix of an expanded name. */
  Scope nested(@Nullable Identifier regionName) {
    Scope inner = new Scope(session, this, library, isBuiltIn);
    inner.name = regionName;
    return inner;
  }

  /**
   * The second half of a region, written inside this one: an architecture, or the body of a package
   * or type. It sees what the first half declares and uses.
   */
  Scope continuationOf(Scope first, @Nullable Identifier regionName) {
    Scope second = nested(regionName);
    second.continued = first;
    if (first != this) {
      second.adoptClausesOf(first);
    }
    first.continuation = second;
    return second;
  }

  /** Runs the declarations of a name that the second half of this region has put off. */
  void declareDeferredOfContinuation(String key) {
    if (continuation != null) {
      continuation.local(key);
    }
  }

  /** Whether both are in the same library unit. */
  boolean sharesRootWith(Scope other) {
    return outermost() == other.outermost();
  }

  private Scope outermost() {
    return parent == null ? this : parent.outermost();
  }

  String name() {
    return name == null ? "" : name.text();
  }

  boolean isNamed(String key) {
    return name != null && name.key().equals(key);
  }

  /** The innermost region of a name around this one. */
  @Nullable Scope enclosing(String key) {
    Scope scope = this;
    while (scope != null && !scope.isNamed(key)) {
      scope = scope.parent;
    }
    return scope;
  }

  void declare(Identifier declared, Symbol symbol) {
    for (Scope half = this; half != null; half = half.continued) {
      List<Symbol> earlier = half.symbols.getOrDefault(declared.key(), List.of());
      if (!earlier.isEmpty() && clash(earlier.getFirst(), symbol)) {
        throw session.error(AnalysisProblem.REDECLARED, declared.span(), declared.text());
      }
    }
    add(declared.key(), symbol);
  }

  private static boolean clash(Symbol earlier, Symbol later) {
    return !(earlier instanceof Symbol.Overloadable && later instanceof Symbol.Overloadable)
        && !(earlier instanceof Symbol.Incomplete)
        && !(earlier instanceof Symbol.Failed)
        && !earlier.equals(later);
  }

  /** Declares without looking for a clash. */
  void add(String key, Symbol symbol) {
    List<Symbol> known = symbols.get(key);
    if (known == null) {
      known = new ArrayList<>(1);
      symbols.put(key, known);
    } else if (!(symbol instanceof Symbol.Overloadable
        && known.getFirst() instanceof Symbol.Overloadable)) {
      known.clear();
    }
    known.add(symbol);
  }

  /** Puts off a declaration until its name is looked up. */
  void defer(String key, Runnable declaration) {
    deferred.computeIfAbsent(key, _ -> new ArrayList<>()).add(declaration);
  }

  void addLastResort(String key, Symbol symbol) {
    lastResorts.put(key, symbol);
  }

  /** The label of a statement of this region, which a specification may have made already. */
  Label label(Identifier label) {
    if (lastResorts.get(label.key()) instanceof Symbol.Construct(Label known)) {
      return known;
    }
    Label fresh = new Label(label.text(), label.span());
    lastResorts.put(label.key(), new Symbol.Construct(fresh));
    return fresh;
  }

  /** The labels and units that were added here, in order. */
  Collection<Symbol> lastResorts() {
    return lastResorts.values();
  }

  void use(Scope from, @Nullable String only) {
    imports.add(new Import(from, only));
  }

  /** {@code use library.all}. */
  void useLibrary(String used) {
    usedLibraries.add(used);
  }

  /** What this region itself declares under a name. */
  List<Symbol> local(String key) {
    List<Runnable> waiting = deferred.isEmpty() ? null : deferred.remove(key);
    if (waiting != null) {
      for (Runnable declaration : waiting) {
        declaration.run();
      }
    }
    return symbols.getOrDefault(key, List.of());
  }

  /** As {@link #local}, with the first half of the region. */
  List<Symbol> member(String key) {
    List<Symbol> own = local(key);
    if (continued == null || continued.local(key).isEmpty()) {
      return own;
    }
    List<Symbol> both = new ArrayList<>(own);
    both.addAll(continued.local(key));
    return both;
  }

  /** Everything that this region has declared so far, in order. */
  List<Symbol> locals() {
    List<Symbol> all = new ArrayList<>();
    symbols.values().forEach(all::addAll);
    return all;
  }

  Set<String> localNames() {
    Set<String> names = new LinkedHashSet<>(symbols.keySet());
    names.addAll(deferred.keySet());
    return names;
  }

  /** Several symbols of which one cannot be overloaded are a conflict of use clauses. */
  Visible lookup(String key) {
    List<Symbol> found = new ArrayList<>();
    for (Scope scope = this; scope != null; scope = scope.parent) {
      List<Symbol> own = scope.continued == scope.parent ? scope.local(key) : scope.member(key);
      if (!own.isEmpty() && !(own.getFirst() instanceof Symbol.Overloadable)) {
        if (found.isEmpty()) {
          return new Visible(own, 1);
        }
        break;
      }
      found.addAll(own);
    }
    int directCount = found.size();
    // The user's declarations win over built-in ones, which later editions of VHDL have added to.
    addImported(key, false, found);
    if (found.isEmpty() || found.getFirst() instanceof Symbol.Overloadable) {
      addImported(key, true, found);
    }
    return new Visible(found, directCount);
  }

  private void addImported(String key, boolean builtIn, List<Symbol> found) {
    boolean onlyOverloads = !found.isEmpty();
    List<Scope> seen = new ArrayList<>(2);
    for (Scope scope = this; scope != null; scope = scope.parent) {
      for (Import used : scope.imports) {
        if (used.from().isBuiltIn != builtIn || (used.only() != null && !used.only().equals(key))) {
          continue;
        }
        List<Symbol> brought = used.from().local(key);
        if (brought.isEmpty() || seen.contains(used.from())) {
          continue;
        }
        seen.add(used.from());
        if (brought.getFirst() instanceof Symbol.Overloadable) {
          found.addAll(brought);
        } else if (!onlyOverloads && !found.contains(brought.getFirst())) {
          found.add(brought.getFirst());
        }
      }
    }
  }

  /** A label, library or library unit of a name. */
  @Nullable Symbol lastResort(Identifier sought) {
    for (Scope scope = this; scope != null; scope = scope.parent) {
      Symbol symbol = scope.lastResorts.get(sought.key());
      if (symbol != null) {
        return symbol;
      }
    }
    for (Scope scope = this; scope != null; scope = scope.parent) {
      for (String used : scope.usedLibraries) {
        UnitSource unit = session.catalog.find(used, sought);
        if (unit != null) {
          return Units.symbolOf(unit, this);
        }
      }
    }
    return null;
  }

  /** The libraries from which use clauses would make a unit of a name visible, nearest first. */
  List<String> librariesOffering(String key) {
    List<String> libraries = new ArrayList<>();
    for (Scope scope = this; scope != null; scope = scope.parent) {
      switch (scope.lastResorts.get(key)) {
        case Symbol.LibraryUnit(var unit) -> libraries.add(unit.library);
        case Symbol.Foreign foreign -> libraries.add(foreign.library());
        case null, default -> libraries.addAll(scope.usedLibraries);
      }
    }
    return libraries;
  }

  /** Makes visible here what the context clauses and use clauses around another scope do. */
  void adoptContext(Scope other) {
    if (other.parent != null) {
      adoptContext(other.parent);
    }
    adoptClausesOf(other);
  }

  /** As {@link #adoptContext}, for the clauses of one scope alone. */
  void adoptClausesOf(Scope other) {
    imports.addAll(other.imports);
    usedLibraries.addAll(0, other.usedLibraries);
    lastResorts.putAll(other.lastResorts);
  }

  /** Every name that could be meant here, for a suggestion. */
  Set<String> visibleNames() {
    Set<String> names = new LinkedHashSet<>();
    for (Scope scope = this; scope != null; scope = scope.parent) {
      names.addAll(scope.localNames());
      for (Import used : scope.imports) {
        names.addAll(used.only() == null ? used.from().localNames() : Set.of(used.only()));
      }
    }
    return names;
  }
}
