package weft.optimize.hierarchy;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Boundary;
import weft.netlist.Instance;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Scope;
import weft.optimize.PassContext;

/**
 * Reports what attributes ask of levels and black boxes that the flattened design does not have.
 */
public final class CheckLevels {
  private static final String TOO_LATE =
      "it is needed before the design is built, so the object must be given by its name";

  private CheckLevels() {}

  public static void run(Netlist netlist, PassContext context) {
    Attribute box = netlist.header().attributes().find("syn_black_box");
    if (box != null && box.isOn()) {
      context.unmet(box, netlist.name(), "the top cannot be a black box");
    }
    Set<Scope> levels = new LinkedHashSet<>();
    for (int index = 0; index < netlist.cellCount(); index++) {
      Origin origin = netlist.origin(index);
      Scope scope = origin.scope();
      while (scope != null && levels.add(scope)) {
        check(scope, context);
        if (scope.parent() != null) {
          checkName(scope.attributes(), scope.module(), netlist, context);
        }
        scope = scope.parent();
      }
      if (netlist.cell(index) instanceof Instance instance && !origin.attributes().isEmpty()) {
        checkPins(instance, origin, context);
        checkName(origin.attributes(), instance.type(), netlist, context);
      }
    }
  }

  private static void check(Scope level, PassContext context) {
    Scope parent = level.parent();
    Attributes attributes = level.attributes();
    if (parent == null || attributes.isEmpty()) {
      return;
    }
    Scope.Edge edge = level.edge();
    Boundary built = edge == null ? null : edge.boundary();
    Attribute late = attributes.isOn("syn_black_box") ? attributes.find("syn_black_box") : null;
    if (late == null && LevelRules.boundary(attributes) != built) {
      late = LevelRules.request(attributes);
    }
    if (late != null) {
      context.unmet(late, parent.qualify(level.name()), TOO_LATE);
    }
  }

  private static void checkName(
      Attributes attributes, String module, Netlist top, PassContext context) {
    Attribute request = attributes.find("syn_unique_inst_module", "syn_rename_module");
    Attribute ofTop = top.header().attributes().find("syn_rename_module");
    String taken = ofTop == null ? top.name() : ofTop.value().asText();
    if (request != null && request.value().asText().equals(taken)) {
      context.unmet(request, module, "the top has that name");
    }
  }

  private static void checkPins(Instance box, Origin origin, PassContext context) {
    for (String name : List.of("black_box_pad_pin", "black_box_tri_pins")) {
      Attribute list = origin.attributes().find(name);
      for (String pin : list == null ? List.<String>of() : list.pins()) {
        if (list != null
            && box.pins().stream().noneMatch(own -> own.name().equalsIgnoreCase(pin))) {
          context.unmet(list, origin.path(), "it has no connected pin '" + pin + "'");
        }
      }
    }
  }
}
