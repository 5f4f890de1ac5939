package weft.tests.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs outside programs and writes their inputs. */
public final class Tools {
  /** Ends a simulation that a loop without delay keeps from advancing. */
  private static final int MINUTES_ALLOWED = 10;

  /** A program ended with an error, which the message quotes. */
  public static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Failure(String message) {
      super(message);
    }
  }

  private Tools() {}

  /** Runs a command in a folder and returns all that it printed. */
  public static String run(Path folder, List<String> command) {
    try {
      Path log = folder.resolve(Path.of(command.getFirst()).getFileName() + ".log");
      Process process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      if (!process.waitFor(MINUTES_ALLOWED, TimeUnit.MINUTES)) {
        process.destroyForcibly();
        throw new Failure(command.getFirst() + " did not finish");
      }
      String output = new String(Files.readAllBytes(log), UTF_8);
      if (process.exitValue() != 0) {
        throw new Failure(command.getFirst() + " failed:\n" + output);
      }
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** Writes a file, making its folder if need be, and returns it. */
  public static Path write(Path file, CharSequence text) {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
