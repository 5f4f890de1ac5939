package weft.tcl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import weft.base.SourceFile;
import weft.base.Span;

/** Checks on a script before Tcl reads it. */
final class ScriptFiles {
  /** Tcl's parser recurses on brackets with no check of the stack. */
  static final int MAX_BRACKET_DEPTH = 10_000;

  private ScriptFiles() {}

  static void checkDepth(SourceFile script) {
    int at = firstTooDeep(script.text());
    if (at >= 0) {
      throw new TclError(TclProblem.TOO_DEEP.at(new Span(script, at, at + 1), MAX_BRACKET_DEPTH));
    }
  }

  static boolean isTooDeep(String text) {
    return firstTooDeep(text) >= 0;
  }

  private static int firstTooDeep(String text) {
    int depth = 0;
    for (int at = 0; at < text.length(); at++) {
      switch (text.charAt(at)) {
        case '\\' -> at++;
        case '[' -> depth++;
        case ']' -> depth = Math.max(0, depth - 1);
        default -> {}
      }
      if (depth > MAX_BRACKET_DEPTH) {
        return at;
      }
    }
    return -1;
  }

  /** Whether Tcl, reading a file as UTF-8 with either line end, would get exactly this text. */
  static boolean holds(String file, String text) {
    try {
      Path path = Path.of(file);
      if (!Files.isRegularFile(path)) {
        return false;
      }
      byte[] bytes = Files.readAllBytes(path);
      return Arrays.equals(bytes, text.getBytes(UTF_8))
          || Arrays.equals(bytes, text.replace("\n", "\r\n").getBytes(UTF_8));
    } catch (IOException | InvalidPathException unreadable) {
      return false;
    }
  }
}
