package weft.lint.rule;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weft.base.Span;

/** The rules of a run, and what has been chosen for them. Rules that share an id go together. */
public final class Selection {
  /** A parameter's value, and where it was set if it is not the default. */
  public record Setting(String value, @Nullable Span span) {}

  private record ParameterKey(String id, String name) {}

  private final Set<RuleSpec> rules = new LinkedHashSet<>();
  private final Set<String> ids = new LinkedHashSet<>();
  private final Set<String> enabled = new HashSet<>();
  private final Map<String, Level> levels = new HashMap<>();
  private final Map<ParameterKey, Setting> settings = new HashMap<>();

  public void add(RuleSpec rule, boolean isEnabled) {
    rules.add(rule);
    ids.add(rule.id());
    if (isEnabled) {
      enabled.add(rule.id());
    }
  }

  public List<RuleSpec> rules() {
    return List.copyOf(rules);
  }

  public Set<String> ids() {
    return Collections.unmodifiableSet(ids);
  }

  public List<RuleSpec> matching(Predicate<RuleSpec> test) {
    return rules.stream().filter(test).toList();
  }

  public boolean isEnabled(String id) {
    return enabled.contains(id);
  }

  public void enable(List<RuleSpec> chosen, boolean isEnabled) {
    for (RuleSpec rule : chosen) {
      if (isEnabled) {
        enabled.add(rule.id());
      } else {
        enabled.remove(rule.id());
      }
    }
  }

  public Level level(RuleSpec rule) {
    return levels.getOrDefault(rule.id(), rule.level());
  }

  public void setLevel(String id, Level level) {
    levels.put(id, level);
  }

  public Setting parameter(RuleSpec rule, String name) {
    String fallback = Objects.requireNonNull(rule.parameters().get(name), name);
    return settings.getOrDefault(new ParameterKey(rule.id(), name), new Setting(fallback, null));
  }

  public void setParameter(String id, String name, Setting setting) {
    settings.put(new ParameterKey(id, name), setting);
  }
}
