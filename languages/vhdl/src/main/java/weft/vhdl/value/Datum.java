package weft.vhdl.value;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.netlist.Net;
import weft.netlist.Signal;

/** The immutable value of an expression. It has bounds but no type: the typed tree knows that. */
public sealed interface Datum {

  /** A boolean, or the bit or std_ulogic '0' or '1'. */
  static Bit of(boolean value) {
    return new Bit(Net.of(value));
  }

  /** Whether no part of it depends on a net. */
  default boolean isStatic() {
    return switch (this) {
      case Bit bit -> Logic.isStatic(bit.code());
      case Vector vector -> vector.codes().isConstant();
      case Varying _, Coded _ -> false;
      case Array array -> array.elements().stream().allMatch(Datum::isStatic);
      case Fields fields -> fields.values().stream().allMatch(Datum::isStatic);
      case Whole _, Real _, Pointer _, Handle _ -> true;
    };
  }

  /** A {@code boolean}, {@code bit} or {@code std_ulogic}, as a {@link Logic} code. */
  record Bit(int code) implements Datum {
    public int net() {
      return Logic.net(code);
    }
  }

  /** An integer, a physical value in its base unit, or the position of any other enumeration. */
  sealed interface Discrete extends Datum {
    /** The least value that it can have. */
    long low();

    /** The greatest value that it can have. */
    long high();
  }

  /** A static discrete value. */
  record Whole(long value) implements Discrete {
    @Override
    public long low() {
      return value;
    }

    @Override
    public long high() {
      return value;
    }
  }

  /**
   * A discrete value on nets. {@link Integers} makes these and computes with them.
   *
   * @param nets the fewest that hold the range; two's complement if {@code low} is negative
   * @param linear the same value in terms of a simpler one, if it was computed so
   */
  record Varying(Signal nets, long low, long high, @Nullable Linear linear) implements Discrete {
    public boolean isSigned() {
      return low < 0;
    }
  }

  /** {@code scale * base + shift}. It proves the length of a moving slice. */
  record Linear(Varying base, long scale, long shift) {}

  /**
   * An enumeration on nets, whose type has an encoding of its own.
   *
   * @param codes those of the literals, by position
   */
  record Coded(Signal nets, List<Signal> codes) implements Datum {}

  /** A floating-point value, which is always static. */
  record Real(double value) implements Datum {}

  /** An array. One of several dimensions is an array of its rows. */
  sealed interface Indexed extends Datum {
    Bounds bounds();

    /** The element at a distance from the left. */
    Datum at(int offset);

    /** The same elements under other bounds of the same length. */
    Indexed withBounds(Bounds changed);

    default int length() {
      return bounds().length();
    }
  }

  /**
   * An array whose elements are {@link Bit}s. Every such array has this form.
   *
   * @param codes {@link Logic} codes, with the rightmost element at 0 whatever the direction
   */
  record Vector(Bounds bounds, Signal codes) implements Indexed {
    /** A vector with the bounds {@code width - 1 downto 0}. */
    public static Vector of(Signal codes) {
      return new Vector(Bounds.downToZero(codes.width()), codes);
    }

    public Signal nets() {
      return Logic.nets(codes);
    }

    @Override
    public Bit at(int offset) {
      return new Bit(codes.get(codes.width() - 1 - offset));
    }

    @Override
    public Vector withBounds(Bounds changed) {
      return new Vector(changed, codes);
    }
  }

  /** An array of anything but bits, with the leftmost element first. */
  record Array(Bounds bounds, List<Datum> elements) implements Indexed {
    /** A {@code string} with the bounds {@code 1 to length}. */
    public static Array of(String text) {
      List<Datum> characters = new ArrayList<>(text.length());
      for (int i = 0; i < text.length(); i++) {
        characters.add(new Whole(text.charAt(i) & 0xFF));
      }
      return new Array(Bounds.upFrom(1, text.length()), characters);
    }

    /** The characters of a {@code string}, with {@code ?} for any that is not static. */
    public String text() {
      StringBuilder text = new StringBuilder(elements.size());
      for (Datum element : elements) {
        text.append(element instanceof Whole(long position) ? (char) position : '?');
      }
      return text.toString();
    }

    @Override
    public Datum at(int offset) {
      return elements.get(offset);
    }

    @Override
    public Array withBounds(Bounds changed) {
      return new Array(changed, elements);
    }
  }

  /** A record, with its fields in the order of their declaration. */
  record Fields(List<Datum> values) implements Datum {}

  /** An access value, such as a {@code line}. */
  record Pointer(@Nullable Holder target) implements Datum {
    public static final Pointer NULL = new Pointer(null);

    /** A pointer to a new object. */
    public static Pointer to(Datum value) {
      return new Pointer(new Holder(value));
    }
  }

  /** A file object. */
  record Handle(TextFile file) implements Datum {}
}
