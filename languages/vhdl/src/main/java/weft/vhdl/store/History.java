package weft.vhdl.store;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.elaborate.process.Place;
import weft.elaborate.process.ProcessState;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.vhdl.store.Layout.Scalar;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Integers;

/**
 * What the nets of a variable do not show about the values that one run has assigned to it: the
 * range of an integer, its linear form, and the nine values of {@code std_ulogic}.
 */
final class History {
  /** The values that the variable can have within a branch that has assigned it. */
  private record Hull(int frame, long low, long high) {}

  private final Layout layout;

  /** From the outermost branch inward. */
  private final List<Hull> hulls = new ArrayList<>();

  private @Nullable Datum last;
  private Signal lastNets = Signal.EMPTY;
  private int lastFrame;

  History(Layout layout) {
    this.layout = layout;
  }

  /** The nets for an assignment, which is noted. */
  Signal pack(Run run, List<Step> steps, Datum value) {
    Signal nets = run.packing().pack(Step.follow(layout, steps), value);
    last = steps.isEmpty() ? value : null;
    lastNets = nets;
    lastFrame = run.state().currentFrame();
    if (steps.isEmpty()) {
      record(run.state(), lastFrame, value);
    }
    return nets;
  }

  /** Notes the value of the whole variable from some point of a branch on. */
  void record(ProcessState state, int frame, Datum value) {
    if (value instanceof Datum.Discrete number
        && layout instanceof Scalar scalar
        && scalar.kind() == Layout.Kind.NUMBER) {
      mergeEnded(state);
      if (!hulls.isEmpty() && hulls.getLast().frame() == frame) {
        hulls.removeLast();
      }
      boolean isDontCare = number instanceof Datum.Varying varying && varying.nets().isAll(Net.X);
      hulls.add(
          isDontCare
              ? new Hull(frame, Long.MAX_VALUE, Long.MIN_VALUE)
              : new Hull(frame, number.low(), number.high()));
    }
  }

  private void mergeEnded(ProcessState state) {
    while (!hulls.isEmpty() && !state.isOpen(hulls.getLast().frame())) {
      Hull inner = hulls.removeLast();
      if (!hulls.isEmpty()) {
        Hull outer = hulls.removeLast();
        long low = Math.min(outer.low(), inner.low());
        hulls.add(new Hull(outer.frame(), low, Math.max(outer.high(), inner.high())));
      }
    }
  }

  Datum read(Run run, Place place, List<Step> steps) {
    Signal nets = run.state().read(place);
    if (steps.isEmpty() && last != null && run.state().isOpen(lastFrame) && nets.equals(lastNets)) {
      return last;
    }
    mergeEnded(run.state());
    if (!hulls.isEmpty()
        && hulls.getLast().low() <= hulls.getLast().high()
        && layout instanceof Scalar scalar) {
      Hull hull = hulls.getLast();
      return Integers.within(nets, scalar.isSigned(), hull.low(), hull.high());
    }
    return Packing.unpack(Step.follow(layout, steps), nets);
  }
}
