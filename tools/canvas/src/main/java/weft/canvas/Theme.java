package weft.canvas;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** How a drawing gets its colours. */
public enum Theme {
  /** From the page that it stands in, which loads {@code drawing.css} and defines its variables. */
  PAGE,
  LIGHT,
  DARK;

  private static final Pattern VARIABLE = Pattern.compile("var\\(--([a-z0-9-]+)\\)");

  /** The style sheet of a file of its own. It has no variables, which many viewers cannot read. */
  String styleSheet() {
    Map<String, String> values = new HashMap<>();
    for (String line : resource("palette.txt").lines().toList()) {
      String[] columns = line.split("\\s*\\|\\s*", -1);
      values.put(
          columns[0], columns[this == DARK ? columns.length - 1 : Math.min(1, columns.length - 1)]);
    }
    return VARIABLE
        .matcher(resource("drawing.css"))
        .replaceAll(variable -> Objects.requireNonNull(values.get(variable.group(1))));
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Theme.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
