package weft.constraints.sheet;

/** An edit that the spreadsheet cannot make. The text says why, for the user. */
public final class BadEdit extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadEdit(String text) {
    super(text, null, false, false);
  }
}
