package weft.flow;

import java.nio.file.Path;
import java.util.List;
import weft.flow.report.ClockResult;
import weft.formats.NetlistNames;
import weft.netlist.Netlist;
import weft.optimize.PassContext;
import weft.timing.Constraints;

/** The steps of a run that concern timing: constraints before mapping, analysis after it. */
final class TimingSteps {
  /** The endings of the files that speak of a netlist, and so go when it does. */
  static final List<String> HAND_OFF_ENDINGS = List.of("_sdc.sdc", ".scf", ".ta");

  /**
   * The timing of a mapped netlist.
   *
   * @param report the log's section on timing, in whole lines
   * @param files written beside the netlist
   */
  record Analysis(List<ClockResult> clocks, String report, List<Output> files) {}

  private final Constraints constraints;

  /** Resolves a request's goals and constraint files against the design before optimisation. */
  TimingSteps(Request request, Netlist flat, PassContext context) {
    for (Path file : request.constraintFiles()) {
      String reading = "reading constraints, as in '" + file + "',";
      context.diagnostics().report(FlowProblem.NOT_BUILT, null, reading);
    }
    constraints = Constraints.ofFrequency(request.options().frequency().orElse(0));
  }

  Constraints constraints() {
    return constraints;
  }

  /** What a run writes that only checks its constraints. */
  List<Output> checkFiles() {
    return List.of();
  }

  /** Times the netlist. {@code forPlacer} is the same design as the JSON file has it. */
  Analysis analyse(NetlistNames netlist, NetlistNames forPlacer) {
    return new Analysis(List.of(), "", checkFiles());
  }
}
