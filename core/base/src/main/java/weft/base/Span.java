package weft.base;

/** A stretch of source text, from {@code start} up to but not including {@code end}. */
public record Span(SourceFile file, int start, int end) {
  public int line() {
    return file.line(start);
  }

  public int column() {
    return file.column(start);
  }

  public int endLine() {
    return file.line(end);
  }

  public int endColumn() {
    return file.column(end);
  }

  public String text() {
    return file.text().substring(start, end);
  }

  /** From here to the end of a later span; this span alone if the other lies elsewhere. */
  public Span to(Span last) {
    return last.file == file && last.end >= end ? new Span(file, start, last.end) : this;
  }

  @Override
  public String toString() {
    return file.name() + ":" + line() + ":" + column();
  }
}
