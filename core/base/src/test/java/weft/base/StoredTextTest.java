package weft.base;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;

class StoredTextTest {
  private static final List<String> FILES =
      List.of(
          "# café\nperiod 10\nlast\n",
          "# café\r\nperiod 10\r\nlast",
          "# café\rperiod 10\rlast\r",
          "# café\r\nperiod 10\nlast\r\r\n",
          "# café\r\nperiod 10\r\nlast\r\n\032\r\n");

  private static byte[] edited(byte[] bytes, String from, String to)
      throws CharacterCodingException {
    return new StoredText(bytes).with(TextDecoding.decode(bytes).replace(from, to));
  }

  @Test
  void anEditChangesOnlyItsOwnBytes() throws CharacterCodingException {
    for (Charset encoding : List.of(UTF_8, ISO_8859_1, UTF_16LE, UTF_16BE)) {
      for (String mark : encoding.equals(ISO_8859_1) ? List.of("") : List.of("", "\ufeff")) {
        for (String file : FILES) {
          byte[] bytes = (mark + file).getBytes(encoding);
          assertThat(edited(bytes, "10", "10")).isEqualTo(bytes);
          assertThat(edited(bytes, "10", "12.5"))
              .isEqualTo((mark + file.replace("10", "12.5")).getBytes(encoding));
        }
      }
    }
  }

  @Test
  void aNewLineEndsLikeItsNeighbour() throws CharacterCodingException {
    assertThat(edited("a\r\nb".getBytes(UTF_8), "b", "b\nc\n"))
        .asString(UTF_8)
        .isEqualTo("a\r\nb\r\nc\r\n");
  }

  @Test
  void linesBetweenTwoEditsKeepTheirEnds() throws CharacterCodingException {
    assertThat(edited("x\r\nb\nc\rx\r\n".getBytes(UTF_8), "x", "y\nz"))
        .asString(UTF_8)
        .startsWith("y\r\n")
        .contains("b\nc\r");
  }

  @Test
  void aCharacterThatTheEncodingLacksIsRefused() {
    assertThatThrownBy(() -> edited("café\n".getBytes(ISO_8859_1), "c", "Ω"))
        .isInstanceOf(CharacterCodingException.class);
  }
}
