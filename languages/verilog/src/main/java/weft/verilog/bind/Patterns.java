package weft.verilog.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.netlist.Range;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;

/** Assignment patterns (IEEE 1800, 10.9). */
final class Patterns {
  private record TypeKey(Type type, Expr value) {}

  private final Binder binder;
  private final Span span;
  private final List<TypeKey> typeKeys = new ArrayList<>();
  private @Nullable Expr fallback;

  private Patterns(Binder binder, Span span) {
    this.binder = binder;
    this.span = span;
  }

  static Term positional(Binder binder, Expr.Pattern pattern, Type type) {
    Span span = pattern.span();
    List<Expr> items = pattern.items();
    int repeats = pattern.count() == null ? 1 : binder.integer(pattern.count(), 1);
    Type.Array array = isStructure(type) ? null : arrayOf(binder, span, type);
    List<Type.Field> fields = type instanceof Type.Struct struct ? struct.fields() : List.of();
    int wanted = array == null ? fields.size() : array.range().width();
    if ((long) repeats * items.size() != wanted) {
      throw binder
          .environment()
          .abandon(SourceProblem.PATTERN_COUNT, span, (long) repeats * items.size(), wanted);
    }
    List<Term> parts = new ArrayList<>();
    for (int i = 0; i < (array == null ? wanted : items.size()); i++) {
      parts.add(
          binder.bindAs(
              items.get(i % items.size()), array == null ? fields.get(i).type() : array.element()));
    }
    if (array == null || repeats == 1) {
      return new Term.Concatenation(span, type, parts);
    }
    Term once = new Term.Concatenation(span, Types.vector(type.width() / repeats, false), parts);
    return new Term.Replication(span, type, repeats, once);
  }

  private static boolean isStructure(Type type) {
    return type instanceof Type.Struct struct && !struct.isUnion();
  }

  private static Type.Array arrayOf(Binder binder, Span span, Type type) {
    return Selects.asArray(binder, new Term.Concatenation(span, type, List.of()));
  }

  static Term keyed(Binder binder, Expr.KeyedPattern pattern, Type type) {
    Patterns patterns = new Patterns(binder, pattern.span());
    return type instanceof Type.Struct struct && isStructure(type)
        ? patterns.structure(struct, pattern.items())
        : patterns.array(type, pattern.items());
  }

  /** Takes an item whose key is {@code default} or a type. */
  private boolean takeGeneral(Expr.Keyed item) {
    if (item.key() == null) {
      fallback = item.value();
      return true;
    }
    Type type = binder.asType(item.key());
    if (type != null) {
      typeKeys.add(new TypeKey(type, item.value()));
    }
    return type != null;
  }

  private Term structure(Type.Struct struct, List<Expr.Keyed> items) {
    Map<String, Expr> named = new HashMap<>();
    for (Expr.Keyed item : items) {
      if (item.key() instanceof Expr.Name(var place, var name)
          && (struct.field(name) != null || !binder.scope().sees(name))) {
        if (struct.field(name) == null) {
          List<String> fields = struct.fields().stream().map(Type.Field::name).toList();
          throw Names.missing(binder, new Identifier(place, name), struct.describe(), fields);
        }
        named.put(name, item.value());
      } else if (!takeGeneral(item)) {
        throw binder.wrongKind(item.value().span(), "a field or a type as its key", null);
      }
    }
    List<Term> parts = new ArrayList<>();
    for (Type.Field field : struct.fields()) {
      Expr value = named.get(field.name());
      parts.add(
          value == null
              ? general(field.type(), "'" + field.name() + "'")
              : binder.bindAs(value, field.type()));
    }
    return new Term.Concatenation(span, struct, parts);
  }

  private Term array(Type type, List<Expr.Keyed> items) {
    Type.Array array = arrayOf(binder, span, type);
    Range range = array.range();
    Map<Integer, Expr> indexed = new HashMap<>();
    for (Expr.Keyed item : items) {
      if (!takeGeneral(item) && item.key() != null) {
        int index = binder.bound(item.key());
        if (index < Math.min(range.left(), range.right())
            || index > Math.max(range.left(), range.right())) {
          throw binder
              .environment()
              .abandon(SourceProblem.NO_MEMBER, item.key().span(), "[" + index + "]", "the array");
        }
        indexed.put(index, item.value());
      }
    }
    if (indexed.isEmpty()) {
      return new Term.Replication(
          span, type, range.width(), general(array.element(), "its elements"));
    }
    List<Term> parts = new ArrayList<>();
    Term rest = null;
    for (int position = range.width() - 1; position >= 0; position--) {
      Expr value = indexed.get(range.index(position));
      if (value == null && rest == null) {
        rest = general(array.element(), "[" + range.index(position) + "]");
      }
      parts.add(value == null ? rest : binder.bindAs(value, array.element()));
    }
    return new Term.Concatenation(span, type, parts);
  }

  /** The value that the type keys and the default give a member, or the members of that member. */
  private Term general(Type type, String member) {
    for (TypeKey key : typeKeys.reversed()) {
      if (key.type().equals(type)) {
        return binder.bindAs(key.value(), type);
      }
    }
    boolean hasMembers = type instanceof Type.UnpackedArray || isStructure(type);
    if (fallback != null && (!hasMembers || takesDefaultWhole(type, fallback))) {
      return binder.bindAs(fallback, type);
    }
    if (type instanceof Type.UnpackedArray array) {
      return new Term.Replication(
          span, type, array.range().width(), general(array.element(), member));
    }
    if (type instanceof Type.Struct struct && hasMembers) {
      return new Term.Concatenation(
          span,
          type,
          struct.fields().stream().map(field -> general(field.type(), member)).toList());
    }
    throw binder.environment().abandon(SourceProblem.PATTERN_GAP, span, member);
  }

  private boolean takesDefaultWhole(Type type, Expr value) {
    if (value instanceof Expr.Pattern || value instanceof Expr.KeyedPattern) {
      return true;
    }
    return type.isIntegral() ? typeKeys.isEmpty() : binder.bind(value).type().isEquivalent(type);
  }
}
