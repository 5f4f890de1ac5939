package weft.logic;

/** What to favour on paths that have no required time of their own. */
public enum Goal {
  /** The fewest LUTs, however slow. */
  AREA,
  /** As fast as little extra area allows. */
  BALANCED,
  /** The shortest period within reach. */
  SPEED
}
