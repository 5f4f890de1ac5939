package weft.optimize.dsp;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weft.device.DspFeature;
import weft.device.DspUse;
import weft.device.DspUse.Adder;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.optimize.dsp.Block.Inlet;
import weft.optimize.dsp.Block.Neighbour;

/** Builds blocks in chains, where one adds to the result of another over the cascade path. */
final class Cascades {
  /** A chain must fit one column of blocks, which is 20 high in the smallest parts. */
  static final int LONGEST = 20;

  private static final int NONE = -1;

  private final Site site;
  private final List<Single> singles;
  private final int[] followers;
  private final BitSet follows = new BitSet();
  private final BitSet built = new BitSet();

  /**
   * The last block of a chain so far.
   *
   * @param values those of its whole result; null if only the bits of its tail are known to be
   *     right
   */
  private record Link(
      Single single, DspUse.Outputs outputs, @Nullable Interval values, int length) {}

  private Cascades(Site site, List<Single> singles) {
    this.site = site;
    this.singles = singles;
    followers = new int[singles.size()];
    Arrays.fill(followers, NONE);
  }

  static void build(Site site, List<Single> singles) {
    Cascades cascades = new Cascades(site, singles);
    cascades.findFollowers();
    IntStream.range(0, singles.size())
        .filter(index -> !cascades.follows.get(index))
        .forEach(cascades::buildChain);
    // What is left are rings, which start anywhere.
    IntStream.range(0, singles.size()).forEach(cascades::buildChain);
  }

  private void findFollowers() {
    Int2IntMap producers = new Int2IntOpenHashMap();
    for (int index = 0; index < singles.size(); index++) {
      for (int net : singles.get(index).tail().end().bits().keySet()) {
        producers.put(net, index);
      }
    }
    for (int index = 0; index < singles.size(); index++) {
      Block block = singles.get(index).block();
      Signal addend = block.term(Inlet.ADDEND).bits();
      int producer = addend.isEmpty() ? NONE : producers.getOrDefault(addend.get(0), NONE);
      if (producer != NONE
          && producer != index
          && followers[producer] == NONE
          && takesCascade(block)) {
        followers[producer] = index;
        follows.set(index);
      }
    }
  }

  private static boolean takesCascade(Block block) {
    Adder adder = block.use().adderOrNone();
    return block.kind().has(DspFeature.CASCADE)
        && adder.source() == DspUse.Source.ADDEND
        && adder.interruption() == null;
  }

  private void buildChain(int first) {
    Link last = null;
    for (int index = first; index != NONE && !built.get(index); index = followers[index]) {
      built.set(index);
      Single single = singles.get(index);
      last = last != null && continues(last, single) ? append(last, single) : start(single);
    }
  }

  /** Whether the other block's whole result may stand for the addend. */
  private static boolean continues(Link last, Single next) {
    Term addend = next.block().term(Inlet.ADDEND);
    Tap result = last.single().tail().end();
    for (int bit = 0; bit < addend.width(); bit++) {
      if (result.bit(addend.bits().get(bit)) != Math.min(bit, result.width() - 1)) {
        return false;
      }
    }
    boolean wraps = next.tail().end().width() <= Math.min(addend.width(), result.width());
    boolean isExact =
        last.values() != null
            && addend.between(0, result.width()).values().contains(last.values())
            && (addend.width() <= result.width());
    return last.length() < LONGEST && (wraps || isExact);
  }

  private Link start(Single single) {
    Interval values = total(single, single.block().term(Inlet.ADDEND).values());
    return new Link(single, single.build(site, Map.of()), values, 1);
  }

  private Link append(Link last, Single single) {
    Block block = single.block();
    var cascade = DspUse.Input.ZERO.from(last.outputs().cascade());
    block.setAdder(block.use().adderOrNone().with(DspUse.Source.CASCADE, cascade), Term.ZERO);
    Block before = last.single().block();
    Map<Inlet, Neighbour> neighbours = new EnumMap<>(Inlet.class);
    if (before.use().operation().multiplies() && block.use().operation().multiplies()) {
      if (!before.use().a().stages().isEmpty()) {
        neighbours.put(Inlet.A, new Neighbour(before.term(Inlet.A), last.outputs().a()));
      }
      if (!before.use().b().stages().isEmpty()) {
        neighbours.put(Inlet.B, new Neighbour(before.term(Inlet.B), last.outputs().b()));
      }
    }
    Interval values = total(single, last.values());
    return new Link(single, single.build(site, neighbours), values, last.length() + 1);
  }

  /** The values of a block's whole result, if they are known and cannot overflow it. */
  private static @Nullable Interval total(Single single, @Nullable Interval addend) {
    Block block = single.block();
    Adder adder = block.use().adderOrNone();
    Interval product = single.values();
    if (product == null
        || addend == null
        || adder.source() == DspUse.Source.RESULT
        || adder.interruption() != null) {
      return null;
    }
    DspUse.Arithmetic arithmetic = adder.arithmetic();
    Interval sum =
        arithmetic.reverses()
            ? product.combined(addend, Net.ONE, Net.ZERO)
            : addend.combined(product, arithmetic.subtracts(), arithmetic.carry());
    int resultWidth = block.kind().shape().resultWidth();
    return block.kind().takes(resultWidth, sum.width(), sum.isSigned()) ? sum : null;
  }
}
