package weft.verilog.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.verilog.lex.Token;
import weft.verilog.lex.Token.Kind;
import weft.verilog.syntax.Attribute;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;
import weft.verilog.syntax.Stmt;
import weft.verilog.syntax.Stmt.Matching;
import weft.verilog.syntax.Stmt.Qualifier;

/** Procedural statements. */
final class StatementParser {
  private final Parser parser;
  private final TokenCursor tokens;

  StatementParser(Parser parser, TokenCursor tokens) {
    this.parser = parser;
    this.tokens = tokens;
  }

  /** One declaration or statement of a block. */
  void blockElement(List<Item> declarations, List<Stmt> statements) {
    List<Attribute> attributes = parser.attributes();
    int before = declarations.size();
    if (!parser.declarations.blockDeclaration(attributes, declarations)) {
      statements.add(statement(attributes));
    } else if (hasEffect(statements) && declarations.size() > before) {
      Span place = declarations.getLast().span();
      tokens.error(SyntaxProblem.MISPLACED.at(place, "a declaration", "after a statement"));
    }
  }

  private static boolean hasEffect(List<Stmt> statements) {
    return !statements.isEmpty() && !(statements.getLast() instanceof Stmt.Empty);
  }

  Stmt statement() {
    return statement(parser.attributes());
  }

  private Stmt statement(List<Attribute> attributes) {
    tokens.enter();
    Stmt statement = labelled(attributes);
    Expr target = assignedBy(statement);
    if (target != null) {
      parser.pragmas.passTo(target, attributes);
    }
    tokens.leave();
    return statement;
  }

  private static @Nullable Expr assignedBy(Stmt statement) {
    return switch (statement) {
      case Stmt.Evaluate(_, Expr.Assignment assignment) -> assignment.target();
      case Stmt.Nonblocking assignment -> assignment.target();
      default -> null;
    };
  }

  private Stmt labelled(List<Attribute> attributes) {
    if (!tokens.at(Kind.IDENTIFIER) || !tokens.peek(1).is(":")) {
      return unlabelled(attributes);
    }
    tokens.requireSystemVerilog("a statement label");
    Identifier label = tokens.identifier();
    tokens.next();
    if (tokens.at("begin") || tokens.at("fork")) {
      return block(label);
    }
    Stmt body = statement();
    return new Stmt.Block(body.span(), label, List.of(), List.of(body));
  }

  private Stmt unlabelled(List<Attribute> attributes) {
    Token first = tokens.peek();
    return switch (first.key()) {
      case ";" -> new Stmt.Empty(tokens.next().span());
      case "begin", "fork" -> block(null);
      case "if", "case", "casez", "casex", "unique", "unique0", "priority" -> choice(attributes);
      case "for" -> forLoop(loopAttributes(attributes));
      case "while", "forever", "do" -> whileLoop(loopAttributes(attributes));
      case "repeat" -> repeat(loopAttributes(attributes));
      case "foreach" -> foreach();
      case "@" -> {
        List<Stmt.Event> events = eventControl();
        yield new Stmt.Await(tokens.spanFrom(first), events, statement());
      }
      case "#" -> {
        parser.skipDelay();
        yield new Stmt.Delayed(tokens.spanFrom(first), statement());
      }
      case "disable", "return", "break", "continue" -> jump();
      case "force" -> force();
      case "assign" -> refused("a procedural 'assign'");
      case "deassign", "release" -> refused("'" + first.text() + "'");
      case "->", "->>" -> refused("a named event");
      case "assert", "assume", "cover", "restrict", "expect" -> parser.verification.assertion();
      case "wait", "wait_order", "##", "randcase", "randsequence" ->
          parser.verification.statement();
      default -> simple();
    };
  }

  private List<Attribute> loopAttributes(List<Attribute> attributes) {
    return Parser.joined(attributes, parser.pragmas.leading());
  }

  private Stmt refused(String construct) {
    Token first = tokens.peek();
    tokens.skipPast(";");
    return new Stmt.Unsupported(tokens.spanFrom(first), construct);
  }

  private Stmt block(@Nullable Identifier labelBefore) {
    Token first = tokens.next();
    Identifier label = labelBefore;
    if (tokens.accept(":")) {
      label = tokens.identifier();
      if (labelBefore != null) {
        tokens.error(SyntaxProblem.MISPLACED.at(label.span(), "a name", "on a labelled block"));
      }
    }
    List<Item> declarations = new ArrayList<>(0);
    List<Stmt> body = new ArrayList<>();
    while (!tokens.atEnd() && !TokenCursor.isClosing(tokens.key())) {
      tokens.recovering(() -> blockElement(declarations, body));
    }
    boolean isDetached = first.is("fork") && (tokens.at("join_any") || tokens.at("join_none"));
    String closing = isDetached ? tokens.key() : first.is("fork") ? "join" : "end";
    tokens.close(first, closing);
    tokens.endLabel(label);
    return isDetached
        ? new Stmt.Unsupported(first.span(), "a fork with '" + closing + "'")
        : new Stmt.Block(tokens.spanFrom(first), label, declarations, body);
  }

  private Stmt choice(List<Attribute> attributes) {
    Token first = tokens.peek();
    Qualifier qualifier =
        switch (first.key()) {
          case "unique" -> Qualifier.UNIQUE;
          case "unique0" -> Qualifier.UNIQUE0;
          case "priority" -> Qualifier.PRIORITY;
          default -> Qualifier.NONE;
        };
    if (qualifier != Qualifier.NONE) {
      tokens.next();
    }
    if (!tokens.accept("if")) {
      return caseStatement(first, qualifier, attributes);
    }
    Expr condition = parser.expressions.parenthesized();
    Span span = tokens.spanFrom(first);
    Stmt then = statement();
    Stmt otherwise = tokens.accept("else") ? statement() : null;
    return new Stmt.If(span, qualifier, condition, then, otherwise);
  }

  private Stmt caseStatement(Token first, Qualifier qualifier, List<Attribute> attributes) {
    int start = tokens.position();
    Matching matching =
        switch (tokens.key()) {
          case "case" -> Matching.EXACT;
          case "casez" -> Matching.IGNORE_Z;
          case "casex" -> Matching.IGNORE_XZ;
          default -> throw tokens.expected("'if' or 'case'");
        };
    tokens.next();
    Expr selector = parser.expressions.parenthesized();
    Span span = tokens.spanFrom(first);
    matching = tokens.accept("inside") ? Matching.INSIDE : matching;
    boolean matchesPatterns = tokens.accept("matches");
    List<Attribute> all = Parser.joined(attributes, parser.pragmas.since(start - 1));
    List<Stmt.CaseItem> items = new ArrayList<>();
    tokens.until(first, "endcase", () -> caseItem(matchesPatterns, items));
    return matchesPatterns
        ? new Stmt.Unsupported(span, "pattern matching")
        : new Stmt.Case(span, qualifier, matching, selector, items, all);
  }

  private void caseItem(boolean matchesPatterns, List<Stmt.CaseItem> items) {
    if (matchesPatterns && !tokens.at("default")) {
      parser.expressions.matchPattern();
      if (tokens.accept("&&")) {
        parser.expressions.expression();
      }
      tokens.expect(":");
      statement();
      return;
    }
    if (tokens.at("default") && items.stream().anyMatch(item -> item.labels().isEmpty())) {
      tokens.error(SyntaxProblem.SECOND_DEFAULT.at(tokens.peek().span()));
    }
    items.add(new Stmt.CaseItem(caseLabels(), statement()));
  }

  /** The labels of a case item with their colon; none for {@code default}. */
  List<Expr> caseLabels() {
    if (tokens.accept("default")) {
      tokens.accept(":");
      return List.of();
    }
    List<Expr> labels = tokens.commaSeparated(parser.expressions::setMember);
    tokens.expect(":");
    return labels;
  }

  private Stmt forLoop(List<Attribute> attributes) {
    Token first = tokens.next();
    tokens.expect("(");
    List<Item> declarations = new ArrayList<>(0);
    List<Expr> start = List.of();
    if (tokens.at("var") || tokens.at("automatic") || parser.types.atExplicitType()) {
      declarations.addAll(tokens.commaSeparated(this::loopVariables));
    } else {
      start = assignmentsUntil(";");
    }
    tokens.expect(";");
    Expr condition = tokens.at(";") ? null : parser.expressions.expression();
    tokens.expect(";");
    List<Expr> steps = assignmentsUntil(")");
    tokens.expect(")");
    Span span = tokens.spanFrom(first);
    Stmt loop = new Stmt.Loop(span, start, condition, steps, true, statement(), attributes);
    return declarations.isEmpty() ? loop : new Stmt.Block(span, null, declarations, List.of(loop));
  }

  private Item loopVariables() {
    Item.Data head = parser.declarations.dataHead();
    var names = parser.declarations.sharingNames(head, List.of()).names();
    return new Item.Data(
        head.span(), null, null, false, Item.Lifetime.AUTOMATIC, head.type(), names);
  }

  private List<Expr> assignmentsUntil(String closing) {
    return tokens.at(closing)
        ? List.of()
        : tokens.commaSeparated(parser.expressions::assignmentOrExpression);
  }

  private Stmt whileLoop(List<Attribute> attributes) {
    Token first = tokens.next();
    if (first.is("do")) {
      Stmt body = statement();
      tokens.expect("while");
      Expr condition = parser.expressions.parenthesized();
      tokens.expectSemicolon();
      return new Stmt.Loop(first.span(), List.of(), condition, List.of(), false, body, attributes);
    }
    Expr condition = first.is("while") ? parser.expressions.parenthesized() : null;
    Span span = tokens.spanFrom(first);
    return new Stmt.Loop(span, List.of(), condition, List.of(), true, statement(), attributes);
  }

  private Stmt repeat(List<Attribute> attributes) {
    Token first = tokens.next();
    Expr count = parser.expressions.parenthesized();
    return new Stmt.Repeat(tokens.spanFrom(first), count, statement(), attributes);
  }

  private Stmt foreach() {
    Token first = tokens.next();
    tokens.expect("(");
    Expr array = foreachArray();
    tokens.expect("[");
    List<Identifier> indices = tokens.commaSeparated(this::foreachIndex);
    tokens.expect("]");
    tokens.expect(")");
    return new Stmt.Foreach(tokens.spanFrom(first), array, indices, statement());
  }

  /** The name before the last bracket, which holds the indices. */
  private Expr foreachArray() {
    Token first = tokens.peek();
    Expr array =
        new Expr.Name(first.span(), tokens.accept("this") ? "this" : tokens.identifier().text());
    while (!tokens.at("[") || !tokens.peek(tokens.afterBrackets(0)).is(")")) {
      array = parser.expressions.pathStep(first, array);
    }
    return array;
  }

  private Identifier foreachIndex() {
    return tokens.at(Kind.IDENTIFIER)
        ? tokens.identifier()
        : new Identifier(tokens.peek().span(), "");
  }

  /** The events after {@code @}; none for {@code @*}. */
  List<Stmt.Event> eventControl() {
    tokens.expect("@");
    List<Stmt.Event> events = new ArrayList<>();
    if (tokens.at("(") && tokens.peek(1).is("*")) {
      tokens.next();
      tokens.next();
      tokens.expect(")");
    } else if (tokens.at("(")) {
      eventList(events);
    } else if (!tokens.accept("*")) {
      Expr signal = parser.expressions.path();
      events.add(new Stmt.Event(signal.span(), Stmt.Edge.CHANGE, signal, null));
    }
    return events;
  }

  private void eventList(List<Stmt.Event> events) {
    tokens.enter();
    tokens.expect("(");
    do {
      if (tokens.at("(") && edge(tokens.peek(1)) != Stmt.Edge.CHANGE) {
        eventList(events);
      } else {
        events.add(event());
      }
    } while (tokens.accept("or") || tokens.accept(","));
    tokens.expect(")");
    tokens.leave();
  }

  Stmt.Event event() {
    Token first = tokens.peek();
    Stmt.Edge edge = edge(first);
    if (edge != Stmt.Edge.CHANGE) {
      tokens.next();
    }
    Expr signal = parser.expressions.expression();
    Expr guard = tokens.accept("iff") ? parser.expressions.expression() : null;
    return new Stmt.Event(tokens.spanFrom(first), edge, signal, guard);
  }

  private static Stmt.Edge edge(Token token) {
    return switch (token.key()) {
      case "posedge" -> Stmt.Edge.RISING;
      case "negedge" -> Stmt.Edge.FALLING;
      case "edge" -> Stmt.Edge.BOTH;
      default -> Stmt.Edge.CHANGE;
    };
  }

  private Stmt jump() {
    Token first = tokens.next();
    Span span = first.span();
    Stmt jump =
        switch (first.key()) {
          case "break" -> new Stmt.Break(span);
          case "continue" -> new Stmt.Continue(span);
          case "return" ->
              new Stmt.Return(span, tokens.at(";") ? null : parser.expressions.expression());
          default ->
              tokens.accept("fork")
                  ? new Stmt.Unsupported(span, "'disable fork'")
                  : new Stmt.Disable(span, parser.expressions.path());
        };
    tokens.expectSemicolon();
    return jump;
  }

  private Stmt force() {
    Token first = tokens.next();
    Expr target = parser.expressions.operand();
    tokens.expect("=");
    Expr value = parser.expressions.expression();
    tokens.expectSemicolon();
    return new Stmt.Force(tokens.spanFrom(first), target, value);
  }

  /** An assignment or a call. */
  private Stmt simple() {
    Token first = tokens.peek();
    if (first.kind() == Kind.KEYWORD && !startsOperand(first)) {
      throw tokens.expected("a statement");
    }
    Expr target = parser.expressions.operand();
    Stmt statement;
    if (tokens.at("=") || tokens.at("<=")) {
      statement = assignment(first, target);
    } else {
      Expr effect = parser.expressions.assignmentTo(first, target);
      if (!hasEffect(effect)) {
        throw tokens.expected("'=' or '<='");
      }
      statement = new Stmt.Evaluate(effect.span(), effect);
    }
    tokens.expectSemicolon();
    return statement;
  }

  private boolean startsOperand(Token keyword) {
    return keyword.is("this") || keyword.is("super") || parser.types.atTypeKeyword();
  }

  private static boolean hasEffect(Expr expression) {
    return switch (expression) {
      case Expr.Assignment _,
          Expr.Step _,
          Expr.Call _,
          Expr.SystemCall _,
          Expr.Name _,
          Expr.Scoped _,
          Expr.Member _,
          Expr.Cast _,
          Expr.Unsupported _ ->
          true;
      default -> false;
    };
  }

  private Stmt assignment(Token first, Expr target) {
    boolean isBlocking = tokens.next().is("=");
    parser.skipDelay();
    boolean waits = tokens.at("@") || tokens.at("repeat") || tokens.at("##");
    if (waits) {
      skipWait();
    }
    Expr value = parser.expressions.expression();
    Span span = tokens.spanFrom(first);
    if (waits) {
      return new Stmt.Unsupported(span, "an event control inside an assignment");
    }
    return isBlocking
        ? new Stmt.Evaluate(span, new Expr.Assignment(span, null, target, value))
        : new Stmt.Nonblocking(span, target, value);
  }

  private void skipWait() {
    if (tokens.accept("##")) {
      parser.skipDelayValue();
      return;
    }
    if (tokens.accept("repeat")) {
      parser.expressions.parenthesized();
    }
    eventControl();
  }
}
