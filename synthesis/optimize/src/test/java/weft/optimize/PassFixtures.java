package weft.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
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
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.sim.Refinement;
import weft.netlist.text.NetlistText;

/** Contexts and queries shared by the tests of the passes. */
public final class PassFixtures {
  private PassFixtures() {}

  public static PassContext context(String familyName, Goal goal) {
    Family family = Families.named(familyName).orElseThrow();
    return new PassContext(
        family.target(family.parts().getFirst()),
        new PassOptions(
            goal, Effort.NORMAL, true, true, true, true, false, SequentialOptions.DEFAULT),
        new Diagnostics(),
        new Findings(),
        new Workers(1),
        Progress.NONE);
  }

  public static PassContext context() {
    return context("ice40", Goal.BALANCED);
  }

  /** Runs a pass on a module body in the text form, and checks that it keeps the behaviour. */
  public static Netlist checked(String body, UnaryOperator<Netlist> pass) {
    Netlist before = parse(body);
    Netlist after = pass.apply(Rewriter.refold(before));
    int compared = 0;
    for (int seed = 0; seed < 8; seed++) {
      compared += Refinement.check(before, after, seed);
    }
    assertThat(compared).as("bits compared").isGreaterThan(100);
    return after;
  }

  public static Netlist parse(String body) {
    return NetlistText.parse("module m {\n" + body + "}\n");
  }

  public static int registerBits(Netlist netlist) {
    return cells(netlist, Register.class).stream().mapToInt(Register::width).sum();
  }

  public static <T extends Cell> List<T> cells(Netlist netlist, Class<T> kind) {
    return IntStream.range(0, netlist.cellCount())
        .mapToObj(netlist::cell)
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }
}
