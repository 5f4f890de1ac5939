package weft.cli;

import weft.flow.Result;

/** The exit codes that all commands share. */
final class ExitCode {
  static final int SUCCESS = 0;
  static final int BAD_INPUT = 1;
  static final int BAD_COMMAND_LINE = 2;
  static final int FAULT = 3;

  private ExitCode() {}

  static int of(Result result) {
    return switch (result.status()) {
      case SUCCESS -> SUCCESS;
      case ERROR -> BAD_INPUT;
      case FAULT -> FAULT;
    };
  }
}
