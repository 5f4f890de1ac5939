package weft.lint.design;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weft.base.Diagnostic;
import weft.base.Severity;
import weft.base.Span;

/**
 * What the front ends meet on their way. It takes over their messages about the defects that the
 * catalogue covers, so that those are no errors and elaboration goes on.
 */
public final class Evidence {
  /** A message about a defect, and the body that was being worked on. */
  public record Notice(Diagnostic message, Span span, Body body) {
    public String argument(int index) {
      return message.arguments().get(index);
    }
  }

  private final Map<Defect, Set<Notice>> notices = new EnumMap<>(Defect.class);
  private final Map<String, Body> bodiesOfTop = new HashMap<>();
  private final Body outside = new Body("", true);
  private final VerilogEvidence verilog = new VerilogEvidence(() -> this.current);
  private final VhdlEvidence vhdl = new VhdlEvidence(() -> this.current);
  private Body current = outside;
  private boolean hasGivenUp;
  private boolean isClosed;

  public VerilogEvidence verilog() {
    return verilog;
  }

  public VhdlEvidence vhdl() {
    return vhdl;
  }

  /** In the order of the source, as files are parsed in parallel. */
  public synchronized List<Notice> notices(Defect defect) {
    return notices.getOrDefault(defect, Set.of()).stream()
        .sorted(
            Comparator.comparing((Notice notice) -> notice.span().file().name())
                .thenComparingInt(notice -> notice.span().start()))
        .toList();
  }

  /** Returns whether a message is taken over. */
  synchronized boolean take(Diagnostic message) {
    Defect defect = Defect.of(message);
    Span span = message.span();
    if (isClosed || defect == null || span == null) {
      return isClosed || (hasGivenUp && followsFromGivingUp(message));
    }
    if (message.severity() == Severity.ERROR || defect == Defect.MISSING_UNIT) {
      current.markIncomplete();
      hasGivenUp |= message.severity() == Severity.ERROR && current != outside;
    }
    notices
        .computeIfAbsent(defect, _ -> new LinkedHashSet<>())
        .add(new Notice(message, span, current));
    return true;
  }

  /**
   * An object whose declaration was given up has no value, and a defparam may lack its instance.
   */
  private static boolean followsFromGivingUp(Diagnostic message) {
    return message.id().equals("HR123") || message.id().equals("VM118");
  }

  void turnTo(String type) {
    current = bodiesOfTop.computeIfAbsent(type, _ -> new Body(type, true));
  }

  void turnToUnreached(boolean hasParameters) {
    current = new Body("", !hasParameters);
  }

  void belongsTo(Top top) {
    bodiesOfTop.values().forEach(body -> body.placeUnder(top));
  }

  void endTop() {
    bodiesOfTop.clear();
    current = outside;
  }

  /** Drops all further messages: rules bind code that the design never runs, and that may fail. */
  synchronized void close() {
    isClosed = true;
  }
}
