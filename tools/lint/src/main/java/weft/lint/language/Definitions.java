package weft.lint.language;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The templates and parameters of one ruleset, as they stand at some point of the file. Each is
 * known only after its definition, so none can refer to itself.
 */
final class Definitions {
  private record Entry(
      int position, String name, @Nullable Template template, @Nullable Constant parameter) {}

  private final Map<String, Entry> entries;
  private final int visible;

  Definitions() {
    this(new LinkedHashMap<>(), Integer.MAX_VALUE);
  }

  private Definitions(Map<String, Entry> entries, int visible) {
    this.entries = entries;
    this.visible = visible;
  }

  /** A view that will not show what is defined from now on. */
  Definitions soFar() {
    return new Definitions(entries, entries.size());
  }

  void addTemplate(Token name, Template template) {
    add(name, new Entry(entries.size(), name.text(), template, null));
  }

  void addParameter(Token name, Constant parameter) {
    add(name, new Entry(entries.size(), name.text(), null, parameter));
  }

  private void add(Token name, Entry entry) {
    if (entries.putIfAbsent(name.key(), entry) != null) {
      throw RuleProblem.DUPLICATE.refuse(name.span(), name.text());
    }
  }

  @Nullable Template template(String key) {
    Entry entry = entries.get(key);
    return entry == null || entry.position() >= visible ? null : entry.template();
  }

  @Nullable Constant parameter(String key) {
    Entry entry = entries.get(key);
    return entry == null || entry.position() >= visible ? null : entry.parameter();
  }

  List<String> names() {
    return entries.values().stream().limit(visible).map(Entry::name).toList();
  }
}
