package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.List;
import weft.base.Span;
import weft.elaborate.Abandoned;
import weft.vhdl.syntax.AssociationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.tree.Choice;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Type;

/** Aggregates, whose elements are read only once their type is known (IEEE 1076, 9.3.3). */
final class Aggregates {
  private Aggregates() {}

  static Operand of(Scope scope, ExprSyntax.Aggregate syntax) {
    return Operand.shaped(
        scope.session,
        syntax.span(),
        "an aggregate",
        type -> type instanceof Type.ArrayType || type instanceof Type.RecordType,
        type ->
            type instanceof Type.ArrayType array
                ? array(scope, syntax, array, 0)
                : record(scope, syntax, (Type.RecordType) type));
  }

  private static Expr array(
      Scope scope, ExprSyntax.Aggregate syntax, Type.ArrayType type, int dimension) {
    Type index = type.indices().get(dimension).type();
    List<Expr.Element> elements = new ArrayList<>(syntax.elements().size());
    boolean isPositional = syntax.elements().getFirst().isPositional();
    for (AssociationSyntax element : syntax.elements()) {
      boolean isLast = elements.size() == syntax.elements().size() - 1;
      List<Choice> choices = Ranges.choices(scope, element.choices(), index, isLast);
      if (isPositional != choices.isEmpty() && !choices.contains(new Choice.Others())) {
        throw bad(scope, element.span(), "mixes positional and named elements");
      }
      if (dimension < type.indices().size() - 1) {
        elements.add(
            new Expr.Element(choices, row(scope, element.value(), type, dimension + 1), false));
      } else {
        elements.add(element(scope, choices, element.value(), type));
      }
    }
    return new Expr.ArrayAggregate(syntax.span(), type, dimension, elements);
  }

  private static Expr row(Scope scope, ExprSyntax syntax, Type.ArrayType type, int dimension) {
    if (syntax instanceof ExprSyntax.Aggregate aggregate) {
      return array(scope, aggregate, type, dimension);
    }
    if (syntax instanceof ExprSyntax.StringLiteral literal
        && dimension == type.indices().size() - 1) {
      return Strings.build(scope.session, literal, type);
    }
    throw bad(scope, syntax.span(), "needs an aggregate for each of its dimensions");
  }

  private static Expr.Element element(
      Scope scope, List<Choice> choices, ExprSyntax syntax, Type.ArrayType type) {
    Operand value = Expressions.operand(scope, syntax);
    Type element = type.element().type();
    boolean maySlice =
        type.indices().size() == 1
            && (choices.isEmpty() || choices.getFirst() instanceof Choice.Within);
    boolean isSlice = maySlice && !value.fits(element) && value.fits(type);
    return new Expr.Element(choices, value.as(isSlice ? type : element), isSlice);
  }

  private static Expr record(Scope scope, ExprSyntax.Aggregate syntax, Type.RecordType type) {
    List<Type.RecordType.Field> fields = type.fields();
    Expr[] values = new Expr[fields.size()];
    int position = 0;
    for (AssociationSyntax element : syntax.elements()) {
      if (element.isPositional() && position == values.length) {
        throw bad(scope, element.span(), "has more elements than " + type.name() + " has fields");
      }
      Operand value = Expressions.operand(scope, element.value());
      List<Integer> chosen =
          element.isPositional() ? List.of(position++) : chosen(scope, element, type, values);
      for (int field : chosen) {
        if (values[field] != null) {
          throw bad(
              scope, element.span(), "gives the field '" + fields.get(field).name() + "' twice");
        }
        values[field] = value.as(fields.get(field).subtype().type());
      }
    }
    for (int field = 0; field < values.length; field++) {
      if (values[field] == null) {
        throw bad(scope, syntax.span(), "leaves out the field '" + fields.get(field).name() + "'");
      }
    }
    return new Expr.RecordAggregate(syntax.span(), type, List.of(values));
  }

  private static List<Integer> chosen(
      Scope scope, AssociationSyntax element, Type.RecordType type, Expr[] values) {
    List<Integer> fields = new ArrayList<>(1);
    for (ExprSyntax choice : element.choices()) {
      if (choice instanceof ExprSyntax.Name(var name)) {
        int field = Types.fieldIndex(type, name.key());
        if (field < 0) {
          throw Names.notIn(scope, "the type " + type.name(), name, Names.fieldNames(type));
        }
        fields.add(field);
      } else if (choice instanceof ExprSyntax.Others) {
        for (int field = 0; field < values.length; field++) {
          if (values[field] == null) {
            fields.add(field);
          }
        }
      } else {
        throw bad(scope, choice.span(), "is of a record, so its choices are names of fields");
      }
    }
    return fields;
  }

  private static Abandoned bad(Scope scope, Span span, String fault) {
    return scope.session.error(AnalysisProblem.BAD_AGGREGATE, span, fault);
  }
}
