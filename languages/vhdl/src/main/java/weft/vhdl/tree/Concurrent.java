package weft.vhdl.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostic;
import weft.base.Span;

/** A concurrent statement. */
public sealed interface Concurrent {
  Span span();

  /**
   * A process, or a concurrent assignment, call or assertion as its equivalent process.
   *
   * @param signals the sensitivity list, if it is {@link Sensitivity#LISTED}
   */
  record ProcessStatement(
      Span span,
      @Nullable Label label,
      Sensitivity sensitivity,
      List<Expr> signals,
      List<Declaration> declarations,
      List<Statement> body)
      implements Concurrent {}

  /** What wakes a process. */
  enum Sensitivity {
    /** Its wait statements. */
    NONE,
    LISTED,
    /** {@code process (all)}. */
    ALL,
    /** Whatever it reads, as it was written as a concurrent statement. */
    IMPLIED
  }

  /** A block, whose header is mostly empty. One with a guard cannot be synthesized. */
  record Block(
      Span span,
      Label label,
      @Nullable Expr guard,
      Header header,
      List<Association> generics,
      List<Association> ports,
      Region region)
      implements Concurrent {}

  /** One copy of the region for each value of the range. */
  record ForGenerate(Span span, Label label, DataObject parameter, Range range, Region region)
      implements Concurrent {}

  /** The region of the first branch that applies, if any does. */
  record IfGenerate(Span span, Label label, List<Branch> branches) implements Concurrent {}

  /** An {@code else} has no condition. */
  record Branch(@Nullable Expr condition, Region region) {}

  /** The region of the alternative that the selector chooses. */
  record CaseGenerate(Span span, Label label, Expr selector, List<Alternative> alternatives)
      implements Concurrent {}

  /** One {@code when} of a case generate. */
  record Alternative(List<Choice> choices, Region region) {}

  /**
   * An instance of a component, entity or configuration.
   *
   * @param specified for a component, what a configuration specification binds it to
   * @param usedLibraries for a component, those that use clauses offer to its default binding
   */
  record Instance(
      Span span,
      Label label,
      Binding binding,
      @Nullable Binding specified,
      List<String> usedLibraries)
      implements Concurrent {}

  /**
   * An instance of something that does not exist, such as another family's primitive. It is an
   * error only if elaboration reaches it.
   */
  record Unresolved(Span span, Label label, Diagnostic error) implements Concurrent {}
}
