package weft.tcl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weft.base.SourceFile;
import weft.base.Span;

/** Turns what Tcl says about a place into a span of one of the scripts that were read. */
final class ScriptPlaces {
  /** One level of an error trace: a command, perhaps cut short, and the script around it. */
  private static final Pattern TRACE_STEP =
      Pattern.compile(
          "\n    (?:while executing|while compiling|invoked from within)\n"
              + "\"(?<command>[^\n]*?)(?:\\.\\.\\.\"|\"|)(?=\n|\\z)"
              + "|\n    \\((?:procedure \"(?<procedure>[^\n]*)\"|[^\n]*) line (?<line>\\d{1,9})\\)");

  private record Step(String command, @Nullable String procedure, int line) {}

  /** By the name that Tcl knows each under, in the order read. */
  private final Map<String, SourceFile> scripts = new LinkedHashMap<>();

  void add(String tclName, SourceFile script) {
    scripts.put(tclName, script);
  }

  List<SourceFile> scripts() {
    return scripts.values().stream().distinct().toList();
  }

  /** The place of a running command, from the fields of {@code info frame}. */
  @Nullable Span command(String tclName, int line, String text) {
    SourceFile script = scripts.get(tclName);
    return script == null ? null : command(script.lineSpan(line), text.strip());
  }

  /** The command that starts on a line; what the line holds if it is not found as written. */
  private static Span command(Span line, String text) {
    String source = line.file().text();
    int at = source.indexOf(text.lines().findFirst().orElse(""), line.start(), line.end());
    if (at >= 0 && !text.isEmpty()) {
      return new Span(
          line.file(), at, source.startsWith(text, at) ? at + text.length() : line.end());
    }
    int indent = line.text().length() - line.text().stripLeading().length();
    return new Span(line.file(), line.start() + indent, line.end());
  }

  /** A word within a command, where it stands whole; failing that, the command. */
  static Span word(Span command, String word) {
    String text = command.text();
    for (int at = text.indexOf(word); at >= 0 && !word.isEmpty(); at = text.indexOf(word, at + 1)) {
      int end = at + word.length();
      if (isBoundary(text, at - 1) && isBoundary(text, end)) {
        return new Span(command.file(), command.start() + at, command.start() + end);
      }
    }
    return command;
  }

  private static boolean isBoundary(String text, int at) {
    return at < 0 || at >= text.length() || " \t\n{}\"".indexOf(text.charAt(at)) >= 0;
  }

  /**
   * The innermost command of an error trace that can be found in the scripts.
   *
   * <p>The frames are gone by the time an error is seen, and the trace counts lines from the start
   * of each body with continued lines joined. So each count is taken as a lower bound, from which
   * the quoted command is searched for.
   *
   * @param start where the text that failed begins, if that is known
   */
  @Nullable Span failure(String trace, @Nullable Span start) {
    Span place = start;
    for (Step step : steps(trace).reversed()) {
      Span body = step.procedure() == null ? place : definition(step.procedure());
      Span found = body == null ? null : search(body, step);
      if (found != null) {
        place = found;
      } else if (step.procedure() != null) {
        break;
      }
    }
    return place;
  }

  private static List<Step> steps(String trace) {
    List<Step> steps = new ArrayList<>();
    for (Matcher part = TRACE_STEP.matcher(trace); part.find(); ) {
      if (part.group("command") != null) {
        steps.add(new Step(part.group("command"), null, 1));
      } else {
        String command = steps.isEmpty() ? "" : steps.removeLast().command();
        int line = Integer.parseInt(part.group("line"));
        steps.add(new Step(command, part.group("procedure"), line));
      }
    }
    return steps;
  }

  private static @Nullable Span search(Span body, Step step) {
    SourceFile script = body.file();
    Span line = script.lineSpan(body.line() + step.line() - 1);
    while (!line.text().contains(step.command())) {
      if (isContinued(line) && line.text().contains(step.command().split("\\s", 2)[0])) {
        break;
      }
      if (line.end() == script.text().length()) {
        return null;
      }
      line = script.lineSpan(line.line() + 1);
    }
    return command(line, step.command());
  }

  private static boolean isContinued(Span line) {
    return line.text().endsWith("\\");
  }

  /** The last {@code proc} command that defines a name. */
  private @Nullable Span definition(String procedure) {
    String tail = procedure.substring(procedure.lastIndexOf(':') + 1);
    Pattern header =
        Pattern.compile("(?m)^[^#\n]*\\bproc\\s+(\\S*::)?" + Pattern.quote(tail) + "\\s");
    Span found = null;
    for (SourceFile script : scripts.values()) {
      for (Matcher match = header.matcher(script.text()); match.find(); ) {
        found = new Span(script, match.start(), match.end());
      }
    }
    return found;
  }
}
