package weft.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import weft.tests.harness.Tools;

/** No test may write a netlist behind the back of the harness, which proves it. */
class EveryNetlistIsProvedTest {
  private static final Pattern DIRECT_RUN =
      Pattern.compile("\\b(Main|Flow)\\.run\\(|\\.synthesize\\(\\w*[fF]older[^,;]*\\)[.;]");
  private static final Pattern EXCEPTION = Pattern.compile("Unproved because");
  private static final int MOST_EXCEPTIONS = 20;

  private static List<Path> filesWith(Pattern pattern) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test"))) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> pattern.matcher(Tools.read(file)).find())
          .toList();
    }
  }

  @Test
  void onlyTestsThatCheckTheVerdictThemselvesRunWeftDirectly() throws IOException {
    assertThat(filesWith(DIRECT_RUN))
        .as("files that should call weft.tests.harness.Weft")
        .filteredOn(file -> !file.getParent().endsWith("proof"))
        .allMatch(file -> Tools.read(file).contains("Verdict.PROVED"));
  }

  @Test
  void exceptionsAreRare() throws IOException {
    assertThat(
            filesWith(EXCEPTION).stream()
                .flatMap(file -> EXCEPTION.matcher(Tools.read(file)).results()))
        .hasSizeBetween(1, MOST_EXCEPTIONS);
  }
}
