package weft.vhdl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.vhdl.tree.DataObject;

/** An expression, name, range or subtype indication: only their meaning tells these apart. */
public sealed interface ExprSyntax {
  Span span();

  /** A simple name, character literal or operator symbol. */
  record Name(Identifier identifier) implements ExprSyntax {
    @Override
    public Span span() {
      return identifier.span();
    }
  }

  /** {@code prefix.suffix}, where the suffix may be {@code all}. */
  record Selected(Span span, ExprSyntax prefix, Identifier suffix) implements ExprSyntax {}

  /** {@code prefix(...)}: a call, index, slice, conversion or constraint. */
  record Apply(Span span, ExprSyntax prefix, List<AssociationSyntax> arguments)
      implements ExprSyntax {}

  /** {@code prefix'attribute}. */
  record Attribute(Span span, ExprSyntax prefix, Identifier attribute) implements ExprSyntax {}

  /** {@code name[parameters return result]}. */
  record Signature(
      Span span, ExprSyntax name, List<ExprSyntax> parameters, @Nullable ExprSyntax result)
      implements ExprSyntax {}

  /** {@code mark'(operand)}. */
  record Qualified(Span span, ExprSyntax mark, ExprSyntax operand) implements ExprSyntax {}

  /** A number without a point. */
  record IntegerLiteral(Span span, long value) implements ExprSyntax {}

  /** A number with a point. */
  record RealLiteral(Span span, double value) implements ExprSyntax {}

  /** A number and a unit. */
  record PhysicalLiteral(Span span, ExprSyntax number, ExprSyntax unit) implements ExprSyntax {}

  /** A string, or a bit string with its digits expanded. */
  record StringLiteral(Span span, String text, boolean isBitString) implements ExprSyntax {}

  /** {@code null}. */
  record Null(Span span) implements ExprSyntax {}

  /** {@code open} or {@code <>}. */
  record Open(Span span) implements ExprSyntax {}

  /** {@code others}. */
  record Others(Span span) implements ExprSyntax {}

  /** Associations in parentheses. */
  record Aggregate(Span span, List<AssociationSyntax> elements) implements ExprSyntax {}

  /** An operator with one or two operands. */
  record Operator(Span span, Identifier symbol, List<ExprSyntax> operands) implements ExprSyntax {}

  /** {@code left to right} or {@code left downto right}. */
  record Bounds(Span span, ExprSyntax left, ExprSyntax right, boolean ascending)
      implements ExprSyntax {}

  /** {@code mark range range}. */
  record Ranged(Span span, ExprSyntax mark, ExprSyntax range) implements ExprSyntax {}

  /** A subtype indication after a resolution function, for itself or for its elements. */
  record Resolved(Span span, ExprSyntax function, ExprSyntax subtype) implements ExprSyntax {}

  /** {@code new} and a subtype indication or qualified expression. */
  record Allocator(Span span, ExprSyntax operand) implements ExprSyntax {}

  /** {@code << kind path : subtype >>}; the path is a name with selections and indices. */
  record External(
      Span span,
      DataObject.Kind kind,
      PathStart start,
      int levelsUp,
      ExprSyntax path,
      ExprSyntax subtype)
      implements ExprSyntax {}

  /** Where the path of an external name starts. */
  enum PathStart {
    HERE,
    TOP,
    LIBRARY
  }

  /** The expressions directly inside this one. */
  default List<ExprSyntax> children() {
    return switch (this) {
      case Name _, IntegerLiteral _, RealLiteral _, StringLiteral _, Null _, Open _, Others _ ->
          List.of();
      case Selected selected -> List.of(selected.prefix());
      case Apply(_, var prefix, var arguments) -> {
        List<ExprSyntax> all = partsOf(arguments);
        all.addFirst(prefix);
        yield all;
      }
      case Attribute attribute -> List.of(attribute.prefix());
      case Signature signature -> List.of(signature.name());
      case Qualified(_, var mark, var operand) -> List.of(mark, operand);
      case PhysicalLiteral(_, var number, var unit) -> List.of(number, unit);
      case Aggregate(_, var elements) -> partsOf(elements);
      case Operator operator -> operator.operands();
      case Bounds(_, var left, var right, _) -> List.of(left, right);
      case Ranged(_, var mark, var range) -> List.of(mark, range);
      case Resolved(_, var function, var subtype) -> List.of(function, subtype);
      case Allocator(_, var operand) -> List.of(operand);
      case External external -> List.of(external.path(), external.subtype());
    };
  }

  private static List<ExprSyntax> partsOf(List<AssociationSyntax> associations) {
    List<ExprSyntax> parts = new ArrayList<>();
    for (AssociationSyntax association : associations) {
      parts.addAll(association.choices());
      parts.add(association.value());
    }
    return parts;
  }
}
