package weft.device;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import weft.base.SourceFile;

/** Loads the behavioural models that ship beside a family's classes. */
public final class ModelFiles {
  private ModelFiles() {}

  public static List<SourceFile> load(Class<?> owner, String... names) {
    return Arrays.stream(names).map(name -> read(owner, name)).toList();
  }

  private static SourceFile read(Class<?> owner, String name) {
    try (InputStream in = owner.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("the model file " + name + " is not packaged");
      }
      return SourceFile.of("<built-in>/" + name, new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
