package weft.tcl;

/** The script called {@code exit}. No {@code catch} stops it, and the process lives on. */
public final class ScriptExit extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int code;

  public ScriptExit(int code) {
    super("exit " + code, null, false, false);
    this.code = code;
  }

  public int code() {
    return code;
  }
}
