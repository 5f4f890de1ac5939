package weft.vhdl.store;

import java.util.List;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Holder;

/**
 * An object of a module that cannot go on nets, such as a real number or a line. It may serve
 * within one run of a process, but carries nothing to the next run or to another process.
 */
final class Lasting extends Root {
  private final Layout layout;
  private final Holder start;
  private final boolean isSignal;
  private boolean startIsRead;
  private boolean isAssigned;

  Lasting(Layout layout, Datum start, boolean isSignal) {
    this.layout = layout;
    this.start = new Holder(start);
    this.isSignal = isSignal;
  }

  @Override
  Datum read(Run run, List<Step> steps) {
    if (run.activation() == null) {
      return Variable.read(run, layout, start, steps);
    }
    startIsRead |= isSignal || !run.hasTrialOf(this);
    check(run);
    return run.hasTrialOf(this)
        ? copyFor(run).read(run, steps)
        : Variable.read(run, layout, start, steps);
  }

  @Override
  void write(Run run, List<Step> steps, Datum value) {
    if (run.activation() == null) {
      Variable.write(start, steps, value);
      return;
    }
    isAssigned = true;
    check(run);
    copyFor(run).write(run, steps, value);
  }

  private Variable copyFor(Run run) {
    return run.trialOf(
        this, () -> new Variable(layout, new Holder(start.get()), run.outermostFrame()));
  }

  /** Lines that only feed a log are harmless, so pointers are not checked. */
  private void check(Run run) {
    if (startIsRead && isAssigned && !(layout instanceof Layout.Opaque)) {
      throw run.unsupported("a real number that is stored or passed between processes");
    }
  }
}
