package weft.lint.outline;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.verilog.syntax.Attribute;
import weft.verilog.syntax.DataType;
import weft.verilog.syntax.Declarator;
import weft.verilog.syntax.Dimension;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;
import weft.verilog.syntax.PortDirection;

/** Outlines the items of one Verilog unit. */
final class VerilogItems {
  private static final Set<String> NOT_BITS = Set.of("real", "realtime", "shortreal", "time");
  private static final Set<String> PULLED = Set.of("supply0", "supply1", "tri0", "tri1");

  private final Recorder recorder;
  private final Outlines outlines;
  private final VerilogExpressions expressions;
  private final VerilogInstances instances;

  private VerilogItems(Outlines outlines, Unit unit) {
    this.outlines = outlines;
    this.recorder = new Recorder(outlines, unit);
    this.expressions = new VerilogExpressions(recorder);
    this.instances = new VerilogInstances(recorder, expressions);
    outlines.add(unit);
  }

  /** What stands outside all units is visible in each. */
  static void declareFiles(Outlines outlines, List<Item> items) {
    if (!items.isEmpty()) {
      Scope scope = Scope.outermost(false);
      Unit outside = new Unit("$unit", items.getFirst().span(), Unit.Kind.OTHER, false, scope);
      outside.starts.clear();
      new VerilogItems(outlines, outside).declare(items, scope, Symbol.Kind.SIGNAL);
    }
  }

  /**
   * Declares some items, and leaves their uses for later.
   *
   * @param dataKind what a net or variable is here
   */
  void declare(List<Item> items, Scope scope, Symbol.Kind dataKind) {
    for (Item item : items) {
      declare(item, scope, dataKind);
    }
  }

  private void declare(Item item, Scope scope, Symbol.Kind dataKind) {
    switch (item) {
      case Item.Definition definition -> definition(definition, scope);
      case Item.PackageDefinition(_, _, var name, var items) -> {
        Unit unit = new Unit(name.text(), name.span(), Unit.Kind.PACKAGE, false, scope.unit());
        new VerilogItems(outlines, unit).declare(items, unit.scope, Symbol.Kind.SIGNAL);
      }
      case Item.Data data -> data(data, scope, dataKind);
      case Item.Parameters parameters -> parameters(parameters, scope);
      case Item.Typedef(_, var type, var declarator) -> {
        Symbol symbol = declareOnce(scope, declarator.name(), Symbol.Kind.TYPE);
        type(type, scope);
        symbol.set(Symbol.Trait.NOT_BITS, isNotBits(type, scope));
        outlines.later(() -> expressions.dimensions(declarator.dimensions(), scope));
      }
      case Item.Genvars(_, var names) ->
          names.forEach(name -> declareOnce(scope, name, Symbol.Kind.INDEX));
      case Item.Import(_, boolean isExport, var from, var name) ->
          scope.addImport(
              () -> outlines.packageScope(from.text(), false),
              name.text().equals("*") ? null : name.text(),
              isExport);
      case Item.Subroutine subroutine -> subroutine(subroutine, scope);
      case Item.Let let -> let(let, scope);
      case Item.ClassDefinition(_, var name, _) -> declareOnce(scope, name, Symbol.Kind.OTHER);
      case Item.Opaque(_, var name, _) -> declareOnce(scope, name, Symbol.Kind.OTHER);
      case Item.Modport(_, var name, _) -> declareOnce(scope, name, Symbol.Kind.OTHER);
      case Item.Procedure procedure -> statements().process(procedure, scope);
      case Item.GenerateBlock _, Item.GenerateIf _, Item.GenerateCase _, Item.GenerateFor _ ->
          generate(item, scope);
      case Item.Instantiation instantiation -> instances.declare(instantiation, scope);
      case Item.Gates gates -> instances.declare(gates, scope);
      case Item.Bind bind -> instances.bind(bind);
      case Item.ContinuousAssignment(_, var target, var value) ->
          instances.afterImplicitNets(
              List.of(target),
              scope,
              () -> {
                expressions.read(value, scope);
                expressions.use(target, scope, Use.Role.DRIVEN);
              });
      case Item.Alias(_, var nets) ->
          instances.afterImplicitNets(
              nets, scope, () -> nets.forEach(net -> expressions.use(net, scope, Use.Role.PASSED)));
      case Item.Defparam(_, _, var value) -> readLater(value, scope);
      case Item.ElaborationTask(_, var call) -> readLater(call, scope);
      case Item.Table _, Item.Config _, Item.Ignored _ -> {}
    }
  }

  private VerilogStatements statements() {
    return new VerilogStatements(recorder, this, expressions);
  }

  private Symbol declareOnce(Scope scope, Identifier name, Symbol.Kind kind) {
    return recorder.declareOnce(scope, name.text(), name.span(), kind);
  }

  private void readLater(Expr expression, Scope scope) {
    outlines.later(() -> expressions.read(expression, scope));
  }

  private void definition(Item.Definition definition, Scope outer) {
    Unit.Kind kind =
        switch (definition.kind()) {
          case MODULE -> Unit.Kind.MODULE;
          case INTERFACE -> Unit.Kind.INTERFACE;
          case PROGRAM, CHECKER, PRIMITIVE -> Unit.Kind.OTHER;
        };
    Identifier name = definition.name();
    Unit unit = new Unit(name.text(), name.span(), kind, false, outer.unit());
    VerilogItems inside = new VerilogItems(outlines, unit);
    inside.instances.allowImplicitNets(!definition.defaultNetType().equals("none"));
    inside.declare(definition.items(), unit.scope, Symbol.Kind.SIGNAL);
    for (Item.Port port : Objects.requireNonNullElse(definition.ports(), List.<Item.Port>of())) {
      inside.port(port);
    }
    for (Item.NamedAttribute named : definition.namedAttributes()) {
      Symbol symbol = unit.scope.own(named.object().text());
      if (symbol != null) {
        symbol.set(Symbol.Trait.SEEN_ELSEWHERE, keepsObject(named.attribute()));
      }
    }
    unit.isMarkedBlackBox =
        definition.isExtern()
            || definition.attributes().stream()
                .anyMatch(each -> KnownAttributes.marksBlackBox(each.name().text()));
    unit.hasBody =
        !definition.isExtern()
            && !definition.items().stream().allMatch(item -> isHeader(item, unit));
  }

  private static boolean isHeader(Item item, Unit unit) {
    return switch (item) {
      case Item.Parameters _, Item.Import _, Item.Ignored _ -> true;
      case Item.Data data ->
          data.names().stream().allMatch(name -> unit.ports.containsKey(name.name().text()));
      default -> false;
    };
  }

  private void port(Item.Port port) {
    Unit unit = recorder.unit;
    Expr inside = port.inside();
    Symbol symbol = inside instanceof Expr.Name(_, var name) ? unit.scope.own(name) : null;
    unit.ports.put(port.name() == null ? "$" + unit.ports.size() : port.name().text(), symbol);
    if (symbol != null && port.direction() == null && inside != null) {
      outlines.account(inside.span());
    } else if (inside != null) {
      outlines.later(() -> expressions.use(inside, unit.scope, Use.Role.PASSED));
    }
  }

  private void data(Item.Data data, Scope scope, Symbol.Kind dataKind) {
    type(data.type(), scope);
    Symbol.Kind kind = kindOf(data, dataKind);
    for (Declarator declarator : data.names()) {
      Symbol symbol = declareOnce(scope, declarator.name(), kind);
      if (data.direction() != null) {
        symbol.setKind(kind);
      }
      symbol.set(Symbol.Trait.HAS_VALUE, data.netType() != null && PULLED.contains(data.netType()));
      if (packedDimensions(data.type()).size() == 1 && declarator.dimensions().isEmpty()) {
        symbol.range = VerilogExpressions.range(packedDimensions(data.type()).getFirst());
      }
      symbol.set(Symbol.Trait.ARRAY, !declarator.dimensions().isEmpty());
      symbol.set(Symbol.Trait.NOT_BITS, isNotBits(data.type(), scope));
      symbol.set(
          Symbol.Trait.SEEN_ELSEWHERE,
          declarator.attributes().stream().anyMatch(VerilogItems::keepsObject));
      declarator(symbol, declarator, scope);
      if (dataKind == Symbol.Kind.SIGNAL) {
        outlines.later(() -> recogniseInterface(symbol, data.type(), scope));
      }
    }
  }

  private static List<Dimension> packedDimensions(DataType type) {
    return switch (type) {
      case DataType.Implicit implicit -> implicit.dimensions();
      case DataType.Builtin builtin -> builtin.dimensions();
      default -> List.of();
    };
  }

  private static boolean keepsObject(Attribute attribute) {
    return KnownAttributes.keepsObject(attribute.name().text());
  }

  private static Symbol.Kind kindOf(Item.Data data, Symbol.Kind dataKind) {
    PortDirection direction = data.direction();
    if (direction == null) {
      return data.isConstant() ? Symbol.Kind.CONSTANT : dataKind;
    }
    if (dataKind != Symbol.Kind.SIGNAL) {
      return Symbol.Kind.ARGUMENT;
    }
    return switch (direction) {
      case INPUT -> Symbol.Kind.INPUT;
      case OUTPUT -> Symbol.Kind.OUTPUT;
      case INOUT, REF -> Symbol.Kind.INOUT;
    };
  }

  private void recogniseInterface(Symbol symbol, DataType type, Scope scope) {
    boolean isInterface =
        switch (type) {
          case DataType.AnyInterface _ -> true;
          case DataType.Named(_, Expr.Member _, _) -> true;
          case DataType.Named(_, Expr.Name(_, var name), _) ->
              scope.lookUp(name) == null && outlines.instantiated(name, false) != null;
          default -> false;
        };
    if (isInterface) {
      symbol.setKind(Symbol.Kind.INTERFACE);
    }
  }

  private boolean isNotBits(DataType type, Scope scope) {
    return switch (type) {
      case DataType.Builtin builtin -> NOT_BITS.contains(builtin.keyword());
      case DataType.Named(_, var name, _) -> {
        Symbol named = expressions.resolve(name, scope);
        yield named != null && named.is(Symbol.Trait.NOT_BITS);
      }
      case DataType.Aggregate aggregate ->
          aggregate.members().stream().anyMatch(member -> isNotBits(member.type(), scope));
      default -> false;
    };
  }

  private void parameters(Item.Parameters parameters, Scope scope) {
    DataType type = parameters.type();
    if (type != null) {
      type(type, scope);
    }
    for (Declarator declarator : parameters.names()) {
      Symbol.Kind kind = type == null ? Symbol.Kind.TYPE : Symbol.Kind.PARAMETER;
      declarator(declareOnce(scope, declarator.name(), kind), declarator, scope);
    }
  }

  private void declarator(Symbol symbol, Declarator declarator, Scope scope) {
    Expr value = declarator.value();
    symbol.set(Symbol.Trait.HAS_VALUE, value != null);
    Runnable reads =
        () -> {
          expressions.dimensions(declarator.dimensions(), scope);
          expressions.attributes(declarator.attributes(), scope);
          if (value != null) {
            expressions.read(value, scope);
          }
        };
    if (symbol.kind() == Symbol.Kind.VARIABLE) {
      reads.run();
      if (value != null) {
        recorder.use(symbol, symbol.span(), Use.Role.DRIVEN, List.of());
      }
    } else {
      outlines.later(reads);
    }
  }

  /** Declares the members of the enumerations in a type. */
  private void type(DataType type, Scope scope) {
    declareLiterals(type, scope);
    outlines.later(() -> expressions.type(type, scope));
  }

  private void declareLiterals(DataType type, Scope scope) {
    if (type instanceof DataType.Enumeration enumeration) {
      enumeration.members().forEach(each -> declareOnce(scope, each.name(), Symbol.Kind.LITERAL));
    } else if (type instanceof DataType.Aggregate aggregate) {
      aggregate.members().forEach(member -> declareLiterals(member.type(), scope));
    }
  }

  private void subroutine(Item.Subroutine subroutine, Scope scope) {
    Identifier name = subroutine.name();
    Symbol symbol = declareOnce(scope, name, Symbol.Kind.SUBROUTINE);
    Scope inside = scope.child();
    symbol.hasOnlyInputs =
        subroutine.body().declarations().stream().noneMatch(VerilogItems::isOutput);
    if (subroutine.returnType() != null) {
      type(subroutine.returnType(), scope);
    }
    symbol.bodies.add(
        recorder.procedure(
            subroutine.span(),
            scope,
            Procedure.Kind.SUBROUTINE,
            () -> statements().contents(subroutine.body(), inside)));
  }

  private static boolean isOutput(Item item) {
    return item instanceof Item.Data data
        && data.direction() != null
        && data.direction() != PortDirection.INPUT;
  }

  private void let(Item.Let let, Scope scope) {
    Symbol symbol = declareOnce(scope, let.name(), Symbol.Kind.SUBROUTINE);
    symbol.hasOnlyInputs = true;
    Scope inside = scope.child();
    let.formals().forEach(formal -> data(formal, inside, Symbol.Kind.ARGUMENT));
    symbol.bodies.add(
        recorder.procedure(
            let.span(),
            scope,
            Procedure.Kind.SUBROUTINE,
            () -> expressions.read(let.body(), inside)));
  }

  private void generate(Item construct, Scope scope) {
    switch (construct) {
      case Item.GenerateIf(_, var condition, var then, var otherwise) -> {
        readLater(condition, scope);
        block(then, scope);
        if (otherwise != null) {
          block(otherwise, scope);
        }
      }
      case Item.GenerateCase(_, var selector, var choices) -> {
        readLater(selector, scope);
        for (Item.GenerateChoice choice : choices) {
          choice.labels().forEach(label -> readLater(label, scope));
          block(choice.body(), scope);
        }
      }
      case Item.GenerateFor loop -> {
        Scope inside = enter(loop.body().label(), scope);
        Symbol declared = scope.lookUp(loop.genvar().text());
        if (declared == null || declared.kind() != Symbol.Kind.INDEX) {
          declareOnce(inside, loop.genvar(), Symbol.Kind.INDEX);
        }
        List.of(loop.start(), loop.condition(), loop.step())
            .forEach(expression -> readLater(expression, inside));
        declare(loop.body().items(), inside, Symbol.Kind.SIGNAL);
      }
      case Item.GenerateBlock block when block.label() == null ->
          declare(block.items(), scope, Symbol.Kind.SIGNAL);
      default -> block((Item.GenerateBlock) construct, scope);
    }
  }

  /** An {@code else if} makes no block of its own. */
  private void block(Item.GenerateBlock block, Scope outer) {
    boolean isChained =
        !block.isBracketed()
            && block.items().size() == 1
            && block.items().getFirst() instanceof Item.GenerateIf;
    declare(block.items(), isChained ? outer : enter(block.label(), outer), Symbol.Kind.SIGNAL);
  }

  /** The scope of a block, which paths can enter if it has a label. */
  Scope enter(@Nullable Identifier label, Scope outer) {
    Scope inside = outer.child();
    if (label != null) {
      declareOnce(outer, label, Symbol.Kind.LABEL).insides.add(inside);
    }
    return inside;
  }
}
