package weft.vhdl.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.StatementSyntax;

/** Signal and variable assignments, whose conditional and selected forms become statements. */
final class AssignmentParser {
  /** What all the values of one statement are assigned to. */
  private static final class Destination {
    final Token first;
    final ExprSyntax target;
    boolean isSignal;
    @Nullable String unsynthesizable;

    Destination(Token first, ExprSyntax target) {
      this.first = first;
      this.target = target;
    }
  }

  private final Cursor cursor;
  private final ExpressionParser expressions;

  AssignmentParser(Cursor cursor, ExpressionParser expressions) {
    this.cursor = cursor;
    this.expressions = expressions;
  }

  /** A statement that starts with a name or an aggregate: an assignment or a call. */
  List<StatementSyntax> assignmentOrCall() {
    Token first = cursor.token();
    return assignmentOrCall(first, target());
  }

  List<StatementSyntax> assignmentOrCall(Token first, ExprSyntax target) {
    if (cursor.at(";") || (cursor.isAtLineStart() && !cursor.at("<=") && !cursor.at(":="))) {
      cursor.expectSemicolon();
      return List.of(new StatementSyntax.Call(target.span(), target));
    }
    Destination destination = destination(first, target);
    List<StatementSyntax.Branch> branches = new ArrayList<>();
    List<StatementSyntax> last = value(destination);
    while (cursor.accept("when")) {
      branches.add(new StatementSyntax.Branch(expressions.expression(), last));
      if (!cursor.accept("else")) {
        last = List.of();
        break;
      }
      last = value(destination);
    }
    Span span = cursor.from(first);
    return finish(
        destination,
        branches.isEmpty() ? last : List.of(new StatementSyntax.If(span, branches, last)));
  }

  /** {@code with selector select target <= value when choices, ...}. */
  List<StatementSyntax> selected() {
    Token first = cursor.next();
    ExprSyntax selector = expressions.expression();
    cursor.expect("select");
    boolean isMatching = cursor.accept("?");
    Destination destination = destination(cursor.token(), target());
    List<StatementSyntax.Alternative> alternatives = new ArrayList<>();
    do {
      List<StatementSyntax> body = value(destination);
      Token when = cursor.token();
      cursor.expect("when");
      List<ExprSyntax> choices = expressions.choices();
      alternatives.add(new StatementSyntax.Alternative(cursor.from(when), choices, body));
    } while (cursor.accept(","));
    Span span = cursor.from(first);
    return finish(
        destination, List.of(new StatementSyntax.Case(span, selector, isMatching, alternatives)));
  }

  ExprSyntax target() {
    return cursor.at("(") ? expressions.parenthesized() : expressions.name();
  }

  private Destination destination(Token first, ExprSyntax target) {
    Destination destination = new Destination(first, target);
    if (cursor.accept(":=")) {
      return destination;
    }
    if (!cursor.accept("<=")) {
      throw cursor.expected("'<=', ':=' or ';'");
    }
    destination.isSignal = true;
    if (cursor.accept("guarded")) {
      destination.unsynthesizable = "a guarded assignment";
    }
    if (isAtForce()) {
      destination.unsynthesizable = "a force";
      cursor.next();
      skipForceMode();
    } else if (cursor.accept("reject")) {
      expressions.expression();
      cursor.expect("inertial");
    } else if (cursor.at("transport") || cursor.at("inertial")) {
      cursor.next();
    }
    return destination;
  }

  /** Before VHDL-2008, {@code force} is a name, after which no value can start. */
  private boolean isAtForce() {
    Token after = cursor.peek(1);
    boolean startsValue =
        after.kind() != Token.Kind.FIXED || after.is("in") || after.is("out") || after.is("not");
    return cursor.token().isWord("force") && startsValue;
  }

  private void skipForceMode() {
    if (cursor.at("in") || cursor.at("out")) {
      cursor.next();
    }
  }

  private List<StatementSyntax> value(Destination destination) {
    if (cursor.accept("unaffected")) {
      return List.of();
    }
    ExprSyntax value = expressions.expression();
    Span span = cursor.from(destination.first);
    if (destination.isSignal) {
      if (value instanceof ExprSyntax.Name(var name) && name.key().equals("release")) {
        skipForceMode();
      }
      skipDelays(destination);
    }
    return List.of(
        new StatementSyntax.Assignment(span, destination.isSignal, destination.target, value));
  }

  private void skipDelays(Destination destination) {
    skipDelay();
    while (cursor.accept(",")) {
      destination.unsynthesizable = "a waveform of several elements";
      expressions.expression();
      skipDelay();
    }
  }

  private void skipDelay() {
    Span span = cursor.span();
    if (expressions.after("after") != null) {
      cursor.ignore("delays are", span);
      cursor.offer(SyntaxProblem.DELAY, span);
    }
  }

  private List<StatementSyntax> finish(Destination destination, List<StatementSyntax> statements) {
    Span span = cursor.from(destination.first);
    cursor.expectSemicolon();
    String construct = destination.unsynthesizable;
    return construct == null
        ? statements
        : List.of(new StatementSyntax.Unsynthesizable(span, construct));
  }
}
