package weft.device.lattice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Value;

/** Changes the names of a cell, its pins and its parameters, and nothing else. */
final class CellRenaming {
  private CellRenaming() {}

  /** Outputs keep their order, so the new cell's output stands for that of the old one. */
  static Instance renamed(
      Instance cell, String type, UnaryOperator<String> pinName, UnaryOperator<String> parameter) {
    Map<String, Value> parameters = new LinkedHashMap<>();
    cell.parameters().forEach((name, value) -> parameters.put(parameter.apply(name), value));
    List<Pin> pins = new ArrayList<>();
    for (Pin pin : cell.pins()) {
      pins.add(new Pin(pinName.apply(pin.name()), pin.direction(), pin.width(), pin.input()));
    }
    return Instance.primitive(type, parameters, pins);
  }

  static Instance renamed(Instance cell, String type) {
    return Instance.primitive(type, cell.parameters(), cell.pins());
  }

  /** A cell with one parameter set; unchanged if the value is null. */
  static Instance with(Instance cell, String parameter, @Nullable Value value) {
    if (value == null) {
      return cell;
    }
    Map<String, Value> parameters = new LinkedHashMap<>(cell.parameters());
    parameters.put(parameter, value);
    return Instance.primitive(cell.type(), parameters, cell.pins());
  }
}
