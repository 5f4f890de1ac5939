package weft.project;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.flow.FileKind;
import weft.tcl.Call;

/**
 * A path as a project gives it, perhaps for another machine. {@link Locator} says what it means
 * here.
 *
 * @param text with {@code /} for each backslash
 * @param span the command that gave it
 */
record WrittenPath(String text, @Nullable Span span) {
  /** The path that a word of a call names; a word that no file can be named is an error. */
  static WrittenPath of(String word, Call call) {
    if (!isPossible(word)) {
      throw call.error(ProjectProblem.BAD_NAME, word, "a file");
    }
    return new WrittenPath(word.replace('\\', '/'), call.span());
  }

  static boolean isPossible(String word) {
    try {
      return !Path.of(word).toString().isBlank();
    } catch (InvalidPathException _) {
      return false;
    }
  }

  boolean hasDrive() {
    return text.length() >= 2 && text.charAt(1) == ':' && Character.isLetter(text.charAt(0));
  }

  /** Whether the path is absolute on the machine that it was written for. */
  boolean isAbsolute() {
    return hasDrive() || text.startsWith("/");
  }

  boolean hasFolder() {
    return text.contains("/");
  }

  /** Whether the path can only be a folder's, as it ends in a slash or dots. */
  boolean namesFolder() {
    return List.of("", ".", "..").contains(fileName());
  }

  WrittenPath child(String name) {
    return new WrittenPath(text + "/" + name, span);
  }

  String fileName() {
    return text.substring(text.lastIndexOf('/') + 1);
  }

  /** In lower case and without the dot; empty if there is none. */
  String extension() {
    return FileKind.extension(Path.of(text));
  }

  /** The names along the path, a drive among them, with {@code .} and {@code ..} worked out. */
  List<String> parts() {
    List<String> parts = new ArrayList<>();
    for (String part : text.split("/", -1)) {
      if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) {
        parts.removeLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return parts;
  }
}
