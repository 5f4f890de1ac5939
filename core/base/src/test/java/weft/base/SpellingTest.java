package weft.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
  @ParameterizedTest
  @CsvSource({
    "cuont, count",
    "COUNT, count",
    "frequncy, frequency",
    "resets, reset",
    "banana,",
    "x,"
  })
  void findsOnlyANameThatIsNear(String typed, String meant) {
    assertThat(Spelling.nearest(typed, List.of("frequency", "count", "reset", "y")))
        .isEqualTo(meant);
  }

  @Test
  void aTieDoesNotDependOnTheOrderOfTheCandidates() {
    assertThat(Spelling.nearest("data", List.of("datb", "date"))).isEqualTo("datb");
    assertThat(Spelling.nearest("data", List.of("date", "datb"))).isEqualTo("datb");
  }
}
