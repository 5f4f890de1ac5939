package weft.constraints;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static weft.timing.report.Units.nanoseconds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import weft.device.CellTiming;
import weft.device.DelayModel;
import weft.netlist.Cell;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Loads;
import weft.netlist.Netlist;
import weft.netlist.Port;

/**
 * Times a netlist of one-bit pins with OpenSTA. Each instance becomes a Liberty cell of its own and
 * each wire an SDF delay, straight from the delay model and not by way of Weft's timing graph.
 */
final class OpenSta {
  private static final String SCRIPT =
      """
      read_liberty cells.lib
      read_verilog top.v
      link_design top
      read_sdf top.sdf
      read_sdc %s
      foreach end [find_timing_paths -group_count 10000 -endpoint_count 1] {
        puts "slack [get_full_name [[$end vertex] pin]] [expr {round([$end slack] * 1e12)}]"
      }
      """;

  private final Netlist netlist;
  private final DelayModel delays;
  private final Path folder;
  private final Loads loads;
  private final StringBuilder library = new StringBuilder();
  private final StringBuilder verilog = new StringBuilder();
  private final StringBuilder wires = new StringBuilder();

  OpenSta(Netlist netlist, DelayModel delays, Path folder) throws IOException {
    this.netlist = netlist;
    this.delays = delays;
    this.folder = folder;
    loads = new Loads(netlist);
    addPorts();
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Instance instance) {
        addInstance(netlist.origin(index).name(), instance, netlist.firstNet(index));
        addCell(netlist.origin(index).name(), instance);
      }
    }
    Files.writeString(folder.resolve("top.v"), verilog + "endmodule\n");
    Files.writeString(
        folder.resolve("cells.lib"), "library (cells) {\n" + libraryHeader() + library + "}\n");
    Files.writeString(
        folder.resolve("top.sdf"),
        "(DELAYFILE (SDFVERSION \"3.0\") (DIVIDER /) (TIMESCALE 1ps)\n"
            + "(CELL (CELLTYPE \"top\") (INSTANCE) (DELAY (ABSOLUTE\n"
            + wires
            + "))))\n");
  }

  /** The worst slack of each timed end point, in picoseconds. */
  Map<String, Long> slacks(Path constraints) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("run.tcl"), SCRIPT.formatted(constraints.getFileName()));
    Process sta =
        new ProcessBuilder("sta", "-no_init", "-no_splash", "-exit", "run.tcl")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    sta.getOutputStream().close();
    String output = new String(sta.getInputStream().readAllBytes(), UTF_8);
    assertThat(sta.waitFor()).as(output).isZero();
    assertThat(output).doesNotContain("Error", "Warning");
    Map<String, Long> slacks = new TreeMap<>();
    for (String line : output.lines().filter(each -> each.startsWith("slack ")).toList()) {
      String[] words = line.split(" ", -1);
      // Under a max delay OpenSTA also ends paths at outputs that nothing reads.
      if (!words[1].endsWith("O")) {
        slacks.merge(words[1], Long.parseLong(words[2]), Math::min);
      }
    }
    return slacks;
  }

  private static String libraryHeader() {
    StringBuilder header = new StringBuilder("delay_model : table_lookup; time_unit : \"1ns\";\n");
    for (String edge : List.of("rise", "fall")) {
      header.append(
          "input_threshold_pct_%1$s : 50; output_threshold_pct_%1$s : 50;\n".formatted(edge));
      header.append(
          "slew_lower_threshold_pct_%1$s : 20; slew_upper_threshold_pct_%1$s : 80;\n"
              .formatted(edge));
    }
    return header.toString();
  }

  private void addPorts() {
    List<String> names = netlist.ports().stream().map(Port::name).toList();
    verilog.append("module top(").append(String.join(", ", names)).append(");\n");
    for (Port port : netlist.ports()) {
      verilog
          .append(port.direction().reads() ? "input " : "output ")
          .append(port.name())
          .append(";\n");
      if (port.direction().drives()) {
        int net = port.drive().only();
        addWire(net, port.name(), delays.wireDelay(loads.count(net)));
      }
    }
  }

  private void addInstance(String name, Instance instance, int output) {
    List<String> connections = new ArrayList<>();
    for (Pin pin : instance.pins()) {
      int net = pin.direction().reads() ? pin.input().only() : output;
      connections.add("." + pin.name() + "(" + netName(net) + ")");
      if (pin.direction().reads()) {
        Cell driver = requireNonNull(netlist.driver(net));
        addWire(
            net,
            name + "/" + pin.name(),
            delays.wireDelay(driver, loads.count(net), instance, pin.name()));
      }
    }
    verilog.append("cell_%1$s %1$s (%2$s);\n".formatted(name, String.join(", ", connections)));
  }

  private String netName(int net) {
    for (Port port : netlist.ports()) {
      if (port.value().contains(net) || port.drive().contains(net)) {
        return port.name();
      }
    }
    return "n" + net;
  }

  private void addWire(int net, String load, int delay) {
    String driver = netlist.origin(netlist.driverIndex(net)).name();
    if (netlist.driver(net) instanceof Instance instance) {
      driver += "/" + instance.drivingPin(0).pin().name();
    }
    wires.append("(INTERCONNECT %1$s %2$s (%3$s:%3$s:%3$s))\n".formatted(driver, load, delay));
  }

  private void addCell(String name, Instance instance) {
    CellTiming timing = delays.timing(instance);
    library.append("cell (cell_").append(name).append(") {\n");
    for (Pin pin : instance.pins()) {
      String direction = pin.direction().reads() ? "input" : "output";
      library.append("pin (%s) { direction : %s;\n".formatted(pin.name(), direction));
      for (CellTiming.Through arc : timing.throughs()) {
        if (arc.to().equals(pin.name())) {
          addArc(arc.from(), "timing_sense : " + sense(arc.sense()), "cell_%s", arc.delay());
        }
      }
      for (CellTiming.Clocked arc : timing.launches()) {
        if (arc.pin().equals(pin.name())) {
          addArc(arc.clock(), "timing_type : " + edge(arc) + "_edge", "cell_%s", arc.delay());
        }
      }
      for (CellTiming.Clocked arc : timing.setups()) {
        if (arc.pin().equals(pin.name())) {
          addArc(arc.clock(), "timing_type : setup_" + edge(arc), "%s_constraint", arc.delay());
        }
      }
      library.append("}\n");
    }
    library.append("}\n");
  }

  private void addArc(String from, String kind, String table, long delay) {
    library.append("timing () { related_pin : \"%s\"; %s;\n".formatted(from, kind));
    for (String edge : List.of("rise", "fall")) {
      library.append(
          "%s (scalar) { values (\"%s\"); }\n"
              .formatted(table.replace("%s", edge), nanoseconds(delay)));
      if (table.startsWith("cell")) {
        library.append(edge).append("_transition (scalar) { values (\"0\"); }\n");
      }
    }
    library.append("}\n");
  }

  private static String edge(CellTiming.Clocked arc) {
    return arc.rising() ? "rising" : "falling";
  }

  private static String sense(CellTiming.Sense sense) {
    return switch (sense) {
      case SAME -> "positive_unate";
      case OPPOSITE -> "negative_unate";
      case EITHER -> "non_unate";
    };
  }
}
