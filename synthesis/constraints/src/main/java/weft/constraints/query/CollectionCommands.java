package weft.constraints.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import weft.base.AtomicFiles;
import weft.base.FileProblem;
import weft.constraints.objects.DesignObject;
import weft.constraints.objects.Kind;
import weft.tcl.Call;
import weft.tcl.Command;
import weft.tcl.Interpreter;
import weft.tcl.Option;
import weft.tcl.TclProblem;
import weft.tcl.TclText;
import weft.timing.report.Table;

/** Builds, combines and shows collections. */
final class CollectionCommands {
  private static final Option<String> PROPERTY = Option.text("-prop", "NAME", "Show this property");
  private static final Option<String> FILE = Option.text("-file", "FILE", "Write to a file");
  private static final Option<String> PRINT = Option.flag("-print", "Also print the names");
  private static final Option<String> UNIQUE = Option.flag("-unique", "Collections never repeat");
  private static final Option<String> DISABLE = Option.flag("-disable", "Skip the command");
  private static final List<Option<?>> EDITOR_OPTIONS =
      List.of(
          DISABLE,
          Option.flag("-enable", "The default"),
          Option.text("-comment", "TEXT", "Ignored"));

  private final Queries queries;
  private final Resolver resolver;

  CollectionCommands(Queries queries) {
    this.queries = queries;
    resolver = queries.resolver();
  }

  void defineIn(Interpreter tcl) {
    tcl.define(
        Command.named("define_collection", "Builds a collection, or names the result of a query")
            .options(EDITOR_OPTIONS)
            .words("OBJECTS...", 0, Command.ANY)
            .returns(call -> holdsQuery(call) ? name(call) : resolver.handle(all(call))));
    tcl.define(
        Command.named("define_scope_collection", "Runs a query and sets a variable to its result")
            .options(EDITOR_OPTIONS)
            .words("NAME QUERY", 1, 2)
            .returns(this::name));
    defineAlgebra(tcl);
    defineViews(tcl);
    tcl.define(
        Command.named("foreach_in_collection", "Runs a script for each object")
            .rawWords("VARIABLE OBJECTS SCRIPT")
            .does(this::forEach));
  }

  private void defineAlgebra(Interpreter tcl) {
    tcl.define(
        algebra("c_union", "in any collection")
            .alias("add_to_collection")
            .options(UNIQUE)
            .returns(call -> combine(call, Set::addAll)));
    tcl.define(
        algebra("c_intersect", "in every collection")
            .returns(call -> combine(call, Set::retainAll)));
    tcl.define(
        algebra("c_diff", "only in the first collection")
            .alias("c_sub", "remove_from_collection")
            .returns(call -> combine(call, (result, other) -> other.forEach(result::remove))));
    tcl.define(
        algebra("c_symdiff", "in one collection and not the other")
            .returns(call -> combine(call, CollectionCommands::toggle)));
  }

  private void defineViews(Interpreter tcl) {
    tcl.define(
        view("c_list", "Returns a list of the prefixed names")
            .returns(call -> list(call, queries.names()::prefixed)));
    tcl.define(view("get_object_name", "Returns a list of the names").returns(this::objectNames));
    tcl.define(
        view("sizeof_collection", "Counts objects")
            .returns(call -> Integer.toString(all(call).objects().size())));
    tcl.define(view("c_info", "Counts the objects of each kind").returns(this::counts));
    tcl.define(
        view("c_print", "Prints a table of objects").options(PROPERTY, FILE).does(this::print));
  }

  private static Command.Builder algebra(String name, String which) {
    return Command.named(name, "Returns the objects that are " + which)
        .options(PRINT)
        .words("OBJECTS...", 1, Command.ANY);
  }

  private static Command.Builder view(String name, String summary) {
    return Command.named(name, summary).words("OBJECTS...", 1, Command.ANY);
  }

  private Found all(Call call) {
    return resolver.resolve(call, call.words(), Resolver.ANY_KIND);
  }

  private static boolean holdsQuery(Call call) {
    return call.words().size() == 2
        && call.words().getLast().strip().matches("(?s)(find|expand|(get|all|c)_[a-z]+)(\\s.*)?");
  }

  /** A disabled row leaves its variable set, as other disabled rows read it. */
  private String name(Call call) {
    Interpreter tcl = call.interpreter();
    String variable = call.words().getFirst();
    if (call.has(DISABLE) || call.words().size() == 1) {
      tcl.setVariable(variable, Objects.requireNonNullElse(tcl.variable(variable), ""));
      return "";
    }
    String handle = tcl.eval(call.words().getLast().strip());
    Found collection = resolver.collection(handle);
    queries.log().resolved(call, collection == null ? List.of() : collection.objects());
    tcl.setVariable(variable, handle);
    return handle;
  }

  private String combine(Call call, BiConsumer<Set<DesignObject>, Set<DesignObject>> operation) {
    List<Set<DesignObject>> operands = new ArrayList<>();
    for (String word : call.words()) {
      operands.add(
          new LinkedHashSet<>(resolver.resolve(call, List.of(word), Resolver.ANY_KIND).objects()));
    }
    Set<DesignObject> result = operands.removeFirst();
    operands.forEach(operand -> operation.accept(result, operand));
    if (call.has(PRINT)) {
      result.forEach(
          object -> call.interpreter().console().out().println(queries.names().prefixed(object)));
    }
    return resolver.handle(Found.of(List.copyOf(result)));
  }

  private static void toggle(Set<DesignObject> result, Set<DesignObject> other) {
    Set<DesignObject> common = new HashSet<>(result);
    common.retainAll(other);
    result.addAll(other);
    result.removeAll(common);
  }

  private String list(Call call, Function<DesignObject, String> naming) {
    return TclText.list(all(call).objects().stream().map(naming).toList());
  }

  /** One name is returned bare, so that scripts can build other names from it. */
  private String objectNames(Call call) {
    List<String> names = all(call).objects().stream().map(queries.names()::plain).toList();
    return names.size() == 1 ? names.getFirst() : TclText.list(names);
  }

  private String counts(Call call) {
    List<DesignObject> objects = all(call).objects();
    List<String> counts = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      counts.add(kind.noun() + "s");
      counts.add(Long.toString(objects.stream().filter(object -> object.kind() == kind).count()));
    }
    return TclText.list(counts);
  }

  private void print(Call call) {
    List<String> headings = new ArrayList<>(List.of("Object"));
    headings.addAll(call.all(PROPERTY));
    Table table = new Table(headings.toArray(String[]::new));
    for (DesignObject object : all(call).objects()) {
      List<String> row = new ArrayList<>(List.of(queries.names().prefixed(object)));
      for (String property : call.all(PROPERTY)) {
        row.add(queries.properties().of(object, property).stream().findFirst().orElse("-"));
      }
      table.add(row);
    }
    String file = call.get(FILE);
    if (file == null) {
      call.interpreter().console().out().print(table);
      call.interpreter().console().out().flush();
      return;
    }
    try {
      AtomicFiles.write(call.interpreter().path(file), out -> out.write(table.toString()));
    } catch (IOException e) {
      throw call.errorAt(file, FileProblem.UNWRITABLE, file, String.valueOf(e.getMessage()));
    }
  }

  private void forEach(Call call) {
    List<String> words = call.words();
    if (words.size() != 3) {
      throw call.error(
          TclProblem.MISSING_ARGUMENT, call.name(), "a variable, objects and a script");
    }
    for (DesignObject object :
        resolver.resolve(call, words.subList(1, 2), Resolver.ANY_KIND).objects()) {
      call.interpreter()
          .setVariable(words.getFirst(), resolver.handle(new Found(List.of(object), true)));
      if (!call.runBody()) {
        return;
      }
    }
  }
}
