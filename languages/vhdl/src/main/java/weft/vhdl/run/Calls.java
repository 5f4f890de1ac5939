package weft.vhdl.run;

import java.util.List;
import java.util.Objects;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.netlist.Net;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Layout.ArrayOf;
import weft.vhdl.store.Layout.RecordOf;
import weft.vhdl.store.Reference;
import weft.vhdl.store.Run;
import weft.vhdl.store.RunProblem;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Identifiers;
import weft.vhdl.tree.Operation;
import weft.vhdl.tree.Statement;
import weft.vhdl.tree.Subprogram;
import weft.vhdl.tree.Type;
import weft.vhdl.value.Datum;

/** Calls functions, operators and procedures: predefined, built in, or with VHDL text. */
record Calls(Evaluator evaluator) {
  Datum function(Expr.Call call) {
    Subprogram function = call.function();
    Operation operation = function.operation();
    if (operation != null) {
      return new Operators(evaluator, call).apply(operation);
    }
    if (function.home().isBuiltIn()) {
      boolean isRising = function.name().equalsIgnoreCase("rising_edge");
      if (isRising || function.name().equalsIgnoreCase("falling_edge")) {
        return new PredefinedAttributes(evaluator).edge(call.arguments().getFirst(), isRising);
      }
      var builtIn = evaluator.context().builtIns.find(function);
      if (builtIn != null) {
        BuiltInCall prepared = new BuiltInCall(evaluator, call.span(), function, call.arguments());
        evaluator
            .context()
            .observerOf(evaluator.run())
            .applied(evaluator, call, prepared.arguments());
        return Objects.requireNonNull(builtIn.apply(prepared));
      }
    }
    Invocation invocation = invoke(call.span(), function, call.arguments(), call.receiver());
    evaluator.run().at(call.span());
    return invocation.result();
  }

  void procedure(Statement.ProcedureCall call) {
    Subprogram procedure = call.procedure();
    Operation operation = procedure.operation();
    var builtIn =
        operation == null && procedure.home().isBuiltIn()
            ? evaluator.context().builtIns.find(procedure)
            : null;
    if (operation != null) {
      new FileOperations(evaluator).apply(operation, call);
    } else if (builtIn != null && writesLog(procedure)) {
      IntSupplier writing =
          () -> {
            builtIn.apply(new BuiltInCall(evaluator, call.span(), procedure, call.arguments()));
            return Net.ONE;
          };
      if (evaluator.run().quietly(writing) != Net.ONE) {
        evaluator.context().ignored(call.span(), "writing the text of a signal");
      }
    } else if (builtIn != null) {
      builtIn.apply(new BuiltInCall(evaluator, call.span(), procedure, call.arguments()));
    } else {
      invoke(call.span(), procedure, call.arguments(), call.receiver());
    }
  }

  /**
   * What a process writes to a line is for a simulator's log, and may need a simulator to compute.
   */
  private boolean writesLog(Subprogram builtIn) {
    return evaluator.run().activation() != null
        && Identifiers.key(builtIn.name()).endsWith("write");
  }

  private Invocation invoke(
      Span span, Subprogram subprogram, List<Expr> arguments, @Nullable Expr receiver) {
    Run run = evaluator.run();
    Subprogram.Body body = subprogram.body();
    if (body == null) {
      throw run.at(span).abandon(RunProblem.NO_BODY, subprogram.name());
    }
    Evaluator inside =
        receiver == null
            ? evaluator.nested()
            : evaluator.in(new Environment(new Names(evaluator).members(receiver)));
    for (int i = 0; i < arguments.size(); i++) {
      DataObject formal = subprogram.parameters().get(i);
      if (formal.type() instanceof Type.ProtectedType) {
        inside.environment().bind(formal, new Names(evaluator).members(arguments.get(i)));
      } else {
        Layout layout = inside.layout(formal.subtype());
        inside.environment().bind(formal, passed(subprogram, formal, layout, arguments.get(i)));
      }
    }
    evaluator.context().enterCall(run.at(span));
    try {
      Invocation invocation = new Invocation(subprogram, run);
      if (subprogram.home().isBuiltIn()) {
        run.pinned(() -> invocation.run(inside, body));
      } else {
        invocation.run(inside, body);
      }
      return invocation;
    } finally {
      evaluator.context().leaveCall();
    }
  }

  private Reference passed(Subprogram subprogram, DataObject formal, Layout layout, Expr actual) {
    Run run = evaluator.run();
    if (formal.mode() == DataObject.Mode.OUT || formal.mode() == DataObject.Mode.INOUT) {
      Expr name = actual instanceof Expr.Conversion conversion ? conversion.operand() : actual;
      return evaluator.reference(name).viewedAs(run.at(actual.span()), layout);
    }
    boolean isSignal = formal.kind() == DataObject.Kind.SIGNAL;
    boolean isLarge =
        layout instanceof RecordOf || (layout instanceof ArrayOf array && !array.isVector());
    if (!Names.isName(actual) || !(isSignal || isLarge)) {
      return Reference.constant(layout, evaluator.valueAs(actual, layout));
    }
    // Passed by reference, a memory is read only where the callee indexes it.
    Reference object = evaluator.reference(actual).viewedAs(run.at(actual.span()), layout);
    boolean mayChange = !isSignal && subprogram.result() == null && object.isVariable();
    return mayChange ? Reference.constant(layout, object.read(run)) : object;
  }
}
