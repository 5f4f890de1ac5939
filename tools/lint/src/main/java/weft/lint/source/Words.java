package weft.lint.source;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import weft.base.Span;

/** Finds names in source text, where no tree holds them. */
final class Words {
  private static final Pattern NAME = Pattern.compile("(?<![\\w'\"])[A-Za-z_][\\w$]*(?![\\w\"])");

  private Words() {}

  /** The name in a span that some others precede; empty if there is none. */
  static String after(Span span, int others) {
    return all(span).skip(others).findFirst().map(Span::text).orElse("");
  }

  static Stream<Span> all(Span span) {
    return NAME.matcher(span.file().text())
        .region(span.start(), span.end())
        .results()
        .map(word -> new Span(span.file(), word.start(), word.end()));
  }
}
