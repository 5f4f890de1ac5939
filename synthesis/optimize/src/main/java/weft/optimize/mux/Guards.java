package weft.optimize.mux;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import weft.logic.Aig;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.gates.Choosers;

/**
 * Conditions on which leaves a multiplexer tree passes, as literals over its select nets. Equal
 * conditions of different bits are one literal, and only those that are used become cells.
 */
final class Guards {
  static final int DONT_CARE = Choosers.DONT_CARE;

  private final Netlist netlist;
  private final Aig aig = new Aig();
  private final Choosers choosers = new Choosers(aig, () -> DONT_CARE);
  private final Int2IntOpenHashMap literalOfNet = new Int2IntOpenHashMap();
  private final IntArrayList inputNets = new IntArrayList();
  private final Int2IntOpenHashMap builtNodes = new Int2IntOpenHashMap();
  private final Choosers.Decoded[] decoded;

  Guards(Netlist netlist) {
    this.netlist = netlist;
    decoded = new Choosers.Decoded[netlist.cellCount()];
  }

  /**
   * What the tree would give if its leaves were constants.
   *
   * @param leafValue TRUE, FALSE or DONT_CARE for each constant or leaf operand but X
   */
  int when(MuxTree.Shape shape, IntUnaryOperator leafValue) {
    int[] results = new int[shape.cells().length];
    for (int node = 0; node < results.length; node++) {
      int[] operands = shape.operands()[node];
      int[] values = new int[operands.length];
      for (int i = 0; i < values.length; i++) {
        int operand = operands[i];
        if (MuxTree.isNode(operand)) {
          values[i] = results[~operand];
        } else {
          values[i] = operand == Net.X ? DONT_CARE : leafValue.applyAsInt(operand);
        }
      }
      results[node] = choose(shape.cells()[node], values);
    }
    int result = results[results.length - 1];
    return result == DONT_CARE ? Aig.FALSE : result;
  }

  /** A guard, or a select net having a given value. */
  int either(int guard, int select, boolean value) {
    return aig.or(guard, value ? literal(select) : Aig.not(literal(select)));
  }

  /**
   * A guard without its outermost term if that is {@code overriding}, which makes it irrelevant.
   */
  int without(int guard, int overriding) {
    int node = Aig.node(guard);
    boolean isOr = Aig.isComplemented(guard) && aig.isAnd(node);
    if (isOr
        && (aig.fanin0(node) == Aig.not(overriding) || aig.fanin1(node) == Aig.not(overriding))) {
      return Aig.not(aig.otherFanin(node, Aig.not(overriding)));
    }
    return guard;
  }

  static int truth(boolean value) {
    return value ? Aig.TRUE : Aig.FALSE;
  }

  private int choose(int index, int[] values) {
    return switch (netlist.cell(index)) {
      case Cell.Mux mux -> choosers.mux(literal(mux.select()), values[0], values[1]);
      case Cell.Index cell -> choosers.index(literals(cell.index()), values);
      case Cell.Select select -> {
        if (decoded[index] == null) {
          decoded[index] = choosers.decode(literals(select.conditions()), select.exclusive());
        }
        yield choosers.select(decoded[index], values);
      }
      default -> throw new IllegalStateException("not a multiplexer: " + netlist.cell(index));
    };
  }

  private int[] literals(Signal nets) {
    return Arrays.stream(nets.toArray()).map(this::literal).toArray();
  }

  private int literal(int net) {
    if (Net.isConstant(net)) {
      return truth(net == Net.ONE);
    }
    if (netlist.driver(net) instanceof Cell.Not(Signal a)) {
      return Aig.not(literal(a.get(netlist.bitOf(net))));
    }
    return literalOfNet.computeIfAbsent(
        net,
        _ -> {
          inputNets.add(net);
          return aig.addInput();
        });
  }

  /** The source nets that a guard reads. */
  Signal support(int guard) {
    IntArrayList nets = new IntArrayList();
    IntOpenHashSet seen = new IntOpenHashSet();
    IntArrayList pending = IntArrayList.of(guard);
    while (!pending.isEmpty()) {
      int node = Aig.node(pending.popInt());
      if (!seen.add(node)) {
        continue;
      }
      if (aig.isInput(node)) {
        nets.add(inputNets.getInt(aig.inputIndex(node)));
      } else if (aig.isAnd(node)) {
        pending.push(aig.fanin0(node));
        pending.push(aig.fanin1(node));
      }
    }
    return Signal.of(nets.toIntArray());
  }

  /** The guard's net in the copy, built when first asked for. */
  int net(int guard, Rewriter rewriter) {
    Builder builder = rewriter.builder();
    int node = Aig.node(guard);
    if (!builtNodes.containsKey(node)) {
      int net = Net.ZERO;
      if (aig.isInput(node)) {
        net = rewriter.map(inputNets.getInt(aig.inputIndex(node)));
      } else if (aig.isAnd(node)) {
        net = builder.and(net(aig.fanin0(node), rewriter), net(aig.fanin1(node), rewriter));
      }
      builtNodes.put(node, net);
    }
    return Aig.isComplemented(guard) ? builder.not(builtNodes.get(node)) : builtNodes.get(node);
  }
}
