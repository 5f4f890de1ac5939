package weft.workbench.schematic;

import java.util.List;
import weft.analyst.Analyst;
import weft.analyst.query.Machine;
import weft.analyst.timing.Clocks;
import weft.analyst.timing.Paths;
import weft.canvas.Theme;
import weft.workbench.server.Feature;
import weft.workbench.server.Query;
import weft.workbench.server.Refusal;
import weft.workbench.server.Routes;

/** Paths, clock domains and state machines. */
public record TimingFeature(CurrentDesign design) implements Feature {
  private static final int USUAL_PATHS = 5;
  private static final int MOST_PATHS = 1000;

  record ClockView(String svg, List<Clocks.Domain> domains, List<Clocks.Crossing> crossings) {}

  /** A chart, and the positions of the transitions in it. */
  record Chart(String svg, List<Integer> transitions) {}

  @Override
  public String name() {
    return "timing";
  }

  @Override
  public void register(Routes routes) {
    routes.get("timing/paths", design.route(TimingFeature::paths));
    routes.get("timing/histograms", design.route((analyst, _) -> analyst.paths().histograms()));
    routes.get("timing/clocks", design.route(TimingFeature::clocks));
    routes.get("machines", design.route((analyst, _) -> analyst.machines()));
    routes.get("machines/chart", design.route(TimingFeature::chart));
  }

  private static List<Paths.TimedPath> paths(Analyst analyst, Query query) {
    int count = Math.clamp(query.integer("count", USUAL_PATHS), 1, MOST_PATHS);
    return analyst
        .paths()
        .report(
            new Paths.Wanted(
                analyst.pathEnds(query.text("from", "")),
                analyst.pathEnds(query.text("to", "")),
                query.text("clock", ""),
                count));
  }

  private static Theme theme(Query query) {
    return switch (query.text("theme", "")) {
      case "light" -> Theme.LIGHT;
      case "dark" -> Theme.DARK;
      default -> Theme.PAGE;
    };
  }

  private static ClockView clocks(Analyst analyst, Query query) {
    Clocks clocks = Clocks.of(analyst.paths().times());
    return new ClockView(analyst.clockSvg(theme(query)), clocks.domains(), clocks.crossings());
  }

  private static Chart chart(Analyst analyst, Query query) {
    String name = query.text("machine");
    Machine machine =
        analyst.machines().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow(() -> Refusal.notFound("there is no state machine '" + name + "'"));
    Machine.Ways ways =
        switch (query.text("ways", "all")) {
          case "incoming" -> Machine.Ways.INCOMING;
          case "outgoing" -> Machine.Ways.OUTGOING;
          default -> Machine.Ways.ALL;
        };
    List<Integer> kept = machine.transitionsOf(query.texts("state"), ways);
    return new Chart(machine.chart(kept).svg(name, theme(query)), kept);
  }
}
