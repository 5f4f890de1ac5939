package weft.cli;

/** One command. An instance serves one command line. */
interface Command {
  String name();

  /** What the command does, in one line. */
  String summary();

  /** Declares the options and operands, with what each does to this command's state. */
  void declare(Syntax syntax);

  /** Runs after the whole command line has been applied, and returns the exit code. */
  int run();
}
