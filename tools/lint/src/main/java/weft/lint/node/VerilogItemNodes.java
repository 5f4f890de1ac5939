package weft.lint.node;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.verilog.syntax.DataType;
import weft.verilog.syntax.Declarator;
import weft.verilog.syntax.Dimension;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;
import weft.verilog.syntax.PortDirection;
import weft.verilog.syntax.Stmt;

/** Makes the nodes of Verilog's units, and of the declarations and constructs in them. */
final class VerilogItemNodes {
  private final Resolution resolution;
  private final VerilogExpressionNodes expressions;
  private final VerilogStatementNodes statements;

  VerilogItemNodes(Resolution resolution) {
    this.resolution = resolution;
    this.expressions = new VerilogExpressionNodes(resolution);
    this.statements = new VerilogStatementNodes(expressions, this);
  }

  void addAll(Node parent, List<? extends Item> items) {
    items.forEach(item -> add(parent, item));
  }

  private void add(Node parent, Item item) {
    Span span = item.span();
    switch (item) {
      case Item.Definition unit -> definition(parent, unit);
      case Item.PackageDefinition unit ->
          addAll(
              declare(parent, NodeKind.PACKAGE_DECLARATION, unit.extent(), unit.name()),
              unit.items());
      case Item.ClassDefinition type ->
          addAll(declare(parent, NodeKind.CLASS_DECLARATION, span, type.name()), type.items());
      case Item.Config config ->
          addAll(
              declare(parent, NodeKind.CONFIG_DECLARATION, span, config.name()),
              config.constants());
      case Item.Data data ->
          objects(parent, kindOf(data, parent), span, data.type(), data.names())
              .forEach(node -> node.put(Property.MODE, modeOf(data.direction())));
      case Item.Parameters list ->
          objects(
              parent,
              list.isLocal()
                  ? NodeKind.LOCAL_PARAMETER_DECLARATION
                  : NodeKind.PARAMETER_DECLARATION,
              span,
              list.type(),
              list.names());
      case Item.Typedef(_, var type, var name) ->
          objects(parent, NodeKind.TYPE_DECLARATION, span, type, List.of(name));
      case Item.Genvars(_, var names) ->
          names.forEach(
              name ->
                  declare(
                      parent,
                      NodeKind.GENVAR_DECLARATION,
                      Resolution.placeAmong(span, name.span(), name == names.getFirst()),
                      name));
      case Item.Import(_, var isExport, var from, _) ->
          parent
              .add(
                  isExport
                      ? NodeKind.PACKAGE_EXPORT_DECLARATION
                      : NodeKind.PACKAGE_IMPORT_DECLARATION,
                  span)
              .named(from.text(), from.span());
      case Item.Subroutine subroutine -> subroutine(parent, subroutine);
      case Item.Let let ->
          expressions.add(declare(parent, NodeKind.LET_DECLARATION, span, let.name()), let.body());
      case Item.Modport modport ->
          declare(parent, NodeKind.MODPORT_DECLARATION, span, modport.name());
      case Item.Opaque opaque -> declare(parent, kindOfSkipped(span), span, opaque.name());
      case Item.Ignored _ -> parent.add(kindOfSkipped(span), span);
      case Item.ContinuousAssignment(_, var target, var value) ->
          resolution.addProcess(
              span,
              statements.assignment(parent.add(NodeKind.CONTINUOUS_ASSIGN, span), target, value));
      case Item.Defparam(_, var target, var value) ->
          statements.assignment(parent.add(NodeKind.PARAMETER_OVERRIDE, span), target, value);
      case Item.Alias alias -> withExpressions(parent.add(NodeKind.NET_ALIAS, span), alias.nets());
      case Item.Procedure procedure -> procedure(parent, procedure);
      case Item.Instantiation instantiation -> instantiation(parent, instantiation);
      case Item.Gates gates ->
          gates
              .instances()
              .forEach(
                  gate ->
                      instance(parent, NodeKind.GATE_INSTANTIATION, span, gate, gates.instances()));
      case Item.Bind bind ->
          instantiation(parent.add(NodeKind.BIND_DIRECTIVE, span), bind.instantiation());
      case Item.GenerateBlock block -> generateBlock(parent, block);
      case Item.GenerateIf choice ->
          generateIf(parent.add(NodeKind.IF_GENERATE_STATEMENT, span), choice);
      case Item.GenerateCase choice ->
          generateCase(parent.add(NodeKind.CASE_GENERATE_STATEMENT, span), choice);
      case Item.GenerateFor loop ->
          generateFor(parent.add(NodeKind.FOR_GENERATE_STATEMENT, span), loop);
      case Item.ElaborationTask(_, var call) ->
          statements.add(parent, new Stmt.Evaluate(span, call));
      case Item.Table _ -> {}
    }
  }

  private static Node declare(Node parent, NodeKind kind, Span span, Identifier name) {
    return parent.add(kind, span).declares(name.text(), name.span());
  }

  private Node withExpressions(Node node, List<Expr> all) {
    all.forEach(expression -> expressions.add(node, expression));
    return node;
  }

  private static NodeKind kindOfSkipped(Span span) {
    return switch (VerilogStatementNodes.firstWord(span)) {
      case "specify" -> NodeKind.SPECIFY_BLOCK;
      case "final" -> NodeKind.FINAL_CONSTRUCT;
      case "covergroup" -> NodeKind.COVERGROUP_DECLARATION;
      case "clocking", "default", "global" -> NodeKind.CLOCKING_DECLARATION;
      case "nettype" -> NodeKind.NET_TYPE_DECLARATION;
      case "import", "export" -> NodeKind.DPI_IMPORT_EXPORT;
      default -> NodeKind.ASSERTION_STATEMENT;
    };
  }

  private void definition(Node parent, Item.Definition unit) {
    NodeKind kind =
        switch (unit.kind()) {
          case MODULE -> NodeKind.MODULE_DECLARATION;
          case INTERFACE -> NodeKind.INTERFACE_DECLARATION;
          case PROGRAM -> NodeKind.PROGRAM_DECLARATION;
          case CHECKER -> NodeKind.CHECKER_DECLARATION;
          case PRIMITIVE -> NodeKind.UDP_DECLARATION;
        };
    Node node = declare(parent, kind, unit.extent(), unit.name());
    node.flag(
        Property.MACROMODULE, VerilogStatementNodes.firstWord(unit.extent()).equals("macromodule"));
    addAll(node, unit.items());
  }

  private static NodeKind kindOf(Item.Data data, Node parent) {
    if (data.direction() != null) {
      boolean isArgument =
          parent.is(NodeKind.FUNCTION_DECLARATION) || parent.is(NodeKind.TASK_DECLARATION);
      return isArgument ? NodeKind.TF_PORT_DECLARATION : portKind(data.direction());
    }
    if (parent.is(NodeKind.DATA_TYPE)) {
      return NodeKind.STRUCT_UNION_MEMBER;
    }
    if (data.netType() != null && !data.netType().equals("var")) {
      return NodeKind.NET_DECLARATION;
    }
    return switch (typeName(data.type())) {
      case "reg" -> NodeKind.REG_DECLARATION;
      case "integer" -> NodeKind.INTEGER_DECLARATION;
      case "real", "realtime", "shortreal" -> NodeKind.REAL_DECLARATION;
      case "time" -> NodeKind.TIME_DECLARATION;
      case "event" -> NodeKind.EVENT_DECLARATION;
      default -> NodeKind.VARIABLE_DECLARATION;
    };
  }

  private static NodeKind portKind(PortDirection direction) {
    return switch (direction) {
      case INPUT -> NodeKind.INPUT_DECLARATION;
      case OUTPUT -> NodeKind.OUTPUT_DECLARATION;
      case INOUT -> NodeKind.INOUT_DECLARATION;
      case REF -> NodeKind.REF_DECLARATION;
    };
  }

  private static @Nullable Word modeOf(@Nullable PortDirection direction) {
    return switch (direction) {
      case null -> null;
      case INPUT -> Word.IN_MODE;
      case OUTPUT -> Word.OUT_MODE;
      case INOUT -> Word.INOUT_MODE;
      case REF -> Word.REF_MODE;
    };
  }

  /** One node for each name, and each holds the type that they share. */
  private List<Node> objects(
      Node parent, NodeKind kind, Span span, @Nullable DataType type, List<Declarator> names) {
    List<Node> nodes = new ArrayList<>();
    for (Declarator name : names) {
      Node node =
          declare(
              parent,
              kind,
              Resolution.placeAmong(span, name.name().span(), nodes.isEmpty()),
              name.name());
      addType(node, type);
      expressions.addDimensions(node, name.dimensions());
      node.put(Property.DIMENSION_COUNT, Datum.Count.of(name.dimensions().size()));
      nodes.add(node.put(Property.DEFAULT, expressions.addIfAny(node, name.value())));
    }
    return nodes;
  }

  private void addType(Node parent, @Nullable DataType type) {
    if (type == null) {
      return;
    }
    Node node =
        type instanceof DataType.Implicit
            ? parent
            : parent.add(NodeKind.DATA_TYPE, type.span()).named(typeName(type), type.span());
    List<Dimension> dimensions =
        switch (type) {
          case DataType.Implicit implicit -> implicit.dimensions();
          case DataType.Builtin builtin -> builtin.dimensions();
          case DataType.Named named -> named.dimensions();
          case DataType.Enumeration enumeration -> {
            addType(node, enumeration.base());
            for (DataType.Enumerator member : enumeration.members()) {
              Node literal =
                  declare(node, NodeKind.ENUMERATION_LITERAL, member.name().span(), member.name());
              literal.put(Property.DEFAULT, expressions.addIfAny(literal, member.value()));
            }
            yield enumeration.dimensions();
          }
          case DataType.Aggregate aggregate -> {
            addAll(node, aggregate.members());
            yield aggregate.dimensions();
          }
          case DataType.TypeOf _, DataType.AnyInterface _, DataType.Unsupported _ -> List.of();
        };
    expressions.addDimensions(node, dimensions);
  }

  private static String typeName(DataType type) {
    return switch (type) {
      case DataType.Builtin builtin -> builtin.keyword();
      case DataType.Named named -> VerilogExpressionNodes.lastName(named.name());
      case DataType.Implicit _ -> "";
      default -> VerilogStatementNodes.firstWord(type.span());
    };
  }

  private void subroutine(Node parent, Item.Subroutine subroutine) {
    NodeKind kind =
        subroutine.returnType() == null ? NodeKind.TASK_DECLARATION : NodeKind.FUNCTION_DECLARATION;
    Node node = declare(parent, kind, subroutine.span(), subroutine.name());
    addType(node, subroutine.returnType());
    addAll(node, subroutine.body().declarations());
    subroutine.body().body().forEach(statement -> statements.add(node, statement));
  }

  /** A process goes by the name of its outermost block. */
  private void procedure(Node parent, Item.Procedure procedure) {
    NodeKind kind =
        switch (procedure.kind()) {
          case INITIAL -> NodeKind.INITIAL_CONSTRUCT;
          case ALWAYS -> NodeKind.ALWAYS_CONSTRUCT;
          case ALWAYS_COMB -> NodeKind.ALWAYS_COMB;
          case ALWAYS_FF -> NodeKind.ALWAYS_FF;
          case ALWAYS_LATCH -> NodeKind.ALWAYS_LATCH;
        };
    Node node = parent.add(kind, procedure.span());
    node.put(Property.STATEMENT, statements.add(node, procedure.body()));
    Stmt body = procedure.body() instanceof Stmt.Await await ? await.body() : procedure.body();
    if (body instanceof Stmt.Block block && block.label() != null) {
      node.named(block.label().text(), block.label().span());
    }
    resolution.addProcess(procedure.span(), node);
    resolution.describeProcess(procedure.span(), node, procedure.body().span());
  }

  private void instantiation(Node parent, Item.Instantiation instantiation) {
    Identifier unit = instantiation.unit();
    for (Item.Instance instance : instantiation.instances()) {
      Node node =
          instance(
              parent,
              NodeKind.MODULE_INSTANTIATION,
              instantiation.span(),
              instance,
              instantiation.instances());
      node.put(Property.MODULE_IDENTIFIER, node.identifier(unit.text(), unit.span(), false));
      expressions.addArguments(
          node, instantiation.parameters(), Property.PARAMETER_VALUE_ASSIGNMENT);
      resolution.describeInstance(instance.span(), node);
    }
  }

  private Node instance(
      Node parent, NodeKind kind, Span shared, Item.Instance instance, List<Item.Instance> all) {
    Node node =
        parent.add(
            kind, Resolution.placeAmong(shared, instance.span(), instance == all.getFirst()));
    if (instance.name() != null) {
      node.declares(instance.name().text(), instance.name().span());
    }
    expressions.addDimensions(node, instance.dimensions());
    expressions.addArguments(node, instance.connections(), Property.PORT_EXPRESSION);
    return node;
  }

  /** The first label among its blocks also names a generate construct. */
  private void generateBlock(Node parent, Item.GenerateBlock block) {
    Node node = block.isBracketed() ? parent.add(NodeKind.GENERATE_BLOCK, block.span()) : parent;
    Identifier label = block.label();
    if (label != null && node != parent) {
      node.declares(label.text(), label.span());
    }
    if (label != null && parent.is(NodeKind.GENERATE_STATEMENT) && parent.name().isEmpty()) {
      parent.named(label.text(), label.span());
    }
    addAll(node, block.items());
  }

  private void generateIf(Node node, Item.GenerateIf choice) {
    expressions.add(node, choice.condition());
    generateBlock(node, choice.then());
    if (choice.otherwise() != null) {
      generateBlock(node, choice.otherwise());
    }
  }

  private void generateCase(Node node, Item.GenerateCase choice) {
    expressions.add(node, choice.selector());
    choice.choices().forEach(arm -> generateBlock(withExpressions(node, arm.labels()), arm.body()));
  }

  private void generateFor(Node node, Item.GenerateFor loop) {
    Identifier counter = loop.genvar();
    if (counter.span().equals(resolution.declarationOf(counter.span()))) {
      declare(node, NodeKind.LOOP_PARAMETER, counter.span(), counter);
    }
    generateBlock(
        withExpressions(node, List.of(loop.start(), loop.condition(), loop.step())), loop.body());
  }
}
