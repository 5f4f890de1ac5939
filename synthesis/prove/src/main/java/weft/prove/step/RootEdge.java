package weft.prove.step;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import weft.logic.Aig;
import weft.netlist.Cell;
import weft.netlist.Clock;
import weft.netlist.Instance;
import weft.netlist.Register;
import weft.prove.frame.Frame;
import weft.prove.frame.Surroundings;
import weft.prove.logic.Gates;
import weft.prove.logic.Trit;

/**
 * One edge of a root clock, followed through the gates and dividers of a netlist as a simulator
 * would: gated clocks tick with the root, and divided ones after its registers have changed. Only
 * the root makes edges here, so a gate is taken to be free of glitches.
 */
final class RootEdge {
  private final Side side;
  private final Gates gates;
  private final Frame now;

  /** The literal that rises. */
  private final int root;

  private final Frame justBefore;
  private final Frame justAfter;
  private final Frame settled;

  RootEdge(Side side, int root) {
    this.side = side;
    this.root = root;
    gates = side.gates();
    now = side.at(Moment.NOW);
    justBefore = new Frame(now.netlist(), gates, new Instant(false, now::get, false));
    justAfter = new Frame(now.netlist(), gates, new Instant(true, justBefore::get, false));
    settled =
        new Frame(
            now.netlist(),
            gates,
            new Instant(
                true,
                net ->
                    isRegister(net) ? justBefore.next(net, this::ticksFirst) : justAfter.get(net),
                true));
  }

  private boolean isRegister(int net) {
    return now.netlist().driver(net) instanceof Register;
  }

  private Trit edge(Clock clock, Frame from, Frame to) {
    return gates.and(
        from.get(clock.net()).invertedIf(clock.rising()),
        to.get(clock.net()).invertedIf(!clock.rising()));
  }

  private Trit ticksFirst(Clock clock) {
    return edge(clock, justBefore, justAfter);
  }

  private Trit ticksSecond(Clock clock) {
    return edge(clock, justAfter, settled);
  }

  /** Whether a clock is divided from the root, or is the root behind gates that one level shuts. */
  boolean reaches(Clock clock) {
    Trit before = justBefore.get(clock.net());
    Trit after = justAfter.get(clock.net());
    return before.equals(after)
        ? !after.equals(settled.get(clock.net()))
        : Aig.node(before.value()) == 0 || Aig.node(after.value()) == 0;
  }

  /** What a register holds after the edge. */
  Trit next(int net) {
    return settled.next(net, this::ticksSecond);
  }

  /** A word of a memory after the edge. */
  Trit[] next(int memory, Trit[] address) {
    return settled.afterWrites(
        memory, address, afterFirstWrites(memory, address), this::ticksSecond);
  }

  private Trit[] afterFirstWrites(int memory, Trit[] address) {
    return justBefore.afterWrites(
        memory, address, side.word(memory, address, Moment.NOW), this::ticksFirst);
  }

  private final class Instant implements Surroundings {
    private final boolean isHigh;
    private final IntFunction<Trit> held;
    private final boolean isWritten;

    Instant(boolean isHigh, IntFunction<Trit> held, boolean isWritten) {
      this.isHigh = isHigh;
      this.held = held;
      this.isWritten = isWritten;
    }

    @Override
    public @Nullable Trit replacement(int net) {
      Cell driver = now.netlist().driver(net);
      if (!(driver instanceof Cell.Input || driver instanceof Instance)) {
        return null;
      }
      Trit value = now.get(net);
      return Aig.node(value.value()) == Aig.node(root)
          ? Trit.ONE.invertedIf(isHigh != (value.value() == root))
          : value;
    }

    @Override
    public Trit input(String port, int bit) {
      return Trit.X;
    }

    @Override
    public Trit held(int net) {
      return held.apply(net);
    }

    @Override
    public Trit opaque(int net) {
      return now.get(net);
    }

    @Override
    public Trit[] read(int memory, Trit[] address) {
      return isWritten ? afterFirstWrites(memory, address) : side.word(memory, address, Moment.NOW);
    }
  }
}
