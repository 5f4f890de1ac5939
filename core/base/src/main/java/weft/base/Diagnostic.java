package weft.base;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A message for the user, with further places that explain it and a remedy where one exists.
 *
 * @param arguments what was filled into the template of its {@link Problem}
 */
public record Diagnostic(
    Severity severity,
    String id,
    @Nullable Span span,
    String text,
    List<Remark> remarks,
    @Nullable String help,
    List<String> arguments) {
  public Diagnostic(
      Severity severity,
      String id,
      @Nullable Span span,
      String text,
      List<Remark> remarks,
      @Nullable String help) {
    this(severity, id, span, text, remarks, help, List.of());
  }

  /** A second place that bears on the message. */
  public record Remark(Span span, String text) {}

  public Diagnostic withRemark(@Nullable Span place, String remark) {
    if (place == null) {
      return this;
    }
    List<Remark> more = new ArrayList<>(remarks);
    more.add(new Remark(place, remark));
    return new Diagnostic(severity, id, span, text, List.copyOf(more), help, arguments);
  }

  public Diagnostic withHelp(@Nullable String remedy) {
    return new Diagnostic(severity, id, span, text, remarks, remedy, arguments);
  }

  public Diagnostic withSeverity(Severity graded) {
    return new Diagnostic(graded, id, span, text, remarks, help, arguments);
  }
}
