package weft.lint.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import weft.base.Span;
import weft.lint.design.Units;
import weft.lint.rule.Hit;
import weft.lint.rule.Level;
import weft.lint.rule.Selection;

/** Turns hits into findings: one for all that are equal in rule, position, object and message. */
public final class Merger {
  private record Key(String id, String file, int offset, String object, String message) {}

  private Merger() {}

  public static List<Finding> merge(List<Hit> hits, Selection selection, Units units) {
    Map<Key, List<Hit>> groups = new LinkedHashMap<>();
    for (Hit hit : hits) {
      Span span = hit.span();
      Key key =
          new Key(hit.rule().id(), span.file().name(), span.start(), hit.object(), hit.message());
      groups.computeIfAbsent(key, _ -> new ArrayList<>()).add(hit);
    }
    return groups.values().stream().map(group -> findingOf(group, selection, units)).toList();
  }

  private static Finding findingOf(List<Hit> group, Selection selection, Units units) {
    Hit first = group.getFirst();
    String unit = units.around(first.span());
    Set<String> instances = new TreeSet<>();
    group.forEach(hit -> instances.addAll(hit.instances()));
    if (group.stream().anyMatch(hit -> hit.instances().isEmpty())) {
      instances.addAll(units.instancesOf(unit));
    }
    Level level =
        group.stream()
            .map(hit -> selection.level(hit.rule()))
            .max(Comparator.naturalOrder())
            .orElseThrow();
    return new Finding(
        first.rule(),
        level,
        first.message(),
        first.span(),
        unit,
        first.object(),
        List.copyOf(instances),
        first.related(),
        null,
        false);
  }
}
