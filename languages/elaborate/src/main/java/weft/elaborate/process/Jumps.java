package weft.elaborate.process;

import java.util.LinkedHashMap;
import java.util.Map;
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
    private final int number;

    /** The depth at which the outermost guard against a jump here was opened. */
    private int guardDepth = Integer.MAX_VALUE;

    private Target(int home, int number) {
      this.number = number;
      this.home = home;
    }
  }

  private final ProcessState state;

  /** The open targets that something has jumped to, with their flags. */
  private final Map<Target, Slot> flags = new LinkedHashMap<>();

  private int targetCount;

  Jumps(ProcessState state) {
    this.state = state;
  }

  /** Starts a construct that can be left early. */
  public Target open() {
    return new Target(state.currentFrame(), ++targetCount);
  }

  /** Ends the construct, so that paths which jumped here run again. Other guards stay open. */
  public void close(Target target) {
    if (flags.remove(target) != null) {
      state.closeGuards(target.guardDepth);
    }
  }

  /** Drops the jumps to a construct that an error has cut short, and to those within it. */
  public void forgetSince(Target target) {
    flags.keySet().removeIf(open -> open.number >= target.number);
  }

  public void jump(Target target) {
    state.store(flags.computeIfAbsent(target, Jumps::newFlag), 0, Net.ONE, Net.ONE);
  }

  private static Slot newFlag(Target target) {
    Slot flag = new Slot(1, null, false, target.home);
    flag.set(0, Net.ZERO, Net.ONE, 0);
    return flag;
  }

  /**
   * Prepares to run a further statement, opening a guard if only some paths have jumped.
   *
   * @return false if all have
   */
  public boolean resume() {
    if (flags.isEmpty()) {
      return true;
    }
    int jumped = Net.ZERO;
    for (Slot flag : flags.values()) {
      jumped = state.builder().or(jumped, flag.value(0));
    }
    if (!Net.isConstant(jumped)) {
      int depth = state.depth();
      state.guard(state.builder().not(jumped));
      flags.forEach(
          (target, flag) -> {
            if (flag.value(0) != Net.ZERO) {
              target.guardDepth = Math.min(target.guardDepth, depth);
              state.store(flag, 0, Net.ZERO, Net.ONE);
            }
          });
    }
    return jumped != Net.ONE;
  }
}
