package weft.verilog.run;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.netlist.Signal;
import weft.verilog.bind.Binder;
import weft.verilog.bind.DataDeclaration;
import weft.verilog.bind.Declarations;
import weft.verilog.bind.Scope;
import weft.verilog.bind.SourceProblem;
import weft.verilog.bind.Symbol;
import weft.verilog.bind.Type;
import weft.verilog.bind.TypeResolver;
import weft.verilog.bind.Types;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Item;
import weft.verilog.syntax.Stmt;

/** Declares the variables of a block or call that is about to run. */
public final class Locals {
  private Locals() {}

  /**
   * Fills a new scope with a block's declarations.
   *
   * @param given the variables that exist already: a call's arguments
   * @param lasting where the variables that outlive this run are; null if none does
   * @param lastsByDefault whether that is so for those that state no lifetime
   */
  static void declare(
      Evaluator evaluator,
      Scope scope,
      Stmt.Block block,
      Map<String, Symbol> given,
      @Nullable Scope lasting,
      boolean lastsByDefault) {
    Binder binder = evaluator.binder(scope);
    for (DataDeclaration declaration :
        Declarations.declare(scope, block.declarations(), Declarations.NO_OVERRIDES)) {
      Symbol symbol = given.get(declaration.name().text());
      if (symbol == null
          && lasting != null
          && lasts(declaration, lastsByDefault, evaluator, binder)) {
        symbol = lasting.own(declaration.name().text());
      }
      scope.define(
          declaration.name(), symbol == null ? temporary(evaluator, binder, declaration) : symbol);
    }
  }

  /** A start value in logic, or one that reads signals, can only be meant for each run. */
  private static boolean lasts(
      DataDeclaration declaration, boolean byDefault, Evaluator evaluator, Binder binder) {
    Expr start = declaration.value();
    return switch (declaration.lifetime()) {
      case AUTOMATIC -> false;
      case STATIC -> true;
      case DEFAULT ->
          byDefault
              && !declaration.isConstant()
              && (start == null || (evaluator.state.isClocked() && isLastingStart(start, binder)));
    };
  }

  /** Whether a variable's start value can be one for power-up, rather than for each run. */
  public static boolean mayStartOnce(DataDeclaration declaration, Binder binder) {
    Expr start = declaration.value();
    return switch (declaration.lifetime()) {
      case AUTOMATIC -> false;
      case STATIC -> true;
      case DEFAULT -> start == null || isLastingStart(start, binder);
    };
  }

  private static boolean isLastingStart(Expr start, Binder binder) {
    return !start.contains(
        part ->
            part instanceof Expr.Name(_, var name)
                && !(binder.scope().lookUp(name) instanceof Symbol.Constant));
  }

  private static Symbol temporary(Evaluator evaluator, Binder binder, DataDeclaration declaration) {
    String construct =
        TypeResolver.unsupportedPart(
            binder, declaration.written(), declaration.declarator().dimensions());
    if (construct != null) {
      return new Symbol.Opaque(construct);
    }
    Type type = declaration.type(binder);
    if (type.width() > Types.MAX_VECTOR_BITS) {
      throw evaluator.environment.abandon(
          SourceProblem.TOO_WIDE, declaration.name().span(), Types.MAX_VECTOR_BITS);
    }
    evaluator.environment.step(declaration.name().span(), Target.stepsToWrite(type.width()));
    Expr start = declaration.value();
    Signal value =
        start == null ? type.defaultValue() : evaluator.value(binder.bindAs(start, type));
    Symbol.Access access =
        declaration.isConstant() ? Symbol.Access.CONSTANT : Symbol.Access.VARIABLE;
    return new Symbol.Variable(
        declaration.name().text(), type, evaluator.state.temporary(value), access, null);
  }

  /** Whether a block has a name, or declares something that may outlive a run of it. */
  public static boolean mayLast(Stmt.Block block, boolean byDefault) {
    for (Item item : block.declarations()) {
      Item.Lifetime lifetime =
          item instanceof Item.Data data ? data.lifetime() : Item.Lifetime.DEFAULT;
      if (lifetime == Item.Lifetime.STATIC || (lifetime == Item.Lifetime.DEFAULT && byDefault)) {
        return true;
      }
    }
    return block.label() != null;
  }
}
