package weft.lint.source;

import java.util.List;
import java.util.Objects;
import weft.base.Stop;
import weft.elaborate.Abandoned;
import weft.elaborate.process.Location;
import weft.lint.design.Body;
import weft.lint.design.Subject;
import weft.lint.design.VerilogEvidence;
import weft.lint.outline.Procedure;
import weft.netlist.Signal;
import weft.verilog.bind.Binder;
import weft.verilog.bind.DataDeclaration;
import weft.verilog.bind.Declarations;
import weft.verilog.bind.Scope;
import weft.verilog.bind.Symbol;
import weft.verilog.bind.Term;
import weft.verilog.bind.Type;
import weft.verilog.bind.Types;
import weft.verilog.syntax.BinaryOperator;
import weft.verilog.syntax.Declarator;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;
import weft.verilog.syntax.Stmt;

/**
 * Takes the rules that need types through Verilog code, binding it with the elaborator's scopes.
 *
 * <p>Code that parameters switch off is left out. A loop with constant bounds is looked at in its
 * first and its last round, where a select is most likely to leave its range.
 */
final class VerilogSurvey {

  /** Each level doubles the work, so deeper loops are only looked at in their last round. */
  private static final int MAX_DOUBLED_LOOPS = 4;

  private final Subject subject;
  private final BuiltLogic logic;
  private final Reporter reporter;
  private final boolean checksOperands;
  private boolean isCombinational;
  private int loopDepth;

  /** Whether the code at this point may only ever run on constants, during elaboration. */
  private boolean mayBeStatic;

  /** Whether a condition on signals and counters stands around this point. */
  private boolean isGuarded;

  VerilogSurvey(Subject subject, BuiltLogic logic, Reporter reporter) {
    this.logic = logic;
    this.checksOperands =
        reporter.wants(
            SourceRule.WIDTH_OPERAND,
            SourceRule.WIDTH_INDEX,
            SourceRule.WIDTH_CONDITION,
            SourceRule.UNSIZED_CONCAT);
    this.subject = subject;
    this.reporter = reporter;
  }

  void check() {
    VerilogEvidence evidence = subject.evidence().verilog();
    for (VerilogEvidence.Region region : evidence.regions()) {
      attempt(() -> items(region.items(), site(region.scope().get(), region.body())));
    }
    mayBeStatic = false;
    for (VerilogEvidence.Connection connection : evidence.connections()) {
      Site site = site(connection.scope(), connection.body());
      attempt(
          () -> {
            term(connection.actual(), site);
            new VerilogWidthRules(site).connection(connection);
          });
    }
  }

  private Site site(Scope scope, Body body) {
    scope.environment().resetSteps();
    return new Site(new Terms(scope.binder(), subject.outlines()), body, reporter);
  }

  private static void attempt(Runnable work) {
    try {
      work.run();
    } catch (Abandoned | Stop _) {
      // If the design runs this code, elaboration has reported what is wrong with it.
    }
  }

  private void items(List<Item> items, Site site) {
    for (Item item : items) {
      site.scope().environment().resetSteps();
      isCombinational = item instanceof Item.Subroutine function && function.returnType() != null;
      mayBeStatic =
          item instanceof Item.Subroutine
              || (item instanceof Item.Procedure procedure
                  && procedure.kind() == Item.ProcedureKind.INITIAL);
      attempt(() -> item(item, site));
    }
  }

  private void item(Item item, Site site) {
    switch (item) {
      case Item.ContinuousAssignment(var span, var target, var value) ->
          term(site.binder().assignment(span, target, value), site);
      case Item.Data data -> initialValues(data.names(), site);
      case Item.Parameters parameters -> initialValues(parameters.names(), site);
      case Item.Procedure procedure -> {
        var outline = subject.outlines().processAt(procedure.span());
        isCombinational = outline != null && outline.kind() == Procedure.Kind.COMBINATIONAL;
        statement(procedure.body(), site);
      }
      case Item.Subroutine subroutine -> subroutine(subroutine, site);
      default -> {}
    }
  }

  private void initialValues(List<Declarator> declarators, Site site) {
    for (Declarator declarator : declarators) {
      Expr value = declarator.value();
      if (value != null) {
        attempt(() -> initialValue(declarator.name(), value, site));
      }
    }
  }

  /** The default of a parameter does not count where an instance overrides it. */
  private void initialValue(Identifier name, Expr value, Site site) {
    Symbol symbol = site.scope().own(name.text());
    if (symbol instanceof Symbol.Variable) {
      term(
          site.binder().assignment(name.span(), new Expr.Name(name.span(), name.text()), value),
          site);
    } else if (symbol instanceof Symbol.Constant(var type, var settled, _)
        && Objects.equals(settled, site.terms().bits(site.binder().bindAs(value, type)))) {
      Term bound = site.binder().bind(value, type);
      new VerilogWidthRules(site).constant(name.span(), name.text(), type, bound);
      term(bound, site);
    }
  }

  private void subroutine(Item.Subroutine subroutine, Site outer) {
    Site site = outer.in(outer.scope().child(""));
    if (outer.scope().own(subroutine.name().text()) instanceof Symbol.Routine routine) {
      Type returned = routine.signature().get().returnType();
      site.scope().define(subroutine.name(), variable(subroutine.name(), returned));
      site.scope()
          .define(
              new Identifier(subroutine.span(), "return"), variable(subroutine.name(), returned));
      statement(subroutine.body(), site);
    }
  }

  /** A variable that has a type and nothing else. */
  private static Symbol variable(Identifier name, Type type) {
    return new Symbol.Variable(
        name.text(), type, new Location.Fixed(Signal.EMPTY), Symbol.Access.VARIABLE, null);
  }

  private void statement(Stmt statement, Site site) {
    attempt(() -> dispatch(statement, site));
  }

  private void dispatch(Stmt statement, Site site) {
    Binder binder = site.binder();
    switch (statement) {
      case Stmt.Block block -> block(block, site);
      case Stmt.Evaluate(_, Expr.SystemCall _) -> {}
      case Stmt.Nonblocking(var span, var target, var value) ->
          term(binder.assignment(span, target, value), site);
      case Stmt.Return(var span, var value) when value != null ->
          term(binder.assignment(span, new Expr.Name(span, "return"), value), site);
      case Stmt.If choice -> conditional(choice, site);
      case Stmt.Case choice -> selection(choice, site);
      case Stmt.Loop loop -> loop(loop, List.of(), site);
      case Stmt.Foreach loop -> foreach(loop, site);
      default -> {
        statement.expressions().forEach(expression -> term(binder.bind(expression), site));
        statement.children().forEach(child -> statement(child, site));
      }
    }
  }

  private void block(Stmt.Block block, Site outer) {
    Site site = block.declarations().isEmpty() ? outer : outer.in(outer.scope().child(""));
    Scope scope = site.scope();
    for (DataDeclaration data :
        Declarations.declare(scope, block.declarations(), Declarations.NO_OVERRIDES)) {
      scope.declare(data.name(), () -> variable(data.name(), data.type(scope.binder())));
      initialValues(List.of(data.declarator()), site);
    }
    boolean wasGuarded = isGuarded;
    for (Stmt statement : block.body()) {
      // A 'for' that declares its counter is a block with the very span of its loop.
      if (statement instanceof Stmt.Loop loop && loop.span() == block.span()) {
        loop(loop, block.declarations(), site);
      } else {
        statement(statement, site);
      }
      isGuarded |= loopDepth > 0 && statement.contains(VerilogSurvey::isJump);
    }
    isGuarded = wasGuarded;
  }

  private static boolean isJump(Stmt statement) {
    return statement instanceof Stmt.Break
        || statement instanceof Stmt.Continue
        || statement instanceof Stmt.Return
        || statement instanceof Stmt.Disable;
  }

  private void conditional(Stmt.If choice, Site site) {
    Term condition = site.binder().bind(choice.condition());
    new VerilogOperandRules(site).condition(condition);
    Truth holds = site.terms().truth(condition);
    if (holds == Truth.OPEN || Terms.isConstant(condition)) {
      term(condition, site);
    }
    Stmt otherwise = choice.otherwise();
    under(
        condition,
        site,
        () -> {
          if (holds != Truth.FALSE) {
            statement(choice.then(), site);
          }
          if (otherwise != null && holds != Truth.TRUE) {
            statement(otherwise, site);
          }
        });
  }

  private void under(Term condition, Site site, Runnable code) {
    boolean wasGuarded = isGuarded;
    isGuarded |= !Terms.isConstant(condition) && site.terms().comparesCounter(condition);
    try {
      code.run();
    } finally {
      isGuarded = wasGuarded;
    }
  }

  private void selection(Stmt.Case choice, Site site) {
    term(site.binder().bind(choice.selector()), site);
    new VerilogCaseRules(choice, site)
        .check(isCombinational)
        .forEach(body -> statement(body, site));
  }

  private void loop(Stmt.Loop loop, List<Item> declarations, Site site) {
    LoopCounter counter = LoopCounter.of(loop, declarations, site);
    List<Site> rounds = counter == null ? null : counter.outerRounds();
    if (rounds == null) {
      statement(loop.body(), site);
    } else {
      rounds(rounds, loop.body());
    }
    Expr condition = loop.condition();
    if (rounds == null && condition != null) {
      term(site.binder().bind(condition), site);
    }
  }

  private void rounds(List<Site> rounds, Stmt body) {
    loopDepth++;
    for (int i = loopDepth > MAX_DOUBLED_LOOPS ? Math.max(0, rounds.size() - 1) : 0;
        i < rounds.size();
        i++) {
      statement(body, rounds.get(i));
    }
    loopDepth--;
  }

  private void foreach(Stmt.Foreach loop, Site outer) {
    Site site = outer.in(outer.scope().child(""));
    var dimensions = outer.binder().typeOf(loop.array()).dimensions();
    for (int i = 0; i < Math.min(dimensions.size(), loop.indices().size()); i++) {
      Signal last = Signal.constant(Integer.SIZE, dimensions.get(i).right());
      site.scope().define(loop.indices().get(i), new Symbol.Constant(Types.INT, last, false));
    }
    rounds(List.of(site), loop.body());
  }

  private void term(Term term, Site site) {
    new VerilogWidthRules(site).check(term);
    if (checksOperands) {
      new VerilogOperandRules(site).check(term);
    }
    new VerilogOperatorRules(site).check(term, isGuarded);
    if (term instanceof Term.Binary binary
        && isDivision(binary)
        && (!mayBeStatic || logic.divides(term.span()))) {
      new VerilogOperatorRules(site).division(binary);
    }
    switch (term) {
      case Term.Conditional choice -> {
        term(choice.condition(), site);
        List<Term> arms = site.terms().liveArms(choice);
        under(choice.condition(), site, () -> arms.forEach(arm -> term(arm, site)));
      }
      case Term.Binary binary ->
          site.terms().liveOperands(binary).forEach(operand -> term(operand, site));
      case Term.Replication repeated when repeated.count() == 0 -> {}
      default -> Terms.children(term).forEach(child -> term(child, site));
    }
  }

  private static boolean isDivision(Term.Binary term) {
    return term.type().isIntegral()
        && (term.operator() == BinaryOperator.DIVIDE
            || term.operator() == BinaryOperator.REMAINDER);
  }
}
