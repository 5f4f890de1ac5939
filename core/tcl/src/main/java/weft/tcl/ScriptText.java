package weft.tcl;

import java.util.ArrayList;
import java.util.List;

/**
 * The outermost commands of a script and their words, found without running it, so that an editor
 * can change one word and leave all else as it is. It follows the rules on Tcl's manual page.
 */
public final class ScriptText {
  /** One word as it is written, with its braces or quotes. */
  public record Word(int start, String written) {
    public int end() {
      return start + written.length();
    }

    /** Whether Tcl puts no variable or result into it. */
    public boolean isLiteral() {
      if (written.startsWith("{")) {
        return written.equals("{*}") || !written.startsWith("{*}");
      }
      String unescaped = written.replaceAll("(?s)\\\\.", "");
      return unescaped.indexOf('$') < 0 && unescaped.indexOf('[') < 0;
    }

    /** What a literal word stands for; any other word as it is written. */
    public String text() {
      if (!isLiteral()) {
        return joined(written);
      }
      boolean isBraced = written.startsWith("{") && written.endsWith("}");
      boolean isQuoted = written.length() > 1 && written.startsWith("\"") && written.endsWith("\"");
      String inner = isBraced || isQuoted ? written.substring(1, written.length() - 1) : written;
      return isBraced ? joined(inner) : joined(inner).replaceAll("\\\\(\\W)", "$1");
    }

    private static String joined(String text) {
      return text.replaceAll("\\\\\n[ \t]*", " ");
    }
  }

  /** One command, which has at least its name. */
  public record Statement(List<Word> words) {
    public int start() {
      return words.getFirst().start();
    }

    public int end() {
      return words.getLast().end();
    }

    public String name() {
      return words.getFirst().text();
    }

    public List<Word> arguments() {
      return words.subList(1, words.size());
    }
  }

  private final String text;
  private int at;
  private boolean isCutShort;

  private ScriptText(String text) {
    this.text = text;
  }

  /** The commands of a text whose lines end in {@code \n}. What is not closed runs to its end. */
  public static List<Statement> statements(String text) {
    return new ScriptText(text).readAll();
  }

  /** Whether a text can stand in a command as exactly one word. */
  public static boolean isOneWord(String text) {
    ScriptText reader = new ScriptText(text);
    reader.skipWord();
    return !text.isEmpty() && reader.at == text.length() && !reader.isCutShort;
  }

  private List<Statement> readAll() {
    List<Statement> statements = new ArrayList<>();
    List<Word> words = new ArrayList<>();
    while (true) {
      skipBlanks();
      if (at == text.length() || endsCommand(text.charAt(at))) {
        if (!words.isEmpty()) {
          statements.add(new Statement(List.copyOf(words)));
          words.clear();
        }
        if (at++ == text.length()) {
          return statements;
        }
      } else if (words.isEmpty() && text.charAt(at) == '#') {
        while (at < text.length() && text.charAt(at) != '\n') {
          step();
        }
      } else {
        int start = at;
        skipWord();
        words.add(new Word(start, text.substring(start, at)));
      }
    }
  }

  private void skipBlanks() {
    while (at < text.length() && isAtBlank()) {
      step();
    }
  }

  private void skipWord() {
    if (text.startsWith("{*}", at)) {
      at += "{*}".length();
    }
    if (text.startsWith("{", at)) {
      skipBraces();
    } else if (text.startsWith("\"", at)) {
      skipNested();
    }
    while (at < text.length() && !isAtBlank() && !endsCommand(text.charAt(at))) {
      if (text.charAt(at) == '[') {
        skipNested();
      } else {
        step();
      }
    }
  }

  private void skipBraces() {
    int depth = 0;
    do {
      depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
      step();
    } while (depth > 0 && at < text.length());
    isCutShort |= depth > 0;
  }

  /** Skips from a quote or bracket to its partner. Each can hold the other, to any depth. */
  private void skipNested() {
    StringBuilder open = new StringBuilder().append(text.charAt(at++));
    while (!open.isEmpty() && at < text.length()) {
      char c = text.charAt(at);
      boolean inQuotes = open.charAt(open.length() - 1) == '"';
      boolean startsWord = !inQuotes && " \t\n;[".indexOf(text.charAt(at - 1)) >= 0;
      if (c == '{' && startsWord) {
        skipBraces();
        continue;
      }
      if (c == (inQuotes ? '"' : ']')) {
        open.setLength(open.length() - 1);
      } else if (c == '[' || (c == '"' && startsWord)) {
        open.append(c);
      }
      step();
    }
    isCutShort |= !open.isEmpty();
  }

  /** Moves over one character, or a backslash and what it escapes. */
  private void step() {
    int next = at + (text.charAt(at) == '\\' ? 2 : 1);
    isCutShort |= next > text.length();
    at = Math.min(next, text.length());
  }

  private boolean isAtBlank() {
    return " \t\r\f\013".indexOf(text.charAt(at)) >= 0 || text.startsWith("\\\n", at);
  }

  private static boolean endsCommand(char c) {
    return c == '\n' || c == ';';
  }
}
