package weft.vhdl.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import weft.vhdl.run.Evaluator;
import weft.vhdl.run.Images;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Layout.ArrayOf;
import weft.vhdl.store.Layout.RecordOf;
import weft.vhdl.store.Layout.Scalar;
import weft.vhdl.tree.Home;
import weft.vhdl.tree.Named;
import weft.vhdl.tree.Subtype;
import weft.vhdl.tree.Type;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Datum.Whole;

/** Spells evaluated subtypes and static values as VHDL that needs no use clause. */
final class TypeText {
  private final Evaluator evaluator;
  private final Set<String> libraries = new TreeSet<>();

  TypeText(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** The libraries that the text so far needs a clause for. */
  List<String> libraries() {
    return libraries.stream().filter(name -> !name.matches("ieee|std|work")).toList();
  }

  /** Whether a type can be named from outside the entity. */
  static boolean isVisible(Type type) {
    return type.home().isGlobal();
  }

  String name(Named named) {
    Home home = named.home();
    if (home.isBuiltIn("std", "standard") || home.isBuiltIn("ieee", "std_logic_1164")) {
      return named.name();
    }
    libraries.add(home.path().substring(0, home.path().indexOf('.')));
    return home.path() + "." + named.name();
  }

  /**
   * The subtype whose name is written. The user's own subtypes of a standard type are passed over,
   * so that most netlists need none of the user's packages.
   */
  private static Subtype mark(Subtype subtype) {
    return switch (subtype) {
      case Subtype.Declared declared ->
          declared.home().isGlobal()
                  && (declared.home().isBuiltIn() || !declared.type().home().isBuiltIn())
              ? declared
              : mark(declared.definition());
      case Subtype.Constrained constrained -> mark(constrained.parent());
      case Subtype.Resolved resolved -> mark(resolved.parent());
      case Subtype.Base _ -> subtype;
      case Subtype.OfObject _, Subtype.ElementOf _ -> new Subtype.Base(subtype.type());
    };
  }

  String typeMark(Subtype subtype) {
    return name(mark(subtype) instanceof Subtype.Declared declared ? declared : subtype.type());
  }

  /** A type mark, with the constraints that a layout adds to it. */
  String indication(Subtype subtype, Layout layout) {
    Layout ofMark = evaluator.layout(mark(subtype));
    if (layout instanceof Scalar scalar) {
      boolean narrows = !scalar.range().equals(((Scalar) ofMark).range());
      return typeMark(subtype) + (narrows ? " range " + range(subtype.type(), scalar.range()) : "");
    }
    return typeMark(subtype) + constraint(subtype.type(), ofMark, layout);
  }

  private String constraint(Type type, Layout open, Layout layout) {
    if (open.isConstrained()) {
      return "";
    }
    StringJoiner parts = new StringJoiner(", ", "(", ")");
    if (type instanceof Type.RecordType record) {
      for (int i = 0; i < record.fields().size(); i++) {
        Type.RecordType.Field field = record.fields().get(i);
        Layout ofField = ((RecordOf) open).fields().get(i);
        if (!ofField.isConstrained()) {
          Layout wanted = ((RecordOf) layout).fields().get(i);
          parts.add(field.name() + constraint(field.subtype().type(), ofField, wanted));
        }
      }
      return parts.toString();
    }
    Type.ArrayType array = (Type.ArrayType) type;
    String bounds = ((ArrayOf) open).constraint() == null ? "" : "(open)";
    Layout openElement = open;
    Layout element = layout;
    for (Subtype index : array.indices()) {
      parts.add(range(index.type(), ((ArrayOf) element).bounds()));
      openElement = ((ArrayOf) openElement).element();
      element = ((ArrayOf) element).element();
    }
    return (bounds.isEmpty() ? parts : bounds)
        + constraint(array.element().type(), openElement, element);
  }

  private String range(Type type, Bounds bounds) {
    String direction = bounds.ascending() ? " to " : " downto ";
    return position(type, bounds.left()) + direction + position(type, bounds.right());
  }

  /** The value of a discrete or physical type that has a position. */
  String position(Type type, long position) {
    if (type instanceof Type.IntegerType) {
      return position == Integer.MIN_VALUE ? "(-2147483647) - 1" : Long.toString(position);
    }
    return name(type) + "'val(" + position + ")";
  }

  /** A static value; null for an empty array, which has no aggregate. */
  @Nullable String value(Type type, Datum value) {
    return switch (type) {
      case Type.ArrayType array -> elements(array, 0, (Datum.Indexed) value);
      case Type.RecordType record -> {
        List<@Nullable String> fields = new ArrayList<>();
        for (int i = 0; i < record.fields().size(); i++) {
          Type.RecordType.Field field = record.fields().get(i);
          String text = value(field.subtype().type(), ((Datum.Fields) value).values().get(i));
          fields.add(text == null ? null : field.name() + " => " + text);
        }
        yield aggregate(fields);
      }
      case Type.EnumerationType _ when !type.home().isBuiltIn() || isUnprintable(type, value) ->
          position(type, ((Whole) value).value());
      case Type.PhysicalType _ when !type.home().isBuiltIn() ->
          position(type, ((Whole) value).value());
      default -> new Images(evaluator).image(type, value);
    };
  }

  private boolean isUnprintable(Type type, Datum value) {
    return !new Images(evaluator).image(type, value).matches("\\w+|'[ -~]'");
  }

  private @Nullable String elements(Type.ArrayType array, int dimension, Datum.Indexed value) {
    boolean isLast = dimension == array.indices().size() - 1;
    List<@Nullable String> named = new ArrayList<>();
    StringBuilder characters = new StringBuilder();
    for (int offset = 0; offset < value.length(); offset++) {
      String text =
          isLast
              ? value(array.element().type(), value.at(offset))
              : elements(array, dimension + 1, (Datum.Indexed) value.at(offset));
      if (text != null && text.matches("'[^\"]'")) {
        characters.append(text.charAt(1));
      }
      String index =
          position(array.indices().get(dimension).type(), value.bounds().indexAt(offset));
      named.add(text == null ? null : index + " => " + text);
    }
    boolean hasCharacters =
        isLast
            && array.element().type() instanceof Type.EnumerationType element
            && element.literals().contains("'0'");
    return hasCharacters && characters.length() == value.length()
        ? "\"" + characters + "\""
        : aggregate(named);
  }

  private static @Nullable String aggregate(List<@Nullable String> parts) {
    return parts.isEmpty() || parts.contains(null) ? null : "(" + String.join(", ", parts) + ")";
  }
}
