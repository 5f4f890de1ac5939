package weft.constraints.query;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import weft.constraints.objects.Cones;
import weft.constraints.objects.DesignObject;
import weft.constraints.objects.Kind;
import weft.constraints.objects.Reference;
import weft.constraints.objects.Search;
import weft.tcl.Call;
import weft.tcl.Command;
import weft.tcl.Interpreter;
import weft.tcl.Option;
import weft.tcl.TclProblem;

/** {@code find}, which searches by name, and {@code expand}, which searches by connection. */
final class FindCommands {
  private static final Option<String> INSTANCES = Option.flag("-inst", "Instances and registers");
  private static final Option<String> SEQUENTIAL = Option.flag("-seq", "Sequential instances");
  private static final Option<String> NETS = Option.flag("-net", "Nets");
  private static final Option<String> PORTS = Option.flag("-port", "Top-level ports");
  private static final Option<String> PINS = Option.flag("-pin", "Pins");
  private static final Option<String> VIEWS = Option.flag("-view", "Modules");
  private static final Option<String> PRINT = Option.flag("-print", "Also print the names");
  private static final Option<String> IN = Option.text("-in", "OBJECTS", "Search only among these");
  private static final Option<String> FROM = Option.text("-from", "OBJECTS", "What these drive");
  private static final Option<String> TO = Option.text("-to", "OBJECTS", "What drives these");
  private static final Option<String> THROUGH =
      Option.text("-thru", "OBJECTS", "What lies on either side of these").alias("-through");
  private static final Option<Integer> LEVELS =
      Option.integer("-level", "N", "Cross at most N cells");

  private static final List<Option<?>> RESULTS =
      List.of(INSTANCES, SEQUENTIAL, NETS, PORTS, PINS, PRINT);

  private final Queries queries;
  private final Resolver resolver;

  FindCommands(Queries queries) {
    this.queries = queries;
    resolver = queries.resolver();
  }

  void defineIn(Interpreter tcl) {
    tcl.define(
        Command.named("find", "Finds objects by name")
            .options(RESULTS)
            .options(VIEWS, IN)
            .options(SearchOptions.ALL)
            .words("PATTERN...", 0, Command.ANY)
            .returns(this::find));
    tcl.define(
        Command.named("expand", "Finds the objects in a cone of logic, up to registers and ports")
            .options(RESULTS)
            .options(FROM, THROUGH, TO, LEVELS, SearchOptions.HIERARCHICAL)
            .returns(this::expand));
  }

  private static List<Kind> kinds(Call call, List<Kind> usual) {
    List<Kind> kinds = new ArrayList<>();
    addIf(call.has(INSTANCES) || call.has(SEQUENTIAL), kinds, Kind.INSTANCE);
    addIf(call.has(NETS), kinds, Kind.NET);
    addIf(call.has(PORTS), kinds, Kind.PORT);
    addIf(call.has(PINS), kinds, Kind.PIN);
    addIf(call.has(VIEWS), kinds, Kind.MODULE);
    return kinds.isEmpty() ? usual : kinds;
  }

  private static void addIf(boolean wanted, List<Kind> kinds, Kind kind) {
    if (wanted) {
      kinds.add(kind);
    }
  }

  private String find(Call call) {
    Filter.Words words = Filter.Words.of(call);
    Predicate<DesignObject> test = Filter.parse(call, words.expression(), queries.properties());
    Search search = SearchOptions.of(call);
    if (call.has(IN)) {
      Set<DesignObject> among =
          new HashSet<>(resolver.resolve(call, call.all(IN), Resolver.ANY_KIND).objects());
      test = test.and(among::contains);
      search = new Search(search.syntax(), true, search.crossesLevels(), search.ignoresCase());
    }
    List<Kind> kinds = kinds(call, List.of(Kind.INSTANCE, Kind.NET, Kind.PORT));
    List<Found> parts = new ArrayList<>();
    for (String pattern : SearchOptions.patterns(call, words.others(), resolver)) {
      parts.add(ofEveryKind(call, pattern, kinds, search));
    }
    return result(call, Found.union(parts).objects(), test);
  }

  private Found ofEveryKind(Call call, String pattern, List<Kind> kinds, Search search) {
    List<Found> parts = new ArrayList<>();
    for (Kind kind :
        Reference.of(pattern, search).kinds().isEmpty() ? kinds : kinds.subList(0, 1)) {
      parts.add(resolver.find(call, pattern, List.of(kind), search));
    }
    Found found = Found.union(parts);
    return found.isEmpty() && !call.has(SearchOptions.QUIET)
        ? resolver.findOrWarn(call, pattern, kinds, search)
        : found;
  }

  private String expand(Call call) {
    if (!call.has(FROM) && !call.has(THROUGH) && !call.has(TO)) {
      throw call.error(TclProblem.MISSING_ARGUMENT, call.name(), "-from, -thru or -to");
    }
    Cones cones = queries.properties().cones();
    int levels = call.get(LEVELS, Integer.MAX_VALUE);
    Set<String> levelsNamed = new HashSet<>();
    List<BitSet> bounds = new ArrayList<>();
    for (Option<String> side : List.of(FROM, THROUGH, TO)) {
      if (call.has(side)) {
        List<Kind> kinds = List.of(Kind.INSTANCE, Kind.PORT, Kind.PIN, Kind.NET);
        List<DesignObject> objects = resolver.resolve(call, call.all(side), kinds).objects();
        objects.forEach(object -> levelsNamed.add(levelOf(object)));
        BitSet cone = cones.cone(objects, !side.equals(TO), levels);
        if (side.equals(THROUGH)) {
          cone.or(cones.cone(objects, false, levels));
        }
        bounds.add(cone);
      }
    }
    bounds.forEach(bounds.getFirst()::and);
    List<DesignObject> found = new ArrayList<>();
    for (Kind kind : kinds(call, List.of(Kind.INSTANCE, Kind.PORT))) {
      found.addAll(cones.within(kind, bounds.getFirst()));
    }
    return result(
        call,
        found,
        object -> call.has(SearchOptions.HIERARCHICAL) || levelsNamed.contains(levelOf(object)));
  }

  private String levelOf(DesignObject object) {
    return queries.catalogue().origin(object).scope().qualify("");
  }

  private String result(Call call, List<DesignObject> objects, Predicate<DesignObject> test) {
    boolean onlySequential = call.has(SEQUENTIAL) && !call.has(INSTANCES);
    List<DesignObject> kept =
        objects.stream()
            .filter(
                object ->
                    !onlySequential
                        || object.kind() != Kind.INSTANCE
                        || queries.properties().isSequential(object))
            .filter(test)
            .toList();
    if (call.has(PRINT)) {
      kept.forEach(
          object -> call.interpreter().console().out().println(queries.names().prefixed(object)));
    }
    return resolver.handle(Found.of(kept));
  }
}
