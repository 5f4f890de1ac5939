package weft.elaborate.process;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.netlist.Net;

/**
 * Jumps to the end of an enclosing loop, block or call.
 *
 * <p>A jump sets its target's flag, a temporary that branches merge like any other. Code after a
 * possible jump runs under a guard, so that a loop's counter stays constant within it.
 */
public final class Jumps {
  /** The end of a construct that can be jumped to. */
  public static final class Target {
    private final int home;
    private @Nullable Slot flag;

    private Target(int home) {
      this.home = home;
    }
  }

  private final ProcessState state;

  /** The flags of the open targets that something has jumped to. */
  private final List<Slot> flags = new ArrayList<>();

  Jumps(ProcessState state) {
    this.state = state;
  }

  /** Starts a construct that can be left early. */
  public Target open() {
    return new Target(state.currentFrame());
  }

  /** Ends the construct, so that paths which jumped here run again. Its guards must be closed. */
  public void close(Target target) {
    if (target.flag != null) {
      flags.remove(target.flag);
    }
  }

  public void jump(Target target) {
    if (target.flag == null) {
      target.flag = new Slot(1, null, false, target.home);
      target.flag.set(0, Net.ZERO, Net.ONE, 0);
      flags.add(target.flag);
    }
    state.store(target.flag, 0, Net.ONE, Net.ONE);
  }

  /**
   * Prepares to run a further statement, opening a guard if only some paths have jumped.
   *
   * @return false if all have
   */
  public boolean resume() {
    int jumped = Net.ZERO;
    for (Slot flag : flags) {
      jumped = state.builder().or(jumped, flag.value(0));
    }
    if (!Net.isConstant(jumped)) {
      state.guard(state.builder().not(jumped));
      for (Slot flag : flags) {
        state.store(flag, 0, Net.ZERO, Net.ONE);
      }
    }
    return jumped != Net.ONE;
  }
}
