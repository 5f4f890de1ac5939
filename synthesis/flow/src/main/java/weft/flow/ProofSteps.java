package weft.flow;

import java.nio.file.Path;
import java.util.List;
import weft.flow.proof.Guide;
import weft.flow.proof.NetlistProver;
import weft.flow.proof.NetlistReader;
import weft.flow.proof.Proof;
import weft.flow.proof.ProofProblem;
import weft.netlist.Netlist;
import weft.optimize.PassContext;

/** The steps of a run that hold a netlist file against the source. */
final class ProofSteps {
  private static final int MOST_LISTED = 10;

  private final Netlist source;
  private final PassContext context;
  private final ResultsFolder results;

  ProofSteps(Netlist source, PassContext context, ResultsFolder results) {
    this.source = source;
    this.context = context;
    this.results = results;
  }

  /** Reads back the Verilog netlist that this run has written, and proves that. */
  Proof checkWritten(Guide guide, Destination destination) {
    Path file = results.file(destination.layout() == Destination.Layout.PROJECT ? ".vm" : ".v");
    if (!results.written().contains(file)) {
      return reported(
          new Proof(
              Proof.Verdict.UNDECIDED, List.of("everything, as '" + file + "' is not written")));
    }
    Netlist netlist = new NetlistReader(source, context).read(file);
    return reported(new NetlistProver(source, context).check(netlist, guide));
  }

  private Proof reported(Proof proof) {
    List<String> left = proof.left();
    if (!left.isEmpty()) {
      String listed = String.join("; ", left.subList(0, Math.min(left.size(), MOST_LISTED)));
      context
          .diagnostics()
          .report(
              ProofProblem.UNDECIDED,
              null,
              listed + (left.size() > MOST_LISTED ? "; and more" : ""));
    }
    return proof;
  }
}
