package weft.elaborate.process;

import static weft.base.Severity.ERROR;
import static weft.base.Severity.NOTE;
import static weft.base.Severity.WARNING;

import weft.base.Problem;
import weft.base.Severity;

/** What turning processes into hardware finds wrong or odd. */
enum ProcessProblem implements Problem {
  TWO_PROCESSES("PR101", ERROR, "'%s' is written by two processes"),
  LATCH("PR102", WARNING, "'%s' keeps its old value on some paths, which makes a latch"),
  UNDRIVEN("PR103", WARNING, "'%s' is read, but nothing drives it"),
  NO_CLOCK("PR104", ERROR, "cannot tell the clock from the resets among these edges"),
  BOTH_EDGES("PR105", ERROR, "a process cannot wait for both edges of one signal"),
  VARYING_LOAD("PR106", WARNING, "'%s' is loaded asynchronously with a value that is not constant"),
  OUTSIDE_RESET(
      "PR107", WARNING, "'%s' is assigned whatever the reset is, so only the clock loads it"),
  VARYING_START("PR108", WARNING, "the start value of '%s' is not constant, and is ignored"),
  MIXED_ASSIGNMENT("PR109", WARNING, "'%s' has both blocking and nonblocking assignments"),
  MEMORY_WRITE("PR110", ERROR, "the memory '%s' can only be written word by word at a clock edge"),
  TOO_LARGE("PR111", ERROR, "'%s' is no memory, and has more than the limit of %d separate bits"),
  TOO_MANY_NETS("PR113", ERROR, "this module grows past the limit of %d nets"),
  TWO_EDGES("PR114", ERROR, "'%s' is assigned at two different clock edges"),
  NESTED_EDGES("PR115", ERROR, "one clock edge is tested under another"),
  OUTSIDE_EDGE(
      "PR116", WARNING, "'%s' is assigned whatever the clock does, so only the edge loads it"),
  PARTLY_READ("PR117", NOTE, "%d of the %d bits of '%s' are never read, such as '%s'"),
  NO_LATCH(
      "PR112", WARNING, "this process is declared a latch, but assigns everything on every path");

  private final String id;
  private final Severity severity;
  private final String template;

  ProcessProblem(String id, Severity severity, String template) {
    this.id = id;
    this.severity = severity;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return new Kind(id, severity, template);
  }
}
