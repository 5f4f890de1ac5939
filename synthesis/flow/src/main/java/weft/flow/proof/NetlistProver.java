package weft.flow.proof;

import java.util.List;
import weft.netlist.Netlist;
import weft.netlist.sim.PrimitiveModels;
import weft.optimize.PassContext;
import weft.prove.step.Doubt;
import weft.prove.step.StepProver;

/** Proves or refutes netlists of one source, by the cheapest means first. */
public final class NetlistProver {
  private final Netlist source;
  private final PassContext context;
  private final PrimitiveModels models;

  public NetlistProver(Netlist source, PassContext context) {
    this.source = source;
    this.context = context;
    this.models = new ModelNetlists(context.target());
  }

  /** Checks a netlist that a synthesis is said to have written. */
  public Proof check(Netlist netlist, Guide guide) {
    context.progress().stage("proving");
    List<Doubt> doubts = StepProver.prove(guide.to(netlist), models);
    if (doubts.isEmpty()) {
      doubts = guide.from(source).prove(models, context.workers());
    }
    return doubts.isEmpty() ? Proof.PROVED : Proof.undecided(doubts);
  }
}
