package weft.constraints.query;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import weft.constraints.objects.Catalogue;
import weft.constraints.objects.Clocking;
import weft.constraints.objects.Cones;
import weft.constraints.objects.DesignObject;
import weft.constraints.objects.ObjectNames;
import weft.constraints.objects.Properties;
import weft.tcl.Interpreter;
import weft.timing.graph.TimingGraph;

/** One design as the query commands see it. */
public record Queries(Resolver resolver, Properties properties, QueryLog log) {
  /** Queries on a catalogue; the graph is that of the catalogue's netlist. */
  public static Queries of(
      Catalogue catalogue, Clocking clocking, Supplier<TimingGraph> graph, QueryLog log) {
    Properties properties = new Properties(catalogue, clocking, new Cones(catalogue, graph));
    return new Queries(new Resolver(catalogue, clocking, log), properties, log);
  }

  public void defineIn(Interpreter tcl) {
    new GetCommands(this).defineIn(tcl);
    new FindCommands(this).defineIn(tcl);
    new CollectionCommands(this).defineIn(tcl);
  }

  /** The test of a {@code -filter} expression. What a function makes of a reason is thrown. */
  public Predicate<DesignObject> filter(
      String expression, Function<String, RuntimeException> failure) {
    return Filter.parse(expression, properties, failure);
  }

  public Catalogue catalogue() {
    return properties.catalogue();
  }

  public Clocking clocking() {
    return properties.clocking();
  }

  public ObjectNames names() {
    return new ObjectNames(catalogue());
  }
}
