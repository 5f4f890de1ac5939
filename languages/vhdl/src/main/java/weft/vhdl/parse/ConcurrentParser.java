package weft.vhdl.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.vhdl.syntax.BindingSyntax;
import weft.vhdl.syntax.ConcurrentSyntax;
import weft.vhdl.syntax.DeclarationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.HeaderSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.syntax.StatementSyntax;
import weft.vhdl.tree.Concurrent;

/** Concurrent statements (IEEE 1076, 11). */
final class ConcurrentParser {
  private final Cursor cursor;
  private final ExpressionParser expressions;
  private final DeclarationParser declarations;
  private final StatementParser statements;
  private final AssignmentParser assignments;
  private final BindingParser bindings;
  private final PslSkipper psl;

  ConcurrentParser(
      Cursor cursor, DeclarationParser declarations, BindingParser bindings, PslSkipper psl) {
    this.cursor = cursor;
    this.expressions = new ExpressionParser(cursor);
    this.declarations = declarations;
    this.statements = new StatementParser(cursor, expressions);
    this.assignments = new AssignmentParser(cursor, expressions);
    this.bindings = bindings;
    this.psl = psl;
  }

  /** Statements up to the word that ends their list. */
  List<ConcurrentSyntax> statements() {
    List<ConcurrentSyntax> parsed = new ArrayList<>();
    while (!cursor.atEndOfStatements()) {
      cursor.item(
          () -> {
            Token first = cursor.token();
            Identifier label = cursor.label();
            cursor.accept("postponed");
            if (!psl.skipsStatement()) {
              parsed.add(statement(first, label));
            }
          });
    }
    return parsed;
  }

  private ConcurrentSyntax statement(Token first, @Nullable Identifier label) {
    return switch (cursor.token().fixed()) {
      case "process" -> process(first, label);
      case "block" -> block(first, required(label, "a block"));
      case "for" -> forGenerate(first, required(label, "a generate statement"));
      case "if" -> ifGenerate(first, required(label, "a generate statement"));
      case "case" -> caseGenerate(first, required(label, "a generate statement"));
      case "entity", "configuration", "component" ->
          instance(first, required(label, "an instance"), bindings.instantiated());
      case "assert" -> implied(first, label, List.of(statements.assertion()));
      case "with" -> implied(first, label, assignments.selected());
      case "", "(", "<<" -> startingWithName(first, label);
      default -> throw cursor.expected("a concurrent statement");
    };
  }

  private Identifier required(@Nullable Identifier label, String statement) {
    if (label != null) {
      return label;
    }
    cursor.report(SyntaxProblem.NEEDS_LABEL, cursor.span(), statement);
    return cursor.asIdentifier(cursor.token());
  }

  private ConcurrentSyntax startingWithName(Token first, @Nullable Identifier label) {
    Token start = cursor.token();
    ExprSyntax name = assignments.target();
    boolean isBareName = name instanceof ExprSyntax.Name || name instanceof ExprSyntax.Selected;
    if (cursor.at("generic")
        || cursor.at("port")
        || (label != null && isBareName && cursor.at(";"))) {
      return instance(first, required(label, "an instance"), bindings.ofComponent(name));
    }
    return implied(first, label, assignments.assignmentOrCall(start, name));
  }

  private ConcurrentSyntax instance(Token first, Identifier label, BindingSyntax binding) {
    Span span = cursor.from(first);
    cursor.expectSemicolon();
    return new ConcurrentSyntax.Instance(span, label, binding);
  }

  private ConcurrentSyntax implied(
      Token first, @Nullable Identifier label, List<StatementSyntax> body) {
    return new ConcurrentSyntax.ProcessStatement(
        cursor.from(first), label, Concurrent.Sensitivity.IMPLIED, List.of(), List.of(), body);
  }

  private ConcurrentSyntax process(Token first, @Nullable Identifier label) {
    cursor.next();
    Concurrent.Sensitivity sensitivity = Concurrent.Sensitivity.NONE;
    List<ExprSyntax> signals = List.of();
    if (cursor.accept("(")) {
      if (cursor.accept("all")) {
        sensitivity = Concurrent.Sensitivity.ALL;
      } else {
        sensitivity = Concurrent.Sensitivity.LISTED;
        signals = expressions.names();
      }
      cursor.expect(")");
    }
    cursor.accept("is");
    List<DeclarationSyntax> declared = declarations.declarations();
    cursor.expect("begin");
    List<StatementSyntax> body = statements.statements();
    if (cursor.peek(1).is("postponed")) {
      cursor.expectEnd("postponed", "process");
    } else {
      cursor.expectEnd("process");
    }
    cursor.closingName(label);
    return new ConcurrentSyntax.ProcessStatement(
        cursor.from(first), label, sensitivity, signals, declared, body);
  }

  private ConcurrentSyntax block(Token first, Identifier label) {
    cursor.next();
    ExprSyntax guard = cursor.at("(") ? expressions.parenthesized() : null;
    cursor.accept("is");
    HeaderSyntax header = declarations.header();
    List<DeclarationSyntax> declared = declarations.declarations();
    cursor.expect("begin");
    ConcurrentSyntax.Body body = new ConcurrentSyntax.Body(null, declared, statements());
    cursor.expectEnd("block");
    cursor.closingName(label);
    return new ConcurrentSyntax.Block(cursor.from(first), label, guard, header, body);
  }

  private ConcurrentSyntax forGenerate(Token first, Identifier label) {
    cursor.next();
    Identifier parameter = cursor.identifier();
    cursor.expect("in");
    ExprSyntax range = cursor.before("generate", expressions::rangeOrExpression);
    ConcurrentSyntax.Body body = generateBody(null);
    return new ConcurrentSyntax.ForGenerate(
        endGenerate(first, label), label, parameter, range, body);
  }

  private ConcurrentSyntax ifGenerate(Token first, Identifier label) {
    cursor.next();
    List<ConcurrentSyntax.Branch> branches = new ArrayList<>(2);
    do {
      Identifier alternative = cursor.label();
      ExprSyntax condition = cursor.before("generate", expressions::expression);
      branches.add(new ConcurrentSyntax.Branch(condition, generateBody(alternative)));
    } while (cursor.accept("elsif"));
    if (cursor.accept("else")) {
      Identifier alternative = cursor.label();
      cursor.expect("generate");
      branches.add(new ConcurrentSyntax.Branch(null, generateBody(alternative)));
    }
    return new ConcurrentSyntax.IfGenerate(endGenerate(first, label), label, branches);
  }

  private ConcurrentSyntax caseGenerate(Token first, Identifier label) {
    cursor.next();
    ExprSyntax selector = cursor.before("generate", expressions::expression);
    List<ConcurrentSyntax.Alternative> alternatives = new ArrayList<>();
    do {
      cursor.expect("when");
      Identifier alternative = cursor.label();
      List<ExprSyntax> choices = expressions.choices();
      cursor.expect("=>");
      alternatives.add(new ConcurrentSyntax.Alternative(choices, generateBody(alternative)));
    } while (cursor.at("when"));
    return new ConcurrentSyntax.CaseGenerate(
        endGenerate(first, label), label, selector, alternatives);
  }

  private ConcurrentSyntax.Body generateBody(@Nullable Identifier label) {
    List<DeclarationSyntax> declared = declarations.declarationsIfAny();
    if (!cursor.accept("begin") && !declared.isEmpty()) {
      throw cursor.expected("'begin'");
    }
    List<ConcurrentSyntax> parsed = statements();
    boolean hasOwnEnd = cursor.peek(1).is(";") || cursor.peek(1).kind() == Token.Kind.IDENTIFIER;
    if (hasOwnEnd && cursor.accept("end")) {
      cursor.closingName(label);
    }
    return new ConcurrentSyntax.Body(label, declared, parsed);
  }

  private Span endGenerate(Token first, Identifier label) {
    cursor.expectEnd("generate");
    cursor.closingName(label);
    return cursor.from(first);
  }
}
