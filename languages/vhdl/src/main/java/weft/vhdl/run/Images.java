package weft.vhdl.run;

import java.util.IllegalFormatException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import weft.vhdl.store.RunProblem;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Identifiers;
import weft.vhdl.tree.Operation;
import weft.vhdl.tree.Type;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Datum.Discrete;
import weft.vhdl.value.Datum.Whole;

/** Static values as text, and back. */
public record Images(Evaluator evaluator) {
  /** {@code type'image(value)}. */
  public String image(Type type, Datum value) {
    if (!value.isStatic()) {
      throw evaluator.run().unsupported("the text of a value that depends on signals");
    }
    if (value instanceof Datum.Real(double number)) {
      return Double.toString(number).replace('E', 'e');
    }
    long position = evaluator.run().packing().position(evaluator.kindOf(type), value).low();
    return switch (type) {
      case Type.EnumerationType enumeration ->
          Identifiers.key(enumeration.literals().get((int) position));
      case Type.PhysicalType physical ->
          position + " " + Identifiers.key(physical.units().getFirst().name());
      default -> Long.toString(position);
    };
  }

  /** The result of {@code to_string} and its kin. */
  String toText(Operation operation, Expr.Call call) {
    Expr subject = call.arguments().getFirst();
    Datum value = evaluator.value(subject);
    Datum form = call.arguments().size() > 1 ? evaluator.value(call.arguments().getLast()) : null;
    evaluator.run().at(call.span());
    if (subject.type() instanceof Type.ArrayType array) {
      StringBuilder text = new StringBuilder();
      Datum.Indexed elements = (Datum.Indexed) value;
      for (int i = 0; i < elements.length(); i++) {
        text.append(bare(array.element().type(), elements.at(i)));
      }
      return operation == Operation.TO_STRING
          ? text.toString()
          : grouped(text.toString(), operation == Operation.TO_HSTRING ? 4 : 3);
    }
    return form == null ? bare(subject.type(), value) : formatted(subject.type(), value, form);
  }

  private String bare(Type type, Datum value) {
    String image = image(type, value);
    return image.startsWith("'") ? image.substring(1, 2) : Identifiers.plain(image);
  }

  private static String grouped(String bits, int size) {
    String padded = "0".repeat(Math.floorMod(-bits.length(), size)) + bits;
    StringBuilder digits = new StringBuilder();
    for (int start = 0; start < padded.length(); start += size) {
      digits.append(Integer.toHexString(Integer.parseInt(padded, start, start + size, 2)));
    }
    return digits.toString().toUpperCase(Locale.ROOT);
  }

  private String formatted(Type type, Datum value, Datum form) {
    double number = Reals.of(evaluator.run(), value);
    if (type instanceof Type.PhysicalType physical) {
      long scale = evaluator.whole((Discrete) form, evaluator.run().span());
      for (Type.PhysicalType.Unit unit : physical.units()) {
        if (unit.scale() == scale) {
          return Double.toString(number / scale).replaceFirst("\\.0$", "") + " " + unit.name();
        }
      }
      return image(type, value);
    }
    if (form instanceof Whole(long digits)) {
      return digits == 0
          ? image(type, value)
          : format("%." + Math.min(digits, Byte.MAX_VALUE) + "f", number);
    }
    return format(((Datum.Array) form).text(), number);
  }

  private String format(String pattern, double number) {
    try {
      return String.format(Locale.ROOT, pattern, number);
    } catch (IllegalFormatException _) {
      throw evaluator.run().unsupported("the format '" + pattern + "'");
    }
  }

  /** {@code type'value(text)}. */
  public Datum parse(Type type, String text) {
    String word = text.strip();
    try {
      Datum value =
          switch (type) {
            case Type.EnumerationType enumeration -> literal(enumeration, word);
            case Type.PhysicalType physical -> physical(physical, word);
            case Type.FloatingType _ -> new Datum.Real(Double.parseDouble(word.replace("_", "")));
            default -> new Whole(integer(word.replace("_", "")));
          };
      if (value != null) {
        return value;
      }
    } catch (NumberFormatException _) {
      // Reported below, like any other text that is no value.
    }
    throw evaluator.run().abandon(RunProblem.BAD_IMAGE, text);
  }

  private static long integer(String word) {
    String[] parts = word.split("#", -1);
    return parts.length == 3
        ? Long.parseLong(parts[1], Integer.parseInt(parts[0]))
        : Long.parseLong(word);
  }

  private @Nullable Datum literal(Type.EnumerationType type, String word) {
    for (int position = 0; position < type.literals().size(); position++) {
      if (Identifiers.same(type.literals().get(position), word)) {
        return evaluator.literal(type, position);
      }
    }
    return null;
  }

  private @Nullable Datum physical(Type.PhysicalType type, String word) {
    int split = word.length();
    while (split > 0 && Character.isLetter(word.charAt(split - 1))) {
      split--;
    }
    for (Type.PhysicalType.Unit unit : type.units()) {
      if (Identifiers.same(unit.name(), word.substring(split))) {
        double count = split == 0 ? 1 : Double.parseDouble(word.substring(0, split));
        return Reals.rounded(evaluator.run(), count * unit.scale());
      }
    }
    return null;
  }
}
