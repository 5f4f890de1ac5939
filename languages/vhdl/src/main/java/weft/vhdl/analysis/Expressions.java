package weft.vhdl.analysis;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Subtype;
import weft.vhdl.tree.Type;

/** Gives expressions their meaning and type (IEEE 1076, 9). */
final class Expressions {
  private Expressions() {}

  /** An expression of a known type. */
  static Expr value(Scope scope, ExprSyntax syntax, Type type) {
    return operand(scope, syntax).as(type);
  }

  static @Nullable Expr valueIfAny(Scope scope, @Nullable ExprSyntax syntax, Type type) {
    return syntax == null ? null : value(scope, syntax, type);
  }

  /** A boolean, to which {@code ??} is applied if it is not one (IEEE 1076, 9.2.9). */
  static Expr condition(Scope scope, ExprSyntax syntax) {
    Operand operand = operand(scope, syntax);
    Type wanted = scope.session.types().booleanType();
    if (operand.fits(wanted)) {
      return operand.as(wanted);
    }
    Identifier symbol = new Identifier(syntax.span(), "??", "??");
    Calls calls =
        new Calls(scope, syntax.span(), Names.overloads(scope, symbol), Argument.of(operand));
    return calls.hasFunction() ? calls.function().as(wanted) : operand.as(wanted);
  }

  static Operand operand(Scope scope, ExprSyntax syntax) {
    return operand(scope, meaning(scope, syntax), syntax.span());
  }

  /** A meaning as a value, so that the name of a function is a call. */
  static Operand operand(Scope scope, Meaning meaning, Span span) {
    return switch (meaning) {
      case Operand operand -> operand;
      case Meaning.Overloads overloads -> new Calls(scope, span, overloads, List.of()).function();
      case Symbol.Data(var object) -> Operand.of(scope.session, new Expr.Reference(span, object));
      case Symbol.Unit(var type, var scale) ->
          Operand.of(scope.session, new Expr.IntegerLiteral(span, type, scale));
      default -> throw Names.wrongKind(scope, span, "a value", meaning);
    };
  }

  static Meaning meaning(Scope scope, ExprSyntax syntax) {
    Session session = scope.session;
    Span span = syntax.span();
    return switch (syntax) {
      case ExprSyntax.Name(var name) -> Names.simple(scope, name);
      case ExprSyntax.Selected selected -> Names.selected(scope, selected);
      case ExprSyntax.Apply apply -> Applications.of(scope, apply);
      case ExprSyntax.Attribute attribute -> Attributes.of(scope, attribute, null);
      case ExprSyntax.Signature signature -> Signatures.of(scope, signature);
      case ExprSyntax.Operator operator -> operator(scope, operator);
      case ExprSyntax.Qualified qualified -> Operand.of(session, qualified(scope, qualified));
      case ExprSyntax.IntegerLiteral(_, long value) ->
          Operand.universal(
              session,
              span,
              session.types().universalInteger(),
              type -> new Expr.IntegerLiteral(span, type, value));
      case ExprSyntax.RealLiteral(_, double value) ->
          Operand.universal(
              session,
              span,
              session.types().universalReal(),
              type -> new Expr.RealLiteral(span, type, value));
      case ExprSyntax.PhysicalLiteral literal -> Operand.of(session, physical(scope, literal));
      case ExprSyntax.StringLiteral literal -> Strings.of(session, literal);
      case ExprSyntax.Aggregate aggregate -> Aggregates.of(scope, aggregate);
      case ExprSyntax.Null _ ->
          Operand.shaped(
              session,
              span,
              "null",
              Type.AccessType.class::isInstance,
              type -> new Expr.Null(span, type));
      case ExprSyntax.Allocator allocator -> allocator(scope, allocator);
      case ExprSyntax.External external -> ExternalNames.of(scope, external);
      case ExprSyntax.Bounds(_, var left, var right, var ascending) ->
          new Meaning.Bounds(span, operand(scope, left), operand(scope, right), ascending);
      case ExprSyntax.Ranged _, ExprSyntax.Resolved _ ->
          new Symbol.Mark(Subtypes.of(scope, syntax));
      case ExprSyntax.Open _, ExprSyntax.Others _ ->
          throw session.error(AnalysisProblem.MISPLACED, span, "'" + span.text() + "'", "here");
    };
  }

  private static Operand operator(Scope scope, ExprSyntax.Operator operator) {
    List<Argument> arguments = new ArrayList<>(2);
    for (ExprSyntax operand : operator.operands()) {
      arguments.add(new Argument(operand.span(), null, operand(scope, operand)));
    }
    Meaning.Overloads overloads = Names.overloads(scope, operator.symbol());
    return new Calls(scope, operator.span(), overloads, arguments).function();
  }

  private static Expr.Qualified qualified(Scope scope, ExprSyntax.Qualified syntax) {
    Subtype subtype = Subtypes.of(scope, syntax.mark());
    return new Expr.Qualified(
        syntax.span(), subtype, value(scope, syntax.operand(), subtype.type()));
  }

  private static Expr physical(Scope scope, ExprSyntax.PhysicalLiteral literal) {
    Meaning meaning = meaning(scope, literal.unit());
    if (!(meaning instanceof Symbol.Unit(var type, long scale))) {
      throw Names.wrongKind(scope, literal.unit().span(), "a unit", meaning);
    }
    return new Expr.IntegerLiteral(literal.span(), type, scaled(scope, literal.number(), scale));
  }

  /** A literal number times the scale of a unit. */
  static long scaled(Scope scope, ExprSyntax number, long scale) {
    BigDecimal count =
        number instanceof ExprSyntax.IntegerLiteral(_, long whole)
            ? BigDecimal.valueOf(whole)
            : BigDecimal.valueOf(((ExprSyntax.RealLiteral) number).value());
    BigDecimal product = count.multiply(BigDecimal.valueOf(scale));
    BigInteger rounded = product.add(BigDecimal.valueOf(5, 1)).toBigInteger();
    if (rounded.bitLength() >= Long.SIZE) {
      throw scope.session.error(AnalysisProblem.TOO_LARGE, number.span());
    }
    return rounded.longValue();
  }

  private static Operand allocator(Scope scope, ExprSyntax.Allocator syntax) {
    Expr.Qualified value =
        syntax.operand() instanceof ExprSyntax.Qualified given ? qualified(scope, given) : null;
    Subtype subtype = value == null ? Subtypes.of(scope, syntax.operand()) : value.subtype();
    return Operand.shaped(
        scope.session,
        syntax.span(),
        "a new " + Wording.of(subtype.type()),
        type -> type instanceof Type.AccessType && Types.designated(type) == subtype.type(),
        type -> new Expr.Allocator(syntax.span(), type, subtype, value));
  }
}
