package weft.tcl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weft.base.Diagnostics;
import weft.base.SourceFile;
import weft.base.Stop;

class InterpreterTest {
  private final Session session = new Session();

  @Test
  void theWholeLanguageIsThere() {
    String script =
        """
        array set a {k v}
        parray a
        list [clock format 0 -gmt 1 -format %Y] [expr {2**70}] [dict get {x 1} x]
        """;
    assertThat(session.result(script)).isEqualTo("1970 1180591620717411303424 1");
    assertThat(session.out).hasToString("a(k) = v\n");
  }

  @Test
  void outputIsRoutedEvenWhereABufferEndsInsideACharacter() {
    session.result("puts -nonewline x[string repeat \u20ac 5000]; puts stderr oops");
    assertThat(session.out).hasToString("x" + "\u20ac".repeat(5000));
    assertThat(session.err).hasToString("oops\n");
  }

  @Test
  void anyTextSurvivesQuoting() {
    int[] alphabet = "ab \t\n\r{}[]$\"\\;#\0\u001a\u00e9\ufeff\ud83d\ude00".codePoints().toArray();
    Random random = new Random(1);
    List<String> words = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      StringBuilder word = new StringBuilder();
      random
          .ints(random.nextInt(6), 0, alphabet.length)
          .forEach(c -> word.appendCodePoint(alphabet[c]));
      words.add(word.toString());
    }
    String list = TclText.list(words);
    session.with(
        tcl -> {
          assertThat(tcl.split(list)).isEqualTo(words);
          assertThat(tcl.split(tcl.source(SourceFile.of("a", "list " + list)))).isEqualTo(words);
        });
  }

  @Test
  void exitPassesEveryCatchAndFlushesFiles(@TempDir Path folder) {
    Path file = folder.resolve("out.txt");
    String script =
        "puts [open %s w] kept\nproc p {} { catch { each x 1 { exit 7 } }; puts no }\ncatch p\nputs no"
            .formatted(file);
    assertThat(catchThrowableOfType(ScriptExit.class, () -> session.result(script)).code())
        .isEqualTo(7);
    assertThat(session.out.toString()).isEmpty();
    assertThat(file).hasContent("kept");
  }

  @Test
  void aFaultInAHandlerEndsTheScriptAndLeavesTheInterpreterUsable() {
    session.with(
        tcl -> {
          tcl.define(Command.named("broken", "").returns(call -> call.words().getFirst()));
          assertThatThrownBy(() -> tcl.eval("catch broken; set after 1"))
              .isInstanceOf(NoSuchElementException.class);
          assertThat(tcl.variable("after")).isNull();
        });
  }

  @Test
  void aStopCanBeCaughtAndOtherwiseComesOutAgain() {
    session.with(
        tcl -> {
          tcl.define(
              Command.named("fails", "")
                  .does(
                      _ -> {
                        throw new Diagnostics().fatal(TclProblem.SCRIPT_ERROR.at(null, "bad"));
                      }));
          assertThat(tcl.eval("catch fails")).isEqualTo("1");
          assertThatThrownBy(() -> tcl.eval("fails")).isInstanceOf(Stop.class);
        });
  }

  @Test
  void endlessRecursionIsAnError(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("self.tcl");
    Files.writeString(file, "source [info script]\n");
    for (String script :
        List.of("proc p {} { p }\np", "proc p {} { each x 1 p }\np", "source " + file)) {
      assertThat(session.failure(script).text()).as(script).contains("too many nested");
    }
    assertThat(session.failure("[".repeat(2_000_000)).id()).isEqualTo("TL110");
  }

  @Test
  void anInterruptEndsAnEndlessLoop() {
    session.with(
        tcl -> {
          tcl.interrupt();
          tcl.define(Command.named("arm", "").does(_ -> new Thread(tcl::interrupt).start()));
          assertThatThrownBy(() -> tcl.eval("arm; while 1 { catch { while 1 {} } }"))
              .hasMessage("interrupted");
          assertThat(tcl.eval("expr {6 * 7}")).isEqualTo("42");
        });
  }

  @Test
  void definitionsCarryOverToAnotherInterpreter() {
    StringBuilder definitions = new StringBuilder();
    session.with(
        tcl -> {
          tcl.eval("set a {$x [}; set b(k) 2; clock format 0");
          tcl.eval("namespace eval n { variable v 3; proc p {{by 4}} { expr {$::n::v * $by} } }");
          tcl.eval("rename join old_join; proc join {args} { old_join {*}$args }");
          definitions.append(tcl.definitions());
        });
    assertThat(session.result(definitions + "\njoin [list $a $b(k) [n::p]]"))
        .isEqualTo("$x [ 2 12");
  }

  @Test
  void theCurrentFolderIsPutBack(@TempDir Path folder) {
    String before = session.result("pwd");
    assertThat(session.result("cd " + folder + "; pwd")).isNotEqualTo(before);
    assertThat(session.result("pwd")).isEqualTo(before);
  }

  @Test
  void aMissingLibrarySaysWhatToInstall() {
    TclError error =
        catchThrowableOfType(
            TclError.class,
            () -> Interpreter.run(List.of("libtcl-absent.so"), Console.system(), _ -> true));
    assertThat(error.diagnostic().text()).contains("libtcl-absent.so");
    assertThat(error.diagnostic().help()).contains("apt install libtcl8.6");
  }
}
