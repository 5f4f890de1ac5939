package weft.optimize.dsp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.device.DspFeature;
import weft.device.DspKind;
import weft.device.DspUse;
import weft.device.DspUse.Adder;
import weft.device.DspUse.Arithmetic;
import weft.device.DspUse.Operation;
import weft.device.DspUse.Stage;
import weft.netlist.Cell;
import weft.netlist.CellOrder;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.blocks.Allowance;
import weft.optimize.dsp.Styles.Request;

/** Puts the adders that {@code syn_dspstyle} asks for, and no multiplier has taken, into blocks. */
final class AdderBlocks {
  /** A style on a whole module leaves narrower adders in logic. */
  private static final int NARROWEST_UNNAMED = 4;

  private final Site site;
  private final Netlist netlist;
  private final Allowance allowance;
  private final List<Single> singles = new ArrayList<>();
  private final List<Wide> wide = new ArrayList<>();
  private final Lanes lanes;

  /** An adder of two blocks. The upper one may hold its part of the register after it. */
  private record Wide(Addition addition, Block low, Block high, Tap lowEnd, Tap highEnd) {}

  AdderBlocks(Site site, Allowance allowance) {
    this.site = site;
    this.allowance = allowance;
    netlist = site.netlist();
    lanes = new Lanes(site, allowance);
  }

  /** Claims the adders and returns those that are one whole block. */
  List<Single> plan() {
    DspKind kind =
        site.kinds().stream()
            .filter(each -> each.has(DspFeature.PLAIN_ADDER))
            .findFirst()
            .orElse(null);
    int[] order = CellOrder.of(netlist);
    // The last adder of a sum comes first, so that it can take the one before it as a pre-adder.
    for (int i = order.length - 1; i >= 0; i--) {
      int cell = order[i];
      if (netlist.cell(cell) instanceof Cell.Add add && !site.isClaimed(cell)) {
        Request request = site.styles().of(cell);
        if (request != null
            && request.blocks()
            && (add.width() >= NARROWEST_UNNAMED || request.isOwn(netlist.origin(cell)))) {
          plan(cell, request, kind);
        }
      }
    }
    return singles;
  }

  private void plan(int cell, Request request, @Nullable DspKind kind) {
    Origin origin = netlist.origin(cell);
    if (kind == null) {
      if (request.isOwn(origin) && !site.context().target().hardBlocks().dsps().isEmpty()) {
        site.report(
            cell, shape(cell), "logic", 0, "the part's blocks take adders only with multipliers");
      }
      if (request.isOwn(origin) && !followsAProduct(cell)) {
        site.context()
            .unmet(request.attribute(), site.nameOf(cell), "no block of the part adds alone");
      }
      return;
    }
    if (request.isSimd() && lanes.add(cell, request, kind)) {
      return;
    }
    int blocks = Math.ceilDiv(netlist.cell(cell).width(), kind.shape().resultWidth());
    if (blocks > 2) {
      refuse(cell, request, "it is wider than two blocks");
    } else if (allowance.left(origin) < blocks) {
      refuse(cell, request, allowance.shortage(origin, blocks));
    } else {
      allowance.take(origin, blocks);
      if (blocks == 1) {
        singles.add(single(cell, kind));
      } else {
        wide.add(wide(Addition.readings(netlist, cell).getFirst(), kind));
      }
    }
  }

  /** An attribute on the result of a multiply-add is meant for the multiplier first. */
  private boolean followsAProduct(int adder) {
    return !Signal.concat(netlist.cell(adder).inputs())
        .all(
            net -> site.areFree(Signal.of(net)) && !(netlist.driver(net) instanceof Cell.Multiply));
  }

  private void refuse(int cell, Request request, String reason) {
    site.context().unmet(request.attribute(), site.nameOf(cell), reason);
    site.report(cell, shape(cell), "logic", 0, reason);
  }

  private String shape(int cell) {
    return netlist.cell(cell).width() + "-bit adder";
  }

  private record Option(Single single, @Nullable PreAddition third) {
    /**
     * Where nothing else decides, a subtraction is better than inverters, and constants go last.
     */
    int worth() {
      Block block = single.block();
      boolean subtracts = block.use().adderOrNone().arithmetic().subtracts() != Net.ZERO;
      boolean isCascadable = !block.term(Block.Inlet.ADDEND).bits().isConstant();
      return 4 * (single.tail().worth() + (third == null ? 0 : 2))
          + (subtracts ? 12 : 0)
          + (isCascadable ? 1 : 0);
    }
  }

  private Single single(int cell, DspKind kind) {
    List<Option> options = new ArrayList<>();
    for (Addition addition : Addition.readings(netlist, cell)) {
      List<Tail> tails = new Tails(site).of(addition);
      Term passed = Term.of(addition.right());
      Block plain = new Block(site, kind, Operation.PASS, passed, Term.ZERO);
      Tail tail = plain.takeTail(tails);
      options.add(new Option(new Single(cell, shape(cell), plain, tail, passed.values()), null));
      if (passed.fits(kind, kind.shape().aWidth())
          && !passed.bits().isConstant()
          && !Single.isInside(passed, tail)
          && site.loads().count(passed.bits().get(0)) == 1) {
        // A third operand goes through the pre-adder, and a multiplication by one.
        Block three =
            new Block(site, kind, Operation.MULTIPLY, passed, Term.of(Signal.constant(2, 1)));
        Tail itsTail = three.takeTail(tails);
        PreAddition third = three.takePreAddition(addition.width());
        if (third != null) {
          Interval values = third.isExact() ? passed.values() : null;
          options.add(new Option(new Single(cell, shape(cell), three, itsTail, values), third));
        }
      }
    }
    Option best = Collections.max(options, Comparator.comparingInt(Option::worth));
    best.single().claim(site, best.third());
    return best.single();
  }

  /**
   * The carry between the blocks is registered with the result, so the lower one leaves that out.
   */
  private Wide wide(Addition addition, DspKind kind) {
    int split = kind.shape().resultWidth();
    Signal sum = netlist.output(addition.cell());
    Block low = half(addition, kind, 0, split);
    Block high = half(addition, kind, split, sum.width() - split);
    Tap lowEnd = Tap.of(sum.slice(0, split));
    Tap highEnd = Tap.of(sum.from(split));
    Tap registered = site.downstream().registered(highEnd);
    Stage stage = registered == null ? null : new Tails(site).stageOf(registered);
    if (registered != null
        && stage != null
        && high.attempt(high.use().withResult(stage), "the output register")) {
      highEnd = registered;
    }
    site.claim(lowEnd);
    site.claim(highEnd);
    site.claimAdder(addition.cell());
    return new Wide(addition, low, high, lowEnd, highEnd);
  }

  private Block half(Addition addition, DspKind kind, int offset, int width) {
    Rewriter rewriter = site.rewriter();
    Term addend = Term.of(addition.left().slice(offset, width));
    Block block =
        new Block(
            site, kind, Operation.PASS, Term.of(addition.right().slice(offset, width)), Term.ZERO);
    var arithmetic =
        new Arithmetic(
            rewriter.map(addition.subtracts()), false, rewriter.map(addition.carry()), false);
    block.setAdder(Adder.of(addend.input(rewriter), arithmetic), addend);
    return block;
  }

  boolean isEmpty() {
    return wide.isEmpty() && lanes.isEmpty();
  }

  /** Builds the adders that are not one whole block. */
  void build() {
    wide.forEach(this::build);
    lanes.build();
  }

  private void build(Wide adder) {
    int cell = adder.addition().cell();
    Origin origin = site.originFor(cell, adder.highEnd());
    adder.low().takeInputRegisters(Map.of());
    DspUse.Outputs low = adder.low().build(origin.withName(origin.name() + "_0"));
    site.deliver(adder.lowEnd(), low.result(), 0);

    Block high = adder.high();
    Adder upper = high.use().adderOrNone();
    var linked = new Arithmetic(upper.arithmetic().subtracts(), false, low.carryCascade(), true);
    high.setAdder(Adder.of(upper.addend(), linked), high.term(Block.Inlet.ADDEND));
    high.takeInputRegisters(Map.of());
    site.deliver(adder.highEnd(), high.build(origin.withName(origin.name() + "_1")).result(), 0);
    site.report(
        cell, shape(cell), high.kind().primitive(), 2, Block.describe(List.of(adder.low(), high)));
  }
}
