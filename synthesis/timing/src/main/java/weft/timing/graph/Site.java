package weft.timing.graph;

/**
 * The pin or port that a vertex stands for.
 *
 * @param cell the index of the cell, or {@link #PORT}
 * @param pin the name of the pin or port
 * @param bit the bit of that pin or port; for a register that is not mapped, of the register
 * @param drives an output of a cell or an input port
 */
public record Site(int cell, String pin, int bit, boolean drives) {
  public static final int PORT = -1;

  public boolean isPort() {
    return cell == PORT;
  }
}
