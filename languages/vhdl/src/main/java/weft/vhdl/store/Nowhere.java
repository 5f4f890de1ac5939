package weft.vhdl.store;

import java.util.List;
import weft.vhdl.value.Datum;

/** What lies outside an array, on a path that the design never takes. */
final class Nowhere extends Root {
  private final Layout layout;

  Nowhere(Layout layout) {
    this.layout = layout;
  }

  @Override
  Datum read(Run run, List<Step> steps) {
    return Packing.unknown(Step.follow(layout, steps));
  }

  @Override
  void write(Run run, List<Step> steps, Datum value) {}
}
