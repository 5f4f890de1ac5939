package weft.optimize.dsp;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import weft.device.DspKind;
import weft.netlist.Clock;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.optimize.blocks.Directives;

/**
 * Register bits with common controls that can become one register of a block.
 *
 * <p>A block's registers start unknown and clear only to zero, so a bit with a start value or an
 * asynchronous set stays outside.
 *
 * @param reset the net of the synchronous reset, for which a block has no pin; 0 if there is none
 */
record Rank(Clock clock, int enable, int clear, int reset, boolean resetNeedsEnable) {

  /** The rank of a net, if it is the output of a register that a block may hold. */
  static Optional<Rank> of(Netlist netlist, int net) {
    if (!(netlist.driver(net) instanceof Register register)
        || Directives.preserves(netlist.origin(netlist.driverIndex(net)))) {
      return Optional.empty();
    }
    Register bit = register.pick(netlist.bitOf(net));
    if (bit.init().isKnown() || !bit.load().value().unknownAsZero().isAll(Net.ZERO)) {
      return Optional.empty();
    }
    Register.Reset reset = bit.reset();
    return Optional.of(
        new Rank(
            bit.clock(),
            bit.enable(),
            bit.load().active(),
            reset.active(),
            reset.exists() && reset.needsEnable()));
  }

  /** The rank that all the nets have. */
  static Optional<Rank> common(Netlist netlist, IntStream nets) {
    List<Optional<Rank>> ranks = nets.mapToObj(net -> of(netlist, net)).distinct().toList();
    return ranks.size() == 1 ? ranks.getFirst() : Optional.empty();
  }

  boolean hasReset() {
    return reset != Net.ZERO;
  }

  /** The controls in the netlist being built. The register is also enabled for its reset. */
  DspKind.Stage stage(Rewriter rewriter) {
    int loads =
        rewriter
            .builder()
            .or(rewriter.map(enable), resetNeedsEnable ? Net.ZERO : rewriter.map(reset));
    return new DspKind.Stage(loads, rewriter.map(clear));
  }
}
