package weft.verilog.lex;

import java.util.ArrayDeque;
import java.util.Deque;
import weft.base.Diagnostics;

/** The open {@code `ifdef} groups, and whether the text at this point counts. */
final class Conditionals {
  private static final class Group {
    final Token opening;
    final boolean wasActive;
    boolean hasChosen;
    boolean hasElse;

    Group(Token opening, boolean wasActive) {
      this.opening = opening;
      this.wasActive = wasActive;
    }
  }

  private final Deque<Group> groups = new ArrayDeque<>();
  private final Diagnostics diagnostics;
  private boolean active = true;

  Conditionals(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  boolean isActive() {
    return active;
  }

  void open(Token directive, boolean holds) {
    groups.push(new Group(directive, active));
    alternative(directive, holds);
  }

  /** Starts a further branch, which counts if its condition holds and no earlier one did. */
  void alternative(Token directive, boolean holds) {
    Group group = groups.peek();
    if (group == null) {
      diagnostics.report(TextProblem.UNMATCHED, directive.span(), directive.text(), "ifdef");
      return;
    }
    if (group.hasElse) {
      diagnostics.report(TextProblem.AFTER_ELSE, directive.span(), directive.text());
    }
    group.hasElse = directive.text().equals("else");
    active = group.wasActive && !group.hasChosen && holds;
    group.hasChosen |= holds;
  }

  void close(Token directive) {
    if (groups.isEmpty()) {
      diagnostics.report(TextProblem.UNMATCHED, directive.span(), directive.text(), "ifdef");
    } else {
      active = groups.pop().wasActive;
    }
  }

  /** Reports a group that the file leaves open. */
  void finish() {
    if (!groups.isEmpty()) {
      Token opening = groups.peek().opening;
      diagnostics.report(TextProblem.UNCLOSED, opening.span(), opening.spelling(), "`endif");
    }
  }
}
