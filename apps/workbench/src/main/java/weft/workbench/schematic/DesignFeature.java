package weft.workbench.schematic;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import weft.analyst.Analyst;
import weft.analyst.AnalystProblem;
import weft.analyst.model.BadRequest;
import weft.analyst.model.Circuit;
import weft.analyst.model.Item;
import weft.analyst.model.Level;
import weft.analyst.model.Part;
import weft.analyst.model.Place;
import weft.analyst.model.Target;
import weft.analyst.model.View;
import weft.analyst.query.Browser;
import weft.analyst.query.Details;
import weft.analyst.query.Entry;
import weft.analyst.query.Finder;
import weft.analyst.query.Page;
import weft.analyst.query.Probes;
import weft.analyst.scene.Address;
import weft.analyst.scene.Scene;
import weft.base.Bits;
import weft.constraints.objects.DesignObject;
import weft.tcl.Call;
import weft.tcl.Command;
import weft.tcl.Interpreter;
import weft.tcl.TclText;
import weft.workbench.server.Feature;
import weft.workbench.server.Query;
import weft.workbench.server.Refusal;
import weft.workbench.server.Routes;

/** The hierarchy, properties, find and crossprobing. */
public record DesignFeature(CurrentDesign design) implements Feature {
  private static final String QUERIES =
      "find expand c_list c_print c_info c_union c_intersect c_diff c_symdiff sizeof_collection define_collection"
          + " get_cells get_nets get_pins get_ports get_clocks get_registers all_inputs all_outputs all_clocks all_registers";

  /** More objects than this are no selection that anyone reads. */
  private static final int MOST_SELECTED = 20_000;

  /** A level, with the number of objects in each folder of the browser and of each type. */
  record Summary(
      List<Browser.Crumb> trail,
      String module,
      int symbols,
      Map<String, Integer> folders,
      Map<String, Long> types) {}

  /** A search, in the view of an address and outside what its steps hide. */
  record Find(Location at, Finder.Question question, int offset) {}

  /** Every result of a search, by the names that select them and by those that Tcl takes. */
  record Found(List<String> objects, String tcl) {}

  /** Objects, and the view that their names are from; that may be empty if it is not known. */
  record Selection(List<String> objects, String netlist) {}

  record Translation(Selection selection, String view) {}

  record Text(String text) {}

  record Word(String address, String binary, String hexadecimal) {}

  @Override
  public String name() {
    return "design";
  }

  @Override
  public void register(Routes routes) {
    routes.get("design/level", design.route(DesignFeature::summary));
    routes.get("design/objects", design.route(DesignFeature::objects));
    routes.get("design/details", design.route(DesignFeature::details));
    routes.get("design/log-line", query -> Map.of("line", design.lineInLog(query.text("text"))));
    routes.get("design/rom", design.route(DesignFeature::rom));
    routes.get("design/source", design.route(DesignFeature::fromSource));
    routes.post(
        "design/text", design.route((analyst, query) -> fromText(analyst, query.body(Text.class))));
    routes.post(
        "design/counterparts",
        design.route((analyst, query) -> translate(analyst, query.body(Translation.class))));
    routes.post(
        "design/find", design.route((analyst, query) -> find(analyst, query.body(Find.class))));
    routes.post(
        "design/find-all",
        design.route((analyst, query) -> findAll(analyst, query.body(Find.class))));
  }

  /** Each command defines the real ones when it is called, so that others never open the design. */
  @Override
  public void defineCommands(Interpreter tcl) {
    for (String name : QUERIES.split(" ", -1)) {
      tcl.define(
          Command.named(name, "Queries the design of the last run")
              .rawWords("...")
              .returns(call -> query(name, call)));
    }
  }

  private String query(String name, Call call) {
    try {
      Analyst analyst = design.analyst();
      analyst.finder(analyst.isMapped() ? View.TECHNOLOGY : View.RTL).defineIn(call.interpreter());
    } catch (IOException | Refusal | BadRequest e) {
      throw call.error(AnalystProblem.NO_ANSWER, String.valueOf(e.getMessage()));
    }
    return call.forward(name, call.words());
  }

  static View viewOf(Analyst analyst, String netlist, List<String> names) {
    return netlist.isEmpty() ? analyst.viewOf(names) : View.named(netlist);
  }

  private static Level level(Analyst analyst, Query query) {
    return analyst
        .schematic(View.named(query.text("view", "rtl")))
        .commands()
        .level(query.text("level", ""));
  }

  private static Summary summary(Analyst analyst, Query query) {
    Level level = level(analyst, query);
    Map<String, Integer> folders = new LinkedHashMap<>();
    for (Browser.Folder folder : Browser.Folder.values()) {
      folders.put(folder.word(), Browser.list(level, folder).size());
    }
    Map<String, Long> types =
        level.sheet().parts().stream()
            .collect(Collectors.groupingBy(Part::type, TreeMap::new, Collectors.counting()));
    View view = View.named(query.text("view", "rtl"));
    int symbols = analyst.schematic(view).size(Address.of(view, level.path()));
    return new Summary(Browser.trail(level), level.sheet().name(), symbols, folders, types);
  }

  private static Page<Entry> objects(Analyst analyst, Query query) {
    List<? extends Target> all =
        Browser.list(level(analyst, query), Browser.Folder.named(query.text("folder")));
    return Page.of(all, query.integer("offset", 0), Entry::of);
  }

  private static Details details(Analyst analyst, Query query) {
    String name = query.text("object");
    return analyst.details(viewOf(analyst, query.text("view", ""), List.of(name)), name);
  }

  private static Page<Word> rom(Analyst analyst, Query query) {
    Circuit circuit = analyst.circuit(View.RTL);
    List<Target> found = circuit.find(query.text("object"));
    Map<String, Bits> rows =
        found.size() == 1 && found.getFirst() instanceof Item item ? circuit.rows(item) : Map.of();
    if (rows.isEmpty()) {
      throw Refusal.notFound("'" + query.text("object") + "' is no ROM");
    }
    return Page.of(
        List.copyOf(rows.entrySet()),
        query.integer("offset", 0),
        row ->
            new Word(
                row.getKey(),
                row.getValue().toString(),
                row.getValue().isKnown() ? row.getValue().toUnsigned().toString(16) : ""));
  }

  private static Selection selection(List<Target> targets, View view) {
    return new Selection(
        targets.stream().map(Target::id).distinct().limit(MOST_SELECTED).toList(), view.word());
  }

  private static Selection fromSource(Analyst analyst, Query query) {
    int line = query.integer("line", 1);
    Place lines = new Place(query.text("file"), line, query.integer("endLine", line));
    return selection(analyst.probes(View.RTL).madeFrom(lines), View.RTL);
  }

  /** The view that knows more of the names is the one that the text speaks of. */
  private static Selection fromText(Analyst analyst, Text request) {
    Selection rtl = selection(analyst.probes(View.RTL).namedIn(request.text()), View.RTL);
    if (!analyst.isMapped()) {
      return rtl;
    }
    Probes mapped = analyst.probes(View.TECHNOLOGY);
    return mapped.countKnown(request.text()) > analyst.probes(View.RTL).countKnown(request.text())
        ? selection(mapped.namedIn(request.text()), View.TECHNOLOGY)
        : rtl;
  }

  private static Selection translate(Analyst analyst, Translation request) {
    Selection given = request.selection();
    View view = View.named(request.view());
    return selection(
        analyst.targetsIn(view, given.objects(), viewOf(analyst, given.netlist(), given.objects())),
        view);
  }

  private static List<DesignObject> search(Analyst analyst, Find request) {
    Address address = request.at().address();
    Scene scene = analyst.schematic(address.view()).commands().scene(address);
    return analyst.finder(address.view()).find(request.question(), scene.hiddenPaths());
  }

  private static Page<Entry> find(Analyst analyst, Find request) {
    return Page.of(
        search(analyst, request),
        request.offset(),
        analyst.finder(request.at().address().view())::entry);
  }

  private static Found findAll(Analyst analyst, Find request) {
    Finder finder = analyst.finder(request.at().address().view());
    List<DesignObject> found = search(analyst, request);
    return new Found(
        found.stream().map(finder::id).toList(),
        TclText.list(found.stream().map(finder::tclName).toList()));
  }
}
