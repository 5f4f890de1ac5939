package weft.prove.refute;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weft.netlist.Cell;
import weft.netlist.Clock;
import weft.netlist.Direction;
import weft.netlist.Memory;
import weft.netlist.Netlist;
import weft.netlist.Port;
import weft.netlist.Register;
import weft.prove.frame.Frame;
import weft.prove.frame.Surroundings;
import weft.prove.logic.Trit;

/** Puts one netlist into a {@link Machine}. Only the source keeps track of unknown state. */
final class Contender implements Surroundings {
  private final Machine machine;
  private final Netlist netlist;
  private final Contender source;
  private final Frame frame;
  private final Map<String, Optional<Port>> sharedPorts = new HashMap<>();
  private final Map<Integer, Trit> held = new HashMap<>();
  private final Map<Integer, Integer> memories = new HashMap<>();

  /** The source itself is given none. */
  Contender(Machine machine, Netlist netlist, @Nullable Contender source) {
    this.machine = machine;
    this.netlist = netlist;
    this.source = source == null ? this : source;
    frame = new Frame(netlist, machine.gates, this);
  }

  private boolean isSource() {
    return source == this;
  }

  private @Nullable Port shared(String name) {
    return sharedPorts
        .computeIfAbsent(
            name,
            _ ->
                Optional.ofNullable(source.netlist.port(name))
                    .map(port -> Contenders.namesake(port, netlist)))
        .orElse(null);
  }

  /** What this netlist puts on a bit of a port of the source. */
  Trit drive(Port port, int bit) {
    Port own = shared(port.name());
    return own == null ? Trit.X : frame.get(own.drive().get(bit));
  }

  @Override
  public @Nullable Trit replacement(int net) {
    return null;
  }

  @Override
  public Trit input(String name, int bit) {
    Port port = shared(name);
    if (port == null) {
      return Trit.X;
    }
    Trit outside = machine.outside(port, bit);
    if (port.direction() == Direction.INPUT) {
      return outside;
    }
    Trit drive = source.drive(port, bit);
    return machine.gates.mux(Trit.of(drive.floats()), outside, drive);
  }

  @Override
  public Trit held(int net) {
    Trit state = held.get(net);
    if (state == null) {
      Trit now = machine.fresh(isSource());
      machine.later(() -> Machine.keep(machine.states, now, next(net), Frame.start(netlist, net)));
      held.put(net, now);
      return now;
    }
    return state;
  }

  private Trit next(int net) {
    Cell driver = netlist.driver(net);
    if (driver instanceof Cell.Latch latch) {
      machine.gatingNets.add(frame.get(latch.enable()).value());
    } else if (driver instanceof Register register && !register.load().value().isConstant()) {
      machine.gatingNets.add(frame.get(register.load().active()).value());
    }
    return frame.next(net, this::comes);
  }

  private Trit comes(Clock clock) {
    return machine.rises(frame.get(clock.net()).invertedIf(!clock.rising()));
  }

  @Override
  public Trit opaque(int net) {
    return Trit.X;
  }

  @Override
  public Trit[] read(int memory, Trit[] address) {
    Memory cell = (Memory) netlist.cell(netlist.driverIndex(memory));
    int number = memories.computeIfAbsent(memory, _ -> add(cell));
    Trit[] word = new Trit[cell.wordWidth()];
    Arrays.setAll(word, _ -> machine.fresh(isSource()));
    if (word.length > 0) {
      machine.reads.add(new Machine.Read(number, stored(address), word));
    }
    return word;
  }

  private int add(Memory memory) {
    int number = machine.memories.size();
    machine.memories.add(memory);
    machine.later(() -> memory.writes().forEach(write -> addWrite(number, write)));
    return number;
  }

  private void addWrite(int memory, Memory.Write write) {
    Trit edge = comes(write.clock());
    Trit[] enables = frame.get(write.enables());
    Arrays.setAll(enables, bit -> machine.gates.and(edge, enables[bit]));
    machine.writes.add(
        new Machine.Write(
            memory,
            stored(frame.get(write.address())),
            stored(frame.get(write.data())),
            stored(enables)));
  }

  private Trit[] stored(Trit[] word) {
    return isSource()
        ? word
        : Arrays.stream(word).map(bit -> Trit.of(bit.value())).toArray(Trit[]::new);
  }
}
