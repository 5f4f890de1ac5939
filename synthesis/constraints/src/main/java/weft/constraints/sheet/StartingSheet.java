package weft.constraints.sheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import weft.constraints.ConstraintCheck;
import weft.constraints.sheet.SheetEditor.Edit;
import weft.netlist.Port;

/** A first constraint file for a design: its clocks, and a disabled delay for each other port. */
public final class StartingSheet {
  private static final String USUAL_PERIOD = "10";
  private static final int NEW_ROW = -1;

  private StartingSheet() {}

  public static String of(ConstraintCheck design) {
    List<Port> ports = design.read().netlist().ports();
    List<Port> clocks = ports.stream().filter(design::isInferredClock).toList();
    List<Edit> rows = new ArrayList<>();
    for (Port port : clocks) {
      var cells =
          Map.of("name", port.name(), "object", object(port), "period", period(design, port));
      rows.add(new Edit(Tables.CLOCKS.id(), NEW_ROW, cells, false));
    }
    String clock = clocks.isEmpty() ? "" : "c:" + clocks.getFirst().name();
    for (Port port : ports) {
      if (port.direction().reads() && !clocks.contains(port)) {
        rows.add(delay("input", port, clock));
      }
      if (port.drive().width() > 0) {
        rows.add(delay("output", port, clock));
      }
    }
    return SheetEditor.apply(SheetEditor.emptyFile(), rows).text();
  }

  /** The period of the global frequency, if there is one. */
  private static String period(ConstraintCheck design, Port port) {
    return design.clocks().stream()
        .filter(clock -> clock.hasGoal() && clock.shortName().equals(port.name()))
        .map(clock -> BigDecimal.valueOf(Math.round(clock.waveform().period()), 3))
        .map(period -> period.stripTrailingZeros().toPlainString())
        .findFirst()
        .orElse(USUAL_PERIOD);
  }

  private static Edit delay(String side, Port port, String clock) {
    Map<String, String> cells =
        Map.of(
            Column.ENABLED,
            "",
            Column.TYPE,
            side,
            "port",
            object(port),
            "clock",
            clock,
            "value",
            "0");
    return new Edit(Tables.PORT_DELAYS.id(), NEW_ROW, cells, false);
  }

  private static String object(Port port) {
    return "p:" + port.name() + (port.width() > 1 ? "[*]" : "");
  }
}
