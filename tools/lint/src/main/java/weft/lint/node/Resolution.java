package weft.lint.node;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.lint.outline.Instantiation;
import weft.lint.outline.Outlines;
import weft.lint.outline.Procedure;
import weft.lint.outline.Sensitivity;
import weft.lint.outline.Symbol;

/** What the builders of nodes learn from the outlines, whichever the language. */
final class Resolution {
  private final Outlines outlines;
  private final Map<Span, Instantiation> instances = new HashMap<>();
  private final Map<Span, Node> processes = new HashMap<>();

  Resolution(Outlines outlines) {
    this.outlines = outlines;
    outlines
        .units()
        .forEach(
            unit ->
                unit.instantiations()
                    .forEach(instance -> instances.put(instance.nameSpan(), instance)));
  }

  /** Where the name at a place is declared, if some file declares it. */
  @Nullable Span declarationOf(Span name) {
    Symbol symbol = outlines.symbolAt(name);
    return symbol == null ? null : symbol.span();
  }

  Symbol.@Nullable Kind kindOf(Span name) {
    Symbol symbol = outlines.symbolAt(name);
    return symbol == null ? null : symbol.kind();
  }

  /** Notes the node of something that may infer hardware, under the span of its syntax. */
  void addProcess(Span syntax, Node process) {
    processes.putIfAbsent(syntax, process);
  }

  @Nullable Node processAt(Span syntax) {
    return processes.get(syntax);
  }

  /** Gives a process the attributes that follow from what it reads, and the place of its list. */
  void describeProcess(Span syntax, Node process, Span list) {
    Procedure procedure = outlines.processAt(syntax);
    List<Node.Flaw> flaws = new ArrayList<>();
    if (procedure != null) {
      Sensitivity sensitivity = Sensitivity.of(procedure);
      sensitivity
          .missing()
          .forEach(use -> flaws.add(new Node.Flaw(use.span(), use.symbol().name())));
      sensitivity.redundant().forEach(use -> flaws.add(new Node.Flaw(list, use.symbol().name())));
    }
    process.setFlaws(flaws);
    process.flag(Property.COMPLETE_SENSITIVITY, flaws.isEmpty());
    process.flag(
        Property.COMBINATORIAL, procedure == null || procedure.kind() != Procedure.Kind.CLOCKED);
  }

  /** Gives an instance, whose actuals are in place, the flags about its connections. */
  void describeInstance(Span nameSpan, Node instance) {
    Instantiation outline = instances.get(nameSpan);
    instance.flag(Property.NAMED_PORT_CONNECTION, outline == null || !outline.isPositional());
    instance.flag(Property.COMPLETE_PORT_CONNECTION, outline == null || outline.isComplete());
    instance.flag(
        Property.PORT_REFERENCE_DECLARATION,
        instance.stored(Property.PORT_EXPRESSION).stream()
            .anyMatch(actual -> actual instanceof Node node && isPort(node)));
  }

  private boolean isPort(Node actual) {
    Span declaration = actual.declaredAt();
    Symbol.Kind kind = declaration == null ? null : kindOf(declaration);
    return kind != null && kind.isPort();
  }

  /**
   * Where one of several things that share their first token stands: there, if it is the first or
   * on that line, and otherwise at its own name.
   */
  static Span placeAmong(Span shared, Span own, boolean isFirst) {
    return isFirst || (shared.file() == own.file() && shared.line() == own.line()) ? shared : own;
  }
}
