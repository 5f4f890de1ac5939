package weft.constraints.output;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.base.Problem;
import weft.base.Severity;
import weft.base.Span;
import weft.constraints.objects.Kind;

/** The lines of an SDC file. What SDC cannot say becomes a comment here and a note in the log. */
final class SdcText {
  private enum ForwardingProblem implements Problem {
    NOT_THE_SAME;

    @Override
    public Kind kind() {
      return new Kind("TC120", Severity.NOTE, "in the constraints for place and route, %s");
    }
  }

  private final StringBuilder out = new StringBuilder();
  private final Set<String> remarks = new LinkedHashSet<>();
  private final Diagnostics diagnostics;
  private final boolean isXdc;

  SdcText(Diagnostics diagnostics, boolean isXdc) {
    this.diagnostics = diagnostics;
    this.isXdc = isXdc;
  }

  /** Whether the text is for Vivado. */
  boolean isXdc() {
    return isXdc;
  }

  /** Adds a command of the words that are not empty. */
  void command(String... words) {
    for (int i = 0; i < words.length; i++) {
      out.append(i == 0 || words[i].isEmpty() ? "" : " ").append(words[i]);
    }
    out.append('\n');
  }

  void comment(String text) {
    // A backslash or a line break would carry the comment on, or end it early.
    out.append("# ").append(text.replaceAll("[\\\\\\p{Cntrl}]", " ")).append('\n');
  }

  void remark(@Nullable Span span, String text) {
    if (remarks.add(text + span)) {
      comment(text);
      diagnostics.report(ForwardingProblem.NOT_THE_SAME, span, text);
    }
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
