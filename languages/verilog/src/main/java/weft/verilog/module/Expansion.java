package weft.verilog.module;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.netlist.Range;
import weft.verilog.bind.DataDeclaration;
import weft.verilog.bind.Declarations;
import weft.verilog.bind.Environment;
import weft.verilog.bind.Scope;
import weft.verilog.bind.Symbol;
import weft.verilog.syntax.Argument;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;
import weft.verilog.syntax.Stmt;

/** Unfolds a module's generate blocks and interfaces into scopes, and lists what stands in them. */
final class Expansion {
  private static final int MAX_BLOCKS = 300_000;
  private static final int MAX_INTERFACE_DEPTH = 100;

  /** An item with the scope that it stands in. */
  record Placed<T>(T item, Scope scope) {}

  final List<Scope> scopes = new ArrayList<>();
  final List<Placed<Item.Procedure>> procedures = new ArrayList<>();

  /** Continuous assignments, gates and the other items that need no state. */
  final List<Placed<Item>> statements = new ArrayList<>();

  final List<InstanceGroup> instances = new ArrayList<>();
  final List<Placed<Item.Defparam>> defparams = new ArrayList<>();
  final Map<String, ModuleUnit> nestedUnits = new HashMap<>();

  /**
   * The scopes of the conditional generate blocks, which unlike instances can be entered at once.
   */
  final IdentityHashMap<Symbol, Scope> blockScopes = new IdentityHashMap<>();

  private final ModuleBody body;
  private int blockCount;
  private int interfaceDepth;

  Expansion(ModuleBody body) {
    this.body = body;
  }

  /** Makes a scope for the instance of an interface, with everything in it. */
  Header inline(
      ModuleUnit unit,
      String name,
      Map<String, Symbol.Alias> overrides,
      Function<String, @Nullable Actual> actuals) {
    if (interfaceDepth >= MAX_INTERFACE_DEPTH) {
      throw body.environment
          .diagnostics()
          .fatal(ModuleProblem.ENDLESS_INTERFACE.at(unit.span(), unit.name()));
    }
    interfaceDepth++;
    try {
      Header header =
          new Header(unit, unit.outerScope.definition(body, name + "."), body, overrides, actuals);
      int firstInstance = instances.size();
      expand(header.scope, unit.definition.items(), unit.definition);
      List.copyOf(instances.subList(firstInstance, instances.size()))
          .forEach(group -> Environment.attempt(group::symbol));
      return header;
    } finally {
      interfaceDepth--;
    }
  }

  /** Declares the data and constants of a generate block, and then expands it. */
  void declareAndExpand(Scope scope, List<Item> items, Item.Definition definition) {
    for (DataDeclaration declaration :
        Declarations.declare(scope, items, Declarations.NO_OVERRIDES)) {
      body.variables.declare(scope, declaration, definition);
    }
    expand(scope, items, definition);
  }

  /** Takes the items of a scope whose data and constants are declared. */
  void expand(Scope scope, List<Item> items, Item.Definition definition) {
    scopes.add(scope);
    body.unit.catalog.observer.expanded(scope, items);
    for (Item item : items) {
      declareNames(item, scope, definition);
    }
    if (!definition.defaultNetType().equals("none")) {
      items.forEach(
          item ->
              Environment.attempt(
                  () -> declareImplicitNets(item, scope, definition.defaultNetType())));
    }
    Generates generates = new Generates(body, scope, definition);
    for (Item item : items) {
      body.attempt(() -> take(item, scope, generates));
    }
  }

  private void declareNames(Item item, Scope scope, Item.Definition definition) {
    switch (item) {
      case Item.Instantiation instantiation -> {
        for (Item.Instance instance : instantiation.instances()) {
          InstanceGroup group = new InstanceGroup(body, scope, instantiation, instance, definition);
          instances.add(group);
          if (instance.name() != null) {
            scope.declare(instance.name(), group::symbol);
          }
        }
      }
      case Item.Procedure procedure -> declareLabels(procedure.body(), scope);
      case Item.Definition nested ->
          nestedUnits.put(
              nested.name().text(),
              new ModuleUnit(nested, scope, body.unit.input(), false, body.unit.catalog));
      default -> {}
    }
  }

  /** Declares the outermost named blocks within a statement, for paths to go through. */
  void declareLabels(Stmt statement, Scope scope) {
    if (statement instanceof Stmt.Block block && block.label() != null) {
      Identifier label = block.label();
      if (!scope.declares(label.text())) {
        scope.define(label, new Symbol.Block(() -> body.staticScope(block, label.text(), scope)));
      }
    } else {
      statement.children().forEach(child -> declareLabels(child, scope));
    }
  }

  private void declareImplicitNets(Item item, Scope scope, String netType) {
    List<Item.Instance> connected = List.of();
    switch (item) {
      case Item.ContinuousAssignment assignment ->
          declareImplicit(assignment.target(), scope, netType);
      case Item.Alias alias -> alias.nets().forEach(net -> declareImplicit(net, scope, netType));
      case Item.Instantiation instantiation -> connected = instantiation.instances();
      case Item.Gates gates -> connected = gates.instances();
      default -> {}
    }
    for (Item.Instance instance : connected) {
      for (Argument connection : instance.connections()) {
        // The shorthand .name never declares its net.
        if (connection.value() != null
            && !(connection.name() != null
                && connection.value() instanceof Expr.Name name
                && name.span() == connection.name().span())) {
          declareImplicit(connection.value(), scope, netType);
        }
      }
    }
  }

  private void declareImplicit(Expr expression, Scope scope, String netType) {
    switch (expression) {
      case Expr.Name(var span, var name) -> {
        if (!scope.sees(name)) {
          body.variables.declareImplicit(scope, new Identifier(span, name), netType);
        }
      }
      case Expr.Concatenation _, Expr.Unary _, Expr.Binary _ ->
          expression.children().forEach(part -> declareImplicit(part, scope, netType));
      default -> {}
    }
  }

  private void take(Item item, Scope scope, Generates generates) {
    switch (item) {
      case Item.Procedure procedure -> procedures.add(new Placed<>(procedure, scope));
      case Item.Defparam defparam -> defparams.add(new Placed<>(defparam, scope));
      case Item.ContinuousAssignment _,
          Item.Gates _,
          Item.Alias _,
          Item.ElaborationTask _,
          Item.Table _ ->
          statements.add(new Placed<>(item, scope));
      case Item.GenerateBlock _, Item.GenerateIf _, Item.GenerateCase _, Item.GenerateFor _ ->
          generates.expand(item);
      case Item.Ignored(var span, var construct) -> body.environment.ignored(span, construct);
      case Item.Opaque(var span, _, var construct) when construct.equals("a cover group") ->
          body.environment.ignored(span, construct);
      default -> {}
    }
  }

  /** Counts generated blocks and instances against their limit. */
  void count(long blocks, Span span) {
    if (blockCount + blocks > MAX_BLOCKS) {
      throw body.environment
          .diagnostics()
          .fatal(ModuleProblem.TOO_MANY_BLOCKS.at(span, MAX_BLOCKS));
    }
    blockCount += (int) blocks;
  }

  /**
   * Makes the elements of an array of instances, from left to right.
   *
   * @param element makes one from its name and its position counted from the right
   * @return the array, or the one element if there are no dimensions
   */
  Symbol array(
      String name, List<Range> ranges, Span span, BiFunction<String, Integer, Symbol> element) {
    long total = 1;
    for (Range range : ranges) {
      total = Math.min(total * range.width(), Integer.MAX_VALUE);
    }
    count(ranges.isEmpty() ? 0 : total, span);
    return subarray(name, ranges, 0, element);
  }

  private Symbol subarray(
      String name, List<Range> ranges, int position, BiFunction<String, Integer, Symbol> element) {
    if (ranges.isEmpty()) {
      return element.apply(name, position);
    }
    Range range = ranges.getFirst();
    SequencedMap<Integer, Supplier<Symbol>> elements = new LinkedHashMap<>();
    for (int i = range.width() - 1; i >= 0; i--) {
      Symbol symbol =
          subarray(
              name + "[" + range.index(i) + "]",
              ranges.subList(1, ranges.size()),
              position * range.width() + i,
              element);
      elements.put(range.index(i), () -> symbol);
    }
    return new Symbol.BlockArray(elements);
  }
}
