package weft.timing;

/** The checks that a constraint is for. Weft analyses setup, and only forwards hold. */
public enum Check {
  BOTH,
  SETUP,
  HOLD;

  public boolean coversSetup() {
    return this != HOLD;
  }
}
