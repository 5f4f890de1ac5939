package weft.formats.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weft.base.Span;
import weft.netlist.Direction;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.netlist.Value;

/**
 * A module with contents, as a file has it. Its wires are numbered as nets are, after the
 * constants.
 *
 * @param names the file's names for wires, which help to find registers again
 * @param starts the power-up values that the file puts on wires
 */
record ReadModule(
    String name,
    Span span,
    List<Terminal> ports,
    List<Component> components,
    List<Vector> names,
    Map<Integer, Integer> starts) {
  record Vector(String name, Range range, Signal wires, Span span) {}

  record Terminal(Direction direction, Vector vector) {}

  record Component(
      String name,
      String type,
      Map<String, Value> parameters,
      Map<String, Signal> pins,
      Span span) {}

  static ReadModule empty(String name, Span span) {
    return new ReadModule(
        name, span, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new HashMap<>());
  }
}
