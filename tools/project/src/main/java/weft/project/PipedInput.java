package weft.project;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import weft.base.TextDecoding;

/** A shell's commands from a pipe or file, each evaluated as soon as it is complete. */
public final class PipedInput implements Shell.Input {
  private final Shell shell;
  private final InputStream in;
  private int linesRead;

  public PipedInput(Shell shell, InputStream in) {
    this.shell = shell;
    this.in = new BufferedInputStream(in);
  }

  @Override
  public Shell.@Nullable Entry next() {
    int firstLine = linesRead + 1;
    StringBuilder text = new StringBuilder();
    for (String line = readLine(); line != null; line = readLine()) {
      text.append(line);
      if (shell.isComplete(text.toString())) {
        break;
      }
      text.append('\n');
    }
    // At the end an unfinished command is evaluated all the same, to say what it lacks.
    return linesRead < firstLine ? null : new Shell.Entry(text.toString(), firstLine);
  }

  private @Nullable String readLine() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      for (int next = in.read(); next != '\n'; next = in.read()) {
        if (next < 0 && bytes.size() == 0) {
          return null;
        }
        if (next < 0) {
          break;
        }
        bytes.write(next);
      }
    } catch (IOException _) {
      // A closed or unreadable input has no more commands.
      return null;
    }
    linesRead++;
    bytes.write('\n');
    String line = TextDecoding.decode(bytes.toByteArray());
    return line.endsWith("\n") ? line.substring(0, line.length() - 1) : line;
  }
}
