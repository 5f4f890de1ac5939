package weft.verilog.run;

import java.util.List;
import weft.elaborate.process.ProcessState;
import weft.verilog.bind.Binder;
import weft.verilog.bind.SourceProblem;
import weft.verilog.bind.Term;
import weft.verilog.syntax.Expr;

/** System tasks. Most only concern simulation. */
public final class SystemTasks {
  private SystemTasks() {}

  public static void run(Evaluator evaluator, Binder binder, Expr.SystemCall call) {
    boolean runsAtElaboration =
        evaluator.state.mode() == ProcessState.Mode.INITIAL && evaluator.state.depth() == 1;
    switch (call.name()) {
      case "$readmemh", "$readmemb" -> {
        if (!runsAtElaboration) {
          throw evaluator.environment.unsupported(
              call.span(), call.name() + " anywhere but unconditionally in an initial block");
        }
        MemoryImage.load(evaluator, binder, call);
      }
      case "$cast" -> evaluator.value(binder.bind(call));
      case "$fatal", "$error", "$warning", "$info" -> {
        if (runsAtElaboration) {
          report(evaluator, binder, call);
        } else {
          evaluator.environment.ignored(call.span(), "a simulation task");
        }
      }
      case "$sformat", "$swrite" -> {
        if (runsAtElaboration && call.children().size() > 1) {
          formatInto(evaluator, binder, call.children());
        } else {
          evaluator.environment.ignored(call.span(), "a simulation task");
        }
      }
      default -> evaluator.environment.ignored(call.span(), "a simulation task");
    }
  }

  private static void formatInto(Evaluator evaluator, Binder binder, List<Expr> arguments) {
    Expr target = arguments.getFirst();
    String text =
        Formatting.format(evaluator, arguments.stream().skip(1).map(binder::bind).toList());
    evaluator.value(binder.assignment(target.span(), target, new Expr.Text(target.span(), text)));
  }

  private static void report(Evaluator evaluator, Binder binder, Expr.SystemCall call) {
    List<Term> arguments = call.children().stream().map(binder::bind).toList();
    if (call.name().equals("$fatal") && !arguments.isEmpty() && !arguments.getFirst().isText()) {
      arguments = arguments.subList(1, arguments.size());
    }
    String text = Formatting.format(evaluator, arguments).strip();
    SourceProblem problem =
        switch (call.name()) {
          case "$warning" -> SourceProblem.USER_WARNING;
          case "$info" -> SourceProblem.USER_NOTE;
          default -> SourceProblem.USER_ERROR;
        };
    evaluator.environment.report(
        problem, call.span(), text.isEmpty() ? call.name() + " is reached" : text);
  }
}
