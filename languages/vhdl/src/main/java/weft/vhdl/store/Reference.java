package weft.vhdl.store;

import java.util.ArrayList;
import java.util.List;
import weft.netlist.Origin;
import weft.netlist.Signal;
import weft.vhdl.store.Layout.ArrayOf;
import weft.vhdl.store.Layout.RecordOf;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Datum.Discrete;
import weft.vhdl.value.Datum.Varying;
import weft.vhdl.value.Datum.Whole;
import weft.vhdl.value.Holder;
import weft.vhdl.value.Integers;

/** What a name denotes: an object or a part of one, with its indices evaluated. */
public final class Reference {
  private final Root root;
  private final List<Step> steps;
  private final Layout layout;

  Reference(Root root, Layout layout) {
    this(root, List.of(), layout);
  }

  private Reference(Root root, List<Step> steps, Layout layout) {
    this.root = root;
    this.steps = steps;
    this.layout = layout;
  }

  /** A value of a subtype, which may leave bounds open. */
  public static Reference constant(Layout layout, Datum value) {
    Layout fitted = layout.fitted(value);
    return new Reference(new Constant(fitted, value, null), fitted);
  }

  /**
   * As {@link #constant}, for an array whose name and attributes go to a ROM that is made of it.
   */
  public static Reference table(Origin origin, Layout layout, Datum value) {
    Layout fitted = layout.fitted(value);
    return new Reference(new Constant(fitted, value, origin), fitted);
  }

  /** A new variable that lives until a branch of a run ends. */
  public static Reference local(int frame, Layout layout, Datum start) {
    return new Reference(new Variable(layout, new Holder(start), frame), layout);
  }

  /** A variable that outlives runs and so holds only static values, such as one of a package. */
  public static Reference global(Layout layout, Holder holder) {
    Layout fitted = layout.fitted(holder.outline());
    return new Reference(new Variable(fitted, holder, Variable.NO_HOME), fitted);
  }

  public Layout layout() {
    return layout;
  }

  Root root() {
    return root;
  }

  /** The same object under another subtype of equal lengths, as an alias or a formal sees it. */
  public Reference viewedAs(Run run, Layout other) {
    Layout view = other.fitted(layout);
    return Conformance.haveEqualLengths(run, view, layout)
        ? new Reference(root, steps, view)
        : new Reference(new Nowhere(view), view);
  }

  /** Whether an assignment within the same run can change what this reads. */
  public boolean isVariable() {
    return !(root instanceof Constant || (root instanceof Stored stored && stored.isSignal()));
  }

  public Reference field(int number) {
    Layout part = ((RecordOf) layout).fields().get(number);
    return root instanceof Split split
        ? new Reference(split.fields().get(number), part)
        : then(new Step.Field(number), part);
  }

  public Reference element(Run run, Discrete index) {
    ArrayOf array = (ArrayOf) layout;
    Bounds bounds = array.bounds();
    return switch (index) {
      case Whole(long at) when bounds.contains(at) ->
          then(new Step.Element((int) bounds.offsetOf(at)), array.element());
      case Whole(long at) -> outside(run, Long.toString(at), array.element());
      case Varying _ when bounds.length() == 0 ->
          new Reference(new Nowhere(array.element()), array.element());
      case Varying _ when bounds.length() == 1 -> then(new Step.Element(0), array.element());
      case Varying varying -> then(new Step.MovingElement(varying, bounds), array.element());
    };
  }

  public Reference slice(Run run, Bounds wanted) {
    ArrayOf array = (ArrayOf) layout;
    Bounds bounds = array.bounds();
    Layout part = array.withBounds(wanted);
    if (wanted.length() == 0) {
      return then(new Step.Slice(0, 0), part);
    }
    boolean isReversed = wanted.ascending() != bounds.ascending();
    if (isReversed || !bounds.contains(wanted.left()) || !bounds.contains(wanted.right())) {
      run.checkSize(part);
      return outside(run, wanted.toString(), part);
    }
    return then(new Step.Slice((int) bounds.offsetOf(wanted.left()), wanted.length()), part);
  }

  /** A slice of a static length from a left bound that varies. */
  public Reference slice(Run run, Varying left, int length) {
    ArrayOf array = (ArrayOf) layout;
    Bounds bounds = array.bounds();
    if (length == 0 || length > bounds.length()) {
      return slice(run, bounds.withLength(length));
    }
    return then(
        new Step.MovingSlice(left, bounds, length), array.withBounds(bounds.withLength(length)));
  }

  /** Some elements from a left index on. Those beyond the array are don't-cares. */
  public Datum window(Run run, Discrete left, int length) {
    ArrayOf array = (ArrayOf) layout;
    Varying index =
        left instanceof Varying varying
            ? varying
            : new Varying(Integers.nets(left), left.low(), left.high(), null);
    Step step = new Step.MovingSlice(index, array.bounds(), length);
    return then(step, array.withBounds(array.bounds().withLength(length))).read(run);
  }

  private Reference outside(Run run, String indices, Layout part) {
    run.violation(RunProblem.OUTSIDE_ARRAY, indices, ((ArrayOf) layout).bounds());
    return new Reference(new Nowhere(part), part);
  }

  private Reference then(Step step, Layout part) {
    if (steps.isEmpty()) {
      return new Reference(root, List.of(step), part);
    }
    List<Step> longer = new ArrayList<>(steps.size() + 1);
    longer.addAll(steps);
    longer.add(step);
    return new Reference(root, longer, part);
  }

  public Datum read(Run run) {
    Datum value =
        steps.isEmpty() && root instanceof Constant constant
            ? constant.value()
            : root.read(run, steps);
    // A formal or an alias may have a narrower range than its object.
    return value instanceof Varying
        ? Conformance.check(run, layout, value)
        : Conformance.rebound(layout, value);
  }

  /** Assigns a value, after checking that it belongs to the subtype. */
  public void write(Run run, Datum value) {
    root.write(run, steps, Conformance.check(run, layout, value));
  }

  /**
   * The nets of a scalar signal, for testing its edges; empty if it is no signal that can change.
   */
  public Signal wires(Run run) {
    return root instanceof Stored stored && stored.isSignal() && run.activation() != null
        ? stored.wires(steps)
        : Signal.EMPTY;
  }
}
