package weft.optimize.map;

import weft.device.Target;
import weft.netlist.Attribute;
import weft.netlist.Instance;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Rewriter;

/** Lets the family rebuild the instantiated primitives that it has in another form. */
public final class RetargetPrimitives {
  private RetargetPrimitives() {}

  public static Netlist run(Netlist netlist, Target target) {
    if (!netlist.has(Instance.class)) {
      return netlist;
    }
    return Rewriter.rewrite(
        netlist,
        (index, rewriter) ->
            netlist.cell(index) instanceof Instance instance
                    && instance.kind() == Instance.Kind.PRIMITIVE
                    && !isUntouchable(netlist.origin(index))
                ? target.retarget(rewriter.builder(), instance.map(rewriter::map))
                : null);
  }

  private static boolean isUntouchable(Origin origin) {
    Attribute asked = origin.inherited("syn_user_instance");
    return asked != null && asked.isOn();
  }
}
