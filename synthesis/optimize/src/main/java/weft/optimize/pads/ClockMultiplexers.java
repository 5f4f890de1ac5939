package weft.optimize.pads;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import weft.device.ClockBuffers;
import weft.device.DelayModel;
import weft.netlist.Attribute;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.NetNames;
import weft.optimize.PassContext;
import weft.optimize.blocks.NetAttributes;
import weft.timing.ClockNetwork;
import weft.timing.Constraints;
import weft.timing.PointIndex;
import weft.timing.TimedClock;
import weft.timing.graph.TimingGraph;

/**
 * Turns a choice between two declared clocks into the family's clock multiplexer, as it does any
 * choice whose net or module has {@code syn_insert_buffer} with that primitive's name.
 */
final class ClockMultiplexers {
  private final Netlist netlist;
  private final ClockBuffers.Multiplexer primitive;
  private final Constraints constraints;
  private final PassContext context;
  private final NetAttributes requests;
  private final NetAttributes refusals;
  private final IntSet clockNets;
  private final String mode;
  private @Nullable ClockNetwork network;

  private ClockMultiplexers(
      Netlist netlist, ClockBuffers buffers, Constraints constraints, PassContext context) {
    this.netlist = netlist;
    this.constraints = constraints;
    this.context = context;
    primitive = buffers.multiplexer().orElseThrow();
    requests = new NetAttributes(netlist, RequestedBuffers.ATTRIBUTE);
    refusals = new NetAttributes(netlist, "syn_noclockbuf");
    clockNets = ClockPins.netsIn(netlist, buffers);
    Attribute automatic = netlist.header().attributes().find("syn_auto_insert_bufgmux");
    mode = automatic == null ? "async" : automatic.isOn() ? automatic.keyword() : "";
  }

  static Netlist run(
      Netlist netlist, ClockBuffers buffers, Constraints constraints, PassContext context) {
    return buffers.multiplexer().isEmpty()
        ? netlist
        : new ClockMultiplexers(netlist, buffers, constraints, context).run();
  }

  private Netlist run() {
    BitSet chosen = new BitSet();
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Cell.Mux mux && mux.width() == 1) {
        chosen.set(index, isRequested(index) || choosesDeclaredClocks(index, mux));
      }
    }
    return chosen.isEmpty()
        ? netlist
        : Rewriter.rewrite(netlist, (index, to) -> chosen.get(index) ? build(index, to) : null);
  }

  private boolean isRequested(int index) {
    Attribute request = requests.of(netlist.firstNet(index));
    if (request == null && clockNets.contains(netlist.firstNet(index))) {
      request = netlist.origin(index).inherited(RequestedBuffers.ATTRIBUTE);
    }
    return request != null && request.keyword().equalsIgnoreCase(primitive.primitive());
  }

  private boolean choosesDeclaredClocks(int index, Cell.Mux mux) {
    int output = netlist.firstNet(index);
    if (mode.isEmpty()
        || !context.options().insertPads()
        || constraints.clocks().isEmpty()
        || !clockNets.contains(output)
        || requests.of(output) != null) {
      return false;
    }
    Attribute refusal = refusals.of(output);
    refusal = refusal == null ? netlist.origin(index).inherited("syn_noclockbuf") : refusal;
    int first = declaredClockOn(mux.ifTrue().only());
    int second = declaredClockOn(mux.ifFalse().only());
    return (refusal == null || !refusal.isOn())
        && first != second
        && first != ClockNetwork.NO_CLOCK
        && second != ClockNetwork.NO_CLOCK;
  }

  /** The one clock on a net, if it is declared or follows from one that is. */
  private int declaredClockOn(int net) {
    if (network == null) {
      DelayModel delays = context.target().delays();
      network =
          ClockNetwork.of(new PointIndex(new TimingGraph(netlist, delays)), constraints, delays);
    }
    IntList clocks = network.clocksAt(net);
    if (clocks.size() != 1) {
      return ClockNetwork.NO_CLOCK;
    }
    int root = clocks.getInt(0);
    while (network.masterOf(root) != ClockNetwork.NO_CLOCK) {
      root = network.masterOf(root);
    }
    return network.clock(root).type() == TimedClock.Type.DECLARED
        ? clocks.getInt(0)
        : ClockNetwork.NO_CLOCK;
  }

  private Signal build(int index, Rewriter rewriter) {
    Cell.Mux mux = (Cell.Mux) rewriter.mappedCell(index);
    Origin net = new NetNames(netlist).origin(netlist.firstNet(index));
    Builder builder = rewriter.builder().at(net.withName(RequestedBuffers.bufferName(net)));
    return Signal.of(
        primitive.build(
            builder, mux.select(), mux.ifTrue().only(), mux.ifFalse().only(), mode.equals("sync")));
  }
}
