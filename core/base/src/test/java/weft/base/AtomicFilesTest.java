package weft.base;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;

  @Test
  void createsFoldersAndWritesUtf8() throws IOException {
    Path file = folder.resolve("a/b/c.txt");
    AtomicFiles.write(file, out -> out.write("größe"));
    assertThat(file).hasBinaryContent("größe".getBytes(UTF_8));
  }

  @Test
  void aFailureLeavesTheOldFileAndNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "old");
    AtomicFiles.Content failing =
        out -> {
          out.write("new".repeat(100_000));
          throw new IOException("the disk is full");
        };
    assertThatIOException().isThrownBy(() -> AtomicFiles.write(file, failing));
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.txt");
  }
}
