package weft.prove.refute;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.base.Bits.Bit;
import weft.netlist.Direction;
import weft.netlist.Port;
import weft.netlist.sim.Simulator;

/** Runs a stimulus in the simulator of netlists, which shares no logic with the searches. */
final class Replay {
  private final Contenders contenders;
  private final Machine machine;
  private final List<Port> ports;
  private final Set<String> clocks;
  private final Simulator source;
  private final Simulator netlist;
  private final Map<String, BitSet> levels = new HashMap<>();
  private final List<Counterexample.Sample> samples = new ArrayList<>();

  private Replay(Contenders contenders, Machine machine, Schedule schedule) {
    clocks =
        schedule.clocks().stream()
            .mapToObj(input -> machine.inputs.get(input).port().name())
            .collect(Collectors.toSet());
    this.contenders = contenders;
    this.machine = machine;
    ports = contenders.ports().stream().filter(port -> port.width() > 0).toList();
    source = new Simulator(contenders.source);
    netlist = new Simulator(contenders.netlist);
    for (Port port : contenders.netlist.ports()) {
      if (port.direction() == Direction.INPUT) {
        netlist.set(port.name(), Bits.unknown(port.width()));
      }
    }
  }

  /**
   * The run up to its first difference; null if there is none. A stimulus has a set for each cycle.
   */
  static @Nullable Counterexample of(
      Contenders contenders, Machine machine, Schedule schedule, List<BitSet> stimulus) {
    Replay replay = new Replay(contenders, machine, schedule);
    try {
      for (int cycle = 0; cycle < stimulus.size(); cycle++) {
        for (Schedule.Phase phase : schedule.phases()) {
          replay.change(phase, stimulus.get(cycle));
          Counterexample found = replay.observe(cycle);
          if (found != null) {
            return found;
          }
        }
      }
      return null;
    } catch (IllegalStateException _) {
      // A loop that oscillates has no value to compare.
      return null;
    }
  }

  private void change(Schedule.Phase phase, BitSet values) {
    phase.inputs().stream()
        .forEach(
            index -> {
              Machine.Input input = machine.inputs.get(index);
              level(input.port()).set(input.bit(), values.get(index) && !phase.returnsToZero());
            });
    applyAll(Direction.INPUT);
    // Whether the world may drive an inout is only known once the source has settled.
    if (ports.stream().anyMatch(port -> port.direction() == Direction.INOUT)) {
      applyAll(Direction.INOUT);
    }
  }

  private void applyAll(Direction direction) {
    for (Port port : ports) {
      if (port.direction() == direction) {
        Bits value = outside(port);
        source.set(port.name(), value);
        if (Contenders.namesake(port, contenders.netlist) != null) {
          netlist.set(port.name(), value);
        }
      }
    }
    source.settle();
    netlist.settle();
  }

  private BitSet level(Port port) {
    return levels.computeIfAbsent(port.name(), _ -> new BitSet());
  }

  private Bits outside(Port port) {
    Bits drive =
        port.direction().drives()
            ? source.get(Contenders.driveOf(port))
            : Bits.filled(port.width(), Bit.Z);
    BitSet level = level(port);
    return Bits.generate(
        port.width(),
        bit ->
            port.direction().reads() && drive.get(bit) == Bit.Z ? Bit.of(level.get(bit)) : Bit.Z);
  }

  private @Nullable Counterexample observe(int cycle) {
    var sample =
        new Counterexample.Sample(cycle, new HashMap<>(), new HashMap<>(), new HashMap<>());
    samples.add(sample);
    Port wrongPort = null;
    int wrongBit = 0;
    for (Port port : ports) {
      String path = contenders.terminal(port).path();
      Bits outside = outside(port);
      if (port.direction().reads()) {
        sample.applied().put(path, outside);
      }
      if (port.direction().drives()) {
        Bits drive =
            Contenders.namesake(port, contenders.netlist) == null
                ? Bits.unknown(port.width())
                : netlist.get(Contenders.driveOf(port));
        Bits expected = joined(outside, source.get(Contenders.driveOf(port)));
        Bits found = joined(outside, drive);
        sample.expected().put(path, expected);
        sample.found().put(path, found);
        for (int bit = 0; wrongPort == null && bit < port.width(); bit++) {
          if (expected.get(bit) != Bit.X
              && drive.get(bit) != Bit.X
              && expected.get(bit) != found.get(bit)) {
            wrongPort = port;
            wrongBit = bit;
          }
        }
      }
    }
    return wrongPort == null
        ? null
        : new Counterexample(
            ports.stream().map(contenders::terminal).toList(),
            clocks,
            samples,
            contenders.terminal(wrongPort),
            wrongBit);
  }

  private static Bits joined(Bits outside, Bits inside) {
    return Bits.generate(outside.width(), bit -> joined(outside.get(bit), inside.get(bit)));
  }

  private static Bit joined(Bit a, Bit b) {
    if (a == Bit.Z || b == Bit.Z) {
      return a == Bit.Z ? b : a;
    }
    return a == b ? a : Bit.X;
  }
}
