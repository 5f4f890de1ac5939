package weft.device;

/** The memories and multipliers of a part. */
public record HardBlocks() {
  public static final HardBlocks NONE = new HardBlocks();
}
