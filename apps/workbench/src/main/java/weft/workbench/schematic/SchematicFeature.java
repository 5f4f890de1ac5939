package weft.workbench.schematic;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import weft.analyst.Analyst;
import weft.analyst.Schematic;
import weft.analyst.draw.Elements;
import weft.analyst.model.View;
import weft.analyst.query.Browser;
import weft.analyst.scene.Address;
import weft.analyst.scene.Commands;
import weft.analyst.scene.Scene;
import weft.analyst.scene.Step;
import weft.canvas.Theme;
import weft.workbench.server.Feature;
import weft.workbench.server.Refusal;
import weft.workbench.server.Routes;

/** Draws schematics and carries out their commands. */
public final class SchematicFeature implements Feature {
  private final CurrentDesign design;

  /** For each layout that is running, by the ticket that its request gave, whether to end it. */
  private final Map<String, AtomicBoolean> running = new ConcurrentHashMap<>();

  /**
   * Asks for a drawing.
   *
   * @param force draw it however large it is
   * @param ticket any text, by which the layout can be cancelled
   */
  record Draw(Location at, boolean force, String ticket) {}

  /** A drawing; {@code svg} is null if the scene is too large. */
  record Drawn(@Nullable String svg, int size, boolean filtered, List<Browser.Crumb> trail) {}

  record Ticket(String ticket) {}

  record Order(Location at, Step step) {}

  record Done(Location at, @Nullable List<String> selection, int added) {}

  /**
   * Asks what a selection lights up; {@code netlist} is the view that its names are from, or empty.
   */
  record Chosen(Location at, List<String> objects, String netlist) {}

  record Export(Location at, boolean dark) {}

  public SchematicFeature(CurrentDesign design) {
    this.design = design;
  }

  @Override
  public String name() {
    return "schematic";
  }

  @Override
  public void register(Routes routes) {
    routes.post(
        "schematic/draw", design.route((analyst, query) -> draw(analyst, query.body(Draw.class))));
    routes.post("schematic/cancel", query -> cancel(query.body(Ticket.class)));
    routes.post(
        "schematic/command",
        design.route((analyst, query) -> run(analyst, query.body(Order.class))));
    routes.post(
        "schematic/neighbours",
        design.route((analyst, query) -> neighbours(analyst, query.body(Order.class))));
    routes.post(
        "schematic/lit", design.route((analyst, query) -> lit(analyst, query.body(Chosen.class))));
    routes.post(
        "schematic/export",
        design.route((analyst, query) -> export(analyst, query.body(Export.class))));
  }

  @Override
  public void close() {
    running.values().forEach(isCancelled -> isCancelled.set(true));
  }

  private Drawn draw(Analyst analyst, Draw request) {
    Address address = request.at().address();
    AtomicBoolean isCancelled = new AtomicBoolean();
    running.put(request.ticket(), isCancelled);
    try {
      Schematic schematic = analyst.schematic(address.view());
      Scene scene = schematic.commands().scene(address);
      int size = schematic.size(address);
      boolean isDrawn = request.force() || size <= Schematic.MOST_SYMBOLS;
      String svg = isDrawn ? schematic.svg(address, Theme.PAGE, isCancelled::get) : null;
      return new Drawn(svg, size, scene.isFiltered(), Browser.trail(scene.root()));
    } catch (CancellationException _) {
      throw Refusal.conflict("the layout was cancelled");
    } finally {
      running.remove(request.ticket());
    }
  }

  private Map<String, Boolean> cancel(Ticket request) {
    AtomicBoolean isCancelled = running.get(request.ticket());
    return Map.of("cancelled", isCancelled != null && !isCancelled.getAndSet(true));
  }

  private static Done run(Analyst analyst, Order order) {
    Address address = order.at().address();
    Commands.Outcome outcome =
        analyst.schematic(address.view()).commands().run(address, order.step());
    return new Done(Location.of(outcome.address()), outcome.selection(), outcome.added());
  }

  private static List<String> neighbours(Analyst analyst, Order order) {
    Address address = order.at().address();
    return analyst.schematic(address.view()).commands().neighbours(address, order.step());
  }

  private static Elements.Lit lit(Analyst analyst, Chosen chosen) {
    Address address = chosen.at().address();
    Schematic schematic = analyst.schematic(address.view());
    View namedIn = DesignFeature.viewOf(analyst, chosen.netlist(), chosen.objects());
    return schematic.litBy(address, analyst.targetsIn(address.view(), chosen.objects(), namedIn));
  }

  private static Map<String, String> export(Analyst analyst, Export request) {
    Address address = request.at().address();
    Theme theme = request.dark() ? Theme.DARK : Theme.LIGHT;
    return Map.of("svg", analyst.schematic(address.view()).svg(address, theme, () -> false));
  }
}
