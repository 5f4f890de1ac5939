package weft.vhdl.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.vhdl.tree.Concurrent;

/** A concurrent statement. */
public sealed interface ConcurrentSyntax {
  Span span();

  @Nullable Identifier label();

  /** The inside of a unit, block or generate body, with the label of a generate's alternative. */
  record Body(
      @Nullable Identifier label,
      List<DeclarationSyntax> declarations,
      List<ConcurrentSyntax> statements) {}

  /** A process, or a statement that stands for one. */
  record ProcessStatement(
      Span span,
      @Nullable Identifier label,
      Concurrent.Sensitivity sensitivity,
      List<ExprSyntax> signals,
      List<DeclarationSyntax> declarations,
      List<StatementSyntax> body)
      implements ConcurrentSyntax {}

  /** {@code block}. */
  record Block(
      Span span, Identifier label, @Nullable ExprSyntax guard, HeaderSyntax header, Body body)
      implements ConcurrentSyntax {}

  /** {@code for ... generate}. */
  record ForGenerate(Span span, Identifier label, Identifier parameter, ExprSyntax range, Body body)
      implements ConcurrentSyntax {}

  /** {@code if ... generate}. */
  record IfGenerate(Span span, Identifier label, List<Branch> branches)
      implements ConcurrentSyntax {}

  /** An {@code else} has no condition. */
  record Branch(@Nullable ExprSyntax condition, Body body) {}

  /** {@code case ... generate}. */
  record CaseGenerate(
      Span span, Identifier label, ExprSyntax selector, List<Alternative> alternatives)
      implements ConcurrentSyntax {}

  /** One {@code when} of a case generate. */
  record Alternative(List<ExprSyntax> choices, Body body) {}

  /** An instance; without maps it may turn out to be a call of a procedure. */
  record Instance(Span span, Identifier label, BindingSyntax binding) implements ConcurrentSyntax {}
}
