package weft.optimize.simplify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import weft.logic.Aig;
import weft.logic.AigSolver;
import weft.logic.RandomWords;
import weft.logic.Verdict;
import weft.netlist.Clock;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.optimize.Findings;
import weft.optimize.RegisterEdits;
import weft.optimize.gates.GateGraph;

/**
 * Proves by induction that register bits are constant or equal to each other, also where each is so
 * only because the others are (van Eijk, "Sequential equivalence checking based on structural
 * similarities", 2000).
 *
 * <p>All bits that start alike are assumed equal. Simulation, and then SAT, splits off those that
 * can differ after a clock edge, until the assumption implies itself. A bit with no start value is
 * taken to start at its reset value, or else at 0 as it does on a device.
 */
public final class RegisterInduction {
  /** The leader of bits that are assumed never to leave their start value. */
  private static final int CONSTANT = -1;

  private static final int CONFLICT_LIMIT = 100;
  private static final int DEEPEST_DELAY_STAGE = 4;
  private static final int QUIET_ROUNDS_BEFORE_SAT = 2;

  /** Each round walks the whole graph; a design that needs more rounds keeps its registers. */
  private static final int MOST_ROUNDS = 400;

  /**
   * One register bit. Its literals are XORed with its start value, so that every bit starts at 0.
   *
   * @param domain equal for bits that may be merged
   */
  private record Bit(int net, int start, int present, int next, int domain) {}

  private record Domain(Clock clock, int load, int loadValue, int start, boolean startIsStated) {}

  private record Outcome(int leader, int domain, long next) {}

  private final Aig aig;
  private final List<Bit> bits = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(1);

  /** For each bit, the earliest bit that it is assumed equal to, or {@link #CONSTANT}. */
  private final IntArrayList leaders = new IntArrayList();

  private RegisterInduction(Netlist netlist) {
    GateGraph gates = GateGraph.forProofs(netlist);
    aig = gates.aig();
    Map<Domain, Integer> domains = new HashMap<>();
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Register register
          && !RegisterEdits.isPreserved(netlist.origin(index))) {
        for (int bit = 0; bit < register.width(); bit++) {
          if (!isDeepInDelayLine(netlist, register.data().get(bit))) {
            add(netlist.firstNet(index) + bit, register.pick(bit), gates, domains);
          }
        }
      }
    }
  }

  /** The simpler netlist, if any register could go. */
  public static Optional<Netlist> run(Netlist netlist, Findings findings) {
    RegisterInduction pass = new RegisterInduction(netlist);
    RegisterReplacements replacements = new RegisterReplacements(netlist);
    if (pass.converge()) {
      for (int i = 0; i < pass.bits.size(); i++) {
        int leader = pass.leaders.getInt(i);
        Bit bit = pass.bits.get(i);
        if (leader != i) {
          replacements.replace(
              bit.net(), leader == CONSTANT ? bit.start() : pass.bits.get(leader).net());
        }
      }
    }
    return replacements.apply(findings);
  }

  /** Each stage of a delay line would take a round, and {@link SimplifyRegisters} covers them. */
  private static boolean isDeepInDelayLine(Netlist netlist, int data) {
    int net = data;
    for (int stage = 0; stage < DEEPEST_DELAY_STAGE; stage++) {
      if (!(netlist.driver(net) instanceof Register earlier)) {
        return false;
      }
      net = earlier.data().get(netlist.bitOf(net));
    }
    return true;
  }

  private void add(int net, Register bit, GateGraph gates, Map<Domain, Integer> domains) {
    int loadValue = bit.load().exists() ? bit.load().value().only() : Net.X;
    int start = startValue(bit, loadValue);
    int present = gates.literal(net);
    int data = gates.literal(bit.data().only());
    int enable = gates.literal(bit.enable());
    int next = aig.mux(enable, data, present);
    if (bit.reset().exists()) {
      int active = gates.literal(bit.reset().active());
      active = bit.reset().needsEnable() ? aig.and(active, enable) : active;
      next = aig.mux(active, gates.literal(bit.reset().value().only()), next);
    }
    Domain key =
        new Domain(bit.clock(), bit.load().active(), loadValue, start, bit.init().isKnown());
    int domain = domains.computeIfAbsent(key, _ -> bits.size());
    boolean mayBeConstant = !bit.load().exists() || loadValue == start;
    bits.add(new Bit(net, start, present ^ start, next ^ start, domain));
    leaders.add(mayBeConstant ? CONSTANT : domain);
  }

  private static int startValue(Register bit, int loadValue) {
    int resetValue = bit.reset().exists() ? bit.reset().value().only() : Net.X;
    for (int value : new int[] {bit.init().only(), loadValue, resetValue}) {
      if (Net.isKnown(value)) {
        return value;
      }
    }
    return Net.ZERO;
  }

  private boolean converge() {
    int quietRounds = 0;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      long[] inputs = new long[aig.inputCount()];
      Arrays.setAll(inputs, _ -> randomPatterns());
      if (quietRounds >= QUIET_ROUNDS_BEFORE_SAT && provesOrRefutes(inputs)) {
        return true;
      }
      quietRounds = split(simulate(inputs)) ? Math.min(quietRounds, 1) : quietRounds + 1;
    }
    return false;
  }

  /** A third of the patterns lean to 0 and a third to 1, which reaches ends of counters sooner. */
  private long randomPatterns() {
    long lean = ~RandomWords.sparse(random, 3);
    return (random.nextLong() & ~(lean & 0x1F_FFFFL)) | (lean & 0xFFFF_F800_0000_0000L);
  }

  /** The value of every node in states that obey the present assumption. */
  private long[] simulate(long[] inputs) {
    long[] values = new long[aig.nodeCount()];
    for (int input = 0; input < inputs.length; input++) {
      values[Aig.node(aig.input(input))] = inputs[input];
    }
    for (int i = 0; i < bits.size(); i++) {
      int present = bits.get(i).present();
      values[Aig.node(present)] = value(values, assumed(i) ^ (present & 1));
    }
    for (int node = 1; node < values.length; node++) {
      if (aig.isAnd(node)) {
        values[node] = value(values, aig.fanin0(node)) & value(values, aig.fanin1(node));
      }
    }
    return values;
  }

  private static long value(long[] values, int literal) {
    return values[Aig.node(literal)] ^ -(long) (literal & 1);
  }

  private int assumed(int bit) {
    int leader = leaders.getInt(bit);
    return leader == CONSTANT ? Aig.FALSE : bits.get(leader).present();
  }

  private boolean split(long[] values) {
    Map<Outcome, Integer> newLeaders = new HashMap<>();
    boolean changed = false;
    for (int i = 0; i < bits.size(); i++) {
      int leader = leaders.getInt(i);
      long next = value(values, bits.get(i).next());
      if (next != (leader == CONSTANT ? 0 : value(values, bits.get(leader).next()))) {
        Integer first = newLeaders.putIfAbsent(new Outcome(leader, bits.get(i).domain(), next), i);
        leaders.set(i, first == null ? i : first);
        changed = true;
      }
    }
    return changed;
  }

  /** True if the assumption is inductive; otherwise states that refute it go into the patterns. */
  private boolean provesOrRefutes(long[] inputs) {
    Aig reduced = new Aig(aig.nodeCount());
    int[] literals = underAssumption(reduced);
    AigSolver solver = new AigSolver(reduced);
    int pattern = 0;
    boolean holds = true;
    for (int i = 0; i < bits.size() && pattern < Long.SIZE; i++) {
      int leader = leaders.getInt(i);
      int expected = leader == CONSTANT ? Aig.FALSE : bits.get(leader).next();
      int differs =
          reduced.xor(
              Aig.translate(literals, bits.get(i).next()), Aig.translate(literals, expected));
      Verdict verdict =
          differs == Aig.FALSE ? Verdict.UNSATISFIABLE : solver.solve(CONFLICT_LIMIT, differs);
      holds &= verdict == Verdict.UNSATISFIABLE;
      if (verdict == Verdict.UNDECIDED) {
        leaders.set(i, i);
      } else if (verdict == Verdict.SATISFIABLE) {
        long lane = 1L << pattern++;
        for (int node : solver.support()) {
          int input = reduced.inputIndex(node);
          inputs[input] =
              solver.value(Aig.literal(node)) ? inputs[input] | lane : inputs[input] & ~lane;
        }
      }
    }
    return holds;
  }

  /** Copies the graph with each bit replaced by its leader, and returns each node's new literal. */
  private int[] underAssumption(Aig reduced) {
    int[] literals = new int[aig.nodeCount()];
    for (int input = 0; input < aig.inputCount(); input++) {
      literals[Aig.node(aig.input(input))] = reduced.addInput();
    }
    for (int i = 0; i < bits.size(); i++) {
      int present = bits.get(i).present();
      literals[Aig.node(present)] = Aig.translate(literals, assumed(i)) ^ (present & 1);
    }
    for (int node = 1; node < literals.length; node++) {
      if (aig.isAnd(node)) {
        literals[node] =
            reduced.and(
                Aig.translate(literals, aig.fanin0(node)),
                Aig.translate(literals, aig.fanin1(node)));
      }
    }
    return literals;
  }
}
