package weft.constraints.output;

import static weft.constraints.output.LpfText.quoted;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.constraints.Statement;
import weft.device.Resource;
import weft.device.Target;
import weft.netlist.Instance;
import weft.timing.Edges;
import weft.timing.PathException;
import weft.timing.Point;
import weft.timing.Selection;
import weft.timing.Timer;
import weft.timing.graph.Site;
import weft.timing.graph.TimingGraph;
import weft.timing.report.Labels;

/**
 * Writes exceptions as preferences. One that LPF could only say of more paths than it names is left
 * out, as Diamond would then miss paths that count.
 */
final class LpfExceptions {
  private final Labels labels;
  private final LpfClocks clocks;
  private final LpfText text;
  private final Target target;
  private final Map<List<String>, String> groups = new HashMap<>();

  LpfExceptions(Labels labels, LpfClocks clocks, LpfText text, Target target) {
    this.labels = labels;
    this.clocks = clocks;
    this.text = text;
    this.target = target;
  }

  void write(List<Statement> statements) {
    IdentityHashMap<PathException, Statement> sources = new IdentityHashMap<>();
    statements.forEach(
        statement -> statement.exceptions().forEach(each -> sources.put(each, statement)));
    for (PathException exception : labels.timer().constraints().exceptions()) {
      // Diamond keeps the hold check of a multicycle path where it was.
      boolean isImplied =
          exception.effect() instanceof PathException.Multicycle && !exception.isAnalysed();
      String obstacle = isImplied ? null : write(exception);
      if (obstacle != null) {
        Statement statement = sources.get(exception);
        text.leaveOut(statement == null ? null : statement.span(), "an exception " + obstacle);
      }
    }
  }

  /** Null if the exception is written, or else why it is not. */
  private @Nullable String write(PathException exception) {
    Selection from = exception.from();
    Selection to = exception.to();
    if (!exception.isAnalysed()) {
      return "on hold times";
    }
    if (from.edges() != Edges.BOTH || to.edges() != Edges.BOTH) {
      return "on one edge of a clock";
    }
    if (!exception.through().isEmpty()) {
      return blocksNets(exception) ? null : "with -through";
    }
    boolean namesClocks = from.rank() == Selection.Rank.CLOCK || to.rank() == Selection.Rank.CLOCK;
    boolean namesPoints = from.namesPoints() || to.namesPoints();
    return switch (exception.effect()) {
      case PathException.FalsePath _ ->
          namesClocks && namesPoints
              ? "between a clock and a cell or port"
              : writePaths("BLOCK PATH", exception, "");
      case PathException.Multicycle(int cycles, boolean ofLaunch) ->
          writePaths("MULTICYCLE", exception, cycles + (ofLaunch ? " X_SOURCE" : " X"));
      case PathException.MaxDelay(long delay, boolean datapathOnly) ->
          // Only a multicycle preference can name clocks, and it also takes a time.
          writePaths(
              namesClocks ? "MULTICYCLE" : "MAXDELAY",
              exception,
              LpfText.nanoseconds(delay) + (datapathOnly && !namesClocks ? " DATAPATH_ONLY" : ""));
      case PathException.MinDelay _, PathException.Reset _ -> "that cancels others";
    };
  }

  private @Nullable String writePaths(String verb, PathException exception, String amount) {
    List<String> starts = ends("FROM ", exception.from());
    List<String> finishes = ends("TO ", exception.to());
    for (String start : starts) {
      for (String finish : finishes) {
        text.preference(verb, start, finish, amount);
      }
    }
    return starts.isEmpty() || finishes.isEmpty() ? "on what has no cell or net of its own" : null;
  }

  private boolean blocksNets(PathException exception) {
    if (!(exception.effect() instanceof PathException.FalsePath)
        || exception.from().isGiven()
        || exception.to().isGiven()
        || exception.through().size() > 1) {
      return false;
    }
    TimingGraph graph = labels.timer().graph();
    List<String> nets = new ArrayList<>();
    for (Point point : exception.through().getFirst().points()) {
      for (int vertex : labels.timer().points().outlets(point).toIntArray()) {
        String net = labels.names().net(graph.netAt(vertex));
        if (net == null || !labels.site(vertex).drives() || sharesItsWire(point, vertex)) {
          return false;
        }
        nets.add(net);
      }
    }
    nets.forEach(net -> text.preference("BLOCK NET", quoted(net)));
    return !nets.isEmpty();
  }

  /** A kept net is one wire with its source, which may have other loads. */
  private boolean sharesItsWire(Point point, int vertex) {
    Timer timer = labels.timer();
    return point instanceof Point.KeptBit
        && timer.points().loadsBehind(vertex).size() != timer.graph().fanout(vertex);
  }

  /** The ways to write one end of the paths, all of which are needed. */
  private List<String> ends(String keyword, Selection selection) {
    if (!selection.isGiven()) {
      return List.of("");
    }
    if (!selection.namesPoints()) {
      return clocks.nets(selection.clocks()).stream()
          .map(net -> keyword + "CLKNET " + quoted(net))
          .toList();
    }
    Map<String, Set<String>> byKind = new LinkedHashMap<>();
    for (Point point : selection.points()) {
      for (int vertex : labels.timer().points().all(point).toIntArray()) {
        addObject(byKind, labels.site(vertex), point instanceof Point.PinBit);
      }
    }
    List<String> ends = new ArrayList<>();
    byKind.forEach((kind, objects) -> ends.add(keyword + element(kind, List.copyOf(objects))));
    return ends;
  }

  /** To Diamond a cell is a flip-flop or a LUT RAM, and any larger block an ASIC with pins. */
  private void addObject(Map<String, Set<String>> byKind, Site site, boolean isOnePin) {
    String kind = "PORT";
    String object = quoted(labels.owner(site));
    if (!site.isPort()) {
      if (!(labels.timer().graph().netlist().cell(site.cell()) instanceof Instance instance)) {
        return;
      }
      Resource resource = target.resource(instance.type());
      kind = resource == Resource.FLIP_FLOP || resource == Resource.LUT_RAM ? "CELL" : "ASIC";
      if (kind.equals("ASIC")) {
        object += " PIN " + (isOnePin ? quoted(labels.pin(site)) : "\"*\"");
      }
    }
    byKind.computeIfAbsent(kind, _ -> new LinkedHashSet<>()).add(object);
  }

  private String element(String kind, List<String> objects) {
    if (objects.size() == 1) {
      return kind + " " + objects.getFirst();
    }
    List<String> members =
        objects.stream().map(object -> kind.equals("ASIC") ? "ASIC " + object : object).toList();
    String name = groups.get(members);
    if (name == null) {
      name = quoted("weft_group_" + groups.size());
      groups.put(members, name);
      text.preference("DEFINE", kind, "GROUP", name, String.join(" ", members));
    }
    return "GROUP " + name;
  }
}
