package weft.elaborate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.elaborate.DesignUnit.Role;

/** The units of all languages and libraries, and the search for one by name. */
public final class DesignLibrary {
  private final Workspace workspace;
  private final Map<FrontEnd, FrontEnd.Reader> readers = new LinkedHashMap<>();
  private final Map<String, List<DesignUnit>> unitsByName = new LinkedHashMap<>();
  private final Set<DesignUnit> unitsInOrder = new LinkedHashSet<>();
  private final Set<String> soughtInFolders = new HashSet<>();

  DesignLibrary(List<FrontEnd> languages, Workspace workspace) {
    this.workspace = workspace;
    languages.forEach(language -> readers.put(language, language.open(workspace)));
  }

  /** Reads files, each with the first front end that takes it. */
  void read(List<SourceInput> inputs) {
    List<SourceInput> left = new ArrayList<>(inputs);
    List<DesignUnit> units = new ArrayList<>();
    readers.forEach(
        (language, reader) -> {
          units.addAll(reader.read(left.stream().filter(language::reads).toList()));
          left.removeIf(language::reads);
        });
    for (SourceInput input : left) {
      workspace.diagnostics().report(HierarchyProblem.UNKNOWN_LANGUAGE, null, input.path());
    }
    units.forEach(this::add);
  }

  private void add(DesignUnit unit) {
    List<DesignUnit> namesakes = unitsByName.computeIfAbsent(unit.name(), _ -> new ArrayList<>(1));
    DesignUnit earlier = null;
    for (DesignUnit namesake : namesakes) {
      boolean isSameKind =
          (namesake.role() == Role.CONFIGURATION) == (unit.role() == Role.CONFIGURATION);
      earlier =
          isSameKind && namesake.input().library().equals(unit.input().library())
              ? namesake
              : earlier;
    }
    if (earlier == null || replaces(unit, earlier)) {
      namesakes.remove(earlier);
      unitsInOrder.remove(earlier);
      namesakes.add(unit);
      unitsInOrder.add(unit);
    }
  }

  private boolean replaces(DesignUnit later, DesignUnit earlier) {
    if ((later.role() == Role.STUB) != (earlier.role() == Role.STUB)) {
      return earlier.role() == Role.STUB;
    }
    if (later.input().libraryOnly() || earlier.input().libraryOnly()) {
      return !later.input().libraryOnly();
    }
    // A file that is both listed and included brings the same text twice.
    if (!later.span().equals(earlier.span())) {
      HierarchyProblem problem =
          workspace.options().allowDuplicates()
              ? HierarchyProblem.DUPLICATE
              : HierarchyProblem.FORBIDDEN_DUPLICATE;
      workspace
          .diagnostics()
          .report(
              problem
                  .at(later.span(), later.name())
                  .withRemark(earlier.span(), "this is the earlier one"));
    }
    return true;
  }

  /**
   * The unit for an instance. Libraries are searched in the given order, then the default one, the
   * others, the library folders and the family's primitives.
   */
  public @Nullable DesignUnit find(String name, List<String> libraries) {
    DesignUnit unit = findDefined(name, libraries);
    DesignUnit primitive = primitive(name);
    if (unit == null && primitive == null && readFromFolders(name)) {
      unit = findDefined(name, libraries);
    }
    if (unit == null || primitive == null) {
      return unit == null ? primitive : unit;
    }
    // A module with other pins only happens to share the name.
    if (!primitive.portNames().containsAll(unit.portNames())) {
      return unit;
    }
    workspace.diagnostics().report(HierarchyProblem.PRIMITIVE_WINS, unit.span(), name);
    return primitive;
  }

  /** The unit of a name in one library, or in any if none is given. */
  public @Nullable DesignUnit findIn(
      @Nullable String library, String name, boolean prefersConfiguration) {
    DesignUnit found = null;
    for (DesignUnit unit : unitsByName.getOrDefault(name, List.of())) {
      boolean isPreferred = (unit.role() == Role.CONFIGURATION) == prefersConfiguration;
      if ((library == null || unit.input().library().equals(library))
          && (found == null || isPreferred)) {
        found = unit;
      }
    }
    return found;
  }

  private @Nullable DesignUnit findDefined(String name, List<String> libraries) {
    DesignUnit best = null;
    int bestRank = Integer.MAX_VALUE;
    for (DesignUnit unit : unitsByName.getOrDefault(name, List.of())) {
      int rank = libraries.indexOf(unit.input().library());
      if (rank < 0) {
        rank =
            libraries.size() + (unit.input().library().equals(SourceInput.DEFAULT_LIBRARY) ? 0 : 1);
      }
      rank += unit.role() == Role.STUB ? libraries.size() + 2 : 0;
      if (rank < bestRank && unit.role() != Role.CONFIGURATION) {
        best = unit;
        bestRank = rank;
      }
    }
    return best;
  }

  private @Nullable DesignUnit primitive(String name) {
    for (FrontEnd.Reader reader : readers.values()) {
      DesignUnit primitive = reader.primitive(name);
      if (primitive != null) {
        return primitive;
      }
    }
    return null;
  }

  private boolean readFromFolders(String name) {
    Path path = soughtInFolders.add(name) ? workspace.finder().findUnit(name) : null;
    if (path != null) {
      int errorsBefore = workspace.diagnostics().errorCount();
      read(List.of(new SourceInput(path, SourceInput.DEFAULT_LIBRARY, null, true)));
      if (workspace.diagnostics().errorCount() > errorsBefore) {
        workspace.diagnostics().stopOnErrors();
      }
    }
    return path != null;
  }

  public Set<String> names() {
    return unitsByName.keySet();
  }

  /** The modules that could be the top, in list order: those that no other unit instantiates. */
  List<DesignUnit> roots() {
    Set<String> instantiated = new HashSet<>();
    for (DesignUnit unit : unitsInOrder) {
      for (String name : unit.instantiatedNames()) {
        if (!name.equals(unit.name()) && !unit.input().libraryOnly()) {
          instantiated.add(name);
        }
      }
    }
    List<DesignUnit> modules =
        unitsInOrder.stream()
            .filter(unit -> !unit.input().libraryOnly())
            .filter(unit -> unit.role() == Role.BODY || unit.role() == Role.STUB)
            .toList();
    List<DesignUnit> roots =
        modules.stream()
            .filter(unit -> !instantiated.contains(unit.name()) && !unit.isBoundElsewhere())
            .toList();
    // In a ring every module is instantiated. Elaborating one finds out whether it ends.
    return roots.isEmpty() && !modules.isEmpty() ? List.of(modules.getLast()) : roots;
  }
}
