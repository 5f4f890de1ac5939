package weft.tcl;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostic;
import weft.base.SourceFile;
import weft.base.Span;
import weft.base.Stop;

/**
 * Translates between Java's exceptions and Tcl's completion codes, so that no exception crosses a
 * native frame. An exception that leaves a handler is kept here while Tcl unwinds, and is thrown
 * again where Java called Tcl.
 */
final class Evaluation {
  private static final String STOPPED = "the command failed; its errors are reported above";

  /** A catchable failure, known again by the start of the trace that it gives. */
  private record Raised(RuntimeException exception, String traceStart) {}

  /** Carries a {@code return} from the body of a loop written in Java to the loop's caller. */
  private static final class Return extends RuntimeException {
    private static final long serialVersionUID = 1;

    Return() {
      super(null, null, false, false);
    }
  }

  private final NativeInterpreter tcl;
  private final ScriptPlaces places;
  private @Nullable Raised raised;

  /** Why the whole script is ending: an exit, an interrupt or a fault. */
  private @Nullable Throwable ending;

  private int depth;

  Evaluation(NativeInterpreter tcl, ScriptPlaces places) {
    this.tcl = tcl;
    this.places = places;
  }

  /** Calls into Tcl and returns the result. */
  String value(IntSupplier evaluate, @Nullable SourceFile script) {
    int code = complete(evaluate);
    if (code != NativeInterpreter.OK && code != NativeInterpreter.RETURN) {
      throw failure(code, script);
    }
    return tcl.result();
  }

  /** Calls into Tcl for one turn of a loop, and says whether the loop goes on. */
  boolean loopBody(IntSupplier evaluate) {
    int code = complete(evaluate);
    return switch (code) {
      case NativeInterpreter.OK, NativeInterpreter.CONTINUE -> true;
      case NativeInterpreter.BREAK -> false;
      case NativeInterpreter.RETURN -> throw new Return();
      default -> throw failure(code, null);
    };
  }

  private int complete(IntSupplier evaluate) {
    enter();
    try {
      return evaluate.getAsInt();
    } finally {
      leave();
    }
  }

  private synchronized void enter() {
    throwIfEnding();
    depth++;
  }

  private synchronized void leave() {
    depth--;
    Throwable cause = ending;
    if (cause != null && depth == 0) {
      ending = null;
      tcl.recover();
    }
    rethrow(cause);
  }

  private synchronized void throwIfEnding() {
    rethrow(ending);
  }

  private static void rethrow(@Nullable Throwable cause) {
    switch (cause) {
      case null -> {}
      case RuntimeException exception -> throw exception;
      case Error error -> throw error;
      default -> throw new IllegalStateException(cause);
    }
  }

  synchronized void interrupt() {
    if (depth > 0) {
      end(new TclError(TclProblem.INTERRUPTED.at(null)));
    }
  }

  private synchronized void end(Throwable cause) {
    if (ending == null) {
      ending = cause;
      tcl.unwind();
    }
  }

  /** Runs a handler for Tcl, and returns its completion code. */
  int command(Supplier<String> handler) {
    try {
      return catchable(handler);
    } catch (Throwable cause) {
      end(cause);
      return NativeInterpreter.ERROR;
    }
  }

  private int catchable(Supplier<String> handler) {
    try {
      throwIfEnding();
      tcl.setResult(handler.get());
      return NativeInterpreter.OK;
    } catch (Return unwinding) {
      return NativeInterpreter.RETURN;
    } catch (TclError error) {
      String options = error.returnOptions();
      String code = TclText.list(List.of("WEFT", error.diagnostic().id()));
      String ours = TclText.list(List.of("-code", "error", "-level", "0", "-errorcode", code));
      return raise(error, error.diagnostic().text(), requireNonNullElse(options, ours));
    } catch (Stop stop) {
      return raise(stop, STOPPED, "-code error -level 0 -errorcode {WEFT STOPPED}");
    }
  }

  private int raise(RuntimeException exception, String message, String options) {
    raised = new Raised(exception, requireNonNullElse(trace(options), message));
    tcl.setResult(message);
    tcl.setErrorOptions(options);
    return NativeInterpreter.ERROR;
  }

  private RuntimeException failure(int code, @Nullable SourceFile script) {
    if (code != NativeInterpreter.ERROR) {
      String text = "'break' or 'continue' stands outside a loop";
      return new TclError(TclProblem.SCRIPT_ERROR.at(where(), text));
    }
    String message = tcl.result();
    String options = tcl.errorOptions();
    String trace = requireNonNullElse(trace(options), message);
    if (raised != null && trace.startsWith(raised.traceStart())) {
      return raised.exception();
    }
    Span place = places.failure(trace, script == null ? where() : script.lineSpan(1));
    Diagnostic diagnostic = TclProblem.SCRIPT_ERROR.at(place, message);
    return new TclError(diagnostic, options);
  }

  private @Nullable String trace(String options) {
    List<String> entries = requireNonNullElse(tcl.split(options), List.of());
    for (int key = 0; key + 1 < entries.size(); key += 2) {
      if (entries.get(key).equals("-errorinfo")) {
        return entries.get(key + 1);
      }
    }
    return null;
  }

  /** The innermost running command that stands in a script file. */
  @Nullable Span where() {
    // At the limit of recursion Tcl refuses this call too.
    if (complete(() -> tcl.evalWords(List.of("::weft::where"))) != NativeInterpreter.OK) {
      return null;
    }
    List<String> frame = tcl.split(tcl.result());
    if (frame == null || frame.size() != 3) {
      return null;
    }
    return places.command(frame.get(0), Integer.parseInt(frame.get(1)), frame.get(2));
  }
}
