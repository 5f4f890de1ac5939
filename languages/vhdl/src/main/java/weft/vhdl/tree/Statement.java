package weft.vhdl.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;

/** A sequential statement. */
public sealed interface Statement {
  Span span();

  /** {@code target := value}; the target is a name or an aggregate of names. */
  record VariableAssignment(Span span, Expr target, Expr value) implements Statement {}

  /** {@code target <= value}; the target is a name or an aggregate of names. */
  record SignalAssignment(Span span, Expr target, Expr value) implements Statement {}

  /** The first branch whose condition holds runs, or else {@code otherwise}. */
  record If(Span span, List<Branch> branches, List<Statement> otherwise) implements Statement {}

  /** The condition is a boolean. */
  record Branch(Expr condition, List<Statement> body) {}

  /** {@code case}, or {@code case?} if it is matching. */
  record Case(Span span, Expr selector, boolean isMatching, List<Alternative> alternatives)
      implements Statement {}

  /** One {@code when} of a case. */
  record Alternative(Span span, List<Choice> choices, List<Statement> body) {}

  /**
   * A loop over a discrete range. Like a {@link While}, it has its label only if that has
   * attributes.
   */
  record For(
      Span span, DataObject parameter, Range range, List<Statement> body, @Nullable Label label)
      implements Statement {}

  /** A loop that with no condition ends only by a jump. */
  record While(Span span, @Nullable Expr condition, List<Statement> body, @Nullable Label label)
      implements Statement {}

  /**
   * Goes on with the next round of a loop. A {@code when} becomes an {@link If} around it.
   *
   * @param loopsOut 0 for the innermost loop, 1 for the one around that
   */
  record Next(Span span, int loopsOut) implements Statement {}

  /** Leaves a loop, counted as for {@link Next}. */
  record Exit(Span span, int loopsOut) implements Statement {}

  /** Has a value exactly in a function. */
  record Return(Span span, @Nullable Expr value) implements Statement {}

  /** The arguments and receiver are as for {@link Expr.Call}. */
  record ProcedureCall(
      Span span, Subprogram procedure, List<Expr> arguments, @Nullable Expr receiver)
      implements Statement {}

  /** {@code wait on sensitivity until condition for timeout}. */
  record Wait(Span span, List<Expr> sensitivity, @Nullable Expr condition, @Nullable Expr timeout)
      implements Statement {}

  /** An assertion, or with no condition a report statement. */
  record Assertion(
      Span span, @Nullable Expr condition, @Nullable Expr message, @Nullable Expr severity)
      implements Statement {}

  /**
   * Legal VHDL that has no circuit, and is an error if elaboration reaches it.
   *
   * @param construct such as "a waveform of several elements"
   */
  record Unsynthesizable(Span span, String construct) implements Statement {}
}
