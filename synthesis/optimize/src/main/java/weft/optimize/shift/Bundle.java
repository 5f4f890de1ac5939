package weft.optimize.shift;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weft.netlist.Clock;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Rewriter;
import weft.netlist.Scope;
import weft.netlist.Signal;

/**
 * Chains of one length, name and style that shift together: the bit lanes of a delay line.
 *
 * @param address the stage that is read; empty if it is always the last
 * @param isReversed whether the address counts from the last stage
 * @param outputs for each lane, the net that is read
 */
record Bundle(List<Chain> lanes, Signal address, boolean isReversed, IntList outputs) {
  private record Key(
      Clock clock,
      Signal controls,
      int length,
      Scope scope,
      String stem,
      String style,
      Signal address,
      boolean isReversed) {}

  /** Sorts lanes into bundles, in the order in which they come. */
  static final class Sorter {
    private final Map<Key, Bundle> bundles = new LinkedHashMap<>();

    void add(Chain lane, Signal address, boolean isReversed, int output) {
      Key key =
          new Key(
              lane.first().clock(),
              lane.first().controls(),
              lane.length(),
              lane.origin().scope(),
              lane.stem(),
              lane.styleWord(),
              address,
              isReversed);
      Bundle bundle =
          bundles.computeIfAbsent(
              key, _ -> new Bundle(new ArrayList<>(), address, isReversed, new IntArrayList()));
      bundle.lanes().add(lane);
      bundle.outputs().add(output);
    }

    List<Bundle> bundles() {
      return List.copyOf(bundles.values());
    }
  }

  /** The delay lines with a fixed length. */
  static List<Bundle> fixedIn(Netlist netlist, int shortest) {
    Sorter sorter = new Sorter();
    for (Chain chain : Chain.allIn(netlist, shortest)) {
      sorter.add(chain, Signal.EMPTY, false, chain.stages().top());
    }
    return sorter.bundles();
  }

  /** A lane, for what all have in common. */
  Chain sample() {
    return lanes.getFirst();
  }

  boolean isVariable() {
    return !address.isEmpty();
  }

  int length() {
    return sample().length();
  }

  String name() {
    return sample().origin().scope().qualify(sample().stem());
  }

  String shape() {
    return length() + "x" + lanes.size() + (isVariable() ? " with a variable tap" : "");
  }

  /** The origin of a cell that is made for the bundle. */
  Origin origin(String suffix) {
    return sample().origin().anonymous().withName(sample().stem() + suffix);
  }

  /** The number of the stage that is read, in the nets of the netlist being built. */
  Signal stageNumber(Rewriter rewriter) {
    int bits = Signal.bitsToNumber(length());
    Signal number = rewriter.map(address).resized(bits, false);
    if (!isReversed) {
      return number;
    }
    return length() == 1 << bits
        ? rewriter.builder().not(number)
        : rewriter.builder().difference(Signal.constant(bits, length() - 1), number);
  }
}
