package weft.vhdl.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.syntax.StatementSyntax;

/** Sequential statements (IEEE 1076, 10). */
final class StatementParser {
  private final Cursor cursor;
  private final ExpressionParser expressions;
  private final AssignmentParser assignments;

  StatementParser(Cursor cursor, ExpressionParser expressions) {
    this.cursor = cursor;
    this.expressions = expressions;
    this.assignments = new AssignmentParser(cursor, expressions);
  }

  /** Statements up to the word that ends their list. */
  List<StatementSyntax> statements() {
    List<StatementSyntax> statements = new ArrayList<>();
    while (!cursor.atEndOfStatements()) {
      cursor.item(() -> statements.addAll(statement()));
    }
    return statements;
  }

  private List<StatementSyntax> statement() {
    Identifier label = cursor.label();
    return switch (cursor.token().fixed()) {
      case "if" -> List.of(ifStatement(label));
      case "case" -> List.of(caseStatement(label));
      case "for", "while", "loop" -> List.of(loop(label));
      case "next", "exit" -> List.of(jump());
      case "return" -> List.of(returnStatement());
      case "wait" -> List.of(waitStatement());
      case "assert", "report" -> List.of(assertion());
      case "with" -> assignments.selected();
      case "null" -> List.of(new StatementSyntax.Null(finish(cursor.next())));
      case "", "(", "<<" -> assignments.assignmentOrCall();
      default -> throw cursor.expected("a sequential statement");
    };
  }

  private StatementSyntax ifStatement(@Nullable Identifier label) {
    Token first = cursor.next();
    List<StatementSyntax.Branch> branches = new ArrayList<>(2);
    do {
      ExprSyntax condition = cursor.before("then", expressions::expression);
      branches.add(new StatementSyntax.Branch(condition, statements()));
    } while (cursor.accept("elsif"));
    List<StatementSyntax> otherwise = cursor.accept("else") ? statements() : List.of();
    cursor.expectEnd("if");
    cursor.closingName(label);
    return new StatementSyntax.If(cursor.from(first), branches, otherwise);
  }

  private StatementSyntax caseStatement(@Nullable Identifier label) {
    Token first = cursor.next();
    boolean isMatching = cursor.accept("?");
    ExprSyntax selector = cursor.before("is", expressions::expression);
    List<StatementSyntax.Alternative> alternatives = new ArrayList<>();
    do {
      Token when = cursor.token();
      cursor.expect("when");
      List<ExprSyntax> choices = expressions.choices();
      Span span = cursor.from(when);
      cursor.expect("=>");
      alternatives.add(new StatementSyntax.Alternative(span, choices, statements()));
    } while (cursor.at("when"));
    cursor.expectEnd("case");
    cursor.accept("?");
    cursor.closingName(label);
    return new StatementSyntax.Case(cursor.from(first), selector, isMatching, alternatives);
  }

  private StatementSyntax loop(@Nullable Identifier label) {
    Token first = cursor.next();
    if (first.is("for")) {
      Identifier parameter = cursor.identifier();
      cursor.expect("in");
      ExprSyntax range = cursor.before("loop", expressions::rangeOrExpression);
      List<StatementSyntax> body = loopBody(label);
      return new StatementSyntax.For(cursor.from(first), label, parameter, range, body);
    }
    ExprSyntax condition =
        first.is("while") ? cursor.before("loop", expressions::expression) : null;
    List<StatementSyntax> body = loopBody(label);
    return new StatementSyntax.While(cursor.from(first), label, condition, body);
  }

  private List<StatementSyntax> loopBody(@Nullable Identifier label) {
    List<StatementSyntax> body = statements();
    cursor.expectEnd("loop");
    cursor.closingName(label);
    return body;
  }

  private StatementSyntax jump() {
    Token first = cursor.next();
    Identifier loop = cursor.atIdentifier() ? cursor.identifier() : null;
    ExprSyntax condition = expressions.after("when");
    return new StatementSyntax.Jump(finish(first), first.is("exit"), loop, condition);
  }

  private StatementSyntax returnStatement() {
    Token first = cursor.next();
    ExprSyntax value = cursor.at(";") ? null : expressions.expression();
    return new StatementSyntax.Return(finish(first), value);
  }

  private StatementSyntax waitStatement() {
    Token first = cursor.next();
    List<ExprSyntax> sensitivity = cursor.accept("on") ? expressions.names() : List.of();
    ExprSyntax condition = expressions.after("until");
    ExprSyntax timeout = expressions.after("for");
    return new StatementSyntax.Wait(finish(first), sensitivity, condition, timeout);
  }

  StatementSyntax assertion() {
    Token first = cursor.token();
    ExprSyntax condition = expressions.after("assert");
    ExprSyntax message = expressions.after("report");
    ExprSyntax severity = expressions.after("severity");
    return new StatementSyntax.Assertion(finish(first), condition, message, severity);
  }

  private Span finish(Token first) {
    Span span = cursor.from(first);
    cursor.expectSemicolon();
    return span;
  }
}
