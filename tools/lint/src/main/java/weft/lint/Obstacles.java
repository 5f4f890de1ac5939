package weft.lint;

import java.util.List;
import java.util.Set;
import weft.base.Diagnostic;
import weft.base.Severity;
import weft.base.Span;
import weft.flow.options.Option;
import weft.lint.design.Subject;

/** Tells which of the front ends' errors keep the selected rules from checking everything. */
final class Obstacles {
  /** Valid source that describes no circuit, such as a test bench's. */
  private static final Set<String> NO_CIRCUIT = Set.of("HR101", "VE104", "VM113");

  private static final String NO_ARCHITECTURE = "HU110";

  private Obstacles() {}

  static List<Diagnostic> among(Subject subject, RuleBook book) {
    boolean needsHardware =
        book.checkers().stream().anyMatch(checker -> checker.needsHardware(book.selection()));
    return subject.messages().stream()
        .filter(message -> message.severity() == Severity.ERROR)
        .filter(error -> book.checkers().stream().noneMatch(checker -> checker.covers(error)))
        .filter(error -> needsHardware || !NO_CIRCUIT.contains(error.id()))
        .filter(error -> !isLoneEntity(error, subject))
        .toList();
  }

  /** An entity that is checked without its architecture was never meant to be a top. */
  private static boolean isLoneEntity(Diagnostic error, Subject subject) {
    Span name = error.span();
    return error.id().equals(NO_ARCHITECTURE)
        && name != null
        && !subject.request().options().isSet(Option.TOP_MODULE)
        && subject.outlines().units().stream().anyMatch(unit -> unit.span().equals(name))
        && subject.outlines().units().stream()
            .flatMap(unit -> unit.instantiations().stream())
            .noneMatch(instance -> instance.unitName().equalsIgnoreCase(name.text()));
  }
}
