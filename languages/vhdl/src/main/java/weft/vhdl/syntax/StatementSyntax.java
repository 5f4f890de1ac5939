package weft.vhdl.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;

/** A sequential statement. */
public sealed interface StatementSyntax {
  Span span();

  /** To a signal or a variable. */
  record Assignment(Span span, boolean isToSignal, ExprSyntax target, ExprSyntax value)
      implements StatementSyntax {}

  /** With its {@code elsif}s and {@code else}. */
  record If(Span span, List<Branch> branches, List<StatementSyntax> otherwise)
      implements StatementSyntax {}

  /** One condition and what it guards. */
  record Branch(ExprSyntax condition, List<StatementSyntax> body) {}

  /** {@code case} or {@code case?}. */
  record Case(Span span, ExprSyntax selector, boolean isMatching, List<Alternative> alternatives)
      implements StatementSyntax {}

  /** One {@code when}. */
  record Alternative(Span span, List<ExprSyntax> choices, List<StatementSyntax> body) {}

  /** A loop over a range. */
  record For(
      Span span,
      @Nullable Identifier label,
      Identifier parameter,
      ExprSyntax range,
      List<StatementSyntax> body)
      implements StatementSyntax {}

  /** A loop with a condition or with none. */
  record While(
      Span span,
      @Nullable Identifier label,
      @Nullable ExprSyntax condition,
      List<StatementSyntax> body)
      implements StatementSyntax {}

  /** {@code exit} or {@code next}. */
  record Jump(Span span, boolean isExit, @Nullable Identifier loop, @Nullable ExprSyntax condition)
      implements StatementSyntax {}

  /** {@code return}. */
  record Return(Span span, @Nullable ExprSyntax value) implements StatementSyntax {}

  /** Of a procedure. */
  record Call(Span span, ExprSyntax name) implements StatementSyntax {}

  /** {@code wait}. */
  record Wait(
      Span span,
      List<ExprSyntax> sensitivity,
      @Nullable ExprSyntax condition,
      @Nullable ExprSyntax timeout)
      implements StatementSyntax {}

  /** {@code assert}, or with no condition {@code report}. */
  record Assertion(
      Span span,
      @Nullable ExprSyntax condition,
      @Nullable ExprSyntax message,
      @Nullable ExprSyntax severity)
      implements StatementSyntax {}

  /** A statement that describes no circuit. */
  record Unsynthesizable(Span span, String construct) implements StatementSyntax {}
}
