package weft.optimize.dsp;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weft.device.DspFeature;
import weft.device.DspKind;
import weft.device.DspUse;
import weft.device.DspUse.Stage;
import weft.netlist.Attribute;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.blocks.Directives;

/** Finds the registers that a block may hold, and turns them into its stages. */
final class Ranks {
  private static final String CLEAN_RESET = "syn_clean_reset";

  private final Netlist netlist;
  private final Rewriter rewriter;
  private final boolean lacksClear;

  /** For each asynchronous reset that is taken for a synchronous one, the attribute that asks. */
  private final Int2ObjectMap<Attribute> cleaned = new Int2ObjectOpenHashMap<>();

  private final Map<Stage, Attribute> cleanedStages = new HashMap<>();

  Ranks(Rewriter rewriter, List<DspKind> kinds) {
    this.rewriter = rewriter;
    netlist = rewriter.source();
    lacksClear = kinds.stream().noneMatch(kind -> kind.has(DspFeature.ASYNCHRONOUS_RESET));
  }

  /** Whether every bit that is not a constant comes from a register, and there is one. */
  boolean areRegistered(Signal bits) {
    return !bits.isConstant()
        && bits.all(net -> Net.isConstant(net) || netlist.driver(net) instanceof Register);
  }

  /** The rank of some bits, or null if they are not one register that a block may hold. */
  @Nullable Rank of(Signal bits) {
    return areRegistered(bits) && obstacle(bits).isEmpty() ? common(bits) : null;
  }

  /** Why registered bits have no rank, if they have none. */
  Optional<String> obstacle(Signal bits) {
    for (int net : bits.toArray()) {
      Optional<String> obstacle = Net.isConstant(net) ? Optional.empty() : obstacle(net);
      if (obstacle.isPresent()) {
        return obstacle;
      }
    }
    Rank rank = common(bits);
    if (rank == null) {
      return Optional.of("its bits differ in clock, enable or reset");
    }
    return bits.contains(Net.ONE) && rank.hasConstants()
        ? Optional.of("a constant 1 among its bits would be lost in a reset")
        : Optional.empty();
  }

  private Optional<String> obstacle(int net) {
    Origin origin = netlist.origin(netlist.driverIndex(net));
    Attribute style = origin.attributes().find(Styles.ANY_OPERATOR);
    Register bit = bitOf(net);
    String reason = null;
    if (Directives.preserves(origin)) {
      reason = "it is preserved, in a pad, or named by a constraint";
    } else if (Directives.triples(origin)) {
      reason = "it is tripled";
    } else if (style != null && !new Styles.Request(style).blocks()) {
      reason = "it has syn_dspstyle=logic";
    } else if (bit.init().only() == Net.ONE) {
      reason = "it starts at a value other than zero";
    } else if (bit.load().exists() && !bit.load().value().unknownAsZero().isAll(Net.ZERO)) {
      reason = "it is reset to a value other than zero";
    }
    return Optional.ofNullable(reason);
  }

  private @Nullable Rank common(Signal bits) {
    Rank all = null;
    for (int net : bits.toArray()) {
      if (!Net.isConstant(net)) {
        Rank rank = ofBit(net);
        if (all != null && !all.sharesControls(rank)) {
          return null;
        }
        all = all == null ? rank : all.merged(rank);
      }
    }
    return all;
  }

  private Rank ofBit(int net) {
    Register bit = bitOf(net);
    Register.Reset reset = bit.reset();
    boolean starts = bit.init().isKnown();
    int clear = bit.load().active();
    Attribute cleans = netlist.origin(netlist.driverIndex(net)).inherited(CLEAN_RESET);
    if (lacksClear && clear != Net.ZERO && cleans != null && cleans.isOn() && !reset.exists()) {
      cleaned.put(clear, cleans);
      return new Rank(bit.clock(), bit.enable(), Net.ZERO, clear, false, true, starts);
    }
    return new Rank(
        bit.clock(),
        bit.enable(),
        clear,
        reset.active(),
        reset.exists() && reset.needsEnable(),
        !reset.exists() || reset.value().only() != Net.ONE,
        starts);
  }

  Register bitOf(int net) {
    return ((Register) netlist.cell(netlist.driverIndex(net))).pick(netlist.bitOf(net));
  }

  /** What registered bits store. */
  Signal before(Signal bits) {
    return bits.map(net -> Net.isConstant(net) ? net : bitOf(net).data().only());
  }

  /** The stage with the rank's reset on its pin; null if one reset to zero is not enough. */
  @Nullable Stage stage(Rank rank) {
    if (!rank.hasReset()) {
      return stageBeforeReset(rank);
    }
    if (rank.clear() != Net.ZERO || !rank.resetsToZero()) {
      return null;
    }
    int enable = rewriter.map(rank.enable());
    int reset = rewriter.map(rank.reset());
    reset = rank.resetNeedsEnable() ? rewriter.builder().and(reset, enable) : reset;
    Stage stage =
        new Stage(rank.clock().map(rewriter::map), enable, reset, false, rank.startsAtZero());
    if (cleaned.containsKey(rank.reset())) {
      cleanedStages.put(stage, cleaned.get(rank.reset()));
    }
    return stage;
  }

  /** The stage for a rank whose synchronous reset is loaded as data, and so also enables it. */
  Stage stageBeforeReset(Rank rank) {
    int reset = rank.resetNeedsEnable() ? Net.ZERO : rewriter.map(rank.reset());
    return new Stage(
        rank.clock().map(rewriter::map),
        rewriter.builder().or(rewriter.map(rank.enable()), reset),
        rewriter.map(rank.clear()),
        rank.clear() != Net.ZERO,
        rank.startsAtZero());
  }

  /** The {@code syn_clean_reset} that made a reset of a block synchronous, if one did. */
  Optional<Attribute> cleanedBy(DspUse use) {
    return use.stages().stream().map(cleanedStages::get).filter(Objects::nonNull).findFirst();
  }
}
