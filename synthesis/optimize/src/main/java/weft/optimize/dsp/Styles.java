package weft.optimize.dsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Cell;
import weft.netlist.Loads;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.optimize.blocks.Directives;
import weft.optimize.blocks.NetAttributes;
import weft.optimize.gates.Columnwise;

/** Finds the attribute that asks for an operator in DSP blocks or in logic. */
final class Styles {
  static final String ANY_OPERATOR = "syn_dspstyle";
  private static final String MULTIPLIERS = "syn_multstyle";

  /** An attribute may stand on the register after an adder and a multiplexer. */
  private static final int MOST_CELLS_BETWEEN = 3;

  private final Netlist netlist;
  private final Loads loads;
  private final List<NetAttributes> onNets;

  /** An attribute that decides. */
  record Request(Attribute attribute) {
    boolean blocks() {
      return !attribute.keyword().equals("logic");
    }

    /** Whether it stands on the operator, its result or its register, and not on a whole module. */
    boolean isOwn(Origin operator) {
      return !Directives.isInherited(attribute, operator);
    }

    boolean isSimd() {
      return attribute.keyword().startsWith("simd");
    }

    String written() {
      return attribute.name() + "=" + attribute.value().asText();
    }
  }

  Styles(Netlist netlist, Loads loads) {
    this.netlist = netlist;
    this.loads = loads;
    onNets =
        List.of(new NetAttributes(netlist, ANY_OPERATOR), new NetAttributes(netlist, MULTIPLIERS));
  }

  /** Whether anything in a netlist has {@code syn_dspstyle}. */
  static boolean areGiven(Netlist netlist) {
    for (int index = 0; index < netlist.cellCount(); index++) {
      Cell cell = netlist.cell(index);
      if ((cell instanceof Cell.Add || cell instanceof Register)
          && netlist.origin(index).inherited(ANY_OPERATOR) != null) {
        return true;
      }
    }
    return !new NetAttributes(netlist, ANY_OPERATOR).owners().isEmpty();
  }

  /** The request for a multiplier or an adder, from the most specific place that has one. */
  @Nullable Request of(int cell) {
    List<Attributes> levels = Directives.levels(netlist.origin(cell));
    levels.addAll(1, onTheWayToARegister(netlist.output(cell).top()));
    for (Attributes level : levels) {
      Attribute attribute =
          netlist.cell(cell) instanceof Cell.Multiply
              ? level.find(ANY_OPERATOR, MULTIPLIERS)
              : level.find(ANY_OPERATOR);
      if (attribute != null) {
        return attribute.keyword().equals("auto") ? null : new Request(attribute);
      }
    }
    return null;
  }

  /** The attributes of the nets and the register that a result leads to, the nearest first. */
  private List<Attributes> onTheWayToARegister(int top) {
    List<Attributes> found = new ArrayList<>();
    int net = top;
    for (int step = 0; step <= MOST_CELLS_BETWEEN; step++) {
      found.add(onNet(net));
      int reader = loads.count(net) == 0 ? Loads.PORT : loads.reader(net, 0);
      if (reader == Loads.PORT || !loads.readOnlyBy(net, reader)) {
        break;
      }
      Cell cell = netlist.cell(reader);
      if (cell instanceof Register) {
        found.add(netlist.origin(reader).attributes());
      }
      if (!(cell instanceof Cell.Add || Columnwise.applies(cell))) {
        break;
      }
      net = netlist.output(reader).top();
    }
    return found;
  }

  private Attributes onNet(int net) {
    return new Attributes(
        onNets.stream().map(source -> source.of(net)).filter(Objects::nonNull).toList());
  }
}
