package weft.optimize.dsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weft.device.DspFeature;
import weft.device.DspKind;
import weft.device.DspUse;
import weft.device.DspUse.Stage;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;

/**
 * A product of several partial products, or of one with a sum too wide for its block.
 *
 * <p>Of two ranks of registers after it, the first moves back to stand after each multiplier. The
 * last block takes the upper bits of the register after the whole sum.
 */
final class Tiled {
  /** A partial product, and the kind of block that it has been given. */
  record Tile(Product product, DspKind kind) {}

  private final Site site;
  private final Product product;
  private final List<Tile> inBlocks;
  private final List<Product> inLogic;
  private final List<Block> blocks = new ArrayList<>();

  /** The whole product, or its sum with {@link #addend}, before the output register. */
  private Tap total;

  private Term addend = Term.ZERO;
  private @Nullable Stage afterMultipliers;
  private @Nullable Tap output;
  private @Nullable Stage outputStage;

  /** Claims what follows the product. The tiles are in the order of their weights. */
  Tiled(Site site, Product product, List<Tile> inBlocks, List<Product> inLogic) {
    this.site = site;
    this.product = product;
    this.inBlocks = inBlocks;
    this.inLogic = inLogic;
    total = Tap.of(site.netlist().output(product.index()));
    if (!claimAddend()) {
      claimFirstRank();
    }
    site.claim(total);
    claimOutputRegister();
  }

  /** The plain sum that a product goes straight into, if there is one. */
  static Optional<Tail> plainSum(Product product, Site site) {
    return new Tails(site)
        .of(product).stream()
            .filter(tail -> tail.product() == null && tail.result() == null)
            .filter(tail -> tail.sum() != null && tail.addition() != null)
            .filter(
                tail ->
                    Objects.requireNonNull(tail.sum())
                        .adder()
                        .arithmetic()
                        .equals(DspUse.Arithmetic.ADD))
            .findFirst();
  }

  /** A cascade has room for an addend only at its start, where it must not overflow. */
  private boolean claimAddend() {
    DspKind kind = inBlocks.getFirst().kind();
    Tail tail = kind.has(DspFeature.ADDER) ? plainSum(product, site).orElse(null) : null;
    Tail.Sum sum = tail == null ? null : tail.sum();
    if (tail == null || sum == null) {
      return false;
    }
    int room = kind.shape().resultWidth();
    boolean fits = sum.addend().width() < room - 1 || tail.end().width() <= room;
    if (kind.has(DspFeature.CASCADE) && !fits) {
      return false;
    }
    addend = sum.addend();
    total = tail.end();
    site.claimAdder(Objects.requireNonNull(sum.addition()).cell());
    return true;
  }

  private void claimFirstRank() {
    Tap first = site.downstream().registered(total);
    if (first == null || site.downstream().registered(first) == null) {
      return;
    }
    Stage stage = new Tails(site).stageOf(first);
    if (stage != null && inBlocks.stream().allMatch(tile -> takes(tile, stage))) {
      afterMultipliers = stage;
      total = first;
      site.claimResult(withRegister(inBlocks.getFirst().kind(), empty(), stage).result());
    }
  }

  private boolean takes(Tile tile, Stage stage) {
    return site.objection(tile.kind(), withRegister(tile.kind(), empty(), stage)).isEmpty();
  }

  private static DspUse empty() {
    return DspUse.of(DspUse.Operation.MULTIPLY, DspUse.Input.ZERO, DspUse.Input.ZERO);
  }

  private static DspUse withRegister(DspKind kind, DspUse use, Stage stage) {
    return kind.has(DspFeature.ADDER) ? use.withProduct(stage) : use.withResult(stage);
  }

  private void claimOutputRegister() {
    Tap registered = site.downstream().registered(total);
    if (registered != null && inBlocks.getLast().kind().has(DspFeature.ADDER)) {
      outputStage = new Tails(site).stageOf(registered);
      if (outputStage != null
          && site.objection(inBlocks.getLast().kind(), empty().withResult(outputStage)).isEmpty()) {
        output = registered;
        site.claim(registered);
      }
    }
  }

  void build() {
    Rewriter rewriter = site.rewriter();
    Origin origin = site.originFor(product.index(), total);
    rewriter.builder().at(origin.anonymous());
    PartialSums sums = new PartialSums(rewriter.builder(), total.width());
    sums.add(addend.map(rewriter::map));
    for (Product tile : Product.joined(inLogic)) {
      Product mapped = tile.withFactors(tile.a().map(rewriter::map), tile.b().map(rewriter::map));
      String name = "%s_part_%d_%d".formatted(origin.name(), tile.a().offset(), tile.b().offset());
      sums.addInLogic(mapped, value -> afterMultiplier(value, origin.withName(name)));
    }
    List<Tile> useful =
        inBlocks.stream().filter(tile -> tile.product().offset() < total.width()).toList();
    for (Tile tile : useful) {
      sums.addInBlock(
          tile.product(),
          tile.kind(),
          tile.equals(useful.getLast()),
          (adder, isTop) -> block(tile, adder, isTop, origin));
    }
    site.deliver(total, sums.total(), 0);
    String rest = inLogic.isEmpty() ? "" : "; partial products in logic: " + inLogic.size();
    String primitive = inBlocks.getFirst().kind().primitive();
    String held = blocks.isEmpty() ? "no bit of it is used" : Block.describe(blocks);
    site.report(product.index(), product.shape(), primitive, blocks.size(), held + rest);
  }

  /** A partial product in logic keeps step with those in blocks. */
  private Signal afterMultiplier(Signal value, Origin origin) {
    Stage stage = afterMultipliers;
    if (stage == null) {
      return value;
    }
    Signal zeros = Signal.filled(value.width(), Net.ZERO);
    Signal start = stage.startsAtZero() ? zeros : Signal.filled(value.width(), Net.X);
    List<String> names =
        IntStream.range(0, value.width()).mapToObj(bit -> origin.name() + "[" + bit + "]").toList();
    Register register =
        Register.plain(stage.clock(), value, start, names).withEnable(stage.enable());
    if (stage.reset() != Net.ZERO) {
      register =
          stage.asynchronous()
              ? register.withLoad(new Register.Load(stage.reset(), zeros))
              : register.withReset(new Register.Reset(stage.reset(), zeros, false));
    }
    return site.rewriter().builder().add(register, origin);
  }

  private DspUse.Outputs block(
      Tile tile, DspUse.@Nullable Adder adder, boolean isTop, Origin origin) {
    Product part = tile.product();
    Block block = new Block(site, tile.kind(), DspUse.Operation.MULTIPLY, part.a(), part.b());
    if (adder != null) {
      block.setAdder(adder, Term.ZERO);
    }
    if (afterMultipliers != null) {
      block.attempt(withRegister(tile.kind(), block.use(), afterMultipliers), "a register");
    }
    int upperBits = total.width() - part.offset();
    boolean holdsOutput =
        isTop
            && output != null
            && outputStage != null
            && upperBits <= tile.kind().shape().resultWidth()
            && block.attempt(block.use().withResult(outputStage), "the output register");
    block.takeInputRegisters(Map.of());
    DspUse.Outputs outputs = block.build(origin.withName(origin.name() + "_" + blocks.size()));
    blocks.add(block);
    if (!holdsOutput || output == null) {
      return outputs;
    }
    site.deliver(output, outputs.result(), part.offset());
    return DspUse.Outputs.of(Signal.filled(outputs.result().width(), Net.X));
  }
}
