package weft.vhdl.store;

import java.util.List;
import weft.elaborate.process.Location;
import weft.elaborate.process.Place;
import weft.elaborate.process.Selection;
import weft.vhdl.store.Layout.ArrayOf;
import weft.vhdl.store.Layout.RecordOf;
import weft.vhdl.value.Arithmetic;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Datum.Linear;
import weft.vhdl.value.Datum.Varying;

/** One selection on the way from an object to a part of it. Offsets count from the left. */
sealed interface Step {
  /** A field of a record. */
  record Field(int number) implements Step {}

  /** An element at a static index. */
  record Element(int offset) implements Step {}

  /** A slice with static bounds. */
  record Slice(int offset, int length) implements Step {}

  /** An element at an index within some bounds. */
  record MovingElement(Varying index, Bounds within) implements Step {}

  /** A slice by its left index within some bounds. */
  record MovingSlice(Varying left, Bounds within, int length) implements Step {}

  default boolean moves() {
    return this instanceof MovingElement || this instanceof MovingSlice;
  }

  default boolean isElement() {
    return this instanceof Element || this instanceof MovingElement;
  }

  /** The subtype of the part. The bounds of a slice have only the right length. */
  default Layout within(Layout container) {
    return switch (this) {
      case Field(int number) -> ((RecordOf) container).fields().get(number);
      case Element _, MovingElement _ -> ((ArrayOf) container).element();
      case Slice(_, int length) -> ((ArrayOf) container).withBounds(Bounds.downToZero(length));
      case MovingSlice(_, _, int length) ->
          ((ArrayOf) container).withBounds(Bounds.downToZero(length));
    };
  }

  /** The part of a value, for a step that does not move. */
  default Datum of(Datum container) {
    return switch (this) {
      case Field(int number) -> ((Datum.Fields) container).values().get(number);
      case Element(int offset) -> ((Datum.Indexed) container).at(offset);
      case Slice(int offset, int length) ->
          container instanceof Datum.Vector(_, var codes)
              ? Datum.Vector.of(codes.slice(codes.width() - offset - length, length))
              : new Datum.Array(
                  Bounds.downToZero(length),
                  ((Datum.Array) container).elements().subList(offset, offset + length));
      case MovingElement _, MovingSlice _ -> throw new IllegalStateException("the step moves");
    };
  }

  /** The subtype at the end of some steps. */
  static Layout follow(Layout root, List<Step> steps) {
    Layout layout = root;
    for (Step step : steps) {
      layout = step.within(layout);
    }
    return layout;
  }

  /**
   * The nets at the end of some steps.
   *
   * @param addresses how many of the first steps are the address of a memory
   */
  static Place place(Location location, Layout root, List<Step> steps, int addresses) {
    Place place = Place.of(location);
    Layout layout = root;
    for (int i = 0; i < steps.size(); i++) {
      place = place.select(steps.get(i).selection(layout, i < addresses));
      layout = steps.get(i).within(layout);
    }
    return place;
  }

  private Selection selection(Layout container, boolean isAddress) {
    return switch (this) {
      case Field(int number) ->
          Selection.fixed(((RecordOf) container).bitsFrom(number + 1), within(container).width());
      case Element(int offset) -> fixed((ArrayOf) container, offset, 1);
      case Slice(int offset, int length) -> fixed((ArrayOf) container, offset, length);
      case MovingElement(var index, var bounds) ->
          moving(
              (ArrayOf) container,
              isAddress ? new Linear(index, 1, 0) : Arithmetic.linearOf(index),
              bounds,
              1);
      case MovingSlice(var left, var bounds, int length) ->
          moving((ArrayOf) container, Arithmetic.linearOf(left), bounds, length);
    };
  }

  private static Selection fixed(ArrayOf array, int offset, int length) {
    int width = array.element().width();
    return Selection.fixed(
        (long) (array.bounds().length() - offset - length) * width, length * width);
  }

  private static Selection moving(ArrayOf array, Linear left, Bounds bounds, int length) {
    int width = array.element().width();
    long stride = (bounds.ascending() ? -left.scale() : left.scale()) * width;
    long offset = (bounds.length() - bounds.offsetOf(left.shift()) - length) * width;
    return Selection.at(left.base().nets(), left.base().isSigned(), stride, offset, length * width);
  }
}
