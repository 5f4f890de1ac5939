package weft.tcl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weft.tcl.ScriptText.Statement;
import weft.tcl.ScriptText.Word;

/** Gathers changes to the words and commands of a script, and makes them all at once. */
public final class ScriptEdits {
  /** What may follow a command on its line and still belong to it. */
  private static final Pattern REST_OF_LINE = Pattern.compile("[ \t]*(;[ \t]*(#[^\n]*)?)?(\n|\\z)");

  private static final Pattern SEPARATOR = Pattern.compile("[ \t]*;?[ \t]*");

  private record Edit(int start, int end, String text) {}

  private final String script;
  private final List<Edit> edits = new ArrayList<>();

  public ScriptEdits(String script) {
    this.script = script;
  }

  public void replace(int start, int end, String text) {
    edits.add(new Edit(start, end, text));
  }

  public void replace(Word word, String written) {
    replace(word.start(), word.end(), written);
  }

  /** Puts some commands in the place of one. With none, its line goes if it had one to itself. */
  public void replace(Statement statement, List<String> commands) {
    int lineStart = lineStart(statement.start());
    Matcher rest = REST_OF_LINE.matcher(script).region(statement.end(), script.length());
    if (!commands.isEmpty()) {
      replace(statement.start(), statement.end(), String.join("\n" + indent(statement), commands));
    } else if (startsLine(statement) && rest.lookingAt()) {
      replace(lineStart, rest.end(), "");
    } else {
      Matcher separator = SEPARATOR.matcher(script).region(statement.end(), script.length());
      replace(statement.start(), separator.lookingAt() ? separator.end() : statement.end(), "");
    }
  }

  /** Removes an argument with the blanks before it. */
  public void remove(Statement statement, Word word) {
    replace(statement.words().get(statement.words().indexOf(word) - 1).end(), word.end(), "");
  }

  /** Removes the lines of comment, and then of nothing, that stand directly above a command. */
  public void removeHeading(Statement statement) {
    int end = lineStart(statement.start());
    int start = end;
    while (start > 0 && lineBefore(start).strip().startsWith("#")) {
      start = lineStart(start - 1);
    }
    while (start > 0 && lineBefore(start).isBlank()) {
      start = lineStart(start - 1);
    }
    if (startsLine(statement)) {
      replace(start, end, "");
    }
  }

  public void insertBefore(Statement statement, List<String> commands) {
    String indent = indent(statement);
    commands.forEach(line -> replace(statement.start(), statement.start(), line + "\n" + indent));
  }

  public void insertAfter(Statement statement, List<String> commands) {
    Matcher rest = REST_OF_LINE.matcher(script).region(statement.end(), script.length());
    if (rest.lookingAt()) {
      insertLines(rest.end(), commands.stream().map(line -> indent(statement) + line).toList());
    } else {
      commands.forEach(line -> replace(statement.end(), statement.end(), "; " + line));
    }
  }

  /** Inserts whole lines at the start of a line, or at the end of the script. */
  public void insertLines(int offset, List<String> lines) {
    boolean lineIsOpen = offset > 0 && script.charAt(offset - 1) != '\n';
    lines.forEach(line -> replace(offset, offset, lineIsOpen ? "\n" + line : line + "\n"));
  }

  /** The changed script. Insertions at one place keep their order. */
  public String apply() {
    edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (Edit edit : edits) {
      out.append(script, done, Math.max(done, edit.start())).append(edit.text());
      done = Math.max(done, edit.end());
    }
    return out.append(script, done, script.length()).toString();
  }

  private int lineStart(int offset) {
    return script.lastIndexOf('\n', offset - 1) + 1;
  }

  private String lineBefore(int lineStart) {
    return script.substring(lineStart(lineStart - 1), lineStart);
  }

  private boolean startsLine(Statement statement) {
    return script.substring(lineStart(statement.start()), statement.start()).isBlank();
  }

  private String indent(Statement statement) {
    int start = statement.start();
    return startsLine(statement) ? script.substring(lineStart(start), start) : "";
  }
}
