package weft.vhdl.analysis;

import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.elaborate.Abandoned;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.tree.AttributeValue;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Identifiers;
import weft.vhdl.tree.Named;
import weft.vhdl.tree.Operation;
import weft.vhdl.tree.Range;
import weft.vhdl.tree.StandardTypes;
import weft.vhdl.tree.Subtype;
import weft.vhdl.tree.Type;

/** One attribute name, with the parentheses that may follow it (IEEE 1076, 16.2). */
final class Attributes {
  private final Scope scope;
  private final Session session;
  private final ExprSyntax.Attribute syntax;
  private final ExprSyntax.@Nullable Apply applied;
  private final Meaning prefix;
  private final Span span;
  private boolean hasTakenArgument;

  private Attributes(Scope scope, ExprSyntax.Attribute syntax, ExprSyntax.@Nullable Apply applied) {
    this.scope = scope;
    this.session = scope.session;
    this.syntax = syntax;
    this.applied = applied;
    Meaning named = Expressions.meaning(scope, syntax.prefix());
    this.prefix =
        named instanceof Symbol.LibraryUnit(var unit) && unit.isEntity()
            ? new Symbol.Construct(Units.entityAlone(session, unit))
            : named;
    this.span = applied == null ? syntax.span() : applied.span();
  }

  static Meaning of(Scope scope, ExprSyntax.Attribute syntax, ExprSyntax.@Nullable Apply applied) {
    Attributes attribute = new Attributes(scope, syntax, applied);
    Meaning meaning = attribute.meaning();
    return applied == null || attribute.hasTakenArgument
        ? meaning
        : Applications.apply(scope, applied, meaning);
  }

  private Meaning meaning() {
    String name = syntax.attribute().key();
    Meaning specified = specified(name);
    if (specified != null) {
      return specified;
    }
    return switch (name) {
      case "range" -> new Meaning.Ranged(range(false));
      case "reverse_range" -> new Meaning.Ranged(range(true));
      case "left", "right", "low", "high", "length", "ascending" ->
          ofRange(Expr.RangeProperty.valueOf(name.toUpperCase(Locale.ROOT)));
      case "pos", "val", "succ", "pred", "leftof", "rightof", "image", "value" ->
          ofScalar(Expr.ScalarFunction.valueOf(name.toUpperCase(Locale.ROOT)));
      case "event", "stable", "last_value", "active", "quiet", "delayed", "transaction" ->
          ofSignal(name);
      case "last_event", "last_active", "driving", "driving_value" -> ofSignal(name);
      case "subtype" -> new Symbol.Mark(subtype());
      case "base" -> new Symbol.Mark(session.firstSubtype(subtype().type()));
      case "element" -> element();
      case "simple_name" -> text(simpleName());
      case "path_name", "instance_name" -> text(":" + simpleName());
      default -> throw lacking();
    };
  }

  /** The value that an attribute specification gave, if any did. */
  private @Nullable Meaning specified(String name) {
    for (Named named : Names.declared(prefix)) {
      for (AttributeValue attribute : named.attributes()) {
        if (Identifiers.key(attribute.name()).equals(name)) {
          return Operand.of(
              session, new Expr.Qualified(span, attribute.subtype(), attribute.value()));
        }
      }
    }
    return null;
  }

  private Expr object() {
    return Names.dereferenced(
        Expressions.operand(scope, prefix, syntax.prefix().span()).concrete());
  }

  private Subtype subtype() {
    return prefix instanceof Symbol.Mark(var subtype) ? subtype : new Subtype.OfObject(object());
  }

  private Meaning element() {
    Subtype array = subtype();
    if (!(array.type() instanceof Type.ArrayType type)) {
      throw lacking();
    }
    return new Symbol.Mark(new Subtype.ElementOf(type.element().type(), array));
  }

  private Range range(boolean reversed) {
    if (prefix instanceof Meaning.Ranged(var range) && !reversed) {
      return range;
    }
    Subtype subtype = subtype();
    if (subtype.type().isScalar()) {
      return new Range.OfSubtype(span, subtype.type(), subtype, 0, reversed);
    }
    if (!(subtype.type() instanceof Type.ArrayType array)) {
      throw lacking();
    }
    int dimension = dimension(array);
    Type index = array.indices().get(dimension).type();
    return subtype instanceof Subtype.OfObject(var object)
        ? new Range.OfArray(span, index, object, dimension, reversed)
        : new Range.OfSubtype(span, index, subtype, dimension, reversed);
  }

  private int dimension(Type.ArrayType array) {
    ExprSyntax argument = takeArgument();
    if (argument == null) {
      return 0;
    }
    long dimension = number(Expressions.operand(scope, argument).alone());
    int rank = array.indices().size();
    if (dimension < 1 || dimension > rank) {
      throw session.error(
          AnalysisProblem.INDEX_COUNT, argument.span(), Wording.of(array), rank, dimension);
    }
    return (int) dimension - 1;
  }

  private long number(Expr value) {
    if (value instanceof Expr.IntegerLiteral literal) {
      return literal.value();
    }
    if (value instanceof Expr.Reference(_, var object) && object.mode() == DataObject.Mode.NONE) {
      Expr constant = object.kind() == DataObject.Kind.CONSTANT ? object.value() : null;
      if (constant != null) {
        return number(constant);
      }
    }
    if (value instanceof Expr.Call call && call.function().operation() == Operation.ADD) {
      return number(call.arguments().getFirst()) + number(call.arguments().getLast());
    }
    throw session.error(AnalysisProblem.NOT_LITERAL, value.span(), "a dimension");
  }

  private Meaning ofRange(Expr.RangeProperty property) {
    Range range = range(false);
    Function<Type, Expr> make = type -> new Expr.RangeAttribute(span, type, property, range);
    return switch (property) {
      case LENGTH -> Operand.universal(session, span, session.types().universalInteger(), make);
      case ASCENDING -> Operand.of(session, make.apply(session.types().booleanType()));
      case LEFT, RIGHT, LOW, HIGH -> Operand.of(session, make.apply(range.type()));
    };
  }

  private Meaning ofScalar(Expr.ScalarFunction function) {
    Subtype subtype = subtype();
    if (!subtype.type().isScalar()) {
      throw lacking();
    }
    Expr argument = scalarArgument(function, subtype);
    Function<Type, Expr> make =
        type -> new Expr.ScalarAttribute(span, type, function, subtype, argument);
    return switch (function) {
      case POS -> Operand.universal(session, span, session.types().universalInteger(), make);
      case IMAGE -> Operand.of(session, make.apply(session.types().string()));
      case VAL, SUCC, PRED, LEFTOF, RIGHTOF, VALUE ->
          Operand.of(session, make.apply(subtype.type()));
    };
  }

  private Expr scalarArgument(Expr.ScalarFunction function, Subtype subtype) {
    ExprSyntax argument = takeArgument();
    if (argument == null) {
      boolean takesOwnType =
          function != Expr.ScalarFunction.VAL && function != Expr.ScalarFunction.VALUE;
      if (takesOwnType && subtype instanceof Subtype.OfObject(var object)) {
        return object;
      }
      throw session.error(AnalysisProblem.EXPECTED_ARGUMENT, span, syntax.attribute().text());
    }
    Operand operand = Expressions.operand(scope, argument);
    if (function != Expr.ScalarFunction.VAL) {
      return operand.as(
          function == Expr.ScalarFunction.VALUE ? session.types().string() : subtype.type());
    }
    Expr position = operand.alone();
    return position.type() instanceof Type.IntegerType
        ? position
        : operand.as(session.types().integer());
  }

  private Meaning ofSignal(String name) {
    Expr.SignalProperty property = Expr.SignalProperty.valueOf(name.toUpperCase(Locale.ROOT));
    Expr signal = object();
    StandardTypes types = session.types();
    Type type =
        switch (property) {
          case EVENT, STABLE, ACTIVE, QUIET, DRIVING -> types.booleanType();
          case LAST_VALUE, DELAYED, DRIVING_VALUE -> signal.type();
          case LAST_EVENT, LAST_ACTIVE -> types.time();
          case TRANSACTION -> types.bit();
        };
    boolean takesTime =
        property == Expr.SignalProperty.STABLE
            || property == Expr.SignalProperty.QUIET
            || property == Expr.SignalProperty.DELAYED;
    Expr time = takesTime ? Expressions.valueIfAny(scope, takeArgument(), types.time()) : null;
    return Operand.of(session, new Expr.SignalAttribute(span, type, property, signal, time));
  }

  private @Nullable ExprSyntax takeArgument() {
    if (applied == null || applied.arguments().size() != 1) {
      return null;
    }
    hasTakenArgument = true;
    return applied.arguments().getFirst().value();
  }

  private String simpleName() {
    return switch (syntax.prefix()) {
      case ExprSyntax.Name(var name) -> name.key();
      case ExprSyntax.Selected selected -> selected.suffix().key();
      default -> throw lacking();
    };
  }

  private Meaning text(String value) {
    return Operand.of(session, Strings.ofText(session, span, value));
  }

  private Abandoned lacking() {
    Identifier name = syntax.attribute();
    String owner = "'" + syntax.prefix().span().text() + "'";
    return session.error(AnalysisProblem.BAD_ATTRIBUTE, name.span(), owner, name.text());
  }
}
