package weft.tcl;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Consumer;
import weft.base.Diagnostic;
import weft.base.SourceFile;

/** Runs scripts in an interpreter that has a few sample commands, and keeps what they print. */
final class Session {
  private static final Option<Double> PERIOD = Option.number("-period", "NS", "One cycle");
  private static final Option<String> PERCENT = Option.flag("-percent", "Relative");
  private static final Option<String> THROUGH = Option.text("-through", "X", "Via").alias("-thru");
  private static final Option<String> ACTIVE = Option.optionalText("-active", "NAME", "Which");
  private static final Option<String> FILTER = Option.rest("-filter", "TEST", "Only some");

  final StringWriter out = new StringWriter();
  final StringWriter err = new StringWriter();

  void with(Consumer<Interpreter> test) {
    Interpreter.run(
        new Console(new PrintWriter(out), new PrintWriter(err)),
        tcl -> {
          defineSamples(tcl);
          test.accept(tcl);
          return true;
        });
  }

  String result(String script) {
    StringBuilder result = new StringBuilder();
    with(tcl -> result.append(tcl.source(SourceFile.of("test.tcl", script))));
    return result.toString();
  }

  Diagnostic failure(String script) {
    return catchThrowableOfType(TclError.class, () -> result(script)).diagnostic();
  }

  private static void defineSamples(Interpreter tcl) {
    tcl.define(
        Command.named("make_clock", "Describes its arguments")
            .alias("mk")
            .options(PERIOD, PERCENT, THROUGH, ACTIVE, FILTER)
            .words("[SOURCE...]", 0, 2)
            .returns(Session::describe));
    tcl.define(Command.named("here", "Its own place").returns(call -> String.valueOf(call.span())));
    tcl.define(
        Command.named("each", "A loop")
            .words("VARIABLE LIST BODY", 3, 3)
            .does(
                call -> {
                  for (String item : tcl.split(call.words().get(1))) {
                    tcl.setVariable(call.words().getFirst(), item);
                    if (!call.runBody()) {
                      break;
                    }
                  }
                }));
  }

  private static String describe(Call call) {
    return List.of(
            call.words(), call.all(PERIOD), call.all(THROUGH), call.all(ACTIVE), call.all(FILTER))
        .toString();
  }
}
