package weft.lint.clocks;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weft.lint.hardware.Hardware;
import weft.lint.hardware.SignalNames;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.optimize.gates.Columnwise;

/**
 * Recognises the neighbouring bits of a register that holds {@code x ^ (x >> 1)}. The value may
 * pass multiplexers and other registers, and alternate with constants.
 */
public final class GrayCodes {
  /** Bounds the work on multiplexers that choose among data, which fan out without end. */
  private static final int MOST_STEPS = 512;

  private record Pair(int low, int high) {}

  private final Netlist netlist;
  private final SignalNames names;

  public GrayCodes(Hardware hardware) {
    netlist = hardware.netlist();
    names = hardware.names();
  }

  /** Whether two register bits are next to each other in a Gray code, in either order. */
  public boolean areNeighbours(int first, int second) {
    Set<Pair> seen = new HashSet<>();
    Deque<Pair> pending = new ArrayDeque<>(List.of(new Pair(first, second)));
    boolean isEncoded = false;
    while (!pending.isEmpty()) {
      Pair pair = pending.pop();
      if ((Net.isConstant(pair.low()) && Net.isConstant(pair.high())) || !seen.add(pair)) {
        continue;
      }
      if (overlap(pair.low(), pair.high()) || overlap(pair.high(), pair.low())) {
        isEncoded = true;
        continue;
      }
      List<Pair> earlier = behind(pair);
      if (earlier.isEmpty() || seen.size() > MOST_STEPS) {
        return false;
      }
      pending.addAll(earlier);
    }
    return isEncoded;
  }

  /**
   * Whether one net is {@code a ^ b}, and the other {@code b ^ c} or, as the top bit, {@code b}.
   */
  private boolean overlap(int low, int high) {
    Signal operands = xorOperands(low);
    Signal next = xorOperands(high);
    if (operands.isEmpty() || !areOfOneWord(operands)) {
      return false;
    }
    return operands.contains(high)
        || (!next.all(net -> !operands.contains(net)) && areOfOneWord(next));
  }

  /** Without this, a word with each bit inverted by one signal would pass. */
  private boolean areOfOneWord(Signal pair) {
    return netlist.driverIndex(pair.get(0)) == netlist.driverIndex(pair.get(1))
        || names.of(pair.get(0)).stream().anyMatch(signal -> signal.signal().contains(pair.get(1)));
  }

  private Signal xorOperands(int net) {
    if (netlist.driver(net) instanceof Cell.Parity(Signal bits) && bits.width() == 2) {
      return bits;
    }
    return netlist.driver(net) instanceof Cell.Bitwise(var operator, Signal a, Signal b)
            && operator == Cell.Bitwise.Operator.XOR
        ? Signal.of(a.get(netlist.bitOf(net)), b.get(netlist.bitOf(net)))
        : Signal.EMPTY;
  }

  /** The values that a pair is chosen from or delayed from; none if it is computed. */
  private List<Pair> behind(Pair pair) {
    if (netlist.driver(pair.low()) instanceof Register low
        && netlist.driver(pair.high()) instanceof Register high
        && low.clock().equals(high.clock())) {
      return List.of(
          new Pair(
              low.data().get(netlist.bitOf(pair.low())),
              high.data().get(netlist.bitOf(pair.high()))));
    }
    Cell last = lastChooser(pair);
    if (last == null) {
      return List.of();
    }
    return IntStream.range(0, Columnwise.operands(last).size())
        .mapToObj(
            choice -> new Pair(chosen(pair.low(), last, choice), chosen(pair.high(), last, choice)))
        .toList();
  }

  /** Cells are built after those that they read, so the later one is the outer one. */
  private @Nullable Cell lastChooser(Pair pair) {
    int last =
        IntStream.of(pair.low(), pair.high())
            .filter(this::isChosen)
            .map(netlist::driverIndex)
            .max()
            .orElse(Netlist.NO_CELL);
    return last == Netlist.NO_CELL ? null : netlist.cell(last);
  }

  private boolean isChosen(int net) {
    Cell driver = netlist.driver(net);
    return driver != null && (Columnwise.chooses(driver) || driver instanceof Cell.Keep);
  }

  /** What a net is while the controls of a multiplexer make one choice. */
  private int chosen(int net, Cell chooser, int choice) {
    Cell driver = netlist.driver(net);
    boolean choosesAlike =
        driver != null
            && driver.getClass() == chooser.getClass()
            && Columnwise.controls(driver).equals(Columnwise.controls(chooser))
            && choice < Columnwise.operands(driver).size();
    return driver != null && choosesAlike
        ? Columnwise.operands(driver).get(choice).get(netlist.bitOf(net))
        : net;
  }
}
