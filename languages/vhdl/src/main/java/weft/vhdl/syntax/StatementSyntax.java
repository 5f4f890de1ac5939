package weft.vhdl.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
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

  /** {@code null}. */
  record Null(Span span) implements StatementSyntax {}

  /** A statement that describes no circuit. */
  record Unsynthesizable(Span span, String construct) implements StatementSyntax {}

  /** The statements directly inside this one. */
  default List<StatementSyntax> children() {
    List<StatementSyntax> all = new ArrayList<>();
    switch (this) {
      case If(_, var branches, var otherwise) -> {
        branches.forEach(branch -> all.addAll(branch.body()));
        all.addAll(otherwise);
      }
      case Case choice -> choice.alternatives().forEach(each -> all.addAll(each.body()));
      case For loop -> all.addAll(loop.body());
      case While loop -> all.addAll(loop.body());
      case Assignment _,
          Jump _,
          Return _,
          Call _,
          Wait _,
          Assertion _,
          Null _,
          Unsynthesizable _ -> {}
    }
    return all;
  }

  /** The expressions of this statement itself, without those of the statements inside it. */
  default List<ExprSyntax> expressions() {
    List<ExprSyntax> all = new ArrayList<>();
    switch (this) {
      case Assignment assignment -> all.addAll(List.of(assignment.target(), assignment.value()));
      case If choice -> choice.branches().forEach(branch -> all.add(branch.condition()));
      case Case choice -> {
        all.add(choice.selector());
        choice.alternatives().forEach(each -> all.addAll(each.choices()));
      }
      case For loop -> all.add(loop.range());
      case While loop -> all.add(loop.condition());
      case Jump jump -> all.add(jump.condition());
      case Return exit -> all.add(exit.value());
      case Call call -> all.add(call.name());
      case Wait(_, var sensitivity, var condition, var timeout) -> {
        all.addAll(sensitivity);
        Collections.addAll(all, condition, timeout);
      }
      case Assertion(_, var condition, var message, var severity) ->
          Collections.addAll(all, condition, message, severity);
      case Null _, Unsynthesizable _ -> {}
    }
    all.removeIf(Objects::isNull);
    return all;
  }
}
