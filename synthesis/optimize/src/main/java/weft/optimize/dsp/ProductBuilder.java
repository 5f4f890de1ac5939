package weft.optimize.dsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import weft.device.DspKind;
import weft.device.DspKind.Adder;
import weft.device.DspKind.Operation;
import weft.device.DspKind.Registers;
import weft.device.DspKind.Stage;
import weft.netlist.Builder;
import weft.netlist.Clock;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;

/** Builds one multiplier and its tail from blocks, and from logic where it has none. */
final class ProductBuilder {
  private final Netlist netlist;
  private final Rewriter rewriter;
  private final Builder builder;
  private final DspKind kind;
  private final IntPredicate isTaken;
  private final Origin name;
  private int blockCount;
  private boolean holdsOperands;

  /**
   * Prepares to build one multiplier.
   *
   * @param isTaken the register bits that are part of some block's tail
   * @param name the stem of the blocks' names, and their place
   */
  ProductBuilder(Rewriter rewriter, DspKind kind, IntPredicate isTaken, Origin name) {
    this.rewriter = rewriter;
    this.kind = kind;
    this.isTaken = isTaken;
    this.name = name;
    netlist = rewriter.source();
    builder = rewriter.builder();
  }

  /** Whether any operand's register went into a block. */
  boolean holdsOperands() {
    return holdsOperands;
  }

  /** The result of a product that is one block. */
  Signal single(Product product, Tail tail) {
    Tail.Result result = tail.result();
    Rank productRank = tail.productRank();
    Registers registers =
        new Registers(
            null,
            null,
            productRank == null ? null : productRank.stage(rewriter),
            result == null ? null : result.rank().stage(rewriter));
    Clock clock =
        result != null ? result.rank().clock() : productRank != null ? productRank.clock() : null;
    return block(product, adder(tail), registers, clock);
  }

  /** The result of a product of several parts, or of one block with a sum too wide for it. */
  Signal tiled(Product product, List<Product> inBlocks, Tail tail) {
    Tail.Sum sum = tail.sum();
    int width = sum == null ? product.width() : sum.addend().width();
    PartialSums sums = new PartialSums(builder, kind, width);
    if (sum != null) {
      sums.add(Term.of(rewriter.map(sum.addend())));
    }
    List<Product> tiles = product.tiles(kind.operandWidth());
    for (Product tile :
        Product.joined(tiles.stream().filter(tile -> !inBlocks.contains(tile)).toList())) {
      sums.addInLogic(tile.withFactors(tile.a().map(rewriter::map), tile.b().map(rewriter::map)));
    }
    Registers none = new Registers(null, null, null, null);
    for (Product tile : tiles) {
      if (inBlocks.contains(tile) && tile.offset() < width) {
        sums.addInBlock(
            tile,
            addend ->
                block(
                    tile,
                    addend.isAll(Net.ZERO) ? null : Adder.of(Operation.ADD, addend),
                    none,
                    null));
      }
    }
    return sums.total();
  }

  private @Nullable Adder adder(Tail tail) {
    Tail.Sum sum = tail.sum();
    Tail.Result result = tail.result();
    Operation operation = sum == null ? Operation.ADD : sum.operation();
    if (result == null || !(result.accumulates() || result.rank().hasReset())) {
      return sum == null ? null : Adder.of(operation, widened(rewriter.map(sum.addend())));
    }
    int load = rewriter.map(result.rank().reset());
    Signal value = result.resetValue();
    if (result.load() != null) {
      int select = rewriter.map(result.load().select());
      value = builder.mux(load, value, rewriter.map(result.load().value()));
      load = builder.or(load, result.load().level() ? select : builder.not(select));
    }
    return new Adder(operation, widened(value), result.accumulates(), load);
  }

  private Signal widened(Signal value) {
    return value.unknownAsZero().resized(kind.resultWidth(), false);
  }

  /** Builds a block, taking in each operand's register if the later registers allow it. */
  private Signal block(
      Product tile, @Nullable Adder adder, Registers later, @Nullable Clock laterClock) {
    Registers registers = later;
    Clock clock = laterClock;
    List<DspKind.Operand> operands = new ArrayList<>();
    for (Term factor : List.of(tile.a(), tile.b())) {
      Signal bits = factor.bits();
      Rank rank = rank(bits);
      if (rank != null && (clock == null || clock.equals(rank.clock()))) {
        Stage stage = rank.stage(rewriter);
        Registers more =
            operands.isEmpty()
                ? new Registers(stage, null, later.product(), later.result())
                : new Registers(registers.a(), stage, later.product(), later.result());
        if (kind.allows().test(more)) {
          registers = more;
          clock = rank.clock();
          bits = bits.map(this::beforeRegister);
          holdsOperands = true;
        }
      }
      operands.add(
          new DspKind.Operand(
              rewriter.map(bits).resized(kind.operandWidth(), factor.signed()), factor.signed()));
    }
    var use =
        new DspKind.Use(
            operands.get(0),
            operands.get(1),
            adder,
            registers,
            clock == null ? null : clock.map(rewriter::map));
    Signal result =
        kind.packer().build(builder.at(name.withName(name.name() + "_" + blockCount++)), use);
    builder.at(name.anonymous());
    return result;
  }

  /** A constant 1 would be lost in a register that is cleared or not yet loaded. */
  private @Nullable Rank rank(Signal bits) {
    if (bits.contains(Net.ONE) || !bits.all(isTaken.negate())) {
      return null;
    }
    return Rank.common(netlist, Arrays.stream(bits.toArray()).filter(net -> net != Net.ZERO))
        .filter(rank -> !rank.hasReset())
        .orElse(null);
  }

  private int beforeRegister(int net) {
    return netlist.driver(net) instanceof Register register
        ? register.data().get(netlist.bitOf(net))
        : net;
  }
}
