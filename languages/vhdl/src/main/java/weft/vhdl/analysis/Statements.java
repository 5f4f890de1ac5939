package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.vhdl.syntax.AssociationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.syntax.StatementSyntax;
import weft.vhdl.tree.Choice;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Home;
import weft.vhdl.tree.Label;
import weft.vhdl.tree.Range;
import weft.vhdl.tree.StandardTypes;
import weft.vhdl.tree.Statement;
import weft.vhdl.tree.Subprogram;
import weft.vhdl.tree.Type;

/** The sequential statements of one process or subprogram (IEEE 1076, 10). */
final class Statements {
  private final Session session;
  private final @Nullable Subprogram subprogram;

  /** The labels of the loops around the current statement, outermost first; empty for none. */
  private final List<String> loops = new ArrayList<>();

  /** The subprogram is null in a process. */
  Statements(Session session, @Nullable Subprogram subprogram) {
    this.session = session;
    this.subprogram = subprogram;
  }

  List<Statement> of(Scope scope, List<StatementSyntax> written) {
    List<Statement> statements = new ArrayList<>(written.size());
    for (StatementSyntax syntax : written) {
      if (!(syntax instanceof StatementSyntax.Null)) {
        session.attempt(() -> statements.add(statement(scope, syntax)));
      }
    }
    return statements;
  }

  private Statement statement(Scope scope, StatementSyntax syntax) {
    StandardTypes types = session.types();
    return switch (syntax) {
      case StatementSyntax.Assignment assignment -> assignment(scope, assignment);
      case StatementSyntax.If branching -> ifStatement(scope, branching);
      case StatementSyntax.Case branching -> caseStatement(scope, branching);
      case StatementSyntax.For loop -> forLoop(scope, loop);
      case StatementSyntax.While(var span, var label, var condition, var body) ->
          new Statement.While(
              span,
              conditionIfAny(scope, condition),
              loopBody(scope.nested(label), label, body),
              attributed(scope, label));
      case StatementSyntax.Jump jump -> jump(scope, jump);
      case StatementSyntax.Return leaving -> returnStatement(scope, leaving);
      case StatementSyntax.Call call -> call(scope, call);
      case StatementSyntax.Wait(var span, var signals, var condition, var timeout) ->
          new Statement.Wait(
              span,
              signals(scope, signals),
              conditionIfAny(scope, condition),
              Expressions.valueIfAny(scope, timeout, types.time()));
      case StatementSyntax.Assertion(var span, var condition, var message, var severity) ->
          new Statement.Assertion(
              span,
              conditionIfAny(scope, condition),
              Expressions.valueIfAny(scope, message, types.string()),
              Expressions.valueIfAny(scope, severity, types.severityLevel()));
      case StatementSyntax.Null _ ->
          throw new IllegalArgumentException("a null statement has no meaning");
      case StatementSyntax.Unsynthesizable(var span, var construct) ->
          new Statement.Unsynthesizable(span, construct);
    };
  }

  /** Declares the labels of loops, which attribute specifications name before they are met. */
  static void declareLabels(Scope scope, List<StatementSyntax> statements) {
    for (StatementSyntax statement : statements) {
      switch (statement) {
        case StatementSyntax.For loop -> declareLoop(scope, loop.label(), loop.body());
        case StatementSyntax.While loop -> declareLoop(scope, loop.label(), loop.body());
        case StatementSyntax.If branching -> {
          branching.branches().forEach(branch -> declareLabels(scope, branch.body()));
          declareLabels(scope, branching.otherwise());
        }
        case StatementSyntax.Case branching ->
            branching.alternatives().forEach(each -> declareLabels(scope, each.body()));
        default -> {}
      }
    }
  }

  private static void declareLoop(
      Scope scope, @Nullable Identifier label, List<StatementSyntax> body) {
    if (label != null) {
      scope.label(label);
    }
    declareLabels(scope, body);
  }

  /** A sensitivity list. */
  static List<Expr> signals(Scope scope, List<ExprSyntax> names) {
    List<Expr> signals = new ArrayList<>(names.size());
    for (ExprSyntax name : names) {
      scope.session.attempt(() -> signals.add(Expressions.operand(scope, name).alone()));
    }
    return signals;
  }

  private static @Nullable Expr conditionIfAny(Scope scope, @Nullable ExprSyntax condition) {
    return condition == null ? null : Expressions.condition(scope, condition);
  }

  private Statement assignment(Scope scope, StatementSyntax.Assignment syntax) {
    Span span = syntax.span();
    if (syntax.isToSignal() && syntax.value() instanceof ExprSyntax.Null) {
      return new Statement.Unsynthesizable(span, "a null transaction");
    }
    if (syntax.value() instanceof ExprSyntax.Name(var name)
        && name.key().equals("release")
        && Names.find(scope, name) == null) {
      return new Statement.Unsynthesizable(span, "a release");
    }
    Operand written = Expressions.operand(scope, syntax.target());
    Operand value = Expressions.operand(scope, syntax.value());
    Expr target =
        written.isShapeless() ? written.as(aggregateType(scope, syntax, value)) : written.alone();
    Targets.check(session, target, syntax.isToSignal());
    return syntax.isToSignal()
        ? new Statement.SignalAssignment(span, target, value.as(target.type()))
        : new Statement.VariableAssignment(span, target, value.as(target.type()));
  }

  /** The type of the value; if that has none of its own, tools take it from the first name. */
  private Type aggregateType(Scope scope, StatementSyntax.Assignment syntax, Operand value) {
    if (value.types().size() != 1 && syntax.target() instanceof ExprSyntax.Aggregate aggregate) {
      for (AssociationSyntax element : aggregate.elements()) {
        Type type = Expressions.operand(scope, element.value()).alone().type();
        if (type instanceof Type.ArrayType && value.fits(type)) {
          return type;
        }
      }
      ExprSyntax first = aggregate.elements().getFirst().value();
      Type vector = session.vectorOf(Expressions.operand(scope, first).alone().type());
      if (vector != null && value.fits(vector)) {
        return vector;
      }
    }
    return value.alone().type();
  }

  private Statement ifStatement(Scope scope, StatementSyntax.If syntax) {
    List<Statement.Branch> branches = new ArrayList<>(syntax.branches().size());
    for (StatementSyntax.Branch branch : syntax.branches()) {
      List<Expr> condition = new ArrayList<>(1);
      session.attempt(() -> condition.add(Expressions.condition(scope, branch.condition())));
      List<Statement> body = of(scope, branch.body());
      if (!condition.isEmpty()) {
        branches.add(new Statement.Branch(condition.getFirst(), body));
      }
    }
    return new Statement.If(syntax.span(), branches, of(scope, syntax.otherwise()));
  }

  private Statement caseStatement(Scope scope, StatementSyntax.Case syntax) {
    Expr selector = selector(scope, syntax.selector());
    List<Statement.Alternative> alternatives = new ArrayList<>(syntax.alternatives().size());
    for (StatementSyntax.Alternative alternative : syntax.alternatives()) {
      boolean isLast = alternative == syntax.alternatives().getLast();
      List<Choice> choices = new ArrayList<>(1);
      session.attempt(
          () ->
              choices.addAll(
                  Ranges.choices(scope, alternative.choices(), selector.type(), isLast)));
      alternatives.add(
          new Statement.Alternative(alternative.span(), choices, of(scope, alternative.body())));
    }
    return new Statement.Case(syntax.span(), selector, syntax.isMatching(), alternatives);
  }

  /** What a case or case generate chooses by. */
  static Expr selector(Scope scope, ExprSyntax syntax) {
    Operand operand = Expressions.operand(scope, syntax);
    Expr selector = operand.concrete();
    Type element = Types.vectorElement(selector.type());
    if (!(element == null ? selector.type() : element).isDiscrete()) {
      throw Names.wrongKind(scope, syntax.span(), "a discrete value or a vector of them", operand);
    }
    return selector;
  }

  private Statement forLoop(Scope scope, StatementSyntax.For syntax) {
    Range range = Ranges.discrete(scope, syntax.range());
    Scope inner = scope.nested(syntax.label());
    DataObject parameter = declareParameter(inner, syntax.parameter(), range);
    return new Statement.For(
        syntax.span(),
        parameter,
        range,
        loopBody(inner, syntax.label(), syntax.body()),
        attributed(scope, syntax.label()));
  }

  /** The label of a loop exists only if an attribute specification has named it. */
  private static @Nullable Label attributed(Scope scope, @Nullable Identifier label) {
    return label != null && scope.lastResort(label) instanceof Symbol.Construct(Label known)
        ? known
        : null;
  }

  /** Declares the constant of a for loop or for generate. */
  static DataObject declareParameter(Scope inner, Identifier name, Range range) {
    DataObject parameter =
        new DataObject(
            name.text(),
            name.span(),
            Home.LOCAL,
            DataObject.Kind.CONSTANT,
            DataObject.Mode.NONE,
            Ranges.subtypeOf(inner.session, range),
            null);
    inner.declare(name, new Symbol.Data(parameter));
    return parameter;
  }

  private List<Statement> loopBody(
      Scope inner, @Nullable Identifier label, List<StatementSyntax> body) {
    loops.add(label == null ? "" : label.key());
    List<Statement> statements = of(inner, body);
    loops.removeLast();
    return statements;
  }

  private Statement jump(Scope scope, StatementSyntax.Jump syntax) {
    Span span = syntax.span();
    Identifier label = syntax.loop();
    int loop = label == null ? loops.size() - 1 : loops.lastIndexOf(label.key());
    if (loop < 0) {
      String where = label == null ? "outside a loop" : "outside the loop '" + label.text() + "'";
      throw session.error(
          AnalysisProblem.MISPLACED, span, syntax.isExit() ? "'exit'" : "'next'", where);
    }
    int loopsOut = loops.size() - 1 - loop;
    Statement jump =
        syntax.isExit() ? new Statement.Exit(span, loopsOut) : new Statement.Next(span, loopsOut);
    Expr condition = conditionIfAny(scope, syntax.condition());
    return condition == null
        ? jump
        : new Statement.If(
            span, List.of(new Statement.Branch(condition, List.of(jump))), List.of());
  }

  private Statement returnStatement(Scope scope, StatementSyntax.Return syntax) {
    Span span = syntax.span();
    if (subprogram == null) {
      throw session.error(AnalysisProblem.MISPLACED, span, "'return'", "in a process");
    }
    Type result = Types.resultType(subprogram);
    ExprSyntax value = syntax.value();
    if (result == null && value != null) {
      throw session.error(
          AnalysisProblem.MISPLACED, span, "a return with a value", "in a procedure");
    }
    if (result != null && value == null) {
      throw session.error(
          AnalysisProblem.MISPLACED, span, "a return with no value", "in a function");
    }
    return new Statement.Return(
        span, result == null ? null : Expressions.valueIfAny(scope, value, result));
  }

  private static Statement call(Scope scope, StatementSyntax.Call syntax) {
    ExprSyntax name = syntax.name();
    List<AssociationSyntax> arguments = List.of();
    if (name instanceof ExprSyntax.Apply apply) {
      name = apply.prefix();
      arguments = apply.arguments();
    }
    Meaning.Overloads overloads = Signatures.overloads(scope, name);
    return new Calls(scope, syntax.span(), overloads, Argument.of(scope, arguments)).procedure();
  }
}
