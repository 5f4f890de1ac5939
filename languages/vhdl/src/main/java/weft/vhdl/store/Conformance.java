package weft.vhdl.store;

import java.util.ArrayList;
import java.util.List;
import weft.vhdl.store.Layout.ArrayOf;
import weft.vhdl.store.Layout.RecordOf;
import weft.vhdl.store.Layout.Scalar;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Datum.Varying;
import weft.vhdl.value.Integers;

/** The implicit subtype conversion of assignments, parameters and results (IEEE 1076, 10.6.2). */
public final class Conformance {
  private Conformance() {}

  /** A value with the bounds and within the range of a subtype; reports if it cannot be. */
  public static Datum check(Run run, Layout layout, Datum value) {
    if (layout instanceof Scalar scalar) {
      return narrowed(run, scalar, value);
    }
    if (hasBounds(layout, value)) {
      return value;
    }
    return hasLengths(run, layout, value)
        ? rebound(layout, value)
        : Packing.unknown(layout.fitted(value));
  }

  private static Datum narrowed(Run run, Scalar layout, Datum value) {
    Bounds range = layout.range();
    if (!(value instanceof Datum.Discrete number)
        || (range.contains(number.low()) && range.contains(number.high()))) {
      return value;
    }
    if (number instanceof Datum.Whole(long known)) {
      run.violation(RunProblem.OUTSIDE_RANGE, known, range);
      return Packing.unknown(layout);
    }
    Varying wide = (Varying) number;
    long low = Math.max(wide.low(), range.low());
    long high = Math.min(wide.high(), range.high());
    Datum.Discrete cut =
        low > high
            ? Integers.within(wide.nets(), wide.isSigned(), range.low(), range.high())
            : Integers.within(wide.nets(), wide.isSigned(), low, high);
    return cut instanceof Varying narrow
        ? new Varying(narrow.nets(), narrow.low(), narrow.high(), wide.linear())
        : cut;
  }

  /** All elements of an array have the same bounds, so the first speaks for them. */
  private static boolean hasBounds(Layout layout, Datum value) {
    if (layout instanceof ArrayOf array && value instanceof Datum.Indexed indexed) {
      return (array.constraint() == null || indexed.bounds().equals(array.constraint()))
          && (array.element() instanceof Scalar
              || indexed.length() == 0
              || hasBounds(array.element(), indexed.at(0)));
    }
    if (layout instanceof RecordOf record && value instanceof Datum.Fields(var values)) {
      for (int i = 0; i < values.size(); i++) {
        if (!hasBounds(record.fields().get(i), values.get(i))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean hasLengths(Run run, Layout layout, Datum value) {
    if (layout instanceof ArrayOf array && value instanceof Datum.Indexed indexed) {
      if (array.constraint() != null && array.bounds().length() != indexed.length()) {
        run.mismatch(indexed.length(), array.bounds().length());
        return false;
      }
      return indexed.length() == 0 || hasLengths(run, array.element(), indexed.at(0));
    }
    if (layout instanceof RecordOf record && value instanceof Datum.Fields(var values)) {
      for (int i = 0; i < values.size(); i++) {
        if (!hasLengths(run, record.fields().get(i), values.get(i))) {
          return false;
        }
      }
    }
    return true;
  }

  /** A value that has the lengths of a subtype, with its bounds too. */
  static Datum rebound(Layout layout, Datum value) {
    if (hasBounds(layout, value)) {
      return value;
    }
    if (layout instanceof ArrayOf array && value instanceof Datum.Indexed indexed) {
      Bounds bounds = array.constraint() == null ? indexed.bounds() : array.bounds();
      if (indexed.length() == 0 || hasBounds(array.element(), indexed.at(0))) {
        return indexed.withBounds(bounds);
      }
      List<Datum> elements = new ArrayList<>(indexed.length());
      for (int i = 0; i < indexed.length(); i++) {
        elements.add(rebound(array.element(), indexed.at(i)));
      }
      return new Datum.Array(bounds, elements);
    }
    List<Datum> values = new ArrayList<>(((Datum.Fields) value).values());
    for (int i = 0; i < values.size(); i++) {
      values.set(i, rebound(((RecordOf) layout).fields().get(i), values.get(i)));
    }
    return new Datum.Fields(values);
  }

  /** Whether an object of one subtype can be seen as one of another; reports if not. */
  static boolean haveEqualLengths(Run run, Layout view, Layout object) {
    if (view instanceof ArrayOf seen && object instanceof ArrayOf real) {
      if (seen.bounds().length() != real.bounds().length()) {
        run.mismatch(real.bounds().length(), seen.bounds().length());
        return false;
      }
      return seen.bounds().length() == 0 || haveEqualLengths(run, seen.element(), real.element());
    }
    if (view instanceof RecordOf seen && object instanceof RecordOf real && !seen.equals(real)) {
      for (int i = 0; i < seen.fields().size(); i++) {
        if (!haveEqualLengths(run, seen.fields().get(i), real.fields().get(i))) {
          return false;
        }
      }
    }
    return true;
  }
}
