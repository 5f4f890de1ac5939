package weft.lint.node;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;
import weft.verilog.syntax.Stmt;

/** Makes the nodes of Verilog's procedural statements. */
final class VerilogStatementNodes {
  private final VerilogExpressionNodes expressions;
  private final VerilogItemNodes items;

  VerilogStatementNodes(VerilogExpressionNodes expressions, VerilogItemNodes items) {
    this.expressions = expressions;
    this.items = items;
  }

  Node add(Node parent, Stmt statement) {
    return add(parent, statement, statement.span());
  }

  private Node add(Node parent, Stmt statement, Span span) {
    return switch (statement) {
      case Stmt.Block block -> block(parent, block);
      case Stmt.Evaluate(_, var effect) -> effect(parent, effect, span);
      case Stmt.Nonblocking(_, var target, var value) ->
          assignment(parent.add(NodeKind.NON_BLOCKING_ASSIGNMENT, span), target, value);
      case Stmt.Force(_, var target, var value) ->
          assignment(parent.add(NodeKind.PROCEDURAL_CONTINUOUS_FORCE, span), target, value);
      case Stmt.If choice -> {
        Node node =
            parent
                .add(NodeKind.IF_STATEMENT, span)
                .flag(Property.ELSE_BRANCH, choice.otherwise() != null);
        yield withBodies(
            node.put(Property.CONDITION, expressions.add(node, choice.condition())), choice);
      }
      case Stmt.Case choice -> caseStatement(parent, choice, span);
      case Stmt.Loop loop -> loop(parent, loop, span, List.of());
      case Stmt.Repeat loop -> {
        Node node = parent.add(NodeKind.REPEAT_STATEMENT, span);
        yield withBodies(node.put(Property.EXPRESSION, expressions.add(node, loop.count())), loop);
      }
      case Stmt.Foreach loop -> foreach(parent.add(NodeKind.FOREACH_STATEMENT, span), loop);
      case Stmt.Await await ->
          await(parent.add(NodeKind.PROCEDURAL_TIMING_CONTROL_STATEMENT, span), await);
      case Stmt.Delayed delayed -> {
        Node node = parent.add(NodeKind.PROCEDURAL_TIMING_CONTROL_STATEMENT, span);
        node.add(NodeKind.DELAY_CONTROL, delayed.span());
        yield withBodies(node, delayed);
      }
      case Stmt.Return exit -> {
        Node node = parent.add(NodeKind.RETURN_STATEMENT, span);
        expressions.addIfAny(node, exit.value());
        yield node;
      }
      case Stmt.Empty _ -> parent.add(NodeKind.NULL_STATEMENT, span);
      case Stmt.Disable _ -> parent.add(NodeKind.DISABLE_STATEMENT, span);
      case Stmt.Break _ -> parent.add(NodeKind.BREAK_STATEMENT, span);
      case Stmt.Continue _ -> parent.add(NodeKind.CONTINUE_STATEMENT, span);
      case Stmt.Ignored _ -> parent.add(NodeKind.ASSERTION_STATEMENT, span);
      case Stmt.Unsupported skipped -> parent.add(kindOf(skipped), span);
    };
  }

  /** The parser keeps only the place of what is never hardware, so its first word tells. */
  private static NodeKind kindOf(Stmt.Unsupported statement) {
    String text = statement.span().text();
    return switch (firstWord(statement.span())) {
      case "assign" -> NodeKind.PROCEDURAL_CONTINUOUS_ASSIGN;
      case "deassign" -> NodeKind.PROCEDURAL_CONTINUOUS_DEASSIGN;
      case "release" -> NodeKind.PROCEDURAL_CONTINUOUS_RELEASE;
      case "wait", "wait_order" -> NodeKind.WAIT_STATEMENT;
      case "fork" -> NodeKind.PAR_BLOCK;
      case "disable" -> NodeKind.DISABLE_STATEMENT;
      case "randcase" -> NodeKind.RANDCASE_STATEMENT;
      case "randsequence" -> NodeKind.RANDSEQUENCE_STATEMENT;
      case "case", "casex", "casez", "unique", "unique0", "priority" -> NodeKind.CASE_STATEMENT;
      default -> {
        int equals = text.indexOf('=');
        if (equals > 0) {
          yield text.charAt(equals - 1) == '<'
              ? NodeKind.NON_BLOCKING_ASSIGNMENT
              : NodeKind.BLOCKING_ASSIGNMENT;
        }
        yield text.startsWith("->")
            ? NodeKind.EVENT_TRIGGER
            : NodeKind.PROCEDURAL_TIMING_CONTROL_STATEMENT;
      }
    };
  }

  static String firstWord(Span span) {
    String text = span.file().text();
    int end = span.start();
    while (end < span.end() && Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    return text.substring(span.start(), end);
  }

  private Node withBodies(Node node, Stmt statement) {
    statement.children().forEach(body -> add(node, body));
    return node;
  }

  /** The parser also wraps a block round a labelled statement, and round a loop that declares. */
  private Node block(Node parent, Stmt.Block block) {
    Identifier label = block.label();
    boolean isLabelFirst = label != null && label.span().start() < block.span().start();
    Span span = label != null && isLabelFirst ? label.span().to(block.span()) : block.span();
    boolean isWrapper =
        block.body().size() == 1
            && block.body().getFirst().span().equals(block.span())
            && !firstWord(block.span()).isEmpty();
    Node node;
    if (isWrapper && block.body().getFirst() instanceof Stmt.Loop loop) {
      node = loop(parent, loop, span, block.declarations());
    } else if (isWrapper) {
      node = add(parent, block.body().getFirst(), span);
    } else {
      node =
          parent.add(
              firstWord(block.span()).equals("fork") ? NodeKind.PAR_BLOCK : NodeKind.SEQ_BLOCK,
              span);
      items.addAll(node, block.declarations());
      withBodies(node, block);
    }
    return label == null ? node : node.declares(label.text(), label.span());
  }

  private Node effect(Node parent, Expr effect, Span span) {
    if (effect instanceof Expr.Assignment assignment) {
      return assignment(
          parent.add(NodeKind.BLOCKING_ASSIGNMENT, span), assignment.target(), assignment.value());
    }
    if (effect instanceof Expr.Step step) {
      return assignment(parent.add(NodeKind.BLOCKING_ASSIGNMENT, span), step.target(), null);
    }
    Node node =
        switch (effect) {
          case Expr.SystemCall call ->
              parent.add(NodeKind.SYSTEM_TASK_ENABLE, span).named(call.name(), span);
          case Expr.Call call ->
              parent
                  .add(NodeKind.TASK_ENABLE, span)
                  .named(VerilogExpressionNodes.lastName(call.callee()), span);
          default ->
              parent
                  .add(NodeKind.TASK_ENABLE, span)
                  .named(VerilogExpressionNodes.lastName(effect), span);
        };
    effect.children().forEach(argument -> expressions.add(node, argument));
    return node;
  }

  Node assignment(Node node, Expr target, @Nullable Expr value) {
    return node.put(Property.TARGET, expressions.add(node, target))
        .put(Property.EXPRESSION, expressions.addIfAny(node, value));
  }

  private Node caseStatement(Node parent, Stmt.Case choice, Span span) {
    NodeKind kind =
        switch (choice.matching()) {
          case IGNORE_XZ -> NodeKind.CASEX_STATEMENT;
          case IGNORE_Z -> NodeKind.CASEZ_STATEMENT;
          case EXACT, INSIDE -> NodeKind.CASE_STATEMENT;
        };
    Node node = parent.add(kind, span);
    node.put(Property.EXPRESSION, expressions.add(node, choice.selector()));
    node.flag(
        Property.DEFAULT_CHOICE, choice.items().stream().anyMatch(item -> item.labels().isEmpty()));
    for (Stmt.CaseItem item : choice.items()) {
      Node arm =
          node.add(
              NodeKind.CASE_ITEM,
              item.labels().isEmpty() ? item.body().span() : item.labels().getFirst().span());
      item.labels().forEach(label -> expressions.add(arm, label));
      add(arm, item.body());
    }
    return node;
  }

  private Node loop(Node parent, Stmt.Loop loop, Span span, List<Item> counters) {
    Node node = parent.add(kindOf(loop), span);
    items.addAll(node, counters);
    node.inside(NodeKind.OBJECT_DECLARATION)
        .forEach(counter -> node.put(Property.EXPRESSION, counter.first(Property.DEFAULT)));
    for (Expr start : loop.start()) {
      Node assignment = expressions.add(node, start);
      node.put(
          Property.EXPRESSION,
          start instanceof Expr.Assignment ? assignment.children().getLast() : assignment);
    }
    Node condition = expressions.addIfAny(node, loop.condition());
    node.put(Property.EXPRESSION, condition).put(Property.CONDITION, condition);
    loop.steps().forEach(step -> expressions.add(node, step));
    return withBodies(node, loop);
  }

  private static NodeKind kindOf(Stmt.Loop loop) {
    if (!loop.testsFirst()) {
      return NodeKind.DO_WHILE_STATEMENT;
    }
    if (!loop.steps().isEmpty() || firstWord(loop.span()).equals("for")) {
      return NodeKind.FOR_STATEMENT;
    }
    return loop.condition() == null ? NodeKind.FOREVER_STATEMENT : NodeKind.WHILE_STATEMENT;
  }

  private Node foreach(Node node, Stmt.Foreach loop) {
    expressions.add(node, loop.array());
    for (Identifier index : loop.indices()) {
      if (!index.text().isEmpty()) {
        node.add(NodeKind.LOOP_PARAMETER, index.span()).declares(index.text(), index.span());
      }
    }
    return withBodies(node, loop);
  }

  private Node await(Node node, Stmt.Await await) {
    Node control = node.add(NodeKind.EVENT_CONTROL, await.span());
    for (Stmt.Event event : await.events()) {
      control.put(Property.EXPRESSION, event(control, event));
      expressions.addIfAny(control, event.guard());
    }
    return withBodies(node.put(Property.EVENT_CONTROL, control), await);
  }

  private Node event(Node control, Stmt.Event event) {
    NodeKind kind =
        switch (event.edge()) {
          case RISING -> NodeKind.POSEDGE_EVENT;
          case FALLING -> NodeKind.NEGEDGE_EVENT;
          case BOTH -> NodeKind.EDGE_EVENT;
          case CHANGE -> null;
        };
    if (kind == null) {
      return expressions.add(control, event.signal());
    }
    Node node = control.add(kind, event.span());
    Node signal = expressions.add(node, event.signal());
    return node.named(signal.name(), signal.span()).put(Property.EXPRESSION, signal);
  }
}
