package weft.lint.clocks;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.constraints.ConstraintReader;
import weft.constraints.ReadConstraints;
import weft.constraints.objects.ModuleHeaders;
import weft.device.DelayModel;
import weft.lint.hardware.Hardware;
import weft.netlist.Design;
import weft.netlist.Memory;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Port;
import weft.netlist.Register;
import weft.tcl.Console;
import weft.timing.ClockDefinition;
import weft.timing.ClockNetwork;
import weft.timing.ClockRelations;
import weft.timing.ClockRule;
import weft.timing.Constraints;
import weft.timing.PointIndex;
import weft.timing.PortDelay;
import weft.timing.graph.TimingGraph;

/** The clocks that constraint files declare, read and traced as synthesis does. */
public final class SdcClocks {
  private final Netlist netlist;
  private final Constraints constraints;
  private final ClockNetwork network;
  private final ClockRelations relations;

  /** Reading constraints renumbers nets, so clock pins are found by the names of their cells. */
  private final Map<String, Integer> clockPins = new HashMap<>();

  private SdcClocks(ReadConstraints read, Hardware hardware) {
    netlist = read.netlist();
    constraints = read.constraints();
    DelayModel delays = hardware.target().delays();
    network =
        ClockNetwork.of(new PointIndex(new TimingGraph(netlist, delays)), constraints, delays);
    relations = new ClockRelations(network, constraints);
    forEachClockPin(netlist, clockPins::put);
  }

  /** Null if the configuration names no constraint file. */
  public static @Nullable SdcClocks read(
      Declarations declarations,
      Design design,
      Hardware hardware,
      Console console,
      Diagnostics messages) {
    if (declarations.sdcFiles().isEmpty()) {
      return null;
    }
    var input =
        new ConstraintReader.Input(declarations.sdcFiles(), Constraints.none(), _ -> {}, console);
    Diagnostics own = new Diagnostics(messages::report);
    return new SdcClocks(
        ConstraintReader.read(
            input, hardware.netlist(), new ModuleHeaders(design), hardware.target(), own),
        hardware);
  }

  /** Visits each register bit and memory port by a name of its own, with the net that clocks it. */
  static void forEachClockPin(Netlist netlist, BiConsumer<String, Integer> action) {
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      Origin origin = netlist.origin(cell);
      if (netlist.cell(cell) instanceof Register register) {
        action.accept(origin.scope().qualify(register.names().getFirst()), register.clock().net());
      } else if (netlist.cell(cell) instanceof Memory memory) {
        for (int port = 0; port < memory.writes().size(); port++) {
          action.accept(origin.path() + " " + port, memory.writes().get(port).clock().net());
        }
      }
    }
  }

  /** The clocks with a stated period that reach a pin of {@link #forEachClockPin}. */
  IntList clocksAt(String pin) {
    Integer net = clockPins.get(pin);
    return net == null
        ? IntList.of()
        : IntArrayList.toList(
            network.clocksAt(net).intStream().filter(clock -> network.clock(clock).hasGoal()));
  }

  /** The clock of a name, or {@link ClockNetwork#NO_CLOCK}. */
  int named(String name) {
    return network.indexOf(name);
  }

  String name(int clock) {
    return network.clock(clock).shortName();
  }

  double period(int clock) {
    return network.clock(clock).period();
  }

  /** The clock of each input net of a netlist that has an input delay. */
  Int2IntMap inputClocks(Netlist original) {
    Int2IntMap clocks = new Int2IntLinkedOpenHashMap();
    for (PortDelay delay : constraints.portDelays()) {
      Port port = original.port(delay.port().port());
      int clock =
          delay.reference() == null ? ClockNetwork.NO_CLOCK : named(delay.reference().clock());
      if (delay.input()
          && port != null
          && !port.value().isEmpty()
          && clock != ClockNetwork.NO_CLOCK) {
        clocks.put(port.value().get(delay.port().bit()), clock);
      }
    }
    return clocks;
  }

  /**
   * Whether the constraints say that two clocks keep step. A timer also assumes so of two clocks
   * about which nothing is said, but that is the very oversight that a crossing check is for.
   */
  boolean areRelated(int first, int second) {
    return relations.areRelated(first, second)
        && (rootOf(first) == rootOf(second) || shareGroup(first, second));
  }

  private int rootOf(int clock) {
    int master = network.masterOf(clock);
    return master == ClockNetwork.NO_CLOCK ? clock : rootOf(master);
  }

  private boolean shareGroup(int first, int second) {
    for (ClockRule rule : constraints.clockRules()) {
      if (rule instanceof ClockRule.Groups groups
          && relations.groupOf(groups, first) >= 0
          && relations.groupOf(groups, first) == relations.groupOf(groups, second)) {
        return true;
      }
    }
    return !network.clock(first).group().equals(ClockDefinition.DEFAULT_GROUP);
  }
}
