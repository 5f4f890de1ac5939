package weft.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiagnosticsTest {
  private final List<Diagnostic> heard = new ArrayList<>();
  private final Diagnostics diagnostics = new Diagnostics(heard::add);
  private final Diagnostic error = FileProblem.UNREADABLE.at(null, "a.v", "why");
  private final Diagnostic warning = error.withSeverity(Severity.WARNING);

  @Test
  void repeatsAreDroppedAndOrderIsKept() {
    Diagnostics job = new Diagnostics();
    job.report(error);
    job.report(warning);
    diagnostics.report(warning);
    diagnostics.merge(job);
    diagnostics.report(error);
    assertThat(diagnostics.all()).containsExactly(warning, error).isEqualTo(heard);
    assertThat(diagnostics.errorCount()).isEqualTo(1);
  }

  @Test
  void onlyAnErrorStopsTheRun() {
    diagnostics.report(warning);
    diagnostics.stopOnErrors();
    diagnostics.report(error);
    assertThatThrownBy(diagnostics::stopOnErrors).isInstanceOf(Stop.class);
  }
}
