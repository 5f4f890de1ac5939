package weft.vhdl.run;

import java.util.List;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Statement;
import weft.vhdl.value.Datum;

/** Is shown the values in the users' code as it runs, other than in assertions. */
public interface RunObserver {
  RunObserver NONE = new RunObserver() {};

  /** A predefined relation or arithmetic operator, or a function of a built-in package. */
  default void applied(Evaluator evaluator, Expr.Call call, List<Datum> operands) {}

  /** A case statement, with the value of its selector. */
  default void selected(Evaluator evaluator, Statement.Case statement, Datum subject) {}
}
