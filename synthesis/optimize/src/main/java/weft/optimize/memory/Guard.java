package weft.optimize.memory;

/** Logic around a read port that makes up for what the blocks do during a write. */
enum Guard {
  /** The bits that the same port writes are also passed to the output. */
  FORWARD_OWN(2, "bypass logic gives the new data in a collision"),
  /** So are those that the other port writes. */
  FORWARD_OTHER(2, "bypass logic gives the new data in a collision"),
  /** The other port's writes reach the blocks a cycle late, and are passed to the output then. */
  DELAY_OTHER(3, "bypass logic gives the old data in a collision"),
  /** The old value of bits that the other port writes is taken from that port's output. */
  BORROW(1, "bypass logic takes the old data in a collision from the writing port"),
  /** Flip-flops keep the output until the next read. */
  HOLD(2, "flip-flops hold the read data during writes");

  private final int cellsPerBit;
  private final String description;

  Guard(int cellsPerBit, String description) {
    this.cellsPerBit = cellsPerBit;
    this.description = description;
  }

  /** The flip-flops and LUTs for each bit that is read. */
  int cellsPerBit() {
    return cellsPerBit;
  }

  String description() {
    return description;
  }
}
