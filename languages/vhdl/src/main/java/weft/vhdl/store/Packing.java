package weft.vhdl.store;

import java.util.ArrayList;
import java.util.List;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.vhdl.store.Layout.ArrayOf;
import weft.vhdl.store.Layout.RecordOf;
import weft.vhdl.store.Layout.Scalar;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Datum.Discrete;
import weft.vhdl.value.Integers;
import weft.vhdl.value.Logic;

/** Lays values on nets and takes them off again. Leftmost parts are the most significant. */
public record Packing(Builder builder) {
  /** The nets of a value that has the lengths of a subtype. */
  public Signal pack(Layout layout, Datum value) {
    return switch (value) {
      case Datum.Bit bit -> Signal.of(bit.net());
      case Datum.Vector vector -> vector.nets();
      case Datum.Coded coded -> coded.nets();
      case Discrete position -> encoded((Scalar) layout, position);
      case Datum.Array array -> {
        Layout element = ((ArrayOf) layout).element();
        List<Signal> parts = new ArrayList<>(array.length());
        Datum previous = null;
        for (Datum next : array.elements().reversed()) {
          parts.add(next.equals(previous) ? parts.getLast() : pack(element, next));
          previous = next;
        }
        yield Signal.concat(parts);
      }
      case Datum.Fields(List<Datum> values) -> {
        List<Signal> parts = new ArrayList<>(values.size());
        for (int i = values.size() - 1; i >= 0; i--) {
          parts.add(pack(((RecordOf) layout).fields().get(i), values.get(i)));
        }
        yield Signal.concat(parts);
      }
      case Datum.Real _, Datum.Pointer _, Datum.Handle _ -> Signal.EMPTY;
    };
  }

  private Signal encoded(Scalar layout, Discrete position) {
    List<Signal> codes = layout.codes();
    return codes == null
        ? Integers.nets(position, layout.width())
        : builder.add(new Cell.Index(Integers.nets(position), codes));
  }

  /** The value on some nets, for a subtype that {@link Layout#fitsOnNets}. */
  public static Datum unpack(Layout layout, Signal nets) {
    return switch (layout) {
      case Scalar scalar -> scalar(scalar, nets);
      case ArrayOf array when array.isVector() -> new Datum.Vector(array.bounds(), nets);
      case ArrayOf array -> {
        int length = array.bounds().length();
        int width = array.element().width();
        List<Datum> elements = new ArrayList<>(length);
        for (int i = length - 1; i >= 0; i--) {
          elements.add(unpack(array.element(), nets.slice(i * width, width)));
        }
        yield new Datum.Array(array.bounds(), elements);
      }
      case RecordOf record -> {
        List<Datum> values = new ArrayList<>(record.fields().size());
        int end = nets.width();
        for (Layout field : record.fields()) {
          int width = field.width();
          end -= width;
          values.add(unpack(field, nets.slice(end, width)));
        }
        yield new Datum.Fields(values);
      }
      case Layout.Floating _, Layout.Opaque _ -> layout.initial();
    };
  }

  /** A don't-care of a subtype. */
  public static Datum unknown(Layout layout) {
    return unpack(layout, Signal.filled(layout.width(), Net.X));
  }

  private static Datum scalar(Scalar layout, Signal nets) {
    List<Signal> codes = layout.codes();
    if (codes != null) {
      int position = nets.isKnown() ? codes.indexOf(nets) : -1;
      return position < 0 ? new Datum.Coded(nets, codes) : new Datum.Whole(position);
    }
    return layout.isBit()
        ? new Datum.Bit(nets.only())
        : Integers.within(nets, layout.isSigned(), layout.range().low(), layout.range().high());
  }

  /** The position of a value in a discrete type. */
  public Discrete position(Layout.Kind kind, Datum value) {
    return switch (value) {
      case Datum.Bit(int code) when kind == Layout.Kind.BIT ->
          Integers.of(Signal.of(Logic.net(code)), false);
      case Datum.Bit(int code) when Logic.isStatic(code) -> new Datum.Whole(Logic.positionOf(code));
      case Datum.Bit(int net) -> Integers.within(Signal.of(net, Net.ONE), false, 2, 3);
      case Datum.Coded coded -> decoded(coded);
      default -> (Discrete) value;
    };
  }

  /** The position of an enumeration with an encoding of its own. */
  public Discrete decoded(Datum.Coded value) {
    int count = value.codes().size();
    int width = Integers.widthOf(0, count - 1);
    List<Signal> positions = new ArrayList<>();
    for (int position = 0; position < count; position++) {
      positions.add(Signal.constant(width, position));
    }
    Signal hits = Signal.generate(count, position -> isAt(value, position));
    Signal nets = builder.add(new Cell.Select(hits, positions, Signal.filled(width, Net.X), true));
    return Integers.within(nets, false, 0, count - 1);
  }

  /** Whether an encoded value is a literal. If only that literal sets some bit, that bit tells. */
  public int isAt(Datum.Coded value, int position) {
    Signal code = value.codes().get(position);
    int bit = code.trailingZeros();
    boolean isOneHot =
        bit < code.width()
            && code.unsignedWidth() == bit + 1
            && value.codes().stream().filter(other -> other.get(bit) != Net.ZERO).count() == 1;
    return isOneHot ? value.nets().get(bit) : builder.equal(value.nets(), code);
  }

  /** The value of a discrete subtype at a position. */
  public Datum valueAt(Scalar layout, Discrete position) {
    if (position instanceof Datum.Whole(long number)) {
      return layout.valueAt(number);
    }
    if (layout.kind() == Layout.Kind.LOGIC) {
      List<Signal> nets = new ArrayList<>();
      for (int i = 0; i < Logic.SYMBOLS.length(); i++) {
        nets.add(Signal.of(Logic.net(Logic.atPosition(i))).map(net -> net == Net.Z ? Net.X : net));
      }
      return new Datum.Bit(builder.add(new Cell.Index(Integers.nets(position), nets)).only());
    }
    return unpack(layout, encoded(layout, position));
  }
}
