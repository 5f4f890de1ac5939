package weft.logic;

/** The answer to a satisfiability question. */
public enum Verdict {
  SATISFIABLE,
  UNSATISFIABLE,
  /** The conflict limit was reached first. */
  UNDECIDED
}
