package weft.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * The run that the launcher's ahead-of-time cache is recorded from. A class that it loads starts
 * fast later, and its profiles tell the compiler early what is hot, so it goes through every stage.
 * It writes in the working directory.
 */
public final class Training {
  private static final List<String> FILES =
      List.of(
          "training.v", "training.vhd", "training.f", "training.sdc", "training.prj", "faulty.v");

  private static final List<String> COMMAND_LINES =
      List.of(
          "synth -f training.f --freq 40",
          "synth training.v --part iCE40UP5K -G WIDTH=8 --goal speed --set turbo=1",
          "synth training.v --family lut6 -G WIDTH=4 --goal area --no-io",
          "synth training.v --family ecp5 -G WIDTH=8 --freq 300 --retiming",
          "synth training.v --family xc7 -G WIDTH=8",
          "synth training.vhd --part iCE40UP5K",
          "run training.prj",
          "check training.v",
          "synth faulty.v",
          "synth --misspelt",
          "help synth",
          "version");

  private Training() {}

  public static void main(String[] words) throws IOException {
    for (String name : FILES) {
      try (InputStream in = Training.class.getResourceAsStream("training/" + name)) {
        Files.copy(Objects.requireNonNull(in, name), Path.of(name));
      }
    }
    for (String line : COMMAND_LINES) {
      Main.run(List.of(line.split(" ", -1)), Terminal.ofProcess());
    }
  }
}
