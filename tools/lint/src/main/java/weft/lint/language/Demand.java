package weft.lint.language;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import weft.lint.node.NodeKind;

/**
 * One command, with its names resolved.
 *
 * @param context the kind of the nodes that it tests; null to test the node that it is applied to
 * @param alternatives what {@code limit} allows, or the one operand of {@code set}, {@code max} or
 *     {@code min}
 */
record Demand(
    Verb verb, Aspect aspect, @Nullable NodeKind context, List<Alternative> alternatives) {
  boolean needsHardware() {
    NodeKind target = aspect.target();
    return (context != null && context.isHardware())
        || (target != null && target.isHardware())
        || (aspect instanceof Aspect.Matches(var template) && template.needsHardware())
        || alternatives.stream()
            .anyMatch(
                choice ->
                    choice instanceof Alternative.OfTemplate(var template)
                        && template.needsHardware());
  }

  enum Verb {
    FORCE,
    NO,
    LIMIT,
    SET,
    MAX,
    MIN;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
