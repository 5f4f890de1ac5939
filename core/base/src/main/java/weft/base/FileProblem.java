package weft.base;

/** Failures to read or write a file. */
public enum FileProblem implements Problem {
  UNREADABLE("IO101", "cannot read '%s': %s"),
  BINARY("IO102", "this is a binary file, not text"),
  UNWRITABLE("IO103", "cannot write '%s': %s");

  private final String id;
  private final String template;

  FileProblem(String id, String template) {
    this.id = id;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, Severity.ERROR, template);
  }
}
