package weft.vhdl.value;

/** A file object during elaboration. It can be read; what is written to it goes nowhere. */
public final class TextFile {
  private String contents = "";
  private int position;
  private boolean isOpen;

  /** Opens the file with what there is to read, which is nothing if it is opened for writing. */
  public void open(String text) {
    contents = text;
    position = 0;
    isOpen = true;
  }

  public void close() {
    open("");
    isOpen = false;
  }

  public boolean isOpen() {
    return isOpen;
  }

  public boolean isAtEnd() {
    return position >= contents.length();
  }

  /** The next line without its ending. The file must not be at its end. */
  public String readLine() {
    int newline = contents.indexOf('\n', position);
    int end = newline < 0 ? contents.length() : newline;
    boolean hasReturn = end > position && contents.charAt(end - 1) == '\r';
    String line = contents.substring(position, hasReturn ? end - 1 : end);
    position = end + 1;
    return line;
  }

  /** The next character. The file must not be at its end. */
  public char readCharacter() {
    return contents.charAt(position++);
  }
}
