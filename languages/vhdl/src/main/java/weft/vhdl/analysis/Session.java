package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostic;
import weft.base.Span;
import weft.elaborate.Abandoned;
import weft.elaborate.DesignLibrary;
import weft.elaborate.Workspace;
import weft.vhdl.tree.Architecture;
import weft.vhdl.tree.Declaration;
import weft.vhdl.tree.Entity;
import weft.vhdl.tree.StandardTypes;
import weft.vhdl.tree.Subprogram;
import weft.vhdl.tree.Subtype;
import weft.vhdl.tree.Type;

/** What all the units of one compilation share while they are analysed. */
final class Session {
  static final int MAX_INSTANTIATION_DEPTH = 100;
  static final int MAX_INSTANTIATIONS = 100_000;

  final Workspace workspace;
  final DesignLibrary designLibrary;
  final Catalog catalog;

  /** The subprograms that are declared and have no body yet. */
  final Set<Subprogram> awaitingBodies = new HashSet<>();

  /** The nested packages that are declared and have no body yet. */
  final Map<Meaning, Packages.Awaited> awaitingPackageBodies = new HashMap<>();

  /** The pairs of libraries of which one was noted to stand in for the other. */
  final Set<String> standIns = new HashSet<>();

  private final Map<Entity, UnitSource> entitySources = new HashMap<>();
  private final Map<Entity, Map<String, Once<Architecture>>> architectures = new HashMap<>();
  private final Map<Scope, List<Declaration>> protectedMembers = new HashMap<>();

  /** The scope inside each component, region and protected type. */
  private final Map<Object, Scope> insides = new HashMap<>();

  private final Map<Type, Subtype.Declared> firstSubtypes = new HashMap<>();
  private final Map<Type, Scope> declaringScopes = new HashMap<>();
  private final Map<Type, Type> firstVectors = new HashMap<>();
  private @Nullable StandardPackage standard;
  private @Nullable Predefined predefined;
  private int failures;
  private int instantiationDepth;
  private int instantiations;

  Session(Workspace workspace, DesignLibrary designLibrary) {
    this.workspace = workspace;
    this.designLibrary = designLibrary;
    this.catalog = new Catalog(workspace);
  }

  /** Built at the first use, so that a design without VHDL does not pay for it. */
  StandardPackage standard() {
    if (standard == null) {
      standard = new StandardPackage(this);
    }
    return standard;
  }

  StandardTypes types() {
    return standard().types();
  }

  Predefined predefined() {
    if (predefined == null) {
      predefined = new Predefined(standard());
    }
    return predefined;
  }

  void report(AnalysisProblem problem, Span span, Object... arguments) {
    workspace.diagnostics().report(problem, span, arguments);
  }

  /** Reports an error; the caller throws the result. */
  Abandoned error(AnalysisProblem problem, Span span, Object... arguments) {
    return error(problem.at(span, arguments));
  }

  Abandoned error(Diagnostic message) {
    workspace.diagnostics().report(message);
    return new Abandoned();
  }

  /** Runs one declaration or statement, and returns whether it was free of errors. */
  boolean attempt(Runnable step) {
    try {
      step.run();
      return true;
    } catch (Abandoned _) {
      failures++;
      return false;
    }
  }

  /** The result of some work, unless an {@link #attempt} within it failed. */
  <T> T whole(Supplier<T> work) {
    int before = failures;
    T result = work.get();
    if (failures != before) {
      throw new Abandoned();
    }
    return result;
  }

  /** Analyses the text of a generic unit, within the limits that end a runaway recursion. */
  <T> T instantiating(Span span, Supplier<T> work) {
    if (instantiationDepth >= MAX_INSTANTIATION_DEPTH || ++instantiations > MAX_INSTANTIATIONS) {
      throw workspace
          .diagnostics()
          .fatal(
              AnalysisProblem.TOO_MANY_INSTANTIATIONS.at(
                  span, MAX_INSTANTIATION_DEPTH, MAX_INSTANTIATIONS));
    }
    instantiationDepth++;
    try {
      return work.get();
    } finally {
      instantiationDepth--;
    }
  }

  void setInside(Object construct, Scope scope) {
    insides.put(construct, scope);
  }

  Scope inside(Object construct) {
    return Objects.requireNonNull(insides.get(construct));
  }

  void addEntity(Entity entity, UnitSource source) {
    entitySources.put(entity, source);
  }

  UnitSource sourceOf(Entity entity) {
    return Objects.requireNonNull(entitySources.get(entity));
  }

  /** Those that were asked for, by name. */
  Map<String, Once<Architecture>> architecturesOf(Entity entity) {
    return architectures.computeIfAbsent(entity, _ -> new HashMap<>());
  }

  /** The list that a protected type's body fills. */
  List<Declaration> membersOf(Scope protectedType) {
    return protectedMembers.computeIfAbsent(protectedType, _ -> new ArrayList<>());
  }

  void addType(Subtype.Declared first, Scope scope) {
    firstSubtypes.put(first.type(), first);
    declaringScopes.put(first.type(), scope);
    if (first.type() instanceof Type.ArrayType array && array.indices().size() == 1) {
      firstVectors.putIfAbsent(array.element().type(), array);
    }
  }

  /** The subtype that a type's declaration names; for a universal type, the predefined one. */
  Subtype firstSubtype(Type type) {
    return Objects.requireNonNull(firstSubtypes.get(concrete(type)));
  }

  @Nullable Scope declaringScope(Type type) {
    return declaringScopes.get(type);
  }

  /** The first type that was declared as a vector of an element. */
  @Nullable Type vectorOf(Type element) {
    return firstVectors.get(concrete(element));
  }

  /** {@code integer} or {@code real} for a universal type, and any other type itself. */
  Type concrete(Type type) {
    if (type == types().universalInteger()) {
      return types().integer();
    }
    return type == types().universalReal() ? types().real() : type;
  }
}
