package weft.logic.graph;

/**
 * Gates made from an earlier network.
 *
 * @param literals for each node of the earlier network, the literal here with the same function, or
 *     {@link Network#LOST}
 */
public record Revision(Gates gates, int[] literals) {
  /** Completes new gates by giving them the outputs and watched signals of their source. */
  public static Revision of(Network source, Gates gates, int[] literals) {
    gates.connect(source.outputs(), source.watched(), literals);
    return new Revision(gates, literals);
  }
}
