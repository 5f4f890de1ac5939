package weft.elaborate;

/** Gives up one declaration, statement or instance. The error is reported and the run goes on. */
public final class Abandoned extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Abandoned() {
    super("abandoned after a reported error", null, false, false);
  }
}
