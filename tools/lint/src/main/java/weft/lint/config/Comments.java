package weft.lint.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import weft.base.SourceFile;
import weft.base.Span;

/** Finds the comments of a source, which the front ends do not keep. */
public final class Comments {
  private Comments() {}

  public static boolean isVhdl(SourceFile file) {
    return file.name().toLowerCase(Locale.ROOT).matches("(?s).*\\.vh(d|dl|dp|m)");
  }

  /** Each comment with its delimiters, in order. */
  public static List<Span> of(SourceFile file) {
    String text = file.text();
    boolean isVhdl = isVhdl(file);
    List<Span> comments = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      int commentEnd = commentEnd(text, at, isVhdl);
      if (commentEnd > at) {
        comments.add(new Span(file, at, commentEnd));
        at = commentEnd;
      } else {
        at = tokenEnd(text, at, isVhdl);
      }
    }
    return comments;
  }

  private static int commentEnd(String text, int start, boolean isVhdl) {
    if (text.startsWith(isVhdl ? "--" : "//", start)) {
      int end = text.indexOf('\n', start);
      return end < 0 ? text.length() : end;
    }
    if (text.startsWith("/*", start)) {
      int end = text.indexOf("*/", start + 2);
      return end < 0 ? text.length() : end + 2;
    }
    return start;
  }

  /** Steps over what may hold a comment's delimiter without starting one. */
  private static int tokenEnd(String text, int start, boolean isVhdl) {
    int at = start + 1;
    if (isVhdl && text.startsWith("'\"'", start)) {
      return start + 3;
    }
    if (text.charAt(start) == '"') {
      while (at < text.length() && text.charAt(at) != '"' && text.charAt(at) != '\n') {
        at += !isVhdl && text.charAt(at) == '\\' ? 2 : 1;
      }
      return at + 1;
    }
    if (!isVhdl && text.charAt(start) == '\\') {
      while (at < text.length() && !Character.isWhitespace(text.charAt(at))) {
        at++;
      }
    }
    return at;
  }
}
