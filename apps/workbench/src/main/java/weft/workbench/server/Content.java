package weft.workbench.server;

/** An answer that is sent as it is. */
public record Content(String mediaType, byte[] bytes) {
  public static Content json(byte[] bytes) {
    return new Content("application/json", bytes);
  }
}
