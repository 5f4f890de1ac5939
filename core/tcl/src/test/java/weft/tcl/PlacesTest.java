package weft.tcl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weft.base.Diagnostic;

class PlacesTest {
  private final Session session = new Session();
  @TempDir Path folder;

  /** Each script has one line that says FAIL, which is tried with three kinds of failure. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "set a 1\nFAIL\n",
        "set a 1\nset b [\n  FAIL]\n",
        "proc p {} {\n  set a 1\n  FAIL\n}\n\np\n",
        "foreach a {1 2} {\n  if {$a == 2} {\n\n    FAIL\n  }\n}\n",
        "proc p {} {\n  list a \\\n b \\\n c\n  while 1 {\n    FAIL\n  }\n}\nproc q {} {\n p\n}\nq",
        "namespace eval n {\n  proc p {} {\n\n    FAIL\n  }\n}\nn::p\n",
        "each a {1 2} {\n\n  FAIL\n}\n",
        "proc p {} {\n  each a {1} {\n\n    FAIL\n  }\n}\np\n",
        "switch b {\n  a {}\n  b {\n    FAIL\n  }\n}\n",
        "catch {list $missing}\ncatch {mk -bad}\nif 0 {\n} else {\n  FAIL\n}\n",
      })
  void errorsKnowTheirLine(String script) {
    long line = script.substring(0, script.indexOf("FAIL") + 1).lines().count();
    for (String failing : new String[] {"mk -bad", "no_such_command", "list $missing"}) {
      Diagnostic error = session.failure(script.replace("FAIL", failing));
      assertThat(error.span().line()).as(failing).isEqualTo(line);
    }
  }

  @Test
  void anUnclosedBraceIsAtItsCommand() {
    Diagnostic error = session.failure("set a 1\n\nif {$a} {\n  puts x\n");
    assertThat(error.text()).contains("missing close-brace");
    assertThat(error.span().line()).isEqualTo(3);
  }

  @Test
  void computedScriptsAreAtTheirCaller() {
    assertThat(session.result("set c {here }\n\neval $c { }\n")).isEqualTo("test.tcl:3:1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "ISO-8859-1", "UTF-16", "UTF-16LE"})
  void sourcedFilesAreDecodedAndKeepTheirName(String encoding) throws IOException {
    Path inner = folder.toRealPath().resolve("in ner.tcl");
    String text =
        "# caf\u00e9\r\nproc p {} {\r\n  here\r\n}\r\nlist \u00e9 \\\r\n [info script]\r\n";
    Files.writeString(inner, text, Charset.forName(encoding));
    String source = "source " + TclText.word(inner.toString());
    assertThat(session.result(source)).isEqualTo("\u00e9 {" + inner + "}");
    assertThat(session.result(source + "; p")).isEqualTo(inner + ":3:3");
  }

  @Test
  void anErrorInASourcedFileNamesThatFileAndKeepsItsCode() throws IOException {
    Path inner = folder.resolve("inner.tcl");
    Files.writeString(inner, "\ufeff\n\nerror boom {} {MY CODE}\n", UTF_8);
    assertThat(session.failure("source " + inner).span()).hasToString(inner + ":3:1");
    assertThat(session.result("catch {source " + inner + "} m; list $m $errorCode"))
        .isEqualTo("boom {MY CODE}");
  }

  @Test
  void aMissingFileIsAtItsSourceCommand() {
    Diagnostic error = session.failure("\nsource " + folder.resolve("absent.tcl"));
    assertThat(error.id()).isEqualTo("IO101");
    assertThat(error.span().line()).isEqualTo(2);
  }
}
