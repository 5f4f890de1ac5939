package weft.elaborate;

import java.util.Map;
import weft.base.Span;
import weft.netlist.Value;

/** What an instance asks of a unit. Each language adds the kinds that its own instances make. */
public interface UnitRequest {
  /**
   * The request for a top.
   *
   * @param parameters overrides as the user typed them
   */
  record Top(Map<String, String> parameters) implements UnitRequest {}

  /**
   * The request of an instance in another language. Names are spelt as the unit declares them.
   *
   * @param parameters an integer is 32 bits and signed, a boolean one bit, an enumeration its
   *     position
   * @param widths of what is connected to each port, for ports that take their width from that
   */
  record Foreign(Span site, Map<String, Value> parameters, Map<String, Integer> widths)
      implements UnitRequest {}
}
