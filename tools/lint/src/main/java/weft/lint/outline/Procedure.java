package weft.lint.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import weft.base.Span;

/** A process, or the body of a subroutine. */
public final class Procedure {
  /** When it runs. */
  public enum Kind {
    CLOCKED,
    /** Whenever a level changes. It may still make latches. */
    COMBINATIONAL,
    /** {@code always_latch}. */
    LATCH,
    INITIAL,
    SUBROUTINE,
    /** It has waits or delays of its own. */
    TIMED
  }

  private final Span span;
  private final Scope scope;
  private final List<Use> uses = new ArrayList<>();
  private Kind kind;
  private boolean hasList;

  Procedure(Span span, Scope scope, Kind kind) {
    this.scope = scope;
    this.span = span;
    this.kind = kind;
  }

  /** That of its syntax tree. */
  public Span span() {
    return span;
  }

  /** Where it stands. */
  public Scope scope() {
    return scope;
  }

  public Kind kind() {
    return kind;
  }

  /** Whether it lists the levels that wake it, rather than leaving that to the tool. */
  public boolean hasList() {
    return hasList;
  }

  /** In the order of execution. */
  public List<Use> uses() {
    return Collections.unmodifiableList(uses);
  }

  void setKind(Kind refined) {
    kind = refined;
  }

  void markListed() {
    hasList = true;
  }

  void add(Use use) {
    uses.add(use);
  }
}
