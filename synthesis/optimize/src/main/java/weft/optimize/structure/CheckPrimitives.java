package weft.optimize.structure;

import weft.netlist.Instance;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.optimize.OptimizeProblem;
import weft.optimize.PassContext;

/** Reports the instantiated primitives that the family could not build as they are written. */
public final class CheckPrimitives {
  private CheckPrimitives() {}

  public static void run(Netlist netlist, PassContext context) {
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Instance instance
          && instance.kind() == Instance.Kind.PRIMITIVE) {
        Origin origin = netlist.origin(index);
        context
            .target()
            .objection(instance)
            .map(
                reason ->
                    OptimizeProblem.UNUSABLE_PRIMITIVE.at(origin.span(), origin.path(), reason))
            .ifPresent(context.diagnostics()::report);
      }
    }
  }
}
