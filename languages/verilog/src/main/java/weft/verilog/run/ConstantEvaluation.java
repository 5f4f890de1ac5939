package weft.verilog.run;

import weft.elaborate.process.ProcessState;
import weft.netlist.Builder;
import weft.netlist.Origin;
import weft.netlist.Signal;
import weft.verilog.bind.Environment;
import weft.verilog.bind.Evaluation;
import weft.verilog.bind.Term;

/** Evaluates terms apart from any module, so that reading a signal is an error. */
public final class ConstantEvaluation implements Evaluation {
  private final Environment environment;
  private final Builder scratch = new Builder(Origin.NONE);

  public ConstantEvaluation(Environment environment) {
    this.environment = environment;
  }

  @Override
  public Signal value(Term term) {
    if (term instanceof Term.Literal literal) {
      return literal.value();
    }
    ProcessState state =
        new ProcessState(scratch, ProcessState.Mode.INITIAL, environment.diagnostics());
    return new Evaluator(environment, state, null).value(term);
  }
}
