package weft.vhdl.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.elaborate.process.Location;
import weft.netlist.Origin;
import weft.vhdl.store.Layout.ArrayOf;
import weft.vhdl.store.Layout.Scalar;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum;

/** A value that cannot be assigned to, though it may be on nets. */
final class Constant extends Root {
  private final Layout layout;
  private final Datum value;

  /** The name and attributes for the tables that are made of it; null if it has none. */
  private final @Nullable Origin origin;

  Constant(Layout layout, Datum value, @Nullable Origin origin) {
    this.origin = origin;
    this.layout = layout;
    this.value = value;
  }

  Datum value() {
    return value;
  }

  @Override
  Datum read(Run run, List<Step> steps) {
    return select(run, layout, value, steps, origin);
  }

  @Override
  void write(Run run, List<Step> steps, Datum changed) {
    throw run.unsupported("an assignment to something that is no signal or variable");
  }

  /** A part of a value. */
  static Datum select(
      Run run, Layout layout, Datum whole, List<Step> steps, @Nullable Origin origin) {
    Datum part = whole;
    int done = 0;
    for (; done < steps.size() && !steps.get(done).moves(); done++) {
      part = steps.get(done).of(part);
    }
    if (done == steps.size()) {
      return part;
    }
    Layout table = tightened(Step.follow(layout, steps.subList(0, done)), part);
    List<Step> rest = steps.subList(done, steps.size());
    Layout chosen = Step.follow(table, rest);
    run.requireNets(chosen);
    Location nets = new Location.Fixed(run.packing().pack(table, part));
    if (origin != null && run.activation() != null) {
      run.builder().at(origin);
    }
    return Packing.unpack(chosen, run.state().read(Step.place(nets, table, rest, 0)));
  }

  /** A table of integers needs only the bits of the numbers that are in it. */
  private static Layout tightened(Layout layout, Datum table) {
    Layout leaf = layout;
    while (leaf instanceof ArrayOf array) {
      leaf = array.element();
    }
    if (!(leaf instanceof Scalar scalar) || scalar.kind() != Layout.Kind.NUMBER) {
      return layout;
    }
    long[] extremes = {Long.MAX_VALUE, Long.MIN_VALUE};
    widen(extremes, table);
    return extremes[0] > extremes[1]
        ? layout
        : withLeaf(layout, Scalar.number(new Bounds(extremes[0], extremes[1], true)));
  }

  private static void widen(long[] extremes, Datum value) {
    if (value instanceof Datum.Discrete number) {
      extremes[0] = Math.min(extremes[0], number.low());
      extremes[1] = Math.max(extremes[1], number.high());
    } else {
      ((Datum.Array) value).elements().forEach(element -> widen(extremes, element));
    }
  }

  private static Layout withLeaf(Layout layout, Scalar leaf) {
    return layout instanceof ArrayOf array
        ? new ArrayOf(array.constraint(), array.index(), withLeaf(array.element(), leaf))
        : leaf;
  }
}
