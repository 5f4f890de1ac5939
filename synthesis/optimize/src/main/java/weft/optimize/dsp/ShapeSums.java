package weft.optimize.dsp;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weft.device.DspFeature;
import weft.device.DspKind;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.CellOrder;
import weft.netlist.Loads;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.PassContext;

/**
 * Brings sums into the shapes that blocks have.
 *
 * <p>On a family with a cascade path, a sum with products becomes a chain that adds one product at
 * each step, and a lone bit becomes a carry input. Where blocks can restart an accumulator, {@code
 * first ? p : total + p} becomes {@code (first ? 0 : total) + p}.
 */
final class ShapeSums {
  /** Each link delays the sum by an adder, so longer sums are several chains, added in logic. */
  private static final int LONGEST_CHAIN = 8;

  private final Netlist netlist;
  private final Loads loads;
  private final Styles styles;
  private final List<DspKind> kinds;
  private final BitSet inner = new BitSet();
  private final Int2ObjectMap<List<Summand>> sums = new Int2ObjectOpenHashMap<>();

  /** One term of a sum, as wide as the sum. */
  private record Summand(Signal value, boolean negative) {}

  private ShapeSums(Netlist netlist, List<DspKind> kinds) {
    this.netlist = netlist;
    this.kinds = kinds;
    loads = new Loads(netlist);
    styles = new Styles(netlist, loads);
  }

  static Netlist run(Netlist start, PassContext context) {
    List<DspKind> kinds = context.target().hardBlocks().dsps();
    Netlist netlist = start;
    if (kinds.stream().anyMatch(kind -> kind.has(DspFeature.RESTART))) {
      netlist = new ShapeSums(netlist, kinds).withRestarts();
    }
    if (kinds.stream().anyMatch(kind -> kind.has(DspFeature.CASCADE))) {
      netlist = new ShapeSums(netlist, kinds).withChains();
    }
    return netlist;
  }

  private Netlist withRestarts() {
    Int2ObjectMap<Addition> restarts = new Int2ObjectOpenHashMap<>();
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Cell.Mux mux) {
        int reader = index;
        restartedSum(mux.ifTrue(), mux.ifFalse(), reader)
            .or(() -> restartedSum(mux.ifFalse(), mux.ifTrue(), reader))
            .ifPresent(addition -> restarts.put(reader, addition));
      }
    }
    return restarts.isEmpty()
        ? netlist
        : Rewriter.rewrite(
            netlist,
            (index, to) ->
                restarts.containsKey(index) ? restart(index, restarts.get(index), to) : null);
  }

  private Optional<Addition> restartedSum(Signal sum, Signal product, int mux) {
    int cell = netlist.driverIndex(sum.get(0));
    if (!(netlist.driver(sum.get(0)) instanceof Cell.Add add)
        || add.carryIn() != Net.ZERO
        || !sum.equals(netlist.output(cell))
        || !sum.all(net -> loads.readOnlyBy(net, mux))
        || !isProduct(product)) {
      return Optional.empty();
    }
    return Addition.readings(netlist, cell).stream()
        .filter(addition -> addition.right().equals(product))
        .findFirst();
  }

  private Signal restart(int index, Addition addition, Rewriter rewriter) {
    Cell.Mux mux = (Cell.Mux) netlist.cell(index);
    Builder builder = rewriter.builder();
    Signal total = rewriter.map(addition.left());
    Signal nothing = Signal.filled(total.width(), Net.ZERO);
    boolean restartsWhenTrue = mux.ifTrue().equals(addition.right());
    Signal addend =
        builder.mux(
            rewriter.map(mux.select()),
            restartsWhenTrue ? nothing : total,
            restartsWhenTrue ? total : nothing);
    return builder.at(netlist.origin(addition.cell())).sum(addend, rewriter.map(addition.right()));
  }

  /** Whether a value is a product that will be one block, perhaps after a register. */
  private boolean isProduct(Signal value) {
    int net = value.get(0);
    if (netlist.driver(net) instanceof Register register) {
      net = register.data().get(netlist.bitOf(net));
    }
    if (!(netlist.driver(net) instanceof Cell.Multiply cell) || netlist.bitOf(net) != 0) {
      return false;
    }
    Product product = Product.of(netlist, netlist.driverIndex(net), cell);
    Styles.Request request = styles.of(product.index());
    return (request == null ? product.reasonForLogic().isEmpty() : request.blocks())
        && kinds.stream()
            .anyMatch(
                kind -> product.within(kind).or(() -> product.swapped().within(kind)).isPresent());
  }

  private Netlist withChains() {
    int widest = kinds.getFirst().shape().resultWidth();
    int[] order = CellOrder.of(netlist);
    for (int i = order.length - 1; i >= 0; i--) {
      int cell = order[i];
      if (netlist.cell(cell) instanceof Cell.Add add && !inner.get(cell)) {
        List<Summand> terms = summands(cell);
        boolean hasProduct =
            add.width() <= widest && terms.stream().anyMatch(term -> isProduct(term.value()));
        Styles.Request request = styles.of(cell);
        boolean hasCarry =
            request != null && request.blocks() && terms.stream().anyMatch(ShapeSums::isCarry);
        if (terms.size() > 2 && (hasProduct || hasCarry)) {
          sums.put(cell, terms);
        }
      }
    }
    return sums.isEmpty()
        ? netlist
        : Rewriter.rewrite(
            netlist, (index, to) -> sums.containsKey(index) ? chain(index, to) : null);
  }

  private static boolean isCarry(Summand term) {
    return !term.negative() && term.value().unsignedWidth() == 1;
  }

  /** The terms of a sum, looking into the adders that serve only it. */
  private List<Summand> summands(int root) {
    int width = netlist.cell(root).width();
    List<Summand> terms = new ArrayList<>();
    Deque<Summand> pending = new ArrayDeque<>();
    Addition top = Addition.readings(netlist, root).getFirst();
    if (Net.isKnown(top.subtracts())) {
      open(top, false, width, pending);
    }
    while (!pending.isEmpty()) {
      Summand term = pending.pop();
      Addition parts = innerSum(term.value());
      if (parts == null) {
        terms.add(term);
      } else {
        inner.set(parts.cell());
        open(parts, term.negative(), width, pending);
      }
    }
    return terms;
  }

  private static void open(Addition sum, boolean negative, int width, Deque<Summand> pending) {
    if (sum.carry() != Net.ZERO) {
      pending.push(new Summand(Signal.of(sum.carry()).resized(width, false), negative));
    }
    boolean subtracts = sum.subtracts() == Net.ONE;
    pending.push(new Summand(Term.of(sum.right()).extended(width), negative != subtracts));
    pending.push(new Summand(Term.of(sum.left()).extended(width), negative));
  }

  /**
   * The adder whose whole result a value is, if nothing else reads it and it does not wrap early.
   */
  private @Nullable Addition innerSum(Signal value) {
    int low = value.get(0);
    if (!(netlist.driver(low) instanceof Cell.Add add) || netlist.bitOf(low) != 0) {
      return null;
    }
    int cell = netlist.driverIndex(low);
    Signal output = netlist.output(cell);
    Term read = new Term(output, 0, value.top() != Net.ZERO);
    Addition sum = Addition.readings(netlist, cell).getFirst();
    boolean isWhole =
        add.width() <= value.width()
            && read.extended(value.width()).equals(value)
            && (add.width() == value.width() || read.values().contains(sum.values()));
    boolean isOnlyUse =
        loads.count(low) == 1 && output.all(net -> loads.readOnlyBy(net, loads.reader(low, 0)));
    return isWhole && isOnlyUse && Net.isKnown(sum.subtracts()) && !inner.get(cell) ? sum : null;
  }

  private Signal chain(int root, Rewriter rewriter) {
    List<Summand> others = new ArrayList<>();
    List<Summand> products = new ArrayList<>();
    Deque<Integer> carries = new ArrayDeque<>();
    for (Summand term : sums.get(root)) {
      Summand mapped = new Summand(rewriter.map(term.value()), term.negative());
      if (isCarry(term)) {
        carries.add(mapped.value().get(0));
      } else {
        (isProduct(term.value()) ? products : others).add(mapped);
      }
    }
    int width = netlist.cell(root).width();
    Builder builder = rewriter.builder();
    List<Summand> chains = new ArrayList<>();
    int first = 0;
    do {
      List<Summand> links = new ArrayList<>();
      if (first == 0 && !others.isEmpty()) {
        links.add(total(builder, others, products.isEmpty() ? carries : new ArrayDeque<>()));
      }
      links.addAll(products.subList(first, Math.min(products.size(), first + LONGEST_CHAIN)));
      if (!links.isEmpty()) {
        chains.add(total(builder, links, carries));
      }
      first += LONGEST_CHAIN;
    } while (first < products.size());
    carries.forEach(
        carry -> chains.add(new Summand(Signal.of(carry).resized(width, false), false)));
    Summand sum = total(builder, chains, new ArrayDeque<>());
    return sum.negative() ? builder.negation(sum.value()) : sum.value();
  }

  /** Adds terms in their order, using up a carry at each step that is a plain addition. */
  private static Summand total(Builder builder, List<Summand> terms, Deque<Integer> carries) {
    Summand total = terms.getFirst();
    for (Summand term : terms.subList(1, terms.size())) {
      Signal value;
      if (total.negative() == term.negative()) {
        int carry = total.negative() || carries.isEmpty() ? Net.ZERO : carries.remove();
        value = builder.add(new Cell.Add(total.value(), term.value(), carry));
      } else if (term.negative()) {
        value = builder.difference(total.value(), term.value());
      } else {
        value = builder.difference(term.value(), total.value());
      }
      total = new Summand(value, total.negative() && term.negative());
    }
    return total;
  }
}
