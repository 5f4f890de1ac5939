package weft.lint.node;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.lint.outline.Symbol;
import weft.vhdl.syntax.AssociationSyntax;
import weft.vhdl.syntax.BindingSyntax;
import weft.vhdl.syntax.ConcurrentSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.syntax.StatementSyntax;
import weft.vhdl.tree.Concurrent;

/** Makes the nodes of VHDL's concurrent and sequential statements. */
final class VhdlStatementNodes {
  private final Resolution resolution;
  private final VhdlExpressionNodes expressions;
  private final VhdlDeclarationNodes declarations;

  VhdlStatementNodes(
      Resolution resolution, VhdlExpressionNodes expressions, VhdlDeclarationNodes declarations) {
    this.resolution = resolution;
    this.expressions = expressions;
    this.declarations = declarations;
  }

  void addBody(Node parent, ConcurrentSyntax.Body body) {
    declarations.addAll(parent, body.declarations());
    for (ConcurrentSyntax statement : body.statements()) {
      Node node = concurrent(parent, statement);
      Identifier label = statement.label();
      if (label != null) {
        node.declares(label.text(), label.span());
      }
    }
  }

  private Node concurrent(Node parent, ConcurrentSyntax statement) {
    Span span = statement.span();
    return switch (statement) {
      case ConcurrentSyntax.ProcessStatement process -> {
        Node node =
            process.sensitivity() == Concurrent.Sensitivity.IMPLIED
                ? implied(parent, process)
                : process(parent, process);
        resolution.addProcess(span, node);
        yield node;
      }
      case ConcurrentSyntax.Block block -> {
        Node node = parent.add(NodeKind.BLOCK_STATEMENT, span);
        expressions.add(node, block.guard());
        declarations.addHeader(node, block.header(), NodeKind.PORT_DECLARATION);
        addBody(node, block.body());
        yield node;
      }
      case ConcurrentSyntax.ForGenerate loop -> {
        Node node =
            counted(
                parent.add(NodeKind.FOR_GENERATE_STATEMENT, span), loop.parameter(), loop.range());
        addBody(node, loop.body());
        yield node;
      }
      case ConcurrentSyntax.IfGenerate choice -> {
        Node node = parent.add(NodeKind.IF_GENERATE_STATEMENT, span);
        for (ConcurrentSyntax.Branch branch : choice.branches()) {
          expressions.add(node, branch.condition());
          addBody(node, branch.body());
        }
        yield node;
      }
      case ConcurrentSyntax.CaseGenerate choice -> {
        Node node = parent.add(NodeKind.CASE_GENERATE_STATEMENT, span);
        expressions.add(node, choice.selector());
        choice
            .alternatives()
            .forEach(arm -> addBody(expressions.withParts(node, arm.choices()), arm.body()));
        yield node;
      }
      case ConcurrentSyntax.Instance instance -> instance(parent, instance);
    };
  }

  private Node process(Node parent, ConcurrentSyntax.ProcessStatement process) {
    Node node =
        expressions.withParts(
            parent.add(NodeKind.PROCESS_STATEMENT, process.span()), process.signals());
    declarations.addAll(node, process.declarations());
    addAll(node, process.body()).forEach(statement -> node.put(Property.STATEMENT, statement));
    Span list = process.signals().isEmpty() ? process.span() : process.signals().getFirst().span();
    resolution.describeProcess(process.span(), node, list);
    return node;
  }

  /** The parser makes a process of each concurrent assignment, assertion and call. */
  private Node implied(Node parent, ConcurrentSyntax.ProcessStatement process) {
    Span span = process.span();
    Node node =
        process.body().isEmpty()
            ? parent.add(NodeKind.SIGNAL_ASSIGNMENT_STATEMENT, span)
            : sequential(parent, process.body().getFirst(), span);
    if (node.is(NodeKind.ASSERTION_STATEMENT)) {
      node.isAlso(NodeKind.CONCURRENT_ASSERTION_STATEMENT);
    } else if (node.is(NodeKind.PROCEDURE_CALL_STATEMENT)) {
      node.isAlso(NodeKind.CONCURRENT_PROCEDURE_CALL_STATEMENT);
    } else {
      node.isAlso(NodeKind.CONCURRENT_SIGNAL_ASSIGNMENT_STATEMENT);
    }
    return node;
  }

  private Node instance(Node parent, ConcurrentSyntax.Instance instance) {
    BindingSyntax binding = instance.binding();
    Identifier unit = VhdlExpressionNodes.lastName(binding.unit());
    if (unit != null && resolution.kindOf(unit.span()) == Symbol.Kind.SUBROUTINE) {
      return parent.add(NodeKind.CONCURRENT_PROCEDURE_CALL_STATEMENT, instance.span());
    }
    Node node = parent.add(NodeKind.COMPONENT_INSTANTIATION_STATEMENT, instance.span());
    node.put(
        Property.MODULE_IDENTIFIER,
        unit == null ? null : node.identifier(unit.text(), unit.span(), false));
    addActuals(node, binding.genericMap(), Property.PARAMETER_VALUE_ASSIGNMENT);
    addActuals(node, binding.portMap(), Property.PORT_EXPRESSION);
    resolution.describeInstance(instance.label().span(), node);
    return node;
  }

  private void addActuals(Node instance, @Nullable List<AssociationSyntax> map, Property property) {
    if (map != null) {
      map.forEach(
          association -> instance.put(property, expressions.add(instance, association.value())));
    }
  }

  List<Node> addAll(Node parent, List<StatementSyntax> statements) {
    List<Node> nodes = new ArrayList<>();
    for (StatementSyntax statement : statements) {
      Span label = VhdlText.labelOf(statement.span());
      Node node =
          sequential(
              parent, statement, label == null ? statement.span() : label.to(statement.span()));
      nodes.add(label == null ? node : node.declares(label.text(), label));
    }
    return nodes;
  }

  private Node sequential(Node parent, StatementSyntax statement, Span span) {
    return switch (statement) {
      case StatementSyntax.Assignment _ ->
          assignment(parent, statement, span, NodeKind.SIGNAL_ASSIGNMENT_STATEMENT);
      case StatementSyntax.If choice ->
          startsWith(choice.span(), "if")
              ? ifStatement(parent.add(NodeKind.IF_STATEMENT, span), choice)
              : assignment(parent, choice, span, NodeKind.CONDITIONAL_SIGNAL_ASSIGNMENT);
      case StatementSyntax.Case choice ->
          startsWith(choice.span(), "case")
              ? caseStatement(parent.add(NodeKind.CASE_STATEMENT, span), choice)
              : assignment(parent, choice, span, NodeKind.SELECTED_SIGNAL_ASSIGNMENT);
      case StatementSyntax.For loop -> {
        Node node =
            counted(parent.add(NodeKind.FOR_LOOP_STATEMENT, span), loop.parameter(), loop.range());
        addAll(node, loop.body());
        yield node;
      }
      case StatementSyntax.While loop -> {
        Node node =
            parent.add(
                loop.condition() == null ? NodeKind.LOOP_STATEMENT : NodeKind.WHILE_LOOP_STATEMENT,
                span);
        addAll(node.put(Property.CONDITION, expressions.add(node, loop.condition())), loop.body());
        yield node;
      }
      case StatementSyntax.Call(_, var name) ->
          expressions.withParts(
              parent.add(NodeKind.PROCEDURE_CALL_STATEMENT, span),
              name instanceof ExprSyntax.Apply call
                  ? call.arguments().stream().map(AssociationSyntax::value).toList()
                  : List.of());
      case StatementSyntax.Jump jump ->
          simple(
              parent,
              jump.isExit() ? NodeKind.EXIT_STATEMENT : NodeKind.NEXT_STATEMENT,
              jump,
              span);
      case StatementSyntax.Assertion check ->
          simple(
              parent,
              check.condition() == null ? NodeKind.REPORT_STATEMENT : NodeKind.ASSERTION_STATEMENT,
              check,
              span);
      case StatementSyntax.Return _ -> simple(parent, NodeKind.RETURN_STATEMENT, statement, span);
      case StatementSyntax.Wait _ -> simple(parent, NodeKind.WAIT_STATEMENT, statement, span);
      case StatementSyntax.Null _ -> parent.add(NodeKind.NULL_STATEMENT, span);
      case StatementSyntax.Unsynthesizable _ ->
          parent.add(NodeKind.SIGNAL_ASSIGNMENT_STATEMENT, span);
    };
  }

  private static boolean startsWith(Span span, String keyword) {
    String text = span.file().text();
    return text.regionMatches(true, span.start(), keyword, 0, keyword.length())
        && !Character.isJavaIdentifierPart(text.charAt(span.start() + keyword.length()));
  }

  private Node simple(Node parent, NodeKind kind, StatementSyntax statement, Span span) {
    return expressions.withParts(parent.add(kind, span), statement.expressions());
  }

  private Node counted(Node loop, Identifier parameter, ExprSyntax range) {
    loop.add(NodeKind.LOOP_PARAMETER, parameter.span())
        .declares(parameter.text(), parameter.span());
    return expressions.withParts(loop, List.of(range));
  }

  /**
   * One assignment, which the parser has turned into an {@code if} or {@code case} if it chooses.
   */
  private Node assignment(Node parent, StatementSyntax statement, Span span, NodeKind signalKind) {
    List<StatementSyntax.Assignment> parts =
        Stream.concat(Stream.of(statement), statement.children().stream())
            .filter(StatementSyntax.Assignment.class::isInstance)
            .map(StatementSyntax.Assignment.class::cast)
            .toList();
    boolean isToSignal = parts.isEmpty() || parts.getFirst().isToSignal();
    Node node = parent.add(isToSignal ? signalKind : NodeKind.VARIABLE_ASSIGNMENT_STATEMENT, span);
    if (!parts.isEmpty()) {
      node.put(Property.TARGET, expressions.add(node, parts.getFirst().target()));
    }
    parts.forEach(part -> node.put(Property.EXPRESSION, expressions.add(node, part.value())));
    return statement instanceof StatementSyntax.Assignment
        ? node
        : expressions.withParts(node, statement.expressions());
  }

  private Node ifStatement(Node node, StatementSyntax.If choice) {
    for (StatementSyntax.Branch branch : choice.branches()) {
      addAll(
          node.put(Property.CONDITION, expressions.add(node, branch.condition())), branch.body());
    }
    addAll(node, choice.otherwise());
    return node.flag(Property.ELSE_BRANCH, !choice.otherwise().isEmpty());
  }

  private Node caseStatement(Node node, StatementSyntax.Case choice) {
    node.put(Property.EXPRESSION, expressions.add(node, choice.selector()));
    for (StatementSyntax.Alternative arm : choice.alternatives()) {
      addAll(
          expressions.withParts(
              node.add(NodeKind.CASE_STATEMENT_ALTERNATIVE, arm.span()), arm.choices()),
          arm.body());
    }
    return node.flag(
        Property.DEFAULT_CHOICE,
        choice.alternatives().getLast().choices().getLast() instanceof ExprSyntax.Others);
  }
}
