package weft.lint.rule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

final class PatternsTest {
  @Test
  void meteringChangesNoMatch() {
    List<String> patterns =
        List.of(
            "^(a|b)+$",
            "[)(]",
            "[])]",
            "[^])]$",
            "\\)",
            "\\Q)\\E",
            "(?i)A(?<!b)",
            "(?<x>a)\\k<x>",
            "[a[)]]b",
            "(?i:B)(a|)");
    for (String pattern : patterns) {
      for (String text : List.of("", "a", "aa", "ab", ")", ")b", "]", "?", "=", "ba")) {
        assertThat(Regex.of(pattern, false, null).isFoundIn(text))
            .as("%s in %s", pattern, text)
            .isEqualTo(Pattern.compile(pattern).matcher(text).find());
      }
    }
  }

  @Test
  void aGlobAgreesWithItsRegularExpression() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      String glob = word(random, "ab*?");
      String text = word(random, "ab");
      assertThat(new Glob(glob).matches(text))
          .as("%s on %s", glob, text)
          .isEqualTo(text.matches(glob.replace("?", ".").replace("*", ".*")));
    }
  }

  @Test
  void aLiteralGlobMatchesOnlyItsText() {
    assertThat(Glob.literal("\\a*[0]?").matches("\\a*[0]?")).isTrue();
    assertThat(Glob.literal("a*").matches("ab")).isFalse();
  }

  private static String word(Random random, String alphabet) {
    StringBuilder word = new StringBuilder();
    random
        .ints(random.nextInt(7), 0, alphabet.length())
        .forEach(i -> word.append(alphabet.charAt(i)));
    return word.toString();
  }
}
