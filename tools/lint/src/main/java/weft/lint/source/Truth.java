package weft.lint.source;

/** What constants alone say about a condition. */
enum Truth {
  FALSE,
  TRUE,
  /** Signals decide it. */
  OPEN;

  Truth negated() {
    return switch (this) {
      case FALSE -> TRUE;
      case TRUE -> FALSE;
      case OPEN -> OPEN;
    };
  }
}
