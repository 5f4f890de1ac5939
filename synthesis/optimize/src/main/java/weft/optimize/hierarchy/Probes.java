package weft.optimize.hierarchy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import weft.attributes.Forwarded;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Direction;
import weft.netlist.NamedSignal;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Port;
import weft.netlist.Range;
import weft.netlist.Scope;
import weft.netlist.Signal;

/** Brings each net with {@code syn_probe} out to a new output of the top. */
public final class Probes {
  private final List<Port> ports;
  private final Set<String> taken = new HashSet<>();

  private Probes(Netlist netlist) {
    ports = new ArrayList<>(netlist.ports());
    ports.forEach(port -> taken.add(port.name()));
  }

  public static Netlist run(Netlist netlist) {
    Probes probes = new Probes(netlist);
    List<NamedSignal> names = new ArrayList<>();
    for (NamedSignal name : netlist.names()) {
      Attributes attributes = name.origin().attributes();
      Attribute request = attributes.find("syn_probe");
      if (request != null && request.isOn()) {
        probes.add(name, request.value().asText());
        Attributes ofNet = attributes.only(each -> !Forwarded.isForPads(each));
        names.add(name.withOrigin(name.origin().withAttributes(ofNet)));
      } else {
        names.add(name);
      }
    }
    return netlist.withLabels(netlist.header(), probes.ports, names);
  }

  private void add(NamedSignal net, String wanted) {
    Attributes attributes = net.origin().attributes().only(Probes::isForPad);
    if (wanted.matches("(?i)1|true|on|yes")) {
      String stem = net.origin().name().replace("]", "").replaceAll("\\W", "_") + "_probe";
      addPort(net, numbered(stem, 1), attributes, net.range(), net.signal());
    } else if (wanted.endsWith("[]") || net.range().scalar()) {
      addPort(net, free(wanted.replace("[]", "")), attributes, net.range(), net.signal());
    } else {
      for (int bit = net.signal().width() - 1; bit >= 0; bit--) {
        Attributes own = attributes.ofBit(net.range(), bit);
        addPort(net, free(wanted), own, Range.SCALAR, net.signal().slice(bit, 1));
      }
    }
  }

  private static boolean isForPad(Attribute attribute) {
    return Forwarded.isForPads(attribute) || attribute.name().startsWith("syn_pull");
  }

  private String free(String name) {
    return taken.add(name) ? name : numbered(name, 0);
  }

  private String numbered(String stem, int first) {
    int number = first;
    while (!taken.add(stem + "_" + number)) {
      number++;
    }
    return stem + "_" + number;
  }

  private void addPort(
      NamedSignal net, String name, Attributes attributes, Range range, Signal drive) {
    Scope top = net.origin().scope();
    for (Scope above = top.parent(); above != null; above = above.parent()) {
      top = above;
    }
    Origin origin = new Origin(top, net.origin().span(), name, attributes);
    ports.add(
        new Port(origin, Direction.OUTPUT, range, false, Signal.EMPTY, drive.unknownAsZero()));
  }
}
