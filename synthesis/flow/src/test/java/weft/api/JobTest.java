package weft.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobTest {
  private static final String PARITY =
      """
      module parity #(parameter WIDTH = 2) (input [WIDTH-1:0] a, output y);
        assign y = `REDUCE a;
      endmodule
      """;

  @TempDir Path folder;

  @Test
  void aJobCanBeChangedAndRunAgain() throws IOException {
    Path source = Files.writeString(folder.resolve("source.v"), PARITY);
    Job job = new Job().source(source).define("REDUCE", "^").family("lut6");
    Outcome narrow = job.synthesize(folder);
    assertThat(narrow.top()).isEqualTo("parity");
    assertThat(narrow.cells()).containsExactly(entry("LUT2", 1));
    assertThat(narrow.files()).contains(folder.resolve("parity.v")).allMatch(Files::exists);
    assertThat(job.parameter("WIDTH", "6").synthesize(folder).cells())
        .containsExactly(entry("LUT6", 1));
    assertThat(job.check().files()).isEmpty();
  }

  @Test
  void faultsOfTheDesignAndOptionsAreMessages() throws IOException {
    Path source = Files.writeString(folder.resolve("source.v"), PARITY);
    List<Message> heard = new ArrayList<>();
    Outcome outcome = new Job().source(source).option("turbo", "1").onMessage(heard::add).check();
    assertThat(outcome.succeeded()).isFalse();
    assertThat(outcome.messages()).isEqualTo(heard);
    assertThat(heard.get(0).id()).isEqualTo("PJ110");
    assertThat(heard.get(1).severity()).isEqualTo(Message.Severity.ERROR);
    assertThat(heard.get(1).location()).isEqualTo(new Message.Location(source.toString(), 2, 14));
  }
}
