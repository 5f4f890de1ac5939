package weft.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import weft.base.Diagnostics;
import weft.base.SourceFile;
import weft.base.Span;

/** Splits a file list into words, dropping comments and expanding environment variables. */
final class FileListWords {
  record Word(String text, Span span) {}

  private final SourceFile file;
  private final String text;
  private final Map<String, String> environment;
  private final Diagnostics diagnostics;
  private int at;

  private FileListWords(SourceFile file, Map<String, String> environment, Diagnostics diagnostics) {
    this.file = file;
    this.text = file.text();
    this.environment = environment;
    this.diagnostics = diagnostics;
  }

  /** A word with an error is reported and left out. */
  static List<Word> of(SourceFile file, Map<String, String> environment, Diagnostics diagnostics) {
    return new FileListWords(file, environment, diagnostics).readAll();
  }

  private List<Word> readAll() {
    List<Word> words = new ArrayList<>();
    while (at < text.length()) {
      if (Character.isWhitespace(text.charAt(at)) || text.startsWith("\\\n", at)) {
        at++;
      } else if (text.startsWith("//", at) || text.charAt(at) == '#') {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      } else if (text.startsWith("/*", at)) {
        readUpTo("/*", "*/", "comment");
      } else {
        readWord(words);
      }
    }
    return words;
  }

  /** Quotes group a path with blanks, but stay in a macro's or parameter's value. */
  private void readWord(List<Word> words) {
    int start = at;
    int errors = diagnostics.errorCount();
    StringBuilder word = new StringBuilder();
    boolean quoted = false;
    boolean inValue = false;
    while (at < text.length() && !endsWord(text.charAt(at), quoted)) {
      char c = text.charAt(at);
      if (c == '$') {
        word.append(readVariable());
        continue;
      }
      boolean escapedQuote = text.startsWith("\\\"", at);
      inValue |= c == '=' && !quoted;
      quoted ^= c == '"';
      if (c != '"' || inValue) {
        word.append(escapedQuote ? '"' : c);
      }
      at += escapedQuote ? 2 : 1;
    }
    Span span = new Span(file, start, at);
    if (quoted) {
      diagnostics.report(FlowProblem.LIST_UNCLOSED, span, "quotation");
    }
    if (diagnostics.errorCount() == errors) {
      words.add(new Word(word.toString(), span));
    }
  }

  private static boolean endsWord(char c, boolean quoted) {
    return quoted ? c == '\n' : Character.isWhitespace(c);
  }

  private String readVariable() {
    int start = at;
    String name;
    if (text.startsWith("${", at)) {
      name = readUpTo("${", "}", "variable");
    } else if (text.startsWith("$(", at)) {
      name = readUpTo("$(", ")", "variable");
    } else {
      do {
        at++;
      } while (at < text.length() && isNamePart(text.charAt(at)));
      name = text.substring(start + 1, at);
    }
    String value = name.isEmpty() ? "$" : environment.get(name);
    if (value == null) {
      diagnostics.report(FlowProblem.LIST_UNSET_VARIABLE, new Span(file, start, at), name);
    }
    return value == null ? "" : value;
  }

  private static boolean isNamePart(char c) {
    return Character.isLetterOrDigit(c) || c == '_';
  }

  private String readUpTo(String opener, String closer, String what) {
    int start = at + opener.length();
    int end = text.indexOf(closer, start);
    if (end < 0) {
      diagnostics.report(FlowProblem.LIST_UNCLOSED, new Span(file, at, start), what);
      at = text.length();
      return "";
    }
    at = end + closer.length();
    return text.substring(start, end);
  }
}
