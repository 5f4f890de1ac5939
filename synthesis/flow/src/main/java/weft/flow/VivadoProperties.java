package weft.flow;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import weft.attributes.Forwarded;
import weft.constraints.output.SdcWriter;
import weft.device.Resource;
import weft.device.Target;
import weft.formats.NetlistNames;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Instance;
import weft.netlist.Loads;
import weft.netlist.NamedSignal;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Port;
import weft.netlist.Signal;
import weft.tcl.TclText;

/** The physical part of an XDC file: pins, pad settings, clock routes and placement regions. */
final class VivadoProperties {
  /** What Vivado takes on a port. Other properties reach it through the netlist alone. */
  private static final List<String> PORT_PROPERTIES =
      List.of(
          "LOC",
          "IOSTANDARD",
          "DRIVE",
          "SLEW",
          "PULLUP",
          "PULLDOWN",
          "PULLTYPE",
          "KEEPER",
          "DIFF_TERM",
          "DIFF_TERM_ADV",
          "IN_TERM");

  private static final String CLOCK_ROUTE = "CLOCK_DEDICATED_ROUTE";

  private final NetlistNames names;
  private final Netlist netlist;
  private final Target target;
  private final Loads loads;
  private final Set<String> lines = new LinkedHashSet<>();

  /** The cells of each region, by its range of sites. */
  private final Map<String, Set<String>> regions = new LinkedHashMap<>();

  private VivadoProperties(NetlistNames names, Target target) {
    this.names = names;
    this.target = target;
    netlist = names.netlist();
    loads = new Loads(netlist);
  }

  static String of(NetlistNames names, Target target) {
    return new VivadoProperties(names, target).text();
  }

  private String text() {
    for (Port port : netlist.ports()) {
      for (int bit = 0; bit < port.width(); bit++) {
        addPortBit(port, bit);
      }
    }
    for (NamedSignal signal : netlist.names()) {
      addClockRoute(signal.origin().attributes(), signal.signal());
    }
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      if (netlist.cell(cell) instanceof Instance instance && !isPad(instance)) {
        addToRegion(cell, netlist.origin(cell));
      }
    }
    addRegions();
    return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
  }

  private boolean isPad(Instance instance) {
    return instance.kind() == Instance.Kind.PRIMITIVE
        && target.resource(instance.type()) == Resource.PAD;
  }

  private void addPortBit(Port port, int bit) {
    Attributes attributes = port.attributesOf(bit);
    int pad = padOf(port, bit);
    Map<String, String> properties = new LinkedHashMap<>();
    if (pad != Netlist.NO_CELL) {
      properties.putAll(Forwarded.of(netlist.origin(pad).attributes()));
      addToRegion(pad, Origin.NONE.withAttributes(attributes));
      addClockRoute(attributes, ((Instance) netlist.cell(pad)).driven("O", netlist.output(pad)));
    }
    properties.putAll(Forwarded.of(attributes));
    String query = query("get_ports", List.of(port.range().bitName(port.name(), bit)));
    properties.forEach(
        (written, value) -> {
          String name = written.toUpperCase(Locale.ROOT);
          if (PORT_PROPERTIES.contains(name)) {
            addProperty(name.equals("LOC") ? "PACKAGE_PIN" : name, value, query);
          }
        });
  }

  /** A differential pad is placed by its positive pin, so the negative one has no pad here. */
  private int padOf(Port port, int bit) {
    boolean drives = port.direction().drives() && !Net.isConstant(port.drive().get(bit));
    if (drives) {
      int net = port.drive().get(bit);
      boolean hasPad =
          netlist.driver(net) instanceof Instance pad
              && isPad(pad)
              && !pad.drivingPin(netlist.bitOf(net)).pin().name().endsWith("B");
      return hasPad ? netlist.driverIndex(net) : Netlist.NO_CELL;
    }
    int net = port.direction().reads() ? port.value().get(bit) : Net.X;
    int reader = loads.count(net) == 1 ? loads.reader(net, 0) : Loads.PORT;
    boolean hasPad =
        reader != Loads.PORT
            && netlist.cell(reader) instanceof Instance pad
            && isPad(pad)
            && Instance.Pin.input("I", net).equals(pad.pin("I"));
    return hasPad ? reader : Netlist.NO_CELL;
  }

  private void addClockRoute(Attributes attributes, Signal nets) {
    Attribute route = attributes.find(CLOCK_ROUTE);
    for (int bit = 0; route != null && bit < nets.width(); bit++) {
      String name = Net.isConstant(nets.get(bit)) ? null : names.net(nets.get(bit));
      if (name != null) {
        addProperty(CLOCK_ROUTE, route.value().asText(), query("get_nets", List.of(name)));
      }
    }
  }

  private void addProperty(String name, String value, String objects) {
    lines.add("set_property " + name + " " + TclText.word(value) + " " + objects);
  }

  private void addToRegion(int cell, Origin origin) {
    Attribute asked = origin.inherited("syn_assign_to_region", "syn_assign_to_slr");
    if (asked != null) {
      String prefix = asked.name().endsWith("slr") ? "SLR" : "";
      String sites = prefix + asked.keyword().toUpperCase(Locale.ROOT);
      regions.computeIfAbsent(sites, _ -> new LinkedHashSet<>()).add(names.instance(cell));
    }
  }

  private void addRegions() {
    int count = 0;
    for (Map.Entry<String, Set<String>> region : regions.entrySet()) {
      String name = "region_" + count++;
      String block = query("get_pblocks", List.of(name));
      lines.add("create_pblock " + name);
      lines.add(
          "resize_pblock " + block + " -add " + TclText.word(region.getKey().replace(',', ' ')));
      lines.add("add_cells_to_pblock " + block + " " + query("get_cells", region.getValue()));
    }
  }

  private static String query(String command, Collection<String> objects) {
    return SdcWriter.query(command, objects);
  }
}
