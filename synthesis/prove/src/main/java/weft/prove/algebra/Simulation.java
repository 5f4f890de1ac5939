package weft.prove.algebra;

/** What some patterns suggest about the literals of a graph. */
public interface Simulation {
  /** Equal for literals that agree. */
  long hash(int literal);

  boolean agree(int a, int b);
}
