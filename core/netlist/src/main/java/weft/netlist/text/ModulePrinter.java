package weft.netlist.text;

import java.util.ArrayList;
import java.util.List;
import weft.netlist.Cell;
import weft.netlist.NamedSignal;
import weft.netlist.Netlist;
import weft.netlist.Port;
import weft.netlist.Range;
import weft.netlist.Signal;

/** Prints one module: its scopes, ports, cells and names. */
final class ModulePrinter {
  private final Netlist netlist;
  private final String[] labels;
  private final OriginText origins = new OriginText();

  ModulePrinter(Netlist netlist) {
    this.netlist = netlist;
    labels = new String[netlist.cellCount()];
    int number = 0;
    for (int index = 0; index < labels.length; index++) {
      if (netlist.cell(index) instanceof Cell.Input input) {
        labels[index] = "%" + Tokens.spell(input.port());
      } else {
        do {
          number++;
        } while (netlist.port(Integer.toString(number)) != null);
        labels[index] = "%" + number;
      }
    }
  }

  String print(String key) {
    String header = "module " + Tokens.spell(key) + origins.print(netlist.header(), key);
    List<String> statements = new ArrayList<>();
    for (Port port : netlist.ports()) {
      statements.add(port(port));
    }
    CellPrinter cells = new CellPrinter(this::signal);
    for (int index = 0; index < labels.length; index++) {
      Cell cell = netlist.cell(index);
      if (!(cell instanceof Cell.Input input && netlist.port(input.port()) != null)) {
        String origin = origins.print(netlist.origin(index), "");
        statements.add(labels[index] + ":" + cell.width() + " = " + cells.print(cell) + origin);
      }
    }
    for (NamedSignal name : netlist.names()) {
      statements.add(name(name));
    }
    statements.addAll(0, origins.declarations());
    StringBuilder out = new StringBuilder(header).append(" {\n");
    statements.forEach(statement -> out.append("  ").append(statement).append('\n'));
    return out.append("}\n").toString();
  }

  private String port(Port port) {
    String name = Tokens.spell(port.name());
    return Tokens.keyword(port.direction())
        + (port.direction().reads() ? " %" + name + ":" + port.width() : " " + name)
        + range(port.range(), port.width())
        + (port.signed() ? " signed" : "")
        + (port.direction().drives() ? " = " + signal(port.drive()) : "")
        + origins.print(port.origin(), port.name());
  }

  private String name(NamedSignal name) {
    String local = name.origin().name();
    return ("name " + Tokens.spell(local) + range(name.range(), name.signal().width()))
        + (" = " + signal(name.signal()) + origins.print(name.origin(), local));
  }

  private static String range(Range range, int width) {
    return range.equals(Range.ofWidth(width))
        ? ""
        : " [" + range.left() + ":" + range.right() + "]";
  }

  private String signal(Signal signal) {
    return SignalText.print(signal, netlist, index -> labels[index]);
  }
}
