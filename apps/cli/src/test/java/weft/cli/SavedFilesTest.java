package weft.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;
import static weft.cli.Invocation.weft;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A source, an include, a memory file and a file list as people save them read like clean ones. */
class SavedFilesTest {
  private static final String HEADER =
      """
      // NOTE
      `define MIX(a, b) \\
        ((a) ^ (b))
      `define MASK 4'h6 // NOTE
      """;

  private static final String SOURCE =
      """
      `include "mix.vh"
      /* NOTE*/
      module lookup(input [1:0] a, output [3:0] y); // NOTE
        reg [3:0] words [0:3];
        initial $readmemh("words.hex", words);
        // NOTE
        assign y = `MIX(words[a], `MASK);
      endmodule
      """;

  private static final String WORDS = "// NOTE\n3\nc // NOTE\n9\n7\n";

  @TempDir Path folder;

  /** The Shift-JIS and GBK comments end in a character whose second byte is a backslash. */
  static Stream<Arguments> waysToSave() {
    return Stream.of(
        saved("byte-order mark", "UTF-8", text -> "\ufeff" + text),
        saved("UTF-16 from Notepad", "UTF-16LE", text -> "\ufeff" + text.replace("\n", "\r\n")),
        saved("big-endian UTF-16", "UTF-16BE", text -> "\ufeff" + text),
        saved("unmarked UTF-16", "UTF-16LE", text -> text),
        saved("CRLF", "UTF-8", text -> text.replace("\n", "\r\n")),
        saved("CR", "UTF-8", text -> text.replace("\n", "\r")),
        saved("Latin-1", "ISO-8859-1", text -> text.replace("NOTE", "Zähler für 5 µs")),
        saved("GBK", "GBK", text -> text.replace("NOTE", "查找表乗")),
        saved("Shift-JIS", "Shift_JIS", text -> text.replace("NOTE", "変換表")),
        saved("form feeds", "UTF-8", text -> "\f" + text + "\f\n"),
        saved("final Ctrl-Z", "UTF-8", text -> text + "\032"),
        saved("no final line end", "UTF-8", String::stripTrailing));
  }

  private static Arguments saved(String name, String encoding, UnaryOperator<String> edit) {
    Function<String, byte[]> save = text -> edit.apply(text).getBytes(Charset.forName(encoding));
    return argumentSet(name, save);
  }

  @ParameterizedTest
  @MethodSource("waysToSave")
  void theNetlistIsThatOfCleanFiles(Function<String, byte[]> save) throws IOException {
    assertThat(netlist("saved", "lookup.v", save)).isEqualTo(cleanNetlist());
  }

  @Test
  void namesMayHaveCapitalsBlanksAndAccents() throws IOException {
    assertThat(netlist("Mes entrées (été)", "LOOKUP.V", SavedFilesTest::clean))
        .isEqualTo(cleanNetlist());
  }

  private String cleanNetlist() throws IOException {
    String netlist = netlist("clean", "lookup.v", SavedFilesTest::clean);
    assertThat(netlist).contains("LUT");
    return netlist;
  }

  private static byte[] clean(String text) {
    return text.getBytes(UTF_8);
  }

  private String netlist(String subfolder, String name, Function<String, byte[]> save)
      throws IOException {
    Path home = Files.createDirectory(folder.resolve(subfolder));
    Files.write(home.resolve("mix.vh"), save.apply(HEADER));
    Files.write(home.resolve(name), save.apply(SOURCE));
    Files.write(home.resolve("words.hex"), save.apply(WORDS));
    Path list =
        Files.write(home.resolve("list.f"), save.apply("// NOTE\n-top lookup " + name + "\n"));
    Invocation run = weft("synth", "-F", list, "--family", "lut4", "-o", home.resolve("out"));
    assertThat(run.err()).isEmpty();
    return Files.readString(home.resolve("out/lookup.v"));
  }
}
