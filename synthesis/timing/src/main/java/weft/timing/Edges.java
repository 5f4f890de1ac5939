package weft.timing;

/** Which edges of a clock a constraint means. */
public enum Edges {
  BOTH,
  RISE,
  FALL;

  public boolean includes(boolean rising) {
    return this == BOTH || (this == RISE) == rising;
  }
}
