package weft.tcl;

import java.io.PrintWriter;

/** Where a script's {@code stdout} and {@code stderr} go. */
public record Console(PrintWriter out, PrintWriter err) {
  /** The streams of the process. */
  public static Console system() {
    return new Console(
        new PrintWriter(System.out, true, System.out.charset()),
        new PrintWriter(System.err, true, System.err.charset()));
  }
}
