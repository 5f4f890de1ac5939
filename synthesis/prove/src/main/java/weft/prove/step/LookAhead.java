package weft.prove.step;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.logic.Aig;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.prove.frame.Frame;
import weft.prove.frame.Surroundings;
import weft.prove.logic.Oracle;
import weft.prove.logic.Trit;

/**
 * The claim that a register is about to take what its image would take. Where ranks go into a block
 * or an operator, the earlier ones often have no nets of their own there, and this says all that is
 * needed of them: once for each such rank, as far ahead as it lies.
 */
final class LookAhead {
  private static final int MOST_RANKS = 4;

  private record Time(Side side, Moment moment, int ticks) {}

  private final Step step;
  private final Induction induction;
  private final Map<Time, Frame> frames = new HashMap<>();
  private final Map<Integer, List<Set<Integer>>> ranksByData = new HashMap<>();

  LookAhead(Step step, Induction induction) {
    this.step = step;
    this.induction = induction;
  }

  /** Makes the claims about a register bit before whose data rests on lost state. */
  void claim(int net) {
    List<Set<Integer>> ranks =
        ranksByData.computeIfAbsent(firstOfWord(dataOf(net)), this::lostRanks);
    Set<Integer> opened = new LinkedHashSet<>(List.of(cellOf(net)));
    for (int ticks = 0; ticks < ranks.size(); ticks++) {
      int ahead = ticks;
      List<Integer> registers = List.copyOf(opened);
      induction.assume(
          "what reaches " + Doubt.describe(step.before(), net),
          moment -> whileOpen(violation(net, moment, ahead), registers, moment));
      ranks.get(ticks).forEach(lost -> opened.add(cellOf(lost)));
    }
  }

  private int cellOf(int net) {
    return step.before().driverIndex(net);
  }

  private int dataOf(int net) {
    return ((Register) step.before().cell(cellOf(net))).data().get(step.before().bitOf(net));
  }

  /** The bits of a word of logic read the same ranks, but those of a register need not. */
  private int firstOfWord(int net) {
    return step.before().driver(net) instanceof Register
        ? net
        : step.before().firstNet(cellOf(net));
  }

  /** The lost register bits that a net rests on, then those that these read, and so on. */
  private List<Set<Integer>> lostRanks(int net) {
    List<Set<Integer>> ranks = new ArrayList<>();
    BitSet seen = new BitSet();
    Set<Integer> rank = new LinkedHashSet<>();
    collectLost(net, seen, rank);
    while (!rank.isEmpty() && ranks.size() < MOST_RANKS) {
      ranks.add(rank);
      rank = new LinkedHashSet<>();
      for (int lost : ranks.getLast()) {
        collectLost(dataOf(lost), seen, rank);
      }
    }
    return ranks;
  }

  private void collectLost(int net, BitSet seen, Set<Integer> found) {
    if (Net.isConstant(net) || step.images()[net] != Reference.NONE || seen.get(firstOfWord(net))) {
      return;
    }
    seen.set(firstOfWord(net));
    Cell cell = step.before().cell(cellOf(net));
    if (cell instanceof Register) {
      found.add(net);
    } else if (cell.isCombinational()) {
      for (int input : Signal.concat(cell.inputs()).toArray()) {
        collectLost(input, seen, found);
      }
    }
  }

  private int violation(int net, Moment moment, int ticks) {
    Trit image =
        Reference.in(frame(new Time(induction.after, moment, ticks + 1)), step.images()[net]);
    Trit data = frame(new Time(induction.before, moment, ticks)).get(dataOf(net));
    return induction.world.gates.violation(data, image);
  }

  /** A claim has to hold while registers wait too, so their controls are taken as open. */
  private int whileOpen(int violation, List<Integer> registers, Moment moment) {
    Frame before = induction.before.at(moment);
    Oracle oracle = induction.world.oracle;
    int result = violation;
    for (int index : registers) {
      Register register = (Register) step.before().cell(index);
      result = oracle.cofactor(result, before.get(register.enable()).value());
      result = oracle.cofactor(result, Aig.not(before.get(register.reset().active()).value()));
      result = oracle.cofactor(result, Aig.not(before.get(register.load().active()).value()));
    }
    return result;
  }

  private Frame frame(Time time) {
    if (time.ticks() == 0) {
      return time.side().at(time.moment());
    }
    Frame earlier = frame(new Time(time.side(), time.moment(), time.ticks() - 1));
    return frames.computeIfAbsent(
        time, _ -> new Frame(earlier.netlist(), induction.world.gates, new Ticked(time, earlier)));
  }

  /** Every register has had an edge, and nothing else has changed. */
  private final class Ticked implements Surroundings {
    private final Time time;
    private final Frame earlier;

    Ticked(Time time, Frame earlier) {
      this.time = time;
      this.earlier = earlier;
    }

    @Override
    public @Nullable Trit replacement(int net) {
      return null;
    }

    @Override
    public Trit input(String port, int bit) {
      return induction.world.input(time.moment(), port, bit);
    }

    @Override
    public Trit held(int net) {
      return earlier.next(net, _ -> Trit.ONE);
    }

    @Override
    public Trit opaque(int net) {
      return earlier.get(net);
    }

    @Override
    public Trit[] read(int memory, Trit[] address) {
      return time.side().word(memory, address, time.moment());
    }
  }
}
