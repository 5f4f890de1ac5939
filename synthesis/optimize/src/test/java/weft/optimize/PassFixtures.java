package weft.optimize;

import java.util.List;
import java.util.stream.IntStream;
import weft.base.Diagnostics;
import weft.base.Progress;
import weft.base.Workers;
import weft.device.Families;
import weft.device.Family;
import weft.logic.Effort;
import weft.logic.Goal;
import weft.netlist.Cell;
import weft.netlist.Netlist;

/** Contexts and queries shared by the tests of the passes. */
public final class PassFixtures {
  private PassFixtures() {}

  public static PassContext context(String familyName, Goal goal) {
    Family family = Families.named(familyName).orElseThrow();
    return new PassContext(
        family.target(family.parts().getFirst()),
        new PassOptions(goal, Effort.NORMAL, true, true, true, true, false),
        new Diagnostics(),
        new Findings(),
        new Workers(1),
        Progress.NONE);
  }

  public static PassContext context() {
    return context("ice40", Goal.BALANCED);
  }

  public static <T extends Cell> List<T> cells(Netlist netlist, Class<T> kind) {
    return IntStream.range(0, netlist.cellCount())
        .mapToObj(netlist::cell)
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }
}
