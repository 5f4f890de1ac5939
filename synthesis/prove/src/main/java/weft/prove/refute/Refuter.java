package weft.prove.refute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weft.logic.Aig;
import weft.logic.AigSolver;
import weft.logic.Verdict;
import weft.netlist.Netlist;
import weft.netlist.sim.PrimitiveModels;

/**
 * Looks for a run in which a netlist differs on an output that its source defines, by random
 * simulation and by bounded model checking (Biere et al., "Symbolic model checking without BDDs",
 * 1999). Finding none proves nothing.
 */
public final class Refuter {
  /** Runs that the simulator does not confirm are dropped; after so many, the search is too. */
  private static final int MOST_REPLAYS = 4;

  private static final int CONFLICTS_FOR_ALL_OUTPUTS = 3_000;
  private static final int CONFLICTS_FOR_ONE_OUTPUT = 1_000;

  /** About how many times longer it takes to unroll a node than to simulate it. */
  private static final int UNROLLING_COST = 8;

  private static final int MOST_UNROLLED_NODES = 3_000_000;

  /** How far the searches go. */
  public enum Effort {
    QUICK(300, 30_000_000, 3, 1_000_000),
    THOROUGH(10_000, 500_000_000, 128, 12_000_000);

    private final int simulatedCycles;
    private final long simulationSteps;
    private final int unrolledCycles;
    private final long solverSteps;

    Effort(int simulatedCycles, long simulationSteps, int unrolledCycles, long solverSteps) {
      this.simulatedCycles = simulatedCycles;
      this.simulationSteps = simulationSteps;
      this.unrolledCycles = unrolledCycles;
      this.solverSteps = solverSteps;
    }
  }

  private final Contenders contenders;
  private final Machine machine;

  /** Callers run on a deep stack. */
  public Refuter(Netlist source, Netlist netlist, PrimitiveModels models) {
    contenders = new Contenders(source, netlist, models);
    machine = new Machine(contenders, null);
  }

  /**
   * A confirmed difference; null if none is found.
   *
   * @param twin a netlist that the one in question fails to match, to steer the search to where
   *     they differ
   */
  public @Nullable Counterexample search(Effort effort, @Nullable Netlist twin) {
    Counterexample found = firstFound(machine, schedule -> simulate(effort, schedule));
    if (found != null) {
      return found;
    }
    Machine steered = twin == null ? machine : new Machine(contenders, contenders.likewise(twin));
    return firstFound(steered, schedule -> unroll(effort, steered, schedule));
  }

  private static @Nullable Counterexample firstFound(
      Machine machine, Function<Schedule, @Nullable Counterexample> search) {
    for (Schedule schedule : Schedule.of(machine).variants()) {
      Counterexample found = search.apply(schedule);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private @Nullable Counterexample simulate(Effort effort, Schedule schedule) {
    Lanes lanes = new Lanes(machine, schedule);
    RandomStimulus random = new RandomStimulus(machine, schedule, effort.simulatedCycles);
    long dropped = 0;
    int replays = 0;
    for (int cycle = 0;
        cycle < effort.simulatedCycles
            && lanes.steps() < effort.simulationSteps
            && replays < MOST_REPLAYS;
        cycle++) {
      long wrong = lanes.cycle(random.next()) & ~dropped;
      if (wrong != 0) {
        List<BitSet> stimulus =
            lane(schedule, effort.simulatedCycles, Long.numberOfTrailingZeros(wrong), cycle + 1);
        Counterexample found = Replay.of(contenders, machine, schedule, stimulus);
        if (found != null) {
          return found;
        }
        dropped |= Long.lowestOneBit(wrong);
        replays++;
      }
    }
    return null;
  }

  private List<BitSet> lane(Schedule schedule, long seed, int lane, int cycles) {
    RandomStimulus random = new RandomStimulus(machine, schedule, seed);
    List<BitSet> stimulus = new ArrayList<>();
    for (int cycle = 0; cycle < cycles; cycle++) {
      long[] words = random.next();
      stimulus.add(bits(words.length, input -> (words[input] >>> lane & 1) != 0));
    }
    return stimulus;
  }

  /** Each question costs as much as all cycles before it, so they are asked ever more seldom. */
  private @Nullable Counterexample unroll(Effort effort, Machine unrolled, Schedule order) {
    Unrolling unrolling = new Unrolling(unrolled, order);
    AigSolver solver = new AigSolver(unrolling.aig);
    BooleanSupplier isSpent = () -> solver.steps() > effort.solverSteps;
    BooleanSupplier isFull =
        () ->
            unrolling.stimulus().size() >= effort.unrolledCycles
                || unrolling.steps() > effort.simulationSteps / UNROLLING_COST
                || unrolling.aig.nodeCount() > MOST_UNROLLED_NODES;
    int replays = 0;
    while (!isFull.getAsBoolean() && !isSpent.getAsBoolean() && replays < MOST_REPLAYS) {
      int[] violations = new int[unrolled.violations.size()];
      for (int more = unrolling.stimulus().size() / 2;
          more >= 0 && !isFull.getAsBoolean();
          more--) {
        unrolling.extend(violations);
      }
      if (canHoldAny(solver, unrolling.aig, violations, isSpent)) {
        List<BitSet> stimulus =
            unrolling.stimulus().stream()
                .map(inputs -> bits(inputs.length, input -> solver.value(inputs[input])))
                .toList();
        Counterexample found = Replay.of(contenders, unrolled, order, stimulus);
        if (found != null) {
          return found;
        }
        replays++;
      }
    }
    return null;
  }

  /** One hard output, such as a product's, must not hide an easy one. */
  private static boolean canHoldAny(
      AigSolver solver, Aig aig, int[] literals, BooleanSupplier isSpent) {
    int any = Arrays.stream(literals).reduce(Aig.FALSE, aig::or);
    Verdict verdict =
        any == Aig.FALSE ? Verdict.UNSATISFIABLE : solver.solve(CONFLICTS_FOR_ALL_OUTPUTS, any);
    if (verdict != Verdict.UNDECIDED) {
      return verdict == Verdict.SATISFIABLE;
    }
    return Arrays.stream(literals)
        .anyMatch(
            literal ->
                literal != Aig.FALSE
                    && !isSpent.getAsBoolean()
                    && solver.solve(CONFLICTS_FOR_ONE_OUTPUT, literal) == Verdict.SATISFIABLE);
  }

  private static BitSet bits(int count, IntPredicate isSet) {
    BitSet bits = new BitSet();
    IntStream.range(0, count).filter(isSet).forEach(bits::set);
    return bits;
  }
}
