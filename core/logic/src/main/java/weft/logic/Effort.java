package weft.logic;

/** How long to search. Each level stands for counts of steps and conflicts, never for seconds. */
public enum Effort {
  LOW,
  NORMAL,
  HIGH
}
