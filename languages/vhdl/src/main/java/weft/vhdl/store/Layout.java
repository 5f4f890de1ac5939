package weft.vhdl.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Integers;
import weft.vhdl.value.Logic;

/** A subtype with its constraints evaluated. */
public sealed interface Layout {
  /** The number of nets that hold a value, if it is constrained and {@link #fitsOnNets}. */
  long bits();

  /** The value of an object that is given none: the leftmost of each scalar. */
  Datum initial();

  /** {@link #bits}, where that is known to be within the limit for an object. */
  default int width() {
    return (int) bits();
  }

  default boolean fitsOnNets() {
    return switch (this) {
      case Scalar _ -> true;
      case Floating _, Opaque _ -> false;
      case ArrayOf array -> array.element().fitsOnNets();
      case RecordOf record -> record.fields().stream().allMatch(Layout::fitsOnNets);
    };
  }

  /** Whether every array in it has bounds. */
  default boolean isConstrained() {
    return switch (this) {
      case Scalar _, Floating _, Opaque _ -> true;
      case ArrayOf array -> array.constraint() != null && array.element().isConstrained();
      case RecordOf record -> record.fields().stream().allMatch(Layout::isConstrained);
    };
  }

  /** This with the bounds that it leaves open taken from a value. */
  default Layout fitted(Datum value) {
    return switch (this) {
      case Scalar _, Floating _, Opaque _ -> this;
      case ArrayOf array -> array.fittedTo((Datum.Indexed) value);
      case RecordOf record -> record.fittedTo((Datum.Fields) value);
    };
  }

  /** This with the bounds that it leaves open taken from another subtype of a like type. */
  default Layout fitted(Layout other) {
    if (this instanceof ArrayOf array && other instanceof ArrayOf model) {
      Bounds bounds = array.constraint() == null ? model.constraint() : array.constraint();
      return new ArrayOf(bounds, array.index(), array.element().fitted(model.element()));
    }
    if (this instanceof RecordOf record && other instanceof RecordOf model) {
      List<Layout> fields = new ArrayList<>();
      for (int i = 0; i < record.fields().size(); i++) {
        fields.add(record.fields().get(i).fitted(model.fields().get(i)));
      }
      return new RecordOf(record.names(), fields);
    }
    return this;
  }

  /** The families of discrete types, which have different values and nets. */
  enum Kind {
    /** {@code bit} and {@code boolean}. */
    BIT,
    /** {@code std_ulogic}. */
    LOGIC,
    /** Integer and physical types. */
    NUMBER,
    ENUMERATION
  }

  /**
   * A discrete or physical subtype.
   *
   * @param range of positions, for an enumeration
   * @param codes the nets of each literal of an enumeration; null if they are its position
   */
  record Scalar(Kind kind, Bounds range, @Nullable List<Signal> codes) implements Layout {
    public static Scalar number(Bounds range) {
      return new Scalar(Kind.NUMBER, range, null);
    }

    /** Whether its values are {@link Datum.Bit}s. */
    public boolean isBit() {
      return kind == Kind.BIT || kind == Kind.LOGIC;
    }

    public boolean isSigned() {
      return range.low() < 0;
    }

    public Scalar withRange(Bounds changed) {
      return new Scalar(kind, changed, codes);
    }

    @Override
    public long bits() {
      if (codes != null) {
        return codes.getFirst().width();
      }
      return isBit() ? 1 : Integers.widthOf(range.low(), range.high());
    }

    @Override
    public Datum initial() {
      return valueAt(range.left());
    }

    /** The value that has a position. */
    public Datum valueAt(long position) {
      return switch (kind) {
        case BIT -> new Datum.Bit(Net.of(position != 0));
        case LOGIC -> new Datum.Bit(Logic.atPosition((int) position));
        case NUMBER, ENUMERATION -> new Datum.Whole(position);
      };
    }
  }

  /** A floating-point subtype. */
  record Floating(double left, double right, boolean ascending) implements Layout {
    @Override
    public long bits() {
      return 0;
    }

    @Override
    public Datum initial() {
      return new Datum.Real(left);
    }
  }

  /**
   * One dimension of an array; further ones are its element.
   *
   * @param constraint null while it has no bounds
   */
  record ArrayOf(@Nullable Bounds constraint, Scalar index, Layout element) implements Layout {
    /** No object is this large, and multiplying by a length does not overflow. */
    private static final long HUGE = 1L << 31;

    /** The bounds; null ones if it is not constrained. */
    public Bounds bounds() {
      return constraint == null ? index.range().withLength(0) : constraint;
    }

    public ArrayOf withBounds(Bounds changed) {
      return new ArrayOf(changed, index, element);
    }

    /** Whether its values are {@link Datum.Vector}s. */
    public boolean isVector() {
      return element instanceof Scalar scalar && scalar.isBit();
    }

    @Override
    public long bits() {
      return Math.min(HUGE, bounds().length() * element.bits());
    }

    @Override
    public Datum initial() {
      return filled(bounds(), element.initial());
    }

    /** A value of this type with one element everywhere. */
    public Datum.Indexed filled(Bounds bounds, Datum value) {
      return value instanceof Datum.Bit(int code)
          ? new Datum.Vector(bounds, Signal.filled(bounds.length(), code))
          : new Datum.Array(bounds, Collections.nCopies(bounds.length(), value));
    }

    /** A value of this type from its elements, leftmost first. */
    public Datum.Indexed of(Bounds bounds, List<Datum> elements) {
      if (!isVector()) {
        return new Datum.Array(bounds, elements);
      }
      int last = elements.size() - 1;
      return new Datum.Vector(
          bounds, Signal.generate(last + 1, i -> ((Datum.Bit) elements.get(last - i)).code()));
    }

    private ArrayOf fittedTo(Datum.Indexed value) {
      Layout inner =
          element instanceof Scalar || value.length() == 0 ? element : element.fitted(value.at(0));
      if (constraint != null && inner.equals(element)) {
        return this;
      }
      return new ArrayOf(constraint == null ? value.bounds() : constraint, index, inner);
    }
  }

  /** A record. Its first field is the most significant. */
  record RecordOf(List<String> names, List<Layout> fields) implements Layout {
    @Override
    public long bits() {
      return bitsFrom(0);
    }

    /** The nets of the fields from one on, which lie below the fields before it. */
    public long bitsFrom(int first) {
      long bits = 0;
      for (int i = first; i < fields.size(); i++) {
        bits += fields.get(i).bits();
      }
      return bits;
    }

    @Override
    public Datum initial() {
      return new Datum.Fields(fields.stream().map(Layout::initial).toList());
    }

    private RecordOf fittedTo(Datum.Fields value) {
      if (isConstrained()) {
        return this;
      }
      List<Layout> fitted = new ArrayList<>(fields.size());
      for (int i = 0; i < fields.size(); i++) {
        fitted.add(fields.get(i).fitted(value.values().get(i)));
      }
      return new RecordOf(names, fitted);
    }
  }

  /** An access, file or protected type. */
  record Opaque() implements Layout {
    @Override
    public long bits() {
      return 0;
    }

    @Override
    public Datum initial() {
      return Datum.Pointer.NULL;
    }
  }
}
