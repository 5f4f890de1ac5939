package weft.optimize.dsp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weft.device.DspKind;
import weft.device.Resource;
import weft.netlist.Cell;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.Findings;
import weft.optimize.NetNames;
import weft.optimize.PassContext;
import weft.optimize.blocks.Allowance;
import weft.optimize.blocks.BlockProblem;
import weft.optimize.dsp.MultiplierStyle.Request;

/** Gives the part's DSP blocks to the partial products that would be largest in logic. */
public final class MapMultipliers {
  private static final String REMEDY = "; set syn_multstyle=\"block_mult\" to use a block anyway";

  /** A product of more blocks than this is far beyond any part, and is not worth cutting up. */
  private static final long MOST_TILES = 1 << 12;

  private final Netlist netlist;
  private final PassContext context;
  private final DspKind kind;
  private final Loads loads;

  /** A multiplier, the tiles that should be blocks, and those that have been given one. */
  private record Candidate(
      Product product, boolean forced, List<Product> wanted, List<Product> granted) {}

  private record Claim(Candidate candidate, Product tile) {}

  /** A multiplier with blocks, and the wire that stands for the result of its tail. */
  private record Mapping(Candidate candidate, Tail tail, boolean isOneBlock, Signal wire) {}

  private MapMultipliers(Netlist netlist, PassContext context, DspKind kind, Loads loads) {
    this.netlist = netlist;
    this.context = context;
    this.kind = kind;
    this.loads = loads;
  }

  /** Takes a flat netlist without loops, whose registers have their enables and resets. */
  public static Netlist run(Netlist netlist, PassContext context) {
    if (!netlist.has(Cell.Multiply.class)) {
      return netlist;
    }
    Loads loads = new Loads(netlist);
    MultiplierStyle styles = new MultiplierStyle(netlist, loads, context.diagnostics());
    List<Candidate> candidates = new ArrayList<>();
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Cell.Multiply cell) {
        Product product = Product.of(netlist, index, cell);
        candidate(product, styles.of(product).orElse(null), context).ifPresent(candidates::add);
      }
    }
    return context
        .target()
        .hardBlocks()
        .dsp()
        .filter(_ -> !candidates.isEmpty())
        .map(kind -> new MapMultipliers(netlist, context, kind, loads).map(candidates))
        .orElse(netlist);
  }

  private static Optional<Candidate> candidate(
      Product product, @Nullable Request request, PassContext context) {
    DspKind kind = context.target().hardBlocks().dsp().orElse(null);
    String reason;
    if (request != null && !request.blocks()) {
      reason = request.written() + " asks for it";
    } else if (kind == null) {
      reason = context.target().part().name() + " has no DSP blocks";
      if (request != null) {
        context
            .diagnostics()
            .report(
                BlockProblem.UNMET_STYLE,
                request.attribute().span(),
                request.written(),
                name(product),
                reason);
      }
    } else if ((long) product.a().width() * product.b().width()
        > MOST_TILES * kind.operandWidth() * kind.operandWidth()) {
      reason = "it would take over " + MOST_TILES + " blocks";
    } else if (request == null && product.reasonForLogic().isPresent()) {
      reason = product.reasonForLogic().get() + REMEDY;
    } else {
      List<Product> tiles = product.tiles(kind.operandWidth());
      List<Product> wanted =
          tiles.stream().filter(tile -> tile.reasonForLogic().isEmpty()).toList();
      if (wanted.isEmpty()) {
        wanted = tiles.stream().max(Comparator.comparingInt(Product::size)).stream().toList();
      }
      return Optional.of(new Candidate(product, request != null, wanted, new ArrayList<>()));
    }
    report(context, product, "logic", 0, reason);
    return Optional.empty();
  }

  private Netlist map(List<Candidate> candidates) {
    Allowance allowance = allot(candidates);
    Rewriter rewriter = new Rewriter(netlist);
    TailFinder tails = new TailFinder(netlist, loads, kind);
    Map<Integer, Mapping> mappings = new LinkedHashMap<>();
    for (Candidate candidate : candidates) {
      Product product = candidate.product();
      int missing = candidate.wanted().size() - candidate.granted().size();
      String shortage = allowance.shortage(product.origin(), missing);
      if (missing > 0) {
        String what =
            (candidate.granted().isEmpty() ? "" : "part of ")
                + "this "
                + product.shape()
                + " multiplier";
        context.diagnostics().report(BlockProblem.DEMOTED, product.origin().span(), what, shortage);
      }
      if (candidate.granted().isEmpty()) {
        report(context, product, "logic", 0, shortage);
      } else {
        mappings.put(product.index(), prepare(candidate, tails, rewriter));
      }
    }
    rewriter.copyCells(
        (index, _) ->
            mappings.containsKey(index) ? Signal.filled(netlist.cell(index).width(), Net.X) : null);
    NetNames names = new NetNames(netlist);
    mappings.values().forEach(mapping -> build(mapping, tails, names, rewriter));
    return Rewriter.refold(rewriter.finish(port -> port.map(rewriter::map)));
  }

  private Allowance allot(List<Candidate> candidates) {
    List<Claim> claims = new ArrayList<>();
    for (Candidate candidate : candidates) {
      candidate.wanted().forEach(tile -> claims.add(new Claim(candidate, tile)));
    }
    claims.sort(
        Comparator.<Claim, Boolean>comparing(claim -> !claim.candidate().forced())
            .thenComparingInt(claim -> -claim.tile().size()));
    Allowance allowance = new Allowance(netlist, context, Resource.DSP);
    for (Claim claim : claims) {
      if (allowance.left(claim.tile().origin()) > 0) {
        allowance.take(claim.tile().origin(), 1);
        claim.candidate().granted().add(claim.tile());
      }
    }
    return allowance;
  }

  /** Claims the multiplier's tail and turns the readers of its end to a wire. */
  private Mapping prepare(Candidate candidate, TailFinder tails, Rewriter rewriter) {
    Product product = candidate.product();
    boolean oneTile = Math.max(product.a().width(), product.b().width()) <= kind.operandWidth();
    Tail tail = oneTile ? tails.ofSingle(product) : tails.ofTiled(product);
    int width = tail.sum() == null ? product.width() : tail.sum().addend().width();
    Signal wire = rewriter.builder().wire(width);
    tail.outputs().forEach((net, bit) -> rewriter.substitute(net, wire.get(bit)));
    rewriter.dropNames(Signal.of(tail.hidden().toIntArray()));
    return new Mapping(
        candidate, tail, oneTile && (tail.sum() == null || width <= kind.resultWidth()), wire);
  }

  private void build(Mapping mapping, TailFinder tails, NetNames names, Rewriter rewriter) {
    Product product = mapping.candidate().product();
    List<Product> granted = mapping.candidate().granted();
    String result =
        names
            .origin(Collections.min(mapping.tail().outputs().keySet()))
            .name()
            .replaceFirst("\\[\\d+]$", "");
    Origin origin = product.origin().withName((result.isEmpty() ? "product" : result) + "_dsp");
    rewriter.builder().at(origin.anonymous());
    ProductBuilder blocks = new ProductBuilder(rewriter, kind, tails::isTaken, origin);
    Signal value =
        mapping.isOneBlock()
            ? blocks.single(product, mapping.tail())
            : blocks.tiled(product, granted, mapping.tail());
    rewriter
        .builder()
        .connect(
            mapping.wire(), value.resized(mapping.wire().width(), product.values().isSigned()));

    List<String> parts = mapping.tail().parts();
    if (blocks.holdsOperands()) {
      parts.addFirst("input registers");
    }
    int inLogic = product.tiles(kind.operandWidth()).size() - granted.size();
    String reason =
        (parts.isEmpty() ? "multiplier alone" : "with " + String.join(", ", parts))
            + (inLogic == 0 ? "" : "; partial products in logic: " + inLogic);
    report(context, product, kind.primitive(), granted.size(), reason);
  }

  private static String name(Product product) {
    return product
        .origin()
        .scope()
        .qualify(product.origin().name().isEmpty() ? "product" : product.origin().name());
  }

  private static void report(
      PassContext context, Product product, String primitive, int count, String reason) {
    context
        .findings()
        .add(
            new Findings.Inferred(
                "dsp",
                name(product),
                product.origin().span(),
                product.shape(),
                primitive,
                count,
                reason));
  }
}
