package weft.vhdl.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import weft.base.Span;
import weft.elaborate.Abandoned;
import weft.vhdl.syntax.AssociationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.tree.Constraint;
import weft.vhdl.tree.Range;
import weft.vhdl.tree.Subprogram;
import weft.vhdl.tree.Subtype;
import weft.vhdl.tree.Type;

/** Subtype indications (IEEE 1076, 6.3). */
final class Subtypes {
  private Subtypes() {}

  static Subtype of(Scope scope, ExprSyntax syntax) {
    return switch (syntax) {
      case ExprSyntax.Resolved(_, var function, var subtype) ->
          new Subtype.Resolved(of(scope, subtype), resolution(scope, function));
      case ExprSyntax.Ranged ranged -> ranged(scope, ranged);
      case ExprSyntax.Apply apply -> constrained(scope, apply);
      default -> mark(scope, syntax);
    };
  }

  private static Subtype mark(Scope scope, ExprSyntax syntax) {
    Meaning meaning = Expressions.meaning(scope, syntax);
    if (meaning instanceof Symbol.Mark(var subtype)) {
      return subtype;
    }
    throw Names.wrongKind(scope, syntax.span(), "a type", meaning);
  }

  private static Subprogram resolution(Scope scope, ExprSyntax name) {
    Meaning.Overloads overloads = Signatures.overloads(scope, name);
    for (Symbol symbol : overloads.symbols()) {
      if (symbol instanceof Symbol.Callable(_, var function) && function.parameters().size() == 1) {
        return function;
      }
    }
    throw Names.wrongKind(scope, name.span(), "a resolution function", overloads);
  }

  private static Subtype ranged(Scope scope, ExprSyntax.Ranged syntax) {
    Subtype parent = of(scope, syntax.mark());
    if (!parent.type().isScalar()) {
      throw unsuited(scope, syntax.range().span(), parent.type());
    }
    Range range = Ranges.of(scope, syntax.range(), parent.type());
    return new Subtype.Constrained(syntax.span(), parent, new Constraint.OfScalar(range));
  }

  private static Subtype constrained(Scope scope, ExprSyntax.Apply syntax) {
    Deque<ExprSyntax.Apply> levels = new ArrayDeque<>();
    Subtype parent = mark(scope, peel(syntax, levels));
    Constraint constraint = constraint(scope, Types.designated(parent.type()), levels);
    return new Subtype.Constrained(syntax.span(), parent, constraint);
  }

  /** {@code vector(range)} inside an expression, where both are read already. */
  static Subtype indexed(Scope scope, ExprSyntax.Apply syntax, Subtype parent, Meaning range) {
    if (!(parent.type() instanceof Type.ArrayType array) || array.indices().size() != 1) {
      throw unsuited(scope, syntax.span(), parent.type());
    }
    Span span = syntax.arguments().getFirst().span();
    Range index = Ranges.of(scope, range, span, array.indices().getFirst().type());
    return new Subtype.Constrained(
        syntax.span(), parent, new Constraint.OfArray(List.of(index), null));
  }

  /** Returns the name before all the parentheses, and lists those from left to right. */
  private static ExprSyntax peel(ExprSyntax syntax, Deque<ExprSyntax.Apply> levels) {
    ExprSyntax name = syntax;
    while (name instanceof ExprSyntax.Apply apply) {
      levels.push(apply);
      name = apply.prefix();
    }
    return name;
  }

  private static Constraint constraint(Scope scope, Type type, Deque<ExprSyntax.Apply> levels) {
    ExprSyntax.Apply level = levels.pop();
    if (type instanceof Type.ArrayType array) {
      List<Range> indices = indexConstraint(scope, array, level);
      Constraint element =
          levels.isEmpty() ? null : constraint(scope, array.element().type(), levels);
      return new Constraint.OfArray(indices, element);
    }
    if (!(type instanceof Type.RecordType record) || !levels.isEmpty()) {
      throw unsuited(scope, level.span(), type);
    }
    List<Constraint.OfField> fields = new ArrayList<>();
    for (AssociationSyntax field : level.arguments()) {
      fields.add(fieldConstraint(scope, record, field));
    }
    return new Constraint.OfRecord(fields);
  }

  private static List<Range> indexConstraint(
      Scope scope, Type.ArrayType array, ExprSyntax.Apply level) {
    List<AssociationSyntax> written = level.arguments();
    if (written.size() == 1 && written.getFirst().value() instanceof ExprSyntax.Open) {
      return List.of();
    }
    int rank = array.indices().size();
    if (written.size() != rank) {
      throw scope.session.error(
          AnalysisProblem.INDEX_COUNT, level.span(), Wording.of(array), rank, written.size());
    }
    List<Range> indices = new ArrayList<>(rank);
    for (AssociationSyntax index : written) {
      if (!index.isPositional()) {
        throw unsuited(scope, index.span(), array);
      }
      indices.add(Ranges.of(scope, index.value(), array.indices().get(indices.size()).type()));
    }
    return indices;
  }

  private static Constraint.OfField fieldConstraint(
      Scope scope, Type.RecordType record, AssociationSyntax syntax) {
    Deque<ExprSyntax.Apply> levels = new ArrayDeque<>();
    if (!(peel(syntax.value(), levels) instanceof ExprSyntax.Name(var name))
        || levels.isEmpty()
        || !syntax.isPositional()) {
      throw unsuited(scope, syntax.span(), record);
    }
    int field = Types.fieldIndex(record, name.key());
    if (field < 0) {
      throw Names.notIn(scope, "the type " + record.name(), name, Names.fieldNames(record));
    }
    Type type = record.fields().get(field).subtype().type();
    return new Constraint.OfField(field, constraint(scope, type, levels));
  }

  private static Abandoned unsuited(Scope scope, Span span, Type type) {
    return scope.session.error(AnalysisProblem.BAD_CONSTRAINT, span, Wording.of(type));
  }
}
