package weft.prove.step;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import weft.base.Bits;
import weft.netlist.Direction;
import weft.netlist.NamedSignal;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Port;
import weft.netlist.Register;
import weft.netlist.sim.Simulator;
import weft.prove.frame.Frame;

/**
 * First guesses for a netlist that another tool made: a register bit is the net that has its name,
 * if a simulation of both from power-up does not say otherwise. That also finds the registers that
 * have gone into a block and come out through logic, which no search among state bits would.
 */
final class Namesakes {
  private static final int RUNS = 6;
  private static final int CYCLES = 100;
  private static final double[] BIASES = {0.03, 0.5, 0.5, 0.97};

  /** A trace with fewer changes says too little to name a net by. */
  private static final int FEWEST_CHANGES = 12;

  private Namesakes() {}

  /** The step with images for its registers, where both names and simulation allow. */
  static Step guess(Step step) {
    try {
      Netlist source = step.before();
      return guess(
          step,
          traces(source, source, Simulator::withZerosForUnknowns, Net.ONE),
          traces(source, source, Simulator::new, Net.X),
          traces(step.after(), source, Simulator::withZerosForUnknowns, Net.ONE));
    } catch (Simulator.Oscillation _) {
      return step;
    }
  }

  private static Step guess(Step step, BitSet[] before, BitSet[] unknown, BitSet[] after) {
    Map<String, Integer> byName = new HashMap<>();
    for (NamedSignal name : step.after().names()) {
      for (int bit = 0; bit < name.signal().width(); bit++) {
        byName.put(plain(name.range().bitName(name.origin().path(), bit)), name.signal().get(bit));
      }
    }
    Map<BitSet, Integer> byTrace = new HashMap<>();
    for (int net = Net.FIRST_DRIVEN; net < after.length; net++) {
      if (step.after().driver(net) != null) {
        byTrace.merge(
            after[net],
            net,
            (first, later) -> Frame.holdsState(step.after(), first) ? first : later);
      }
    }
    Step guessed = step.copy();
    for (int net = Net.FIRST_DRIVEN; net < before.length; net++) {
      if (step.before().driver(net) instanceof Register register
          && guessed.images()[net] == Reference.NONE) {
        String name =
            step.before()
                .origin(step.before().driverIndex(net))
                .scope()
                .qualify(register.names().get(step.before().bitOf(net)));
        int namesake = byName.getOrDefault(plain(name), Net.X);
        Integer lookalike = changes(before[net]) < FEWEST_CHANGES ? null : byTrace.get(before[net]);
        if (!Net.isConstant(namesake) && agree(after[namesake], before[net], unknown[net])) {
          guessed.images()[net] = Reference.to(namesake);
        } else if (lookalike != null && !Frame.holdsState(step.after(), lookalike)) {
          guessed.images()[net] = Reference.to(lookalike);
        }
      }
    }
    return guessed;
  }

  /** Before a reset, a state machine with other codes may lead its registers elsewhere. */
  private static boolean agree(BitSet first, BitSet second, BitSet unknown) {
    BitSet differences = (BitSet) first.clone();
    differences.xor(second);
    if (unknown.cardinality() < RUNS * CYCLES / 2) {
      differences.andNot(unknown);
    }
    return differences.isEmpty();
  }

  /** Tools differ in what they put between levels, and in whether one bit has an index. */
  private static String plain(String name) {
    return name.replace('/', '.')
        .replace(" ", "")
        .toLowerCase(Locale.ROOT)
        .replaceFirst("\\[0]$", "");
  }

  private static int changes(BitSet trace) {
    return (int) trace.stream().filter(time -> !trace.get(time + 1)).count();
  }

  /**
   * The cycles in which each net has a value, under a stimulus that depends only on the reference.
   */
  private static BitSet[] traces(
      Netlist netlist, Netlist reference, Function<Netlist, Simulator> powerUp, int value) {
    BitSet[] traces = new BitSet[netlist.netCount()];
    Arrays.setAll(traces, _ -> new BitSet());
    List<Port> inputs =
        reference.ports().stream()
            .filter(
                port -> port.direction() == Direction.INPUT && netlist.port(port.name()) != null)
            .toList();
    List<Port> clocks =
        inputs.stream()
            .filter(port -> port.width() == 1 && isClock(reference, port.value().only()))
            .toList();
    SplittableRandom random = new SplittableRandom(1);
    for (int run = 0; run < RUNS; run++) {
      Simulator simulator = powerUp.apply(netlist);
      double[] biases =
          inputs.stream()
              .mapToDouble(port -> port.width() == 1 ? BIASES[random.nextInt(BIASES.length)] : 0.5)
              .toArray();
      for (int cycle = 0; cycle < CYCLES; cycle++) {
        for (int i = 0; i < biases.length; i++) {
          double bias = biases[i];
          if (!clocks.contains(inputs.get(i))) {
            simulator.set(
                inputs.get(i).name(),
                Bits.generate(inputs.get(i).width(), _ -> Bits.Bit.of(random.nextDouble() < bias)));
          }
        }
        simulator.settle();
        clocks.forEach(clock -> simulator.tick(clock.name()));
        for (int net = Net.FIRST_DRIVEN; net < traces.length; net++) {
          traces[net].set(run * CYCLES + cycle, simulator.value(net) == value);
        }
      }
    }
    return traces;
  }

  private static boolean isClock(Netlist netlist, int net) {
    return IntStream.range(0, netlist.cellCount())
        .anyMatch(
            index ->
                netlist.cell(index) instanceof Register register && register.clock().net() == net);
  }
}
