package weft.vhdl.run;

import java.util.ArrayList;
import java.util.List;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Layout.ArrayOf;
import weft.vhdl.store.Layout.RecordOf;
import weft.vhdl.store.Layout.Scalar;
import weft.vhdl.tree.Constraint;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Identifiers;
import weft.vhdl.tree.Range;
import weft.vhdl.tree.Subtype;
import weft.vhdl.tree.Type;
import weft.vhdl.value.Bounds;

/** Evaluates the constraints of subtypes. */
record Layouts(Evaluator evaluator) {
  Layout of(Subtype subtype) {
    return switch (subtype) {
      case Subtype.Base(Type type) -> of(type);
      case Subtype.Declared declared -> declared(declared);
      case Subtype.Constrained(_, var parent, var constraint) ->
          constrained(of(parent), constraint);
      case Subtype.Resolved resolved -> of(resolved.parent());
      case Subtype.OfObject(Expr object) -> evaluator.reference(object).layout();
      case Subtype.ElementOf(_, Subtype array) -> {
        Layout level = of(array);
        for (int i = 0; i < ((Type.ArrayType) array.type()).indices().size(); i++) {
          level = ((ArrayOf) level).element();
        }
        yield level;
      }
    };
  }

  private Layout declared(Subtype.Declared declared) {
    Object known =
        declared.home().isGlobal()
            ? Declarations.global(evaluator, declared)
            : evaluator.environment().find(declared);
    return known instanceof Layout layout ? layout : of(declared.definition());
  }

  Layout of(Type type) {
    boolean isGlobal = type.home().isGlobal();
    Environment home = isGlobal ? evaluator.context().packages() : evaluator.environment();
    if (home.find(type) instanceof Layout known) {
      return known;
    }
    Layout layout = build(type);
    if (isGlobal) {
      home.bind(type, layout);
    }
    return layout;
  }

  /** The layout of a base type, made anew. */
  Layout build(Type type) {
    return switch (type) {
      case Type.EnumerationType enumeration -> {
        Layout.Kind kind = evaluator.kindOf(type);
        yield new Scalar(
            kind,
            Bounds.upFrom(0, enumeration.literals().size()),
            type.home().isBuiltIn() ? null : new Encodings(evaluator).of(enumeration));
      }
      case Type.IntegerType _ when type.equals(evaluator.context().standard().integer()) ->
          Scalar.number(new Bounds(Integer.MIN_VALUE, Integer.MAX_VALUE, true));
      case Type.IntegerType _, Type.PhysicalType _ ->
          Scalar.number(new Bounds(Long.MIN_VALUE, Long.MAX_VALUE, true));
      case Type.FloatingType _ -> new Layout.Floating(-Double.MAX_VALUE, Double.MAX_VALUE, true);
      case Type.ArrayType array -> {
        Layout level = of(array.element());
        for (Subtype index : array.indices().reversed()) {
          level = new ArrayOf(null, (Scalar) of(index), level);
        }
        yield level;
      }
      case Type.RecordType record ->
          new RecordOf(
              record.fields().stream().map(field -> Identifiers.plain(field.name())).toList(),
              record.fields().stream().map(field -> of(field.subtype())).toList());
      case Type.AccessType _, Type.FileType _, Type.ProtectedType _ -> new Layout.Opaque();
    };
  }

  private Layout constrained(Layout parent, Constraint constraint) {
    return switch (constraint) {
      case Constraint.OfScalar(Range range) ->
          parent instanceof Scalar scalar
              ? scalar.withRange(evaluator.bounds(range))
              : new Ranges(evaluator).floating(range);
      case Constraint.OfArray array ->
          parent instanceof ArrayOf level ? array(level, array, 0) : parent;
      case Constraint.OfRecord(var constrainedFields) -> {
        if (!(parent instanceof RecordOf record)) {
          yield parent;
        }
        List<Layout> fields = new ArrayList<>(record.fields());
        for (Constraint.OfField field : constrainedFields) {
          fields.set(field.field(), constrained(fields.get(field.field()), field.constraint()));
        }
        yield new RecordOf(record.names(), fields);
      }
    };
  }

  private Layout array(ArrayOf level, Constraint.OfArray constraint, int dimension) {
    List<Range> indices = constraint.indices();
    Bounds bounds =
        indices.isEmpty() ? level.constraint() : evaluator.bounds(indices.get(dimension));
    Constraint ofElement = constraint.element();
    Layout element = level.element();
    if (dimension + 1 < indices.size()) {
      element = array((ArrayOf) element, constraint, dimension + 1);
    } else if (ofElement != null) {
      element = constrained(element, ofElement);
    }
    return new ArrayOf(bounds, level.index(), element);
  }
}
