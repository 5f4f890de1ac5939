package weft.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** Keeps a copy of all that is written to a terminal. */
final class Transcript {
  private final ByteArrayOutputStream copy = new ByteArrayOutputStream();

  /** The terminal to write to. It is not interactive, so that no line of the copy is redrawn. */
  Terminal recording(Terminal terminal) {
    return new Terminal(
        tee(terminal.out()), tee(terminal.err()), terminal.environment(), () -> false);
  }

  String text() {
    return copy.toString(UTF_8);
  }

  private PrintStream tee(PrintStream original) {
    OutputStream both =
        new OutputStream() {
          @Override
          public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) {
            original.write(bytes, offset, length);
            copy.write(bytes, offset, length);
          }
        };
    return new PrintStream(both, true, UTF_8);
  }
}
