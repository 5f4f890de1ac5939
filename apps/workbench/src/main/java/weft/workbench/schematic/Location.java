package weft.workbench.schematic;

import java.util.List;
import weft.analyst.model.View;
import weft.analyst.scene.Address;
import weft.analyst.scene.Step;

/** An {@link Address} as JSON has it. */
record Location(String view, String level, List<Step> steps) {
  static Location of(Address address) {
    return new Location(address.view().word(), address.level(), address.steps());
  }

  Address address() {
    return new Address(View.named(view), level, steps);
  }
}
