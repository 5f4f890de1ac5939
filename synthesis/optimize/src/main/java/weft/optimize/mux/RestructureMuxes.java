package weft.optimize.mux;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.logic.Goal;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.PassContext;

/**
 * Rebuilds the multiplexer trees of a bus around their distinct inputs, with selects recoded once
 * for all bits, where that takes fewer LUTs than the tree as written. After Metzgen and
 * Nancekievill, "Multiplexer restructuring for FPGA implementation cost reduction" (2005), but
 * whole trees are recoded, not groups of three.
 */
public final class RestructureMuxes {
  /** Recoding takes time in proportion to leaves times edges, so larger trees stay as they are. */
  private static final long MOST_WORK = 1 << 16;

  /** LUTs for one recoded select, measured over the benchmark designs. */
  private static final double SELECT_COST = Double.parseDouble(System.getProperty("sc", "1.0"));

  private static final double MARGIN = Double.parseDouble(System.getProperty("mg", "0.2"));

  private record Candidate(List<MuxTree> trees, MuxForm form) {}

  private final Netlist netlist;
  private final int lutSize;
  private final Goal goal;
  private final Guards guards;
  private final Int2ObjectMap<MuxForm> forms = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectMap<MuxTree> trees = new Int2ObjectOpenHashMap<>();

  private RestructureMuxes(Netlist netlist, PassContext context) {
    this.netlist = netlist;
    lutSize = context.target().lutSize();
    goal = context.options().goal();
    guards = new Guards(netlist);
  }

  public static Netlist run(Netlist netlist, PassContext context) {
    RestructureMuxes pass = new RestructureMuxes(netlist, context);
    pass.choose(pass.candidates());
    return Rewriter.rewrite(netlist, pass::rebuild);
  }

  private List<Candidate> candidates() {
    MuxForest forest = new MuxForest(netlist);
    Map<MuxTree.Shape, List<MuxTree>> buses = new LinkedHashMap<>();
    for (int net = Net.FIRST_DRIVEN; net < netlist.netCount(); net++) {
      if (forest.isRoot(net)) {
        MuxTree tree = forest.tree(net);
        int edges = tree.shape().edgeCount();
        if (edges > 2
            && !tree.leaves().isEmpty()
            && (long) edges * tree.leaves().width() <= MOST_WORK) {
          buses.computeIfAbsent(tree.shape(), _ -> new ArrayList<>()).add(tree);
        }
      }
    }
    List<Candidate> candidates = new ArrayList<>();
    for (List<MuxTree> bus : buses.values()) {
      MuxTree tree = bus.getLast();
      MuxForm form =
          lutSize >= 6 ? new EncodedForm(tree, guards) : new ChainedForm(tree, guards, goal);
      candidates.add(new Candidate(bus, form));
    }
    return candidates;
  }

  /** A select's cost is spread over all the bits, of any bus, that would use it. */
  private void choose(List<Candidate> candidates) {
    Int2IntOpenHashMap users = new Int2IntOpenHashMap();
    for (Candidate candidate : candidates) {
      for (int select : candidate.form().selects()) {
        users.addTo(select, candidate.trees().size());
      }
    }
    for (Candidate candidate : candidates) {
      double cost =
          candidate.form().luts()
              + Arrays.stream(candidate.form().selects())
                  .mapToDouble(
                      select -> guards.isPlain(select) ? 0 : SELECT_COST / users.get(select))
                  .sum();
      if (cost + MARGIN < lutsAsWritten(candidate.trees().getFirst().shape())) {
        for (MuxTree tree : candidate.trees()) {
          forms.put(tree.root(), candidate.form());
          trees.put(tree.root(), tree);
        }
      }
    }
  }

  /** Counts LUT inputs, of which each LUT removes all but one. */
  private double lutsAsWritten(MuxTree.Shape shape) {
    double inputs = 0;
    for (int node = 0; node < shape.cells().length; node++) {
      int[] operands = shape.operands()[node];
      long variables = Arrays.stream(operands).filter(MuxTree::isVariable).distinct().count();
      long constants =
          Arrays.stream(operands).filter(op -> op == Net.ZERO || op == Net.ONE).distinct().count();
      boolean oneHot = netlist.cell(shape.cells()[node]) instanceof Cell.Select && variables > 2;
      // A two-way choice fills a four-input LUT although it uses only three inputs.
      double perChoice = oneHot || lutSize >= 6 ? 2 : operands.length > 2 ? 2.4 : 2.8;
      inputs += perChoice * Math.max(0, variables - 1) + (oneHot ? 1 : Math.min(constants, 1));
    }
    return inputs / (lutSize - 1);
  }

  private @Nullable Signal rebuild(int index, Rewriter rewriter) {
    Signal output = netlist.output(index);
    if (output.all(net -> !forms.containsKey(net))) {
      return null;
    }
    Signal asWritten = rewriter.builder().add(rewriter.mappedCell(index));
    return Signal.generate(
        output.width(),
        bit -> {
          int root = output.get(bit);
          return forms.containsKey(root)
              ? forms.get(root).build(trees.get(root), rewriter)
              : asWritten.get(bit);
        });
  }
}
