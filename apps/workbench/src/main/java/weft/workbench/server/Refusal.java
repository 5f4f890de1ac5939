package weft.workbench.server;

/** A request that cannot be met. The page shows the text to the user. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  private Refusal(int status, String text) {
    super(text, null, false, false);
    this.status = status;
  }

  public static Refusal badRequest(String text) {
    return new Refusal(400, text);
  }

  public static Refusal forbidden(String text) {
    return new Refusal(403, text);
  }

  public static Refusal notFound(String text) {
    return new Refusal(404, text);
  }

  /** The request was made for a state that no longer holds. */
  public static Refusal conflict(String text) {
    return new Refusal(409, text);
  }

  public int status() {
    return status;
  }
}
