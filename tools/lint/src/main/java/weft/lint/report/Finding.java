package weft.lint.report;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostic;
import weft.base.Span;
import weft.lint.rule.Level;
import weft.lint.rule.RuleSpec;

/**
 * A defect as it is reported.
 *
 * @param unit the module, entity or package that holds it; empty outside any
 * @param object the name, within the unit, of what is at fault; may be empty
 * @param waiverReason null unless it is waived
 */
public record Finding(
    RuleSpec rule,
    Level level,
    String message,
    Span span,
    String unit,
    String object,
    List<String> instances,
    List<Diagnostic.Remark> related,
    @Nullable String waiverReason,
    boolean isWaivedInSource) {

  /** By file, line, column and rule; the rest only settles ties. */
  public static final Comparator<Finding> ORDER =
      Comparator.<Finding, String>comparing(finding -> finding.span.file().name())
          .thenComparingInt(finding -> finding.span.start())
          .thenComparing(finding -> finding.rule.id())
          .thenComparing(Finding::object)
          .thenComparing(Finding::message);

  public boolean isWaived() {
    return waiverReason != null;
  }

  public Finding waived(String reason, boolean inSource) {
    return new Finding(
        rule, level, message, span, unit, object, instances, related, reason, inSource);
  }
}
