package weft.vhdl.run;

import org.jspecify.annotations.Nullable;
import weft.elaborate.Abandoned;
import weft.elaborate.process.Jumps;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Packing;
import weft.vhdl.store.Reference;
import weft.vhdl.store.Run;
import weft.vhdl.store.RunProblem;
import weft.vhdl.tree.Declaration;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Subprogram;
import weft.vhdl.tree.Subtype;
import weft.vhdl.value.Datum;

/** One call of a subprogram that has VHDL text: where it returns to, and with what. */
final class Invocation {
  private final Subprogram subprogram;
  private final Run run;
  private final int frame;
  private final Jumps.Target end;

  /** The result, if one return statement gives it on every path. */
  private @Nullable Datum certain;

  private @Nullable Reference merged;

  Invocation(Subprogram subprogram, Run run) {
    this.subprogram = subprogram;
    this.run = run;
    this.frame = run.state().currentFrame();
    this.end = run.state().jumps().open();
  }

  /** Runs the body, in an environment that has the parameters. */
  void run(Evaluator inside, Subprogram.Body body) {
    for (Declaration declaration : body.declarations()) {
      Declarations.elaborate(inside, declaration, Declarations.LOCAL);
    }
    try {
      new Executor(inside, this, null).execute(body.statements());
    } catch (Abandoned error) {
      run.state().jumps().forgetSince(end);
      throw error;
    }
    run.state().jumps().close(end);
  }

  void leave(Evaluator evaluator, @Nullable Expr expression) {
    Subtype subtype = subprogram.result();
    if (expression != null && subtype != null) {
      Layout layout = evaluator.layout(subtype);
      Datum value = evaluator.valueAs(expression, layout);
      if (merged == null && run.state().currentFrame() == frame) {
        certain = value;
      } else {
        merge(layout.fitted(value), value);
      }
    }
    run.state().jumps().jump(end);
  }

  private void merge(Layout layout, Datum value) {
    if (merged == null) {
      merged = Reference.local(frame, layout, Packing.unknown(layout));
    }
    if (merged.layout().bits() != layout.bits()) {
      throw run.unsupported("a function result whose length depends on signals");
    }
    merged.write(run, value);
  }

  Datum result() {
    if (certain != null) {
      return certain;
    }
    if (merged == null) {
      throw run.abandon(RunProblem.NO_RETURN, subprogram.name());
    }
    return merged.read(run);
  }
}
