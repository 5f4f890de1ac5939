package weft.flow.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import weft.base.Diagnostic;
import weft.base.Diagnostics;

class OptionsTest {
  private final Diagnostics diagnostics = new Diagnostics();

  @ParameterizedTest
  @CsvSource({
    "-RWCheckOnRam, False, rw_check_on_ram, 0",
    "block, yes, DISABLE_IO_INSERTION, 1",
    "fixgatedclocks, 3, fix_gated_and_generated_clocks, 1",
    "grade, -1-e, speed_grade, -1-e",
    "fanout_limit, 0100, maxfan, 100",
    "vlog_std, SYSV, vlog_std, sysv",
    "frequency, '', frequency, auto",
    "reporting_filter, x y, reporting_filter, x y",
    "write_vif, 1, write_vif, 1"
  })
  void anySpellingReadsBackInOneForm(String name, String value, String asked, String expected) {
    assertThat(set(Options.DEFAULTS, name, value).lookUp(asked)).contains(expected);
    assertThat(diagnostics.all()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "retiming, maybe",
    "looplimit, -1",
    "looplimit, 99999999999",
    "frequency, NaN",
    "frequency, -5",
    "frequency, 1e400",
    "frequency, 1e-400",
    "frequency, 50f",
    "vlog_std, v2009"
  })
  void aBadValueIsAnErrorAndChangesNothing(String name, String value) {
    assertThat(set(Options.DEFAULTS, name, value).explicit()).isEmpty();
    assertThat(diagnostics.all()).extracting(Diagnostic::id).containsExactly("PJ111");
  }

  @ParameterizedTest
  @EnumSource
  void eachDefaultIsValidAndEachSpellingHasOneMeaning(Option option) {
    for (String spelling : option.spellings()) {
      assertThat(Option.named(spelling)).contains(option);
      assertThat(set(Options.DEFAULTS, spelling, option.defaultValue()).isDefault(option)).isTrue();
    }
    assertThat(diagnostics.all()).isEmpty();
  }

  @Test
  void anUnknownOptionIsStoredAfterAWarningWithTheNearestName() {
    assertThat(set(Options.DEFAULTS, "-frequncy", "50").lookUp("frequncy")).contains("50");
    assertThat(diagnostics.hasErrors()).isFalse();
    assertThat(diagnostics.all().getFirst().help()).isEqualTo("did you mean 'frequency'?");
  }

  @Test
  void listsGrowWithEachSetting() {
    Options options =
        Options.DEFAULTS
            .with(Option.INCLUDE_PATH, "a;my files;")
            .with(Option.INCLUDE_PATH, "b;a")
            .with(Option.HDL_DEFINE, "A=1 B")
            .with(Option.HDL_DEFINE, "A=\"x y\"");
    assertThat(options.paths(Option.INCLUDE_PATH)).containsExactly("a", "my files", "b");
    assertThat(options.assignments(Option.HDL_DEFINE))
        .containsExactly(entry("A", "\"x y\""), entry("B", "1"));
  }

  @Test
  void zeroAndAutoAreNoClockGoal() {
    assertThat(Options.DEFAULTS.frequency()).isEmpty();
    assertThat(Options.DEFAULTS.with(Option.FREQUENCY, "0.0").frequency()).isEmpty();
    assertThat(Options.DEFAULTS.with(Option.FREQUENCY, "12.5").frequency()).hasValue(12.5);
  }

  @Test
  void onlyAskingForWhatIsMissingIsReported() {
    Options options =
        Options.DEFAULTS.with(Option.USE_FSM_EXPLORER, "1").with(Option.WRITE_VHDL, "0");
    options.reportUnsupported(diagnostics);
    assertThat(diagnostics.all())
        .singleElement()
        .matches(m -> m.text().contains("-use_fsm_explorer"));
  }

  private Options set(Options options, String name, String value) {
    return options.set(name, value, null, diagnostics);
  }
}
