package weft.constraints.objects;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.base.Spelling;
import weft.netlist.Origin;
import weft.netlist.Scope;

/** Finds objects by name. A name with no leading wildcard costs a binary search. */
public final class NameIndex {
  /** One spelling of the object at a position of the catalogue. */
  private record Entry(String key, String path, int position, Scope scope, boolean ignoresCase) {}

  private static final Comparator<Entry> BY_KEY = Comparator.comparing(Entry::key);

  private final Catalogue catalogue;
  private final NamingStyle style = new NamingStyle();
  private final Map<Kind, List<Entry>> entries = new EnumMap<>(Kind.class);

  public NameIndex(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  public NamingStyle style() {
    return style;
  }

  /** The objects of one kind that a reference names, by the first reading that finds any. */
  public List<DesignObject> find(Kind kind, Reference reference, Search search) {
    List<String> readings =
        kind == Kind.MODULE
            ? Reference.cellNames(reference.pattern())
            : style.readings(reference.pattern());
    for (String reading : readings) {
      boolean hasLevels =
          reading.contains(".") || reading.contains("/") || style.separator() != '.';
      for (boolean loose : hasLevels ? List.of(false, true) : List.of(false)) {
        NamePattern pattern = new NamePattern(reading, search, style.separator(), loose);
        BitSet found = positions(kind, pattern, reference.module(), search.everyLevel());
        if (!found.isEmpty()) {
          return found.stream().mapToObj(catalogue.all(kind)::get).toList();
        }
      }
    }
    return List.of();
  }

  /** The names among some that a pattern matches, where no character is a separator. */
  public static List<String> matching(String pattern, Search search, List<String> names) {
    NamePattern whole = new NamePattern(pattern, search, ObjectNames.LEVEL, false);
    return names.stream().filter(name -> whole.matches(name, 0, false)).toList();
  }

  private BitSet positions(Kind kind, NamePattern pattern, String module, boolean everyLevel) {
    List<Entry> all = entries(kind);
    List<String> modules = module.isEmpty() ? List.of() : Reference.cellNames(module);
    String start = everyLevel || !module.isEmpty() ? "" : pattern.keyStart();
    BitSet found = new BitSet();
    for (int at = firstAtOrAfter(all, start);
        at < all.size() && all.get(at).key().startsWith(start);
        at++) {
      if (matches(all.get(at), pattern, modules, everyLevel)) {
        found.set(all.get(at).position());
      }
    }
    return found;
  }

  private boolean matches(
      Entry entry, NamePattern pattern, List<String> modules, boolean everyLevel) {
    for (Scope level = entry.scope(); level != null; level = level.parent()) {
      boolean isTop = level.parent() == null;
      String module = isTop ? catalogue.netlist().name() : level.module();
      boolean startsHere =
          modules.isEmpty()
              ? everyLevel || isTop
              : modules.stream()
                  .anyMatch(
                      name ->
                          entry.ignoresCase()
                              ? name.equalsIgnoreCase(module)
                              : name.equals(module));
      if (startsHere
          && pattern.matches(entry.path(), level.qualify("").length(), entry.ignoresCase())) {
        return true;
      }
    }
    return false;
  }

  private static int firstAtOrAfter(List<Entry> sorted, String key) {
    // The comparison never says "equal", so the search ends before the first equal key.
    Entry probe = new Entry(key, key, 0, Scope.ROOT, false);
    return ~Collections.binarySearch(
        sorted, probe, (entry, _) -> entry.key().compareTo(key) < 0 ? -1 : 1);
  }

  private List<Entry> entries(Kind kind) {
    return entries.computeIfAbsent(kind, this::sortedEntries);
  }

  private List<Entry> sortedEntries(Kind kind) {
    ObjectNames names = new ObjectNames(catalogue);
    List<DesignObject> objects = catalogue.all(kind);
    List<Entry> sorted = new ArrayList<>();
    for (int position = 0; position < objects.size(); position++) {
      Origin origin = catalogue.origin(objects.get(position));
      boolean ignoresCase = isVhdl(origin.span());
      for (String path : names.paths(objects.get(position))) {
        sorted.add(new Entry(NamePattern.key(path), path, position, origin.scope(), ignoresCase));
      }
    }
    sorted.sort(BY_KEY);
    return sorted;
  }

  private static boolean isVhdl(@Nullable Span span) {
    String file = span == null ? "" : span.file().name();
    return file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT).startsWith("vh")
        && !file.toLowerCase(Locale.ROOT).endsWith(".vh");
  }

  /**
   * The real name that one which matches nothing may have meant: a near one, or one further down.
   */
  public @Nullable String nearest(List<Kind> kinds, Reference reference) {
    String typed = withoutIndexes(reference.pattern().replace("\\", "").replace('/', '.'));
    Set<String> candidates = new LinkedHashSet<>();
    for (Kind kind : kinds) {
      for (Entry entry : entries(kind)) {
        candidates.add(withoutIndexes(entry.path().replace(ObjectNames.LEVEL, '.')));
      }
    }
    String near = Spelling.nearest(typed, candidates);
    return near != null
        ? near
        : candidates.stream().filter(name -> name.endsWith("." + typed)).findFirst().orElse(null);
  }

  private static String withoutIndexes(String name) {
    int bracket = name.lastIndexOf('[');
    return name.endsWith("]") && bracket > 0 ? withoutIndexes(name.substring(0, bracket)) : name;
  }
}
