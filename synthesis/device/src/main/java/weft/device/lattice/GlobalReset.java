package weft.device.lattice;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.device.Declaration;
import weft.device.Resource;
import weft.device.Target;
import weft.device.lattice.FlipFlopCell.Control;
import weft.netlist.Attribute;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.netlist.Value;

/**
 * Moves the asynchronous reset with the most flip-flops onto the chip's own network, which reaches
 * every cell whose parameter {@code GSR} allows it.
 */
final class GlobalReset {
  static final String NAME = "GSR";

  private GlobalReset() {}

  /** The netlist is unchanged if it has no such reset, or already uses the network. */
  static Netlist infer(Netlist netlist, Target target) {
    Control reset = busiestReset(netlist);
    if (reset == null) {
      return netlist;
    }
    Rewriter rewriter = new Rewriter(netlist);
    Builder builder = rewriter.builder();
    rewriter.copyCells(
        (index, _) ->
            netlist.cell(index) instanceof Instance cell && canBeReset(cell, target)
                ? builder.add(reconnected(cell, resetOf(netlist, index), reset).map(rewriter::map))
                : null);
    int net = rewriter.map(reset.net());
    builder.at(Origin.NONE);
    int activeLow =
        reset.inverted() ? net : builder.add(target.lut(new Cell.Lut(Signal.of(net), 0b01))).only();
    // Diamond's simulation models look for the cell under this name.
    builder.add(
        Instance.primitive(NAME, Map.of(), List.of(Pin.input(NAME, activeLow))),
        Origin.NONE.withName("GSR_INST"));
    return rewriter.finish(port -> port.map(rewriter::map));
  }

  /** A flip-flop's setting, which may also be an attribute of its register. */
  static @Nullable Value settingOf(Instance flipFlop, Origin origin) {
    Attribute attribute = origin.inherited(NAME);
    Value stated =
        attribute == null ? null : Value.of(attribute.keyword().toUpperCase(Locale.ROOT));
    Value own = flipFlop.parameters().get(NAME);
    return own == null ? stated : own;
  }

  private static @Nullable Control busiestReset(Netlist netlist) {
    Map<Control, Integer> loads = new LinkedHashMap<>();
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Instance cell && cell.type().matches("S?GSR")) {
        return null;
      }
      Control reset = resetOf(netlist, index);
      if (reset != null) {
        loads.merge(reset, 1, Integer::sum);
      }
    }
    return loads.isEmpty()
        ? null
        : Collections.max(loads.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** The asynchronous reset of a flip-flop that may give it up. */
  private static @Nullable Control resetOf(Netlist netlist, int index) {
    if (!(netlist.cell(index) instanceof Instance cell)
        || !cell.type().equals(FlipFlopCell.TRELLIS)
        || cell.pin("M") != null
        || Value.of("DISABLED").equals(settingOf(cell, netlist.origin(index)))) {
      return null;
    }
    FlipFlopCell flipFlop = FlipFlopCell.of(cell);
    boolean isLive = flipFlop.isAsynchronous() && !Net.isConstant(flipFlop.force().net());
    return isLive ? flipFlop.force() : null;
  }

  private static boolean canBeReset(Instance cell, Target target) {
    if (cell.kind() != Instance.Kind.PRIMITIVE) {
      return false;
    }
    Declaration declared = target.declarations().find(cell.type());
    return FlipFlopCell.isFlipFlop(cell.type())
        || target.resource(cell.type()) == Resource.BLOCK_RAM
        || (declared != null && declared.defaults().containsKey(NAME));
  }

  private static Instance reconnected(Instance cell, @Nullable Control own, Control global) {
    return global.equals(own)
        ? CellRenaming.with(
            FlipFlopCell.of(cell).withoutForce().trellis(), NAME, Value.of("ENABLED"))
        : CellRenaming.with(cell, NAME, Value.of("DISABLED"));
  }
}
