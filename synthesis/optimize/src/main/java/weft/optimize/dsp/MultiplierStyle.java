package weft.optimize.dsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import weft.base.Diagnostics;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Cell;
import weft.netlist.Loads;
import weft.netlist.NamedSignal;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.optimize.blocks.Directives;
import weft.optimize.gates.Columnwise;

/** Finds the attribute that asks for a multiplier in DSP blocks or in logic. */
final class MultiplierStyle {
  private static final String[] NAMES = {
    "syn_dspstyle", "syn_multstyle", "use_dsp", "use_dsp48", "multstyle", "mult_style"
  };
  private static final List<String> FOR_BLOCKS =
      List.of("dsp", "dsp48", "block_mult", "lpm_mult", "block", "simd", "yes", "true", "on", "1");
  private static final List<String> FOR_LOGIC = List.of("logic", "lut", "no", "false", "off", "0");

  /** An attribute may stand on the register after an adder and a multiplexer. */
  private static final int MOST_CELLS_BETWEEN = 3;

  private final Netlist netlist;
  private final Loads loads;
  private final Diagnostics diagnostics;
  private final Map<Integer, Attributes> ofNets = new HashMap<>();

  /** An attribute and what it asks for. */
  record Request(Attribute attribute, boolean blocks) {
    String written() {
      return attribute.name() + "=" + attribute.value().asText();
    }
  }

  MultiplierStyle(Netlist netlist, Loads loads, Diagnostics diagnostics) {
    this.netlist = netlist;
    this.loads = loads;
    this.diagnostics = diagnostics;
    for (NamedSignal name : netlist.names()) {
      if (name.origin().attributes().find(NAMES) != null) {
        Arrays.stream(name.signal().toArray())
            .forEach(net -> ofNets.put(net, name.origin().attributes()));
      }
    }
  }

  Optional<Request> of(Product product) {
    List<Attributes> levels = Directives.levels(product.origin());
    levels.addAll(1, onTheWayToARegister(netlist.output(product.index()).top()));
    for (Attributes level : levels) {
      Attribute attribute = level.find(NAMES);
      if (attribute == null) {
        continue;
      }
      String word = attribute.keyword().replaceFirst(":.*", "");
      if (word.equals("auto")) {
        break;
      }
      if (FOR_BLOCKS.contains(word) || FOR_LOGIC.contains(word)) {
        return Optional.of(new Request(attribute, FOR_BLOCKS.contains(word)));
      }
      Directives.reportUnknown(
          diagnostics,
          attribute,
          word,
          Stream.concat(FOR_BLOCKS.stream(), FOR_LOGIC.stream()).toList());
    }
    return Optional.empty();
  }

  /** The attributes of the nets and the register that a product leads to, the nearest first. */
  private List<Attributes> onTheWayToARegister(int top) {
    List<Attributes> found = new ArrayList<>();
    int net = top;
    for (int step = 0; step <= MOST_CELLS_BETWEEN; step++) {
      found.add(ofNets.getOrDefault(net, Attributes.NONE));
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
}
