package weft.tcl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import weft.tcl.ScriptText.Statement;
import weft.tcl.ScriptText.Word;

class ScriptTextTest {
  private static final List<String> WORDS =
      List.of(
          "plain",
          "-option",
          "{a b}",
          "{a {b} \\} c}",
          "\"a b;c\"",
          "a\\ b",
          "d\\[0\\]",
          "{}",
          "{$x [y]}",
          "a#b",
          "{two\nlines}",
          "[list a {]} \"]\"]",
          "\"x[list \"y\"]\"",
          "a\"b");
  private static final List<String> BLANKS = List.of(" ", "\t ", " \\\n  ");
  private static final List<String> ENDS =
      List.of("\n", ";", " ;# note { \n", "\n\n# note \\\n still note\n");

  @Test
  void findsTheCommandsAndWordsThatTclDoes() {
    Random random = new Random(1);
    StringBuilder script = new StringBuilder();
    for (int command = 0; command < 300; command++) {
      script.append("note");
      for (int word = random.nextInt(5); word > 0; word--) {
        script.append(any(BLANKS, random)).append(any(WORDS, random));
      }
      script.append(any(ENDS, random));
    }
    List<List<String>> calls = new ArrayList<>();
    Interpreter.run(
        Console.system(),
        tcl -> {
          tcl.define(Command.named("note", "").rawWords("").does(call -> calls.add(call.words())));
          return tcl.eval(script.toString());
        });

    List<Statement> statements = ScriptText.statements(script.toString());
    assertThat(statements).hasSameSizeAs(calls);
    for (int at = 0; at < calls.size(); at++) {
      List<Word> words = statements.get(at).arguments();
      assertThat(words).hasSameSizeAs(calls.get(at));
      for (int word = 0; word < words.size(); word++) {
        if (words.get(word).isLiteral()) {
          assertThat(words.get(word).text()).isEqualTo(calls.get(at).get(word));
        }
      }
    }
  }

  @Test
  void whatIsNotClosedIsNoWord() {
    assertThat(List.of("[a b]", "$x", "{a b}")).allMatch(ScriptText::isOneWord);
    assertThat(List.of("[a b", "[a]; b", "$x y", "{a", "\"a", "a\\", ""))
        .noneMatch(ScriptText::isOneWord);
    assertThat(ScriptText.statements("a " + "[".repeat(200_000) + "\nb")).hasSize(1);
  }

  private static String any(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
