package weft.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A large file is read in pieces, with the result that reading it whole would give. */
class LargeFileTest {
  private static final String TOP = "module top(output [`WIDTH-1:0] y); assign y = 0; endmodule\n";

  @TempDir Path folder;

  private static String filler() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 600; i++) {
      text.append("module m")
          .append(i)
          .append("; //")
          .append("-".repeat(1000))
          .append("\nendmodule\n");
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "'', ''",
    "/*, */",
    "`ifdef NEVER, `endif",
    "// synthesis translate_off, // synthesis translate_on",
    "module outer;, endmodule"
  })
  void whatSpansACutStaysWhole(String opening, String closing) {
    String head = "`ifdef WIDTH\n`define WIDTH 9\n`else\n`define WIDTH 3\n`endif\n";
    Sources sources =
        new Sources(folder).systemVerilog(head + opening + "\n" + filler() + closing + "\n" + TOP);
    assertThat(sources.design().top().port("y").width()).isEqualTo(3);
    assertThat(sources.warnings()).isEmpty();
  }

  @Test
  void anErrorInALaterPieceIsReportedOnce() {
    assertThat(new Sources(folder).verilog(filler() + TOP).errors())
        .singleElement()
        .asString()
        .endsWith(":1201");
  }
}
