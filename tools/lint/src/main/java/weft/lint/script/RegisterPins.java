package weft.lint.script;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weft.lint.clocks.Clocking;
import weft.lint.clocks.Domains;
import weft.lint.hardware.Control;
import weft.lint.hardware.Element;
import weft.lint.hardware.NetLevel;
import weft.netlist.Cell;
import weft.netlist.Clock;
import weft.netlist.Memory;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.optimize.gates.Columnwise;

/** The clock, enable and resets of a thing. Each is empty where the thing has none. */
record RegisterPins(Clocking clocking, Thing thing) {
  private Netlist netlist() {
    return clocking.hardware().netlist();
  }

  private @Nullable Cell cell() {
    boolean holdsState =
        List.of(Thing.Kind.FF, Thing.Kind.LATCH, Thing.Kind.RAM).contains(thing.kind());
    return holdsState ? netlist().driver(thing.outputs().get(0)) : null;
  }

  private Optional<Element> flipFlop() {
    return Optional.ofNullable(
        thing.kind() == Thing.Kind.FF
            ? clocking.hardware().elementAt(thing.outputs().get(0))
            : null);
  }

  /** The edge as the source writes it; for a RAM, that of its first write port. */
  private Optional<NetLevel> clockEdge() {
    Optional<NetLevel> written =
        flipFlop().map(Element::clock).map(clock -> new NetLevel(clock.net(), clock.isHigh()));
    return written.or(
        () ->
            switch (cell()) {
              case Register register -> Optional.of(levelOf(register.clock()));
              case Memory memory ->
                  memory.writes().stream().findFirst().map(write -> levelOf(write.clock()));
              case Cell.Latch latch ->
                  Optional.of(clocking.hardware().sourceOf(latch.enable(), true));
              case null, default -> Optional.empty();
            });
  }

  private static NetLevel levelOf(Clock clock) {
    return new NetLevel(clock.net(), clock.rising());
  }

  String edge() {
    return clockEdge().map(edge -> edge.isHigh() ? "rising" : "falling").orElse("");
  }

  Signal clock() {
    return clockEdge().map(edge -> Signal.of(edge.net())).orElse(Signal.EMPTY);
  }

  /** A net or input is in the domain of the register that drives it, or in that which it clocks. */
  String domain() {
    Domains domains = clocking.domains();
    int domain = Domains.NONE;
    if (clockEdge().isPresent()) {
      domain = domains.ofClock(clockEdge().orElseThrow().net());
    } else if (!thing.outputs().isEmpty()) {
      int net = thing.outputs().get(0);
      domain = domains.of(net) != Domains.NONE ? domains.of(net) : domains.ofClock(net);
    }
    return domain == Domains.NONE ? "" : domains.name(domain);
  }

  Signal asynchronousReset() {
    Signal written = first(flipFlop().map(Element::asynchronousResets));
    return written.isEmpty() && cell() instanceof Register register
        ? Signal.of(register.load().active())
        : written;
  }

  Signal synchronousReset() {
    return first(flipFlop().map(Element::synchronousResets));
  }

  private static Signal first(Optional<List<Control>> resets) {
    return Signal.of(resets.orElse(List.of()).stream().limit(1).mapToInt(Control::net).toArray());
  }

  Signal enable() {
    return switch (cell()) {
      case Register _ -> holdConditions(thing.outputs().get(0));
      case Cell.Latch latch -> Signal.of(latch.enable());
      case Memory memory ->
          memory.writes().isEmpty()
              ? Signal.EMPTY
              : Signal.of(
                  Arrays.stream(memory.writes().getFirst().enables().toArray())
                      .distinct()
                      .toArray());
      case null, default -> Signal.EMPTY;
    };
  }

  /** The conditions of the multiplexers that lead a bit back to itself, behind its resets. */
  private Signal holdConditions(int bit) {
    IntSet conditions = new IntLinkedOpenHashSet();
    holds(clocking.stages().feedOf(bit).net(), bit, conditions, new HashMap<>());
    return Signal.of(conditions.toIntArray());
  }

  private boolean holds(int net, int bit, IntSet conditions, Map<Integer, Boolean> known) {
    Cell driver = netlist().driver(net);
    if (driver == null || !Columnwise.chooses(driver) || known.containsKey(net)) {
      return net == bit || known.getOrDefault(net, false);
    }
    known.put(net, false);
    boolean holds = false;
    for (Signal operand : Columnwise.operands(driver)) {
      holds |= holds(operand.get(netlist().bitOf(net)), bit, conditions, known);
    }
    if (holds) {
      conditions.addAll(IntList.of(Columnwise.controls(driver).toArray()));
    }
    known.put(net, holds);
    return holds;
  }
}
