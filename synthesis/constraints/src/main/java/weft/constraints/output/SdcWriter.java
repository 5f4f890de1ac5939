package weft.constraints.output;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.constraints.ReadConstraints;
import weft.constraints.VendorCommand;
import weft.netlist.Attribute;
import weft.netlist.Instance;
import weft.netlist.Netlist;
import weft.timing.ClockReference;
import weft.timing.Edges;
import weft.timing.PortDelay;
import weft.timing.Timer;
import weft.timing.report.Labels;
import weft.timing.report.Units;

/** Writes the constraints as standard SDC, in the names of the mapped netlist. */
public final class SdcWriter {
  private SdcWriter() {}

  public static String write(ReadConstraints read, Labels labels, Diagnostics diagnostics) {
    SdcText text = timing(read, labels, new SdcText(diagnostics, false));
    copy(
        read.vendorCommands().stream().filter(each -> each.name().startsWith("ldc_")).toList(),
        labels,
        text);
    return text.toString();
  }

  /**
   * The same in Vivado's dialect. What cannot be said is only a comment, as the log has it already.
   *
   * @param properties whole lines, which the user's own {@code set_property} commands override
   */
  public static String writeXdc(ReadConstraints read, Labels labels, String properties) {
    SdcText text = timing(read, labels, new SdcText(new Diagnostics(), true));
    properties.lines().forEach(text::command);
    copy(read.vendorCommands(), labels, text);
    return text.toString();
  }

  /** A command such as {@code get_ports} for exactly the objects of some names. */
  public static String query(String command, Collection<String> names) {
    return SdcObjects.query(command, names);
  }

  /** Below a level that is kept, the netlist has a slash where the source has a dot. */
  private static void copy(List<VendorCommand> commands, Labels labels, SdcText text) {
    if (commands.isEmpty()) {
      return;
    }
    Netlist netlist = labels.timer().graph().netlist();
    Map<String, String> written = new HashMap<>();
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      if (netlist.cell(cell) instanceof Instance) {
        addPaths(labels.names().instance(cell), written);
      }
      for (int net : netlist.output(cell).toArray()) {
        addPaths(labels.names().net(net), written);
      }
    }
    for (VendorCommand command : commands) {
      text.command(command.text(name -> written.getOrDefault(name, name)));
    }
  }

  /** Adds a path and those of the levels above it. */
  private static void addPaths(@Nullable String path, Map<String, String> written) {
    if (path != null && path.contains("/")) {
      written.put(path.replace('/', '.'), path);
      addPaths(path.substring(0, path.lastIndexOf('/')), written);
    }
  }

  private static SdcText timing(ReadConstraints read, Labels labels, SdcText text) {
    text.comment("Written by Weft for " + read.netlist().name());
    SdcClocks clocks = new SdcClocks(labels, text);
    clocks.write();
    Attribute forwards = read.netlist().header().attributes().find("syn_forward_io_constraints");
    if (forwards == null || forwards.isOn()) {
      writePortDelays(labels, clocks, text);
    }
    new SdcExceptions(labels, clocks, text, read.statements()).write();
    return text;
  }

  private static void writePortDelays(Labels labels, SdcClocks clocks, SdcText text) {
    Timer timer = labels.timer();
    Set<List<Object>> delayed = new HashSet<>();
    for (PortDelay delay : timer.constraints().portDelays()) {
      IntList port = timer.points().outlets(delay.port());
      ClockReference reference = delay.reference();
      String clock = reference == null ? "" : clocks.query(List.of(reference.clock()));
      boolean isClock =
          delay.input()
              && port.intStream().anyMatch(vertex -> !timer.network().clocksAt(vertex).isEmpty());
      if (clock != null && !isClock) {
        text.command(
            delay.input() ? "set_input_delay" : "set_output_delay",
            Units.nanoseconds(delay.delay()),
            clock.isEmpty() ? "" : "-clock " + clock,
            reference != null && reference.edges() == Edges.FALL ? "-clock_fall" : "",
            switch (delay.check()) {
              case BOTH -> "";
              case SETUP -> "-max";
              case HOLD -> "-min";
            },
            delayed.add(List.of(delay.port(), delay.input())) ? "" : "-add_delay",
            new SdcObjects(labels).addVertices(port).toString());
      }
    }
  }
}
