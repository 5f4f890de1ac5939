package weft.vhdl.unit;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.netlist.Signal;
import weft.netlist.Value;
import weft.vhdl.run.Evaluator;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Layout.ArrayOf;
import weft.vhdl.store.Layout.Scalar;
import weft.vhdl.store.Packing;
import weft.vhdl.store.Reference;
import weft.vhdl.tree.Identifiers;
import weft.vhdl.tree.Type;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Datum.Whole;

/** Generics and attributes as the language-neutral values of a netlist, and back. */
final class ForeignValues {
  private ForeignValues() {}

  /** An enumeration is its position, and a composite its bits; null for what has no such form. */
  static @Nullable Value of(Evaluator evaluator, Type type, Reference constant) {
    Datum value = constant.read(evaluator.run());
    Layout layout = constant.layout();
    if (isString(evaluator, type)) {
      return Value.of(((Datum.Array) value).text());
    }
    return switch (value) {
      case Datum.Real(double number) -> new Value.Real(number);
      case Whole(long number) when number == (int) number -> Value.of((int) number);
      case Whole(long number) -> new Value.Vector(Bits.of(Long.SIZE, number), true);
      default ->
          layout.fitsOnNets()
              ? new Value.Vector(
                  evaluator.run().packing().pack(layout, value).toBits(),
                  type.home().isBuiltIn()
                      && Identifiers.key(type.name()).matches("(unresolved_)?signed"))
              : null;
    };
  }

  static boolean isString(Evaluator evaluator, Type type) {
    return type instanceof Type.ArrayType array
        && array.indices().size() == 1
        && array.element().type().equals(evaluator.context().standard().character());
  }

  /** A value as one of a subtype; null if it does not fit. */
  static @Nullable Datum toDatum(Evaluator evaluator, Type type, Layout layout, Value value) {
    return switch (value) {
      case Value.Text(String text) -> fromText(evaluator, type, layout, text);
      case Value.Real(double number) -> {
        if (layout instanceof Layout.Floating) {
          yield new Datum.Real(number);
        }
        yield layout instanceof Scalar scalar && number == Math.rint(number)
            ? atPosition(scalar, BigInteger.valueOf((long) number))
            : null;
      }
      case Value.Vector(Bits bits, boolean signed) ->
          isString(evaluator, type)
              ? fromText(evaluator, type, layout, charactersOf(bits))
              : fromBits(layout, bits, signed);
    };
  }

  private static String charactersOf(Bits bits) {
    byte[] bytes = bits.toUnsigned().toByteArray();
    return new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", "");
  }

  private static @Nullable Datum fromText(
      Evaluator evaluator, Type type, Layout layout, String text) {
    if (layout instanceof ArrayOf array) {
      if (array.constraint() != null && array.bounds().length() != text.length()) {
        return null;
      }
      if (isString(evaluator, type)) {
        return Datum.Array.of(text);
      }
      return array.isVector() && text.matches("[01]*")
          ? fromBits(layout, Bits.parse(text), false)
          : null;
    }
    if (type instanceof Type.EnumerationType enumeration) {
      List<String> literals = enumeration.literals();
      for (int position = 0; position < literals.size(); position++) {
        String literal = literals.get(position);
        if (Identifiers.same(literal, text) || literal.equals("'" + text + "'")) {
          return ((Scalar) layout).valueAt(position);
        }
      }
    }
    return null;
  }

  private static @Nullable Datum fromBits(Layout layout, Bits bits, boolean signed) {
    BigInteger number = signed ? bits.toSigned() : bits.toUnsigned();
    Signal nets = Signal.of(bits);
    if (layout instanceof Layout.Floating) {
      return new Datum.Real(number.doubleValue());
    }
    if (layout instanceof Scalar scalar && scalar.kind() != Layout.Kind.LOGIC) {
      boolean isFlag = bits.width() == 1 && scalar.range().low() >= 0 && scalar.range().high() <= 1;
      return bits.isKnown() ? atPosition(scalar, isFlag ? bits.toUnsigned() : number) : null;
    }
    Layout sized = withWidth(layout, bits.width());
    if (!sized.isConstrained() || !sized.fitsOnNets()) {
      return null;
    }
    Signal cut = nets.resized(sized.width(), signed);
    boolean fits =
        cut.width() >= nets.width()
            || cut.resized(nets.width(), false).equals(nets)
            || (signed && cut.resized(nets.width(), true).equals(nets));
    return fits ? Packing.unpack(sized, cut) : null;
  }

  private static @Nullable Datum atPosition(Scalar layout, BigInteger position) {
    boolean fits =
        position.bitLength() < Long.SIZE && layout.range().contains(position.longValue());
    return fits ? layout.valueAt(position.longValue()) : null;
  }

  /**
   * An array with no bounds takes as many elements as some bits hold, numbered down to its first
   * index.
   */
  static Layout withWidth(Layout layout, int width) {
    if (layout instanceof ArrayOf array
        && array.constraint() == null
        && array.element().isConstrained()
        && array.element().bits() > 0) {
      long lowest = Math.max(0, array.index().range().low());
      int length = Math.ceilDiv(width, array.element().width());
      return array.withBounds(new Bounds(lowest + length - 1, lowest, false));
    }
    return layout;
  }
}
