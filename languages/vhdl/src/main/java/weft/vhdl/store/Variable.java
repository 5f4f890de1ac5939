package weft.vhdl.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.elaborate.process.ProcessState;
import weft.elaborate.process.Temporary;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Holder;

/**
 * A variable that stores nothing from one run to the next. It holds a plain value, which is fast
 * and exact, until an assignment depends on a signal. From then on it is nets that branches merge.
 */
final class Variable extends Root {
  /** The home of a variable that outlives runs, such as one of a package. */
  static final int NO_HOME = -1;

  private final Layout layout;
  private final Holder holder;
  private final int home;
  private @Nullable Temporary nets;
  private @Nullable History history;

  /** For what cannot go on nets: the branch, and the run, outside which the value is unknown. */
  private int validIn = NO_HOME;

  private @Nullable ProcessState validFor;

  /**
   * A variable with the value in a holder.
   *
   * @param home the branch that it is declared in
   */
  Variable(Layout layout, Holder holder, int home) {
    this.layout = layout;
    this.holder = holder;
    this.home = home;
  }

  @Override
  Datum read(Run run, List<Step> steps) {
    if (nets != null && history != null) {
      return history.read(run, Step.place(nets, layout, steps, 0), steps);
    }
    if (validFor != null && (validFor != run.state() || !validFor.isOpen(validIn))) {
      throw run.unsupported("a real number that depends on signals");
    }
    return read(run, layout, holder, steps);
  }

  /** A part of the value in a holder, without putting more of that together than is needed. */
  static Datum read(Run run, Layout layout, Holder whole, List<Step> steps) {
    Holder part = whole;
    int done = 0;
    for (; done < steps.size() && part.isApart(); done++) {
      Step step = steps.get(done);
      if (step instanceof Step.Element(int offset) && part.outline() instanceof Datum.Vector) {
        return new Datum.Bit(part.code(offset));
      }
      Holder inner = partOf(part, step);
      if (inner == null) {
        break;
      }
      part = inner;
    }
    if (done == steps.size()) {
      return part.get();
    }
    Layout container = Step.follow(layout, steps.subList(0, done));
    return Constant.select(run, container, part.get(), steps.subList(done, steps.size()), null);
  }

  private static @Nullable Holder partOf(Holder container, Step step) {
    if (step instanceof Step.Field(int number)) {
      return container.part(number);
    }
    return step instanceof Step.Element(int offset) && container.outline() instanceof Datum.Array
        ? container.part(offset)
        : null;
  }

  @Override
  void write(Run run, List<Step> steps, Datum value) {
    ProcessState state = run.state();
    boolean isCertain = home == NO_HOME ? state.isUnconditional() : state.currentFrame() == home;
    boolean moves = false;
    for (Step step : steps) {
      moves |= step.moves();
    }
    if (nets == null && (moves || !isCertain) && home != NO_HOME && layout.fitsOnNets()) {
      nets = state.temporary(run.packing().pack(layout, holder.get()), home);
      history = new History(layout);
      history.record(state, home, holder.get());
    }
    if (nets != null && history != null) {
      state.write(Step.place(nets, layout, steps, 0), history.pack(run, steps, value), false);
      return;
    }
    if (moves || (home == NO_HOME && layout.fitsOnNets() && !(isCertain && value.isStatic()))) {
      throw run.unsupported("an assignment that depends on signals to this variable");
    }
    if (!(layout instanceof Layout.Opaque) && (!isCertain || steps.isEmpty())) {
      validFor = isCertain ? null : state;
      validIn = state.currentFrame();
    }
    write(holder, steps, value);
  }

  /** Assigns to a part, at static indices, of the value in a holder. */
  static void write(Holder whole, List<Step> steps, Datum value) {
    Holder part = whole;
    int skipped = 0;
    for (Step step : steps) {
      switch (step) {
        case Step.Field(int number) -> part = part.part(number);
        case Step.Slice(int offset, _) -> skipped += offset;
        case Step.Element(int offset) -> {
          if (part.outline() instanceof Datum.Vector) {
            part.setCode(skipped + offset, ((Datum.Bit) value).code());
            return;
          }
          part = part.part(skipped + offset);
          skipped = 0;
        }
        case Step.MovingElement _, Step.MovingSlice _ ->
            throw new IllegalArgumentException("the step moves");
      }
    }
    if (steps.isEmpty() || !(steps.getLast() instanceof Step.Slice)) {
      part.set(value);
    } else if (value instanceof Datum.Vector(_, var codes)) {
      for (int i = 0; i < codes.width(); i++) {
        part.setCode(skipped + i, codes.get(codes.width() - 1 - i));
      }
    } else {
      List<Datum> elements = ((Datum.Array) value).elements();
      for (int i = 0; i < elements.size(); i++) {
        part.part(skipped + i).set(elements.get(i));
      }
    }
  }
}
