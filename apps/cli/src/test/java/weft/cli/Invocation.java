package weft.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;

/** What one command line printed and how it ended. */
record Invocation(int exitCode, String out, String err) {
  /** Runs Weft in this process. A word may be a path. */
  static Invocation weft(Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    List<String> line = Arrays.stream(words).map(Object::toString).toList();
    int code = Main.run(line, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    return new Invocation(code, out.toString(UTF_8), withoutProgress(err.toString(UTF_8)));
  }

  /** Whether progress shows depends on how busy the machine is. */
  private static String withoutProgress(String text) {
    return text.replaceAll("(?m)^\\[\\d+ s] .*\n", "");
  }
}
