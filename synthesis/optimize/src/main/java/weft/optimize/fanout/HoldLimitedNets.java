package weft.optimize.fanout;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import weft.netlist.Attribute;
import weft.netlist.Cell;
import weft.netlist.NamedSignal;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.netlist.Value;
import weft.optimize.RegisterEdits;
import weft.optimize.gates.GateGraph;

/**
 * Keeps a net of logic that has a fanout limit from vanishing inside LUTs before the limit acts.
 */
public final class HoldLimitedNets {
  private static final String MARK = Attribute.PRIVATE + "held_for_fanout";

  private HoldLimitedNets() {}

  public static Netlist run(Netlist netlist) {
    Map<Integer, Attribute> limits = new HashMap<>();
    for (NamedSignal name : netlist.names()) {
      Attribute limit = name.origin().attributes().find(FanoutLimits.ATTRIBUTE);
      for (int net : limit == null ? new int[0] : name.signal().toArray()) {
        Cell driver = netlist.driver(net);
        if (limit != null && driver != null && GateGraph.isLogic(driver)) {
          limits.put(net, limit);
        }
      }
    }
    return limits.isEmpty()
        ? netlist
        : Rewriter.rewrite(
            netlist,
            (index, rewriter) -> {
              Signal old = netlist.output(index);
              if (old.all(net -> !limits.containsKey(net))) {
                return null;
              }
              Signal output = rewriter.builder().add(rewriter.mappedCell(index));
              Origin marked =
                  RegisterEdits.with(netlist.origin(index).anonymous(), MARK, Value.of(1));
              return Signal.generate(
                  old.width(),
                  bit ->
                      limits.containsKey(old.get(bit))
                          ? rewriter
                              .builder()
                              .add(new Cell.Keep(output.slice(bit, 1)), marked)
                              .only()
                          : output.get(bit));
            });
  }

  static Netlist release(Netlist netlist) {
    IntPredicate isHold =
        index ->
            netlist.cell(index) instanceof Cell.Keep
                && netlist.origin(index).attributes().isOn(MARK);
    return IntStream.range(0, netlist.cellCount()).noneMatch(isHold)
        ? netlist
        : Rewriter.rewrite(
            netlist,
            (index, rewriter) ->
                isHold.test(index) ? rewriter.mappedCell(index).inputs().getFirst() : null);
  }
}
