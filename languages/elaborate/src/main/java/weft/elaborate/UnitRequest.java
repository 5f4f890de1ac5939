package weft.elaborate;

import java.util.Map;

/** What an instance asks of a unit. Each language adds the kinds that its own instances make. */
public interface UnitRequest {
  /**
   * The request for a top.
   *
   * @param parameters overrides as the user typed them
   */
  record Top(Map<String, String> parameters) implements UnitRequest {}
}
