package weft.optimize.memory;

import static weft.base.Severity.NOTE;
import static weft.base.Severity.WARNING;

import weft.base.Problem;
import weft.base.Severity;

/** What the mapping of memories reports, beside the problems that it shares with other blocks. */
public enum MemoryProblem implements Problem {
  WRITES_MAY_COLLIDE(
      "MB121",
      WARNING,
      "memory '%s' is written by two processes; in a collision, where both use one word at one time and one writes it, %s"),
  LATCHES_IN_RAM(
      "MB123",
      WARNING,
      "the latches of '%s' become a RAM: a word is written as they close, and cannot be read while they are open"),
  NO_PLACEMENT(
      "MB122",
      NOTE,
      "%s has no placement for the blocks of memory '%s'; fill it in after placing, or set LOC on a memory of one block");

  private final String id;
  private final Severity severity;
  private final String template;

  MemoryProblem(String id, Severity severity, String template) {
    this.id = id;
    this.severity = severity;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, severity, template);
  }
}
