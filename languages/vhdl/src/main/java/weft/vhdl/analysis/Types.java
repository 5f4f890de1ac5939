package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Identifiers;
import weft.vhdl.tree.Subprogram;
import weft.vhdl.tree.Subtype;
import weft.vhdl.tree.Type;

/** Questions about types and profiles. */
final class Types {
  private Types() {}

  /** The element type of an array of one dimension; null for any other type. */
  static @Nullable Type vectorElement(Type type) {
    return type instanceof Type.ArrayType array && array.indices().size() == 1
        ? array.element().type()
        : null;
  }

  static boolean isAbstractNumber(Type type) {
    return type instanceof Type.IntegerType || type instanceof Type.FloatingType;
  }

  static boolean hasCharacters(@Nullable Type type) {
    if (type instanceof Type.EnumerationType enumeration) {
      for (String literal : enumeration.literals()) {
        if (literal.startsWith("'")) {
          return true;
        }
      }
    }
    return false;
  }

  /** The type itself, or what it points at. */
  static Type designated(Type type) {
    return type instanceof Type.AccessType access ? access.designated().type() : type;
  }

  /** Whether one can be converted to the other (IEEE 1076, 9.3.6). */
  static boolean areCloselyRelated(Type from, Type to) {
    if (from instanceof Type.ArrayType source && to instanceof Type.ArrayType target) {
      return source.indices().size() == target.indices().size()
          && areCloselyRelated(source.element().type(), target.element().type());
    }
    return from == to || (isAbstractNumber(from) && isAbstractNumber(to));
  }

  /** The position of a field; negative if there is none of that name. */
  static int fieldIndex(Type.RecordType record, String key) {
    for (int i = 0; i < record.fields().size(); i++) {
      if (Identifiers.key(record.fields().get(i).name()).equals(key)) {
        return i;
      }
    }
    return -1;
  }

  static @Nullable Type resultType(Subprogram subprogram) {
    Subtype result = subprogram.result();
    return result == null ? null : result.type();
  }

  static List<Type> parameterTypes(Subprogram subprogram) {
    List<Type> types = new ArrayList<>(subprogram.parameters().size());
    for (DataObject parameter : subprogram.parameters()) {
      types.add(parameter.type());
    }
    return types;
  }

  static boolean hasProfile(Subprogram subprogram, List<Type> parameters, @Nullable Type result) {
    if (resultType(subprogram) != result || subprogram.parameters().size() != parameters.size()) {
      return false;
    }
    for (int i = 0; i < parameters.size(); i++) {
      if (subprogram.parameters().get(i).type() != parameters.get(i)) {
        return false;
      }
    }
    return true;
  }

  static boolean haveSameProfile(Subprogram first, Subprogram second) {
    return hasProfile(first, parameterTypes(second), resultType(second));
  }

  /** What tells {@code std_logic_vector} from {@code std_ulogic_vector}, two types in VHDL-93. */
  static boolean isResolved(@Nullable Subtype subtype) {
    return switch (subtype) {
      case Subtype.Resolved _ -> true;
      case Subtype.Declared declared -> isResolved(declared.definition());
      case Subtype.Constrained constrained -> isResolved(constrained.parent());
      case Subtype.OfObject(var object) -> isResolved(markOf(object));
      case Subtype.Base _, Subtype.ElementOf _ -> false;
      case null -> false;
    };
  }

  /** The subtype that an expression was declared with; null where it has none of its own. */
  static @Nullable Subtype markOf(Expr value) {
    return switch (value) {
      case Expr.Reference reference -> reference.object().subtype();
      case Expr.Slice slice -> markOf(slice.array());
      case Expr.Index index -> ((Type.ArrayType) index.array().type()).element();
      case Expr.Field field ->
          ((Type.RecordType) field.record().type()).fields().get(field.field()).subtype();
      case Expr.Call call -> call.function().result();
      case Expr.Conversion conversion -> conversion.target();
      case Expr.Qualified qualified -> qualified.subtype();
      default -> null;
    };
  }

  /** The object that a name is all or part of, seen through aliases; null if it is no such name. */
  static @Nullable DataObject objectOf(Expr name) {
    return switch (name) {
      case Expr.Reference(_, var object) ->
          object.kind() == DataObject.Kind.ALIAS
              ? objectOf(Objects.requireNonNull(object.value()))
              : object;
      case Expr.Index index -> objectOf(index.array());
      case Expr.Slice slice -> objectOf(slice.array());
      case Expr.Field field -> objectOf(field.record());
      default -> null;
    };
  }
}
