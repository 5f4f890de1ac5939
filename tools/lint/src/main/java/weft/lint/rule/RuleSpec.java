package weft.lint.rule;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.base.Span;

/**
 * A rule as it is declared, before any configuration.
 *
 * @param parameters the default of each, in a stable order
 * @param document where the rule's author explains it
 */
public record RuleSpec(
    String id,
    String policy,
    String ruleset,
    Level level,
    boolean isEnabled,
    Map<String, String> parameters,
    @Nullable String document)
    implements Rule {
  public static final String CATALOGUE_POLICY = "weft";
  public static final String USER_POLICY = "user";

  /** A rule of the catalogue that is on by default. */
  public static RuleSpec on(String ruleset, String id, Level level) {
    return new RuleSpec(id, CATALOGUE_POLICY, ruleset, level, true, Map.of(), null);
  }

  /** A rule of the catalogue that is off by default. */
  public static RuleSpec off(String ruleset, String id, Level level) {
    return new RuleSpec(id, CATALOGUE_POLICY, ruleset, level, false, Map.of(), null);
  }

  /** This rule with one more parameter. */
  public RuleSpec with(String parameter, String fallback) {
    Map<String, String> more = new LinkedHashMap<>(parameters);
    more.put(parameter, fallback);
    return new RuleSpec(
        id, policy, ruleset, level, isEnabled, Collections.unmodifiableMap(more), document);
  }

  /** Throws a {@link Refusal} unless a parameter can take a value, which is written at a place. */
  public void checkParameter(String name, String value, @Nullable Span place) {
    if (isNumber(parameters.getOrDefault(name, "")) && !isNumber(value)) {
      throw new Refusal(LintProblem.NOT_A_NUMBER.at(place, name, value));
    }
    if (isBuiltIn() && name.equals("PATTERN")) {
      Regex.of(value, false, place);
    }
  }

  public static boolean isNumber(String value) {
    return value.matches("-?[0-9]{1,18}");
  }

  public boolean isBuiltIn() {
    return policy.equals(CATALOGUE_POLICY);
  }

  @Override
  public RuleSpec spec() {
    return this;
  }
}
