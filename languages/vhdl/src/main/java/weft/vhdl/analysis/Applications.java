package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.List;
import weft.base.Span;
import weft.vhdl.syntax.AssociationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Range;
import weft.vhdl.tree.Subprogram;
import weft.vhdl.tree.Subtype;
import weft.vhdl.tree.Type;

/** A name with parentheses after it: a call, an element, a slice or a conversion. */
final class Applications {
  private Applications() {}

  static Meaning of(Scope scope, ExprSyntax.Apply syntax) {
    if (syntax.prefix() instanceof ExprSyntax.Attribute attribute) {
      return Attributes.of(scope, attribute, syntax);
    }
    return apply(scope, syntax, Expressions.meaning(scope, syntax.prefix()));
  }

  /** An application whose prefix is known. */
  static Meaning apply(Scope scope, ExprSyntax.Apply syntax, Meaning prefix) {
    return switch (prefix) {
      case Symbol.Mark(var subtype) -> onType(scope, syntax, subtype);
      case Meaning.Overloads overloads -> call(scope, syntax, overloads);
      default -> onValue(scope, syntax, Expressions.operand(scope, prefix, syntax.prefix().span()));
    };
  }

  /** An operand of some readings, built at once if there is only one. */
  static Operand operand(Session session, Span span, List<Reading<Expr>> readings) {
    Reading<Expr> first = readings.getFirst();
    return readings.size() == 1 && first.callee() == null
        ? Operand.of(session, first.builder().get())
        : new Operand(session, span, readings, null, "");
  }

  private static Meaning onType(Scope scope, ExprSyntax.Apply syntax, Subtype subtype) {
    AssociationSyntax only = syntax.arguments().getFirst();
    boolean isOpen = only.value() instanceof ExprSyntax.Open;
    if (syntax.arguments().size() > 1 || !only.isPositional() || isOpen) {
      return new Symbol.Mark(Subtypes.of(scope, syntax));
    }
    Meaning argument = Expressions.meaning(scope, only.value());
    if (Ranges.isRange(argument)) {
      return new Symbol.Mark(Subtypes.indexed(scope, syntax, subtype, argument));
    }
    Operand operand = Expressions.operand(scope, argument, only.span());
    return Operand.of(scope.session, conversion(scope, syntax.span(), subtype, operand));
  }

  /** Tools also convert what has no type of its own, such as a string or a concatenation. */
  static Expr conversion(Scope scope, Span span, Subtype target, Operand operand) {
    Type type = target.type();
    List<Type> related = operand.types();
    related.removeIf(candidate -> !Types.areCloselyRelated(candidate, type));
    Expr value;
    if (related.size() == 1) {
      value = operand.as(related.getFirst());
    } else {
      boolean staysAsItIs = operand.fits(type) && !Types.isAbstractNumber(type);
      value = staysAsItIs ? operand.as(type) : operand.alone();
    }
    if (!Types.areCloselyRelated(value.type(), type)) {
      throw scope.session.error(
          AnalysisProblem.NOT_CONVERTIBLE, span, Wording.of(value.type()), Wording.of(type));
    }
    return new Expr.Conversion(span, target, value);
  }

  /** The parentheses may also index the result of a function that needs no arguments. */
  private static Meaning call(Scope scope, ExprSyntax.Apply syntax, Meaning.Overloads overloads) {
    if (!canReturnArrayUnaided(overloads) || !syntax.arguments().getLast().isPositional()) {
      List<Argument> arguments = Argument.of(scope, syntax.arguments());
      return new Calls(scope, syntax.span(), overloads, arguments).function();
    }
    Operand result = new Calls(scope, syntax.prefix().span(), overloads, List.of()).function();
    List<Meaning> indices = indices(scope, syntax);
    if (Ranges.isRange(indices.getFirst())) {
      return onValue(scope, syntax, result, indices);
    }
    List<Argument> arguments = new ArrayList<>();
    for (int i = 0; i < indices.size(); i++) {
      Span span = syntax.arguments().get(i).span();
      arguments.add(new Argument(span, null, Expressions.operand(scope, indices.get(i), span)));
    }
    List<Reading<Expr>> elements = parts(scope, syntax, result, indices, true);
    return new Calls(scope, syntax.span(), overloads, arguments).function(elements);
  }

  private static boolean canReturnArrayUnaided(Meaning.Overloads overloads) {
    for (Symbol symbol : overloads.symbols()) {
      if (symbol instanceof Symbol.Callable(var profile, _) && needsNoArguments(profile)) {
        Type result = Types.resultType(profile);
        if (result != null && Types.designated(result) instanceof Type.ArrayType) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean needsNoArguments(Subprogram subprogram) {
    for (DataObject parameter : subprogram.parameters()) {
      if (parameter.value() == null) {
        return false;
      }
    }
    return true;
  }

  private static List<Meaning> indices(Scope scope, ExprSyntax.Apply syntax) {
    List<Meaning> indices = new ArrayList<>(1);
    for (AssociationSyntax argument : syntax.arguments()) {
      if (!argument.isPositional()) {
        throw Formals.bad(scope, argument.span(), "is named, but an index cannot be");
      }
      Meaning index = Expressions.meaning(scope, argument.value());
      boolean isSlice = Ranges.isRange(index) && syntax.arguments().size() == 1;
      indices.add(isSlice ? index : Expressions.operand(scope, index, argument.span()));
    }
    return indices;
  }

  private static Operand onValue(Scope scope, ExprSyntax.Apply syntax, Operand prefix) {
    return onValue(scope, syntax, prefix, indices(scope, syntax));
  }

  private static Operand onValue(
      Scope scope, ExprSyntax.Apply syntax, Operand prefix, List<Meaning> indices) {
    List<Reading<Expr>> readings = parts(scope, syntax, prefix, indices, prefix.fixed() == null);
    if (!readings.isEmpty()) {
      return operand(scope.session, syntax.span(), readings);
    }
    Expr array = Names.dereferenced(prefix.alone());
    if (!(array.type() instanceof Type.ArrayType type)) {
      throw Names.wrongKind(scope, prefix.span, "an array or a function", prefix);
    }
    if (type.indices().size() != indices.size()) {
      throw scope.session.error(
          AnalysisProblem.INDEX_COUNT,
          syntax.span(),
          Wording.of(type),
          type.indices().size(),
          indices.size());
    }
    return Operand.of(scope.session, part(scope, syntax, array, indices));
  }

  /** The readings as an element or slice, if need be only those whose indices fit. */
  private static List<Reading<Expr>> parts(
      Scope scope,
      ExprSyntax.Apply syntax,
      Operand prefix,
      List<Meaning> indices,
      boolean filters) {
    List<Reading<Expr>> readings = new ArrayList<>(1);
    for (Type type : prefix.types()) {
      if (!(Types.designated(type) instanceof Type.ArrayType array)
          || array.indices().size() != indices.size()) {
        continue;
      }
      int cost = prefix.cost(type);
      for (int i = 0; filters && i < indices.size(); i++) {
        if (indices.get(i) instanceof Operand index) {
          cost = Reading.sum(cost, index.cost(array.indices().get(i).type()));
        }
      }
      if (cost != Reading.IMPOSSIBLE) {
        Type result = indices.getFirst() instanceof Operand ? array.element().type() : array;
        readings.add(
            new Reading<>(
                result,
                cost,
                () -> part(scope, syntax, Names.dereferenced(prefix.as(type)), indices)));
      }
    }
    return readings;
  }

  private static Expr part(
      Scope scope, ExprSyntax.Apply syntax, Expr array, List<Meaning> indices) {
    Type.ArrayType type = (Type.ArrayType) array.type();
    if (!(indices.getFirst() instanceof Operand)) {
      Span span = syntax.arguments().getFirst().span();
      Range range = Ranges.of(scope, indices.getFirst(), span, type.indices().getFirst().type());
      return new Expr.Slice(syntax.span(), type, array, range);
    }
    List<Expr> values = new ArrayList<>(indices.size());
    for (Meaning index : indices) {
      values.add(((Operand) index).as(type.indices().get(values.size()).type()));
    }
    return new Expr.Index(syntax.span(), type.element().type(), array, values);
  }
}
