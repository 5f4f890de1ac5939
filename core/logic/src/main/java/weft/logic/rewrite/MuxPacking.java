package weft.logic.rewrite;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import weft.logic.Aig;
import weft.logic.AigSolver;
import weft.logic.LogicOptions;
import weft.logic.Verdict;
import weft.logic.graph.Gates;
import weft.logic.graph.Revision;

/**
 * Rebuilds multiplexers, whatever mix of trees, priorities, AND-ORs and masks they are written as,
 * in the form that needs the fewest LUTs for each bit. The selects are recoded, and hashing shares
 * that logic across a bus (after Metzgen and Nancekievill, "Multiplexer restructuring for FPGA
 * implementation cost reduction", 2005).
 *
 * <p>The paper packs four data into two LUT4s. Here that is a chain of any length with two data to
 * a LUT: each either passes on what comes in, or takes it as the choice between its own two.
 *
 * <pre>
 *   0, 1, d0 or d1 ──► t ──► g ? (t ? d3 : d2) : t ──► ...
 * </pre>
 */
public final class MuxPacking {
  /** A signal with this many readers is taken to steer a bus. */
  private static final int CONTROL_FANOUT = 4;

  private static final int CONFLICT_LIMIT = 20;
  private static final int STEPS_PER_NODE = 50;

  private final Gates source;
  private final Aig aig;
  private final int lutSize;
  private final int widest;
  private final Gates gates;
  private final int[] order;
  private final int[] fanouts;
  private final int[] literals;
  private final @Nullable Selection[] selections;
  private final AigSolver solver;
  private final Long2ObjectOpenHashMap<Verdict> overlaps = new Long2ObjectOpenHashMap<>();

  private MuxPacking(Gates source, int lutSize, int widest) {
    this.source = source;
    this.lutSize = lutSize;
    this.widest = widest;
    gates = Gates.blank(source);
    aig = gates.aig();
    order = source.sort();
    fanouts = source.countReferences(order);
    literals = source.newMap();
    selections = new Selection[literals.length];
    solver = new AigSolver(aig);
  }

  /** Repacks multiplexers in parts of at most {@code widest} data; wider is smaller but slower. */
  public static Revision run(Gates source, LogicOptions options, int widest) {
    MuxPacking pass = new MuxPacking(source, options.lutSize(), widest);
    for (int node : pass.order) {
      if (node >= source.firstGate()) {
        pass.visit(node);
      }
    }
    return Revision.of(source, pass.gates, pass.literals);
  }

  private void visit(int node) {
    aig.setTag(source.aig().tag(node));
    Selection selection = source.aig().muxSelect(node) >= 0 ? ofMux(node) : ofAnd(node);
    selections[node] = selection;
    if (selection == null || !isWorthPacking(selection)) {
      literals[node] = gates.copyGate(source.aig(), node, literals);
    } else {
      literals[node] = lutSize == 6 ? buildEncoded(selection) : buildChain(selection);
    }
  }

  /** A plain choice of two is one LUT however it is written. */
  private static boolean isWorthPacking(Selection selection) {
    return selection.size() > 2 || (selection.size() == 2 && selection.any() != Aig.TRUE);
  }

  private @Nullable Selection ofMux(int node) {
    Aig old = source.aig();
    int select = old.muxSelect(node);
    int left = Aig.node(old.fanin0(node));
    int right = Aig.node(old.fanin1(node));
    int ifTrue = old.otherFanin(left, select);
    int ifFalse = old.otherFanin(right, Aig.not(select));
    if (ifTrue == Aig.not(ifFalse) || fanouts[left] > 1 || fanouts[right] > 1) {
      return null;
    }
    Selection first = opened(ifTrue);
    Selection second = opened(ifFalse);
    boolean bothClose = first.size() == second.size();
    while (first.size() + second.size() > widest) {
      boolean firstIsWider = first.size() >= second.size();
      first = firstIsWider ? Selection.of(literal(ifTrue)) : first;
      second = bothClose || !firstIsWider ? Selection.of(literal(ifFalse)) : second;
    }
    return first.orElse(aig, literal(select), second).not();
  }

  private @Nullable Selection ofAnd(int node) {
    int a = source.aig().fanin0(node);
    int b = source.aig().fanin1(node);
    Selection first = selection(a);
    Selection second = selection(b);
    if (first != null && second != null) {
      boolean fits = first.size() + second.size() <= widest;
      return fits && areExclusive(first.any(), second.any()) ? first.and(aig, second) : null;
    }
    int control = fanouts[Aig.node(a)] > fanouts[Aig.node(b)] ? a : b;
    boolean steers = fanouts[Aig.node(control)] >= CONTROL_FANOUT;
    return steers ? opened(a ^ b ^ control).and(aig, literal(control)) : null;
  }

  /** The multiplexer behind a literal, if it has no other reader. */
  private @Nullable Selection selection(int sourceLiteral) {
    Selection selection = selections[Aig.node(sourceLiteral)];
    if (selection == null || fanouts[Aig.node(sourceLiteral)] > 1) {
      return null;
    }
    return Aig.isComplemented(sourceLiteral) ? selection.not() : selection;
  }

  private Selection opened(int sourceLiteral) {
    Selection selection = selection(sourceLiteral);
    return selection != null ? selection : Selection.of(literal(sourceLiteral));
  }

  private int literal(int sourceLiteral) {
    return Aig.translate(literals, sourceLiteral);
  }

  private boolean areExclusive(int a, int b) {
    long pair = (long) Math.min(a, b) << 32 | Math.max(a, b);
    if (!overlaps.containsKey(pair) && solver.steps() < (long) STEPS_PER_NODE * order.length) {
      overlaps.put(pair, solver.solve(CONFLICT_LIMIT, a, b));
    }
    return overlaps.get(pair) == Verdict.UNSATISFIABLE;
  }

  private int buildChain(Selection selection) {
    int[] data = selection.data();
    int[] conditions = selection.conditions();
    int high = selection.one();
    for (int i = 3; i < data.length; i += 2) {
      high = aig.or(high, conditions[i]);
    }
    int first = aig.or(conditions[0], high);
    int second = aig.or(conditions[1], high);
    int result = aig.mux(first, aig.or(second, data[0]), aig.and(second, data[1]));
    for (int i = 3; i < data.length; i += 2) {
      int own = aig.or(conditions[i - 1], conditions[i]);
      result = aig.mux(own, aig.mux(result, data[i], data[i - 1]), result);
    }
    int last = data.length - 1;
    return last % 2 == 0 ? aig.or(result, aig.and(conditions[last], data[last])) : result;
  }

  /** A tree on binary selects, of which a LUT6 takes two levels. */
  private int buildEncoded(Selection selection) {
    int count = selection.size();
    int[] data = Arrays.copyOf(selection.data(), count + 2);
    int[] conditions = Arrays.copyOf(selection.conditions(), count + 2);
    if (selection.zero() != Aig.FALSE) {
      data[count] = Aig.FALSE;
      conditions[count++] = selection.zero();
    }
    if (selection.one() != Aig.FALSE) {
      data[count] = Aig.TRUE;
      conditions[count++] = selection.one();
    }
    for (int step = 1; step < count; step *= 2) {
      int select = Aig.FALSE;
      for (int i = 0; i < count; i++) {
        select = (i & step) != 0 ? aig.or(select, conditions[i]) : select;
      }
      for (int i = 0; i + step < count; i += 2 * step) {
        data[i] = aig.mux(select, data[i + step], data[i]);
      }
    }
    return data[0];
  }
}
