package weft.verilog.bind;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.netlist.Net;
import weft.netlist.Range;
import weft.netlist.Signal;

/**
 * A resolved data type. Every value is a flat vector with its leftmost part most significant. A
 * real is its 64 IEEE bits and a string is its number in the {@link Environment}; both are only
 * ever constant.
 */
public sealed interface Type {
  /** The number of bits in a value. */
  int width();

  record Scalar(boolean isFourState, boolean isSigned) implements Type {
    @Override
    public int width() {
      return 1;
    }
  }

  /** An array of either kind. */
  sealed interface Array extends Type {
    Type element();

    Range range();
  }

  record PackedArray(Type element, Range range, boolean isSigned, int width) implements Array {}

  record UnpackedArray(Type element, Range range, int width) implements Array {}

  /**
   * A member of a structure or union.
   *
   * @param start its default value, if it declares one
   */
  record Field(String name, Type type, int offset, @Nullable Signal start) {}

  /** A structure or union, which is told from one of the same shape by its place. */
  record Struct(
      Span span,
      boolean isUnion,
      boolean isPacked,
      boolean isSigned,
      boolean isFourState,
      List<Field> fields,
      int width)
      implements Type {

    public @Nullable Field field(String name) {
      for (Field field : fields) {
        if (field.name().equals(name)) {
          return field;
        }
      }
      return null;
    }
  }

  record Enumerator(String name, Signal value) {}

  record Enumeration(Span span, Type base, List<Enumerator> members) implements Type {
    @Override
    public int width() {
      return base.width();
    }
  }

  /** The types that are not made of bits. */
  enum Special implements Type {
    REAL(Long.SIZE),
    STRING(Integer.SIZE),
    VOID(0);

    private final int width;

    Special(int width) {
      this.width = width;
    }

    @Override
    public int width() {
      return width;
    }
  }

  /** Whether values are numbers, which take part in arithmetic and are resized. */
  default boolean isIntegral() {
    return switch (this) {
      case Scalar _, PackedArray _, Enumeration _ -> true;
      case Struct struct -> struct.isPacked();
      case UnpackedArray _, Special _ -> false;
    };
  }

  default boolean isReal() {
    return this == Special.REAL;
  }

  default boolean isString() {
    return this == Special.STRING;
  }

  /** Whether this is an unpacked array, structure or union. */
  default boolean isUnpacked() {
    return !isIntegral() && !(this instanceof Special);
  }

  default boolean isSigned() {
    return this instanceof Enumeration enumeration && enumeration.base().isSigned();
  }

  default boolean isFourState() {
    return switch (this) {
      case Array array -> array.element().isFourState();
      case Enumeration enumeration -> enumeration.base().isFourState();
      case Scalar _, Struct _, Special _ -> false;
    };
  }

  /** The unpacked dimensions, outermost first. */
  default List<Range> unpackedDimensions() {
    List<Range> ranges = new ArrayList<>();
    for (Type type = this; type instanceof UnpackedArray array; type = array.element()) {
      ranges.add(array.range());
    }
    return ranges;
  }

  /** The unpacked and then the packed dimensions, outermost first (IEEE 1800, 20.7). */
  default List<Range> dimensions() {
    List<Range> ranges = new ArrayList<>();
    Type type = this;
    for (; type instanceof Array array; type = array.element()) {
      ranges.add(array.range());
    }
    if (type.isIntegral() && !(type instanceof Scalar)) {
      ranges.add(type.bitRange());
    }
    return ranges;
  }

  /** The type of the innermost elements of an unpacked array; any other type itself. */
  default Type word() {
    return this instanceof UnpackedArray array ? array.element().word() : this;
  }

  /** The indices of the bits, if this is taken as a plain vector. */
  default Range bitRange() {
    return switch (this) {
      case Scalar _ -> Range.SCALAR;
      case PackedArray array when array.element().width() == 1 -> array.range();
      case Enumeration enumeration -> enumeration.base().bitRange();
      default -> Range.of(width() - 1, 0);
    };
  }

  /** The value of a variable that has not been assigned. */
  default Signal defaultValue() {
    if (this instanceof UnpackedArray array && word() instanceof Struct) {
      return array.element().defaultValue().repeated(array.range().width());
    }
    if (this instanceof Struct struct && !struct.isPacked() && !struct.isUnion()) {
      List<Signal> parts = new ArrayList<>();
      for (Field field : struct.fields().reversed()) {
        parts.add(field.start() == null ? field.type().defaultValue() : field.start());
      }
      return Signal.concat(parts);
    }
    return Signal.filled(width(), isFourState() ? Net.X : Net.ZERO);
  }

  /** Whether values of the two types can be copied bit for bit (IEEE 1800, 6.22.2, leniently). */
  default boolean isEquivalent(Type other) {
    if (this instanceof UnpackedArray a && other instanceof UnpackedArray b) {
      return a.range().width() == b.range().width() && a.element().isEquivalent(b.element());
    }
    if (this instanceof Struct a && other instanceof Struct b && !a.isPacked() && !b.isPacked()) {
      return a.width() == b.width() && a.fields().size() == b.fields().size();
    }
    return isIntegral() ? other.isIntegral() && width() == other.width() : this == other;
  }

  /** The type in a few words, for a message. */
  default String describe() {
    return switch (this) {
      case Scalar _ -> "one bit";
      case PackedArray _ -> "a vector of " + width() + " bits";
      case UnpackedArray array ->
          "an unpacked array of " + array.range().width() + " times " + array.element().describe();
      case Struct struct -> struct.isUnion() ? "a union" : "a structure";
      case Enumeration _ -> "an enumeration";
      case Special.REAL -> "a real";
      case Special.STRING -> "a string";
      case Special.VOID -> "no value";
    };
  }
}
