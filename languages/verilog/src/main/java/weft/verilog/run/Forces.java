package weft.verilog.run;

import weft.elaborate.process.Driver;
import weft.elaborate.process.ProcessState;
import weft.verilog.bind.Binder;
import weft.verilog.bind.Term;
import weft.verilog.syntax.Stmt;

/** {@code force}, which replaces the drivers of a net for good. */
final class Forces {
  private Forces() {}

  static void run(Evaluator evaluator, Binder binder, Stmt.Force force) {
    if (!evaluator.environment.workspace().options().bindAndForce()) {
      evaluator.environment.ignored(force.span(), "'force', without the option bindandforce,");
      return;
    }
    if (evaluator.state.depth() > 1) {
      throw evaluator.environment.unsupported(force.span(), "a conditional 'force'");
    }
    // The value goes on following its operands, as in a continuous assignment.
    ProcessState state =
        new ProcessState(
            evaluator.builder,
            ProcessState.Mode.COMBINATIONAL,
            evaluator.environment.diagnostics());
    Evaluator continuous = new Evaluator(evaluator.environment, state, evaluator.host);
    Term.Assignment assignment = binder.assignment(force.span(), force.target(), force.value());
    continuous
        .places
        .target(assignment.target(), false)
        .forEachPiece(
            continuous.value(assignment.value()),
            (storage, offset, value) ->
                storage.force(Driver.continuous(force.span(), offset, value, false)));
  }
}
