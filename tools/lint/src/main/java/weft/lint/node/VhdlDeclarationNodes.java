package weft.lint.node;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.vhdl.syntax.ConfigurationSyntax;
import weft.vhdl.syntax.DeclarationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.HeaderSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.syntax.TypeSyntax;
import weft.vhdl.syntax.UnitSyntax;
import weft.vhdl.tree.DataObject;

/** Makes the nodes of VHDL's units and declarations. */
final class VhdlDeclarationNodes {
  private final VhdlExpressionNodes expressions;
  private final VhdlStatementNodes statements;

  VhdlDeclarationNodes(Resolution resolution) {
    this.expressions = new VhdlExpressionNodes(resolution);
    this.statements = new VhdlStatementNodes(resolution, expressions, this);
  }

  /** The context clause counts as a part of its unit. */
  void addUnit(Node source, UnitSyntax unit) {
    add(source, unit.unit());
    addAll(source.children().getLast(), unit.context());
  }

  void addAll(Node parent, List<DeclarationSyntax> declarations) {
    declarations.forEach(declaration -> add(parent, declaration));
  }

  void addHeader(Node parent, HeaderSyntax header, NodeKind portKind) {
    for (DeclarationSyntax generic : header.generics()) {
      if (generic instanceof DeclarationSyntax.Data data) {
        objects(parent, NodeKind.GENERIC_DECLARATION, data);
      } else {
        add(parent, generic);
      }
    }
    header.ports().forEach(port -> objects(parent, portKind, port));
  }

  private void add(Node parent, DeclarationSyntax declaration) {
    switch (declaration) {
      case DeclarationSyntax.Unit unit -> unit(parent, unit);
      case DeclarationSyntax.Data data -> objects(parent, kindOf(data.kind()), data);
      case DeclarationSyntax.NewType(var name, var definition) -> type(parent, name, definition);
      case DeclarationSyntax.NewSubtype(var name, var definition) ->
          withSubtype(declare(parent, NodeKind.SUBTYPE_DECLARATION, name), definition);
      case DeclarationSyntax.Alias(var name, var subtype, var target) ->
          expressions.add(
              withSubtype(declare(parent, NodeKind.ALIAS_DECLARATION, name), subtype), target);
      case DeclarationSyntax.Attribute(var name, var mark) ->
          withSubtype(declare(parent, NodeKind.ATTRIBUTE_DECLARATION, name), mark);
      case DeclarationSyntax.AttributeSpecification(var name, _, _, var value) -> {
        Node node = mention(parent, NodeKind.ATTRIBUTE_SPECIFICATION, name.span(), name.span());
        node.put(Property.EXPRESSION, expressions.add(node, value));
      }
      case DeclarationSyntax.Component(var name, var header) ->
          addHeader(
              declare(parent, NodeKind.COMPONENT_DECLARATION, name),
              header,
              NodeKind.PORT_DECLARATION);
      case DeclarationSyntax.ConfigurationSpecification(var instances) ->
          parent.add(NodeKind.CONFIGURATION_SPECIFICATION, instances.span());
      case DeclarationSyntax.Subprogram subprogram -> subprogram(parent, subprogram);
      case DeclarationSyntax.SubprogramInstance instance ->
          declare(parent, NodeKind.SUBPROGRAM_INSTANTIATION_DECLARATION, instance.name());
      case DeclarationSyntax.GenericType(var name) ->
          declare(parent, NodeKind.GENERIC_DECLARATION, name);
      case DeclarationSyntax.GenericSubprogram(var profile, _) ->
          declare(parent, NodeKind.GENERIC_DECLARATION, profile.name());
      case DeclarationSyntax.GenericPackage(var name, _) ->
          declare(parent, NodeKind.GENERIC_DECLARATION, name);
      case DeclarationSyntax.Group(var name) -> declare(parent, NodeKind.GROUP_DECLARATION, name);
      case DeclarationSyntax.Use(var names) ->
          clause(parent, NodeKind.USE_CLAUSE, names.stream().map(ExprSyntax::span).toList());
      case DeclarationSyntax.Library(var names) ->
          clause(parent, NodeKind.LIBRARY_CLAUSE, names.stream().map(Identifier::span).toList());
      case DeclarationSyntax.ContextReference(var names) ->
          clause(parent, NodeKind.CONTEXT_REFERENCE, names.stream().map(ExprSyntax::span).toList());
    }
  }

  private void unit(Node parent, DeclarationSyntax.Unit unit) {
    Identifier name = unit.name();
    switch (unit) {
      case DeclarationSyntax.Entity(_, var header, var body) -> {
        Node node = declare(parent, NodeKind.ENTITY_DECLARATION, name);
        addHeader(node, header, NodeKind.PORT_DECLARATION);
        statements.addBody(node, body);
      }
      case DeclarationSyntax.Architecture(_, var entity, var body) ->
          statements.addBody(
              ofEntity(declare(parent, NodeKind.ARCHITECTURE_BODY, name), entity), body);
      case DeclarationSyntax.Configuration(_, var entity, var declarations, var root) -> {
        Node node = ofEntity(declare(parent, NodeKind.CONFIGURATION_DECLARATION, name), entity);
        addAll(node, declarations);
        blockConfiguration(node, root);
      }
      case DeclarationSyntax.PackageDeclaration(_, var header, var declarations) -> {
        Node node = declare(parent, NodeKind.PACKAGE_DECLARATION, name);
        addHeader(node, header, NodeKind.PORT_DECLARATION);
        addAll(node, declarations);
      }
      case DeclarationSyntax.PackageBody(_, var declarations) ->
          addAll(declare(parent, NodeKind.PACKAGE_BODY, name), declarations);
      case DeclarationSyntax.PackageInstance _ ->
          declare(parent, NodeKind.PACKAGE_INSTANTIATION_DECLARATION, name);
      case DeclarationSyntax.Context(_, var clauses) ->
          addAll(declare(parent, NodeKind.CONTEXT_DECLARATION, name), clauses);
    }
  }

  private static Node ofEntity(Node unit, Identifier entity) {
    return unit.put(
        Property.MODULE_IDENTIFIER, unit.identifier(entity.text(), entity.span(), false));
  }

  private void blockConfiguration(Node parent, ConfigurationSyntax block) {
    Node node = parent.add(NodeKind.BLOCK_CONFIGURATION, block.block().span());
    addAll(node, block.uses());
    block.blocks().forEach(inner -> blockConfiguration(node, inner));
    for (ConfigurationSyntax.OfInstances instances : block.components()) {
      Node component = node.add(NodeKind.COMPONENT_CONFIGURATION, instances.span());
      if (instances.inner() != null) {
        blockConfiguration(component, instances.inner());
      }
    }
  }

  private static Node declare(Node parent, NodeKind kind, Identifier name) {
    return parent.add(kind, VhdlText.withKeywords(name.span())).declares(name.text(), name.span());
  }

  private static void clause(Node parent, NodeKind kind, List<Span> names) {
    names.forEach(name -> mention(parent, kind, names.getFirst(), name));
  }

  /**
   * Adds something that goes by a name declared elsewhere, one of a list that starts at a place.
   */
  private static Node mention(Node parent, NodeKind kind, Span first, Span name) {
    Span span = Resolution.placeAmong(VhdlText.withKeywords(first), name, name.equals(first));
    return parent.add(kind, span).named(name.text(), name);
  }

  private Node withSubtype(Node node, @Nullable ExprSyntax subtype) {
    return subtype == null
        ? node
        : node.put(Property.SUBTYPE_INDICATION, expressions.addSubtype(node, subtype));
  }

  private static NodeKind kindOf(DataObject.Kind kind) {
    return switch (kind) {
      case SIGNAL, GUARDED_SIGNAL -> NodeKind.SIGNAL_DECLARATION;
      case VARIABLE -> NodeKind.VARIABLE_DECLARATION;
      case SHARED_VARIABLE -> NodeKind.SHARED_VARIABLE_DECLARATION;
      case FILE -> NodeKind.FILE_DECLARATION;
      default -> NodeKind.CONSTANT_DECLARATION;
    };
  }

  private void objects(Node parent, NodeKind kind, DeclarationSyntax.Data data) {
    Word mode =
        switch (data.mode()) {
          case NONE, IN -> Word.IN_MODE;
          case OUT -> Word.OUT_MODE;
          case INOUT -> Word.INOUT_MODE;
          case BUFFER -> Word.BUFFER_MODE;
          case LINKAGE -> Word.LINKAGE_MODE;
        };
    for (Node node : declareEach(parent, kind, data.names(), data.subtype())) {
      node.put(Property.DEFAULT, expressions.add(node, data.value())).put(Property.MODE, mode);
      node.flag(Property.DEFERRED, data.value() == null);
    }
  }

  private List<Node> declareEach(
      Node parent, NodeKind kind, List<Identifier> names, ExprSyntax subtype) {
    Span shared = VhdlText.withKeywords(names.getFirst().span());
    List<Node> nodes = new ArrayList<>();
    for (Identifier name : names) {
      Node node = parent.add(kind, Resolution.placeAmong(shared, name.span(), nodes.isEmpty()));
      nodes.add(withSubtype(node.declares(name.text(), name.span()), subtype));
    }
    return nodes;
  }

  private void subprogram(Node parent, DeclarationSyntax.Subprogram subprogram) {
    DeclarationSyntax.Body body = subprogram.body();
    NodeKind bodyKind =
        subprogram.result() == null ? NodeKind.PROCEDURE_BODY : NodeKind.FUNCTION_BODY;
    Node node =
        declare(
            parent, body == null ? NodeKind.SUBPROGRAM_DECLARATION : bodyKind, subprogram.name());
    addHeader(node, subprogram.header(), NodeKind.FORMAL_PARAMETER);
    withSubtype(node, subprogram.result());
    if (body != null) {
      addAll(node, body.declarations());
      statements.addAll(node, body.statements());
    }
  }

  private void type(Node parent, Identifier name, TypeSyntax definition) {
    boolean isComplete = !(definition instanceof TypeSyntax.Incomplete);
    Node type =
        declare(
            parent,
            isComplete ? NodeKind.TYPE_DECLARATION : NodeKind.INCOMPLETE_TYPE_DECLARATION,
            name);
    Span span = VhdlText.afterIs(name.span());
    switch (definition) {
      case TypeSyntax.Incomplete _ -> {}
      case TypeSyntax.Enumeration(var literals) -> {
        Node node = type.add(NodeKind.ENUMERATION_TYPE_DEFINITION, span);
        literals.forEach(literal -> declare(node, NodeKind.ENUMERATION_LITERAL, literal));
      }
      case TypeSyntax.Numeric numeric ->
          expressions.add(type.add(kindOf(numeric), span), numeric.range());
      case TypeSyntax.ArrayOf array -> array(type, span, array);
      case TypeSyntax.RecordOf(var fields) -> {
        Node node = type.add(NodeKind.RECORD_TYPE_DEFINITION, span);
        fields.forEach(
            field ->
                declareEach(node, NodeKind.ELEMENT_DECLARATION, field.names(), field.subtype()));
      }
      case TypeSyntax.AccessTo(var designated) ->
          withSubtype(type.add(NodeKind.ACCESS_TYPE_DEFINITION, span), designated);
      case TypeSyntax.FileOf(var element) ->
          withSubtype(type.add(NodeKind.FILE_TYPE_DEFINITION, span), element);
      case TypeSyntax.Protected(_, var members) ->
          addAll(type.add(NodeKind.PROTECTED_TYPE_DEFINITION, span), members);
    }
  }

  private static NodeKind kindOf(TypeSyntax.Numeric numeric) {
    if (!numeric.units().isEmpty()) {
      return NodeKind.PHYSICAL_TYPE_DEFINITION;
    }
    return holdsReal(numeric.range())
        ? NodeKind.FLOATING_TYPE_DEFINITION
        : NodeKind.INTEGER_TYPE_DEFINITION;
  }

  private static boolean holdsReal(ExprSyntax expression) {
    return expression instanceof ExprSyntax.RealLiteral
        || expression.children().stream().anyMatch(VhdlDeclarationNodes::holdsReal);
  }

  private void array(Node type, Span span, TypeSyntax.ArrayOf array) {
    boolean isOpen =
        array.indices().getFirst() instanceof ExprSyntax.Ranged(_, _, ExprSyntax.Open _);
    Node node =
        type.add(
            isOpen
                ? NodeKind.UNCONSTRAINED_ARRAY_DEFINITION
                : NodeKind.CONSTRAINED_ARRAY_DEFINITION,
            span);
    node.put(Property.DIMENSION_COUNT, Datum.Count.of(array.indices().size()));
    withSubtype(expressions.withParts(node, array.indices()), array.element());
  }
}
