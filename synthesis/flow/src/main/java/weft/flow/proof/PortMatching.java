package weft.flow.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.formats.VerilogText;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Direction;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Port;
import weft.netlist.Signal;

/**
 * Gives a netlist the ports of its source, where a tool has split buses or changed letters' case.
 */
final class PortMatching {
  private static final List<String> BIT_FORMS =
      List.of("%s[%d]", "%s<%d>", "%s(%d)", "%s_%d", "%s_%d_");

  private final Netlist netlist;
  private final Map<String, Port> unclaimed = new LinkedHashMap<>();
  private final Map<String, String> spellings = new HashMap<>();
  private final Map<String, String> connections = new LinkedHashMap<>();

  /** For each port of the source, those of the netlist that make it up, lowest first. */
  private final Map<Port, List<Port>> parts = new LinkedHashMap<>();

  /**
   * Ends the run if an output of the source is missing. An input that is missing is just not read.
   */
  PortMatching(Netlist source, Netlist netlist, Diagnostics diagnostics) {
    this.netlist = netlist;
    for (Port port : netlist.ports()) {
      unclaimed.put(port.name(), port);
      if (source.port(port.name()) == null) {
        spellings.putIfAbsent(port.name().toLowerCase(Locale.ROOT), port.name());
      }
    }
    for (Port port : source.ports()) {
      List<Port> found = claim(port);
      boolean isAbsent =
          found.isEmpty() && (port.direction() == Direction.INPUT || port.width() == 0);
      if (!isAbsent
          && (found.stream().mapToInt(Port::width).sum() != port.width()
              || found.stream().anyMatch(part -> part.direction() != port.direction()))) {
        diagnostics.report(
            ProofProblem.MISSING_PORT,
            port.origin().span(),
            port.direction().name().toLowerCase(Locale.ROOT),
            port.name(),
            port.width());
      }
      parts.put(port, found);
    }
    diagnostics.stopOnErrors();
  }

  private List<Port> claim(Port port) {
    String name = VerilogText.identifier(port.name());
    Port whole = claim(port.name(), name);
    // Verilog cannot spell every name, such as one with a space.
    whole = whole == null && name.startsWith("\\") ? claim(name.substring(1).strip(), name) : whole;
    if (whole != null) {
      return List.of(whole);
    }
    List<Port> bits = new ArrayList<>();
    for (int bit = 0; bit < port.width(); bit++) {
      Port found = null;
      for (int form = 0; found == null && form < BIT_FORMS.size(); form++) {
        found =
            claim(
                String.format(
                    Locale.ROOT, BIT_FORMS.get(form), port.name(), port.range().index(bit)),
                port.range().bitName(name, bit));
      }
      if (found != null) {
        bits.add(found);
      }
    }
    return bits;
  }

  private @Nullable Port claim(String name, String connection) {
    String spelt =
        unclaimed.containsKey(name) ? name : spellings.get(name.toLowerCase(Locale.ROOT));
    Port found = spelt == null ? null : unclaimed.remove(spelt);
    if (found != null) {
      connections.put(found.name(), connection);
    }
    return found;
  }

  Map<String, String> connections() {
    return connections;
  }

  /** The netlist with the source's ports, and after them those that only it has. */
  Netlist matched() {
    if (parts.entrySet().stream()
        .allMatch(
            each ->
                each.getValue().size() == 1
                    && each.getValue().getFirst().name().equals(each.getKey().name()))) {
      return netlist;
    }
    Builder builder = new Builder(netlist.header());
    int offset = builder.wire(netlist.netCount()).get(0);
    IntUnaryOperator wires = net -> Net.isConstant(net) ? net : net + offset;
    parts.forEach(
        (port, found) -> {
          Signal value =
              port.direction().reads()
                  ? builder.append(new Cell.Input(port.name(), port.width()))
                  : Signal.EMPTY;
          Signal read = Signal.concat(found.stream().map(Port::value).toList()).map(wires);
          builder.connect(read, value.slice(0, read.width()));
          Signal drive = Signal.concat(found.stream().map(Port::drive).toList()).map(wires);
          builder.port(
              new Port(port.origin(), port.direction(), port.range(), port.signed(), value, drive));
        });
    unclaimed.values().forEach(port -> builder.port(port.map(wires)));
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (!(netlist.cell(index) instanceof Cell.Input input)
          || unclaimed.containsKey(input.port())) {
        builder.connect(
            netlist.output(index).map(wires),
            builder.at(netlist.origin(index)).append(netlist.cell(index).map(wires)));
      }
    }
    netlist.names().forEach(name -> builder.name(name.withSignal(name.signal().map(wires))));
    return builder.build();
  }
}
