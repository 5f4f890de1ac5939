package weft.prove;

import java.util.ArrayList;
import java.util.List;
import weft.base.Workers;
import weft.netlist.Derivation;
import weft.netlist.Netlist;
import weft.netlist.sim.PrimitiveModels;
import weft.prove.step.Doubt;
import weft.prove.step.Step;
import weft.prove.step.StepProver;

/**
 * The steps by which a traced netlist came from the start of its trace. Refinement is transitive.
 */
public record Chain(List<Step> steps) {
  public static Chain to(Netlist last) {
    List<Step> steps = new ArrayList<>();
    Netlist netlist = last;
    for (Derivation how = netlist.derivation(); how != null; how = netlist.derivation()) {
      steps.add(Step.of(how, netlist));
      netlist = how.source();
    }
    return new Chain(steps.reversed());
  }

  /** What is left to prove of all the steps. */
  public List<Doubt> prove(PrimitiveModels models, Workers workers) {
    return workers.map(steps, step -> StepProver.prove(step, models)).stream()
        .flatMap(List::stream)
        .toList();
  }
}
