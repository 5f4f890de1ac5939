package weft.flow;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostic;
import weft.flow.proof.Proof;
import weft.flow.report.Mapping;

/**
 * How a run ended.
 *
 * @param top null if the run did not get as far as choosing one
 * @param mapping null unless netlists were written
 * @param proof null unless one was asked for and the run got that far
 * @param files everything written, the log and the report included
 * @param fault the cause of the status {@code FAULT}
 */
public record Result(
    Status status,
    @Nullable String top,
    List<Diagnostic> messages,
    @Nullable Mapping mapping,
    @Nullable Proof proof,
    List<Path> files,
    @Nullable Path log,
    @Nullable Throwable fault) {

  /** Warnings and missed timing are a success. */
  public enum Status {
    SUCCESS,
    /** An error in the user's input. */
    ERROR,
    /** A bug in Weft. */
    FAULT
  }

  public boolean succeeded() {
    return status == Status.SUCCESS;
  }
}
