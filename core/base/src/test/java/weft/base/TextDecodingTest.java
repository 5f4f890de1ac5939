package weft.base;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecodingTest {
  private static final String TEXT = "wire a; // größe\nwire b;\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkNamesTheEncoding(String encoding) {
    assertThat(decode("\ufeff" + TEXT, Charset.forName(encoding))).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "ISO-8859-1"})
  void unmarkedEncodingsAreRecognised(String encoding) {
    assertThat(decode(TEXT, Charset.forName(encoding))).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @CsvSource({"GBK, 时钟分频", "Shift_JIS, 表示能力"})
  void codeSurvivesCommentsInEastAsianEncodings(String encoding, String comment) {
    String text =
        decode("a; // " + comment + "\nb; /* " + comment + "*/", Charset.forName(encoding));
    assertThat(text).matches("a; // [^\n]+\nb; /\\* [^*/]+\\*/");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "\r\r\n"})
  void everyLineEndBecomesOneNewline(String lineEnd) {
    assertThat(decode(TEXT.replace("\n", lineEnd), UTF_8)).isEqualTo(TEXT);
  }

  @Test
  void onlyAFinalCtrlZIsDropped() {
    assertThat(decode("a\032b\n\032\032\r\n", ISO_8859_1)).isEqualTo("a\032b\n");
  }

  @Test
  void marksOfJoinedFilesAreDropped() {
    assertThat(decode("\ufeffa\n\ufeffb\n", UTF_8)).isEqualTo("a\nb\n");
  }

  private static String decode(String text, Charset encoding) {
    return TextDecoding.decode(text.getBytes(encoding));
  }
}
