package weft.netlist.sim;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Design;
import weft.netlist.Instance;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Port;
import weft.netlist.Signal;

/** Replaces every instance by its module or model, folding nothing. */
final class Inlining {
  private final Design design;
  private final PrimitiveModels models;
  private final Builder builder;

  private Inlining(Design design, PrimitiveModels models) {
    this.design = design;
    this.models = models;
    this.builder = new Builder(design.top().header());
  }

  /** The top itself if it has no instances, so that its nets keep their numbers. */
  static Netlist of(Design design, PrimitiveModels models) {
    return design.top().has(Instance.class) ? new Inlining(design, models).top() : design.top();
  }

  private Netlist top() {
    IntUnaryOperator nets = copyCells(design.top());
    for (Port port : design.top().ports()) {
      if (port.direction().reads()) {
        Signal value = builder.append(new Cell.Input(port.name(), port.width()));
        builder.connect(port.value().map(nets), value);
      }
      builder.port(port.map(nets));
    }
    return builder.build();
  }

  /** Copies all cells but the inputs, whose nets are left as open wires. */
  private IntUnaryOperator copyCells(Netlist module) {
    int[] wires = new int[module.netCount()];
    Arrays.setAll(wires, net -> Net.isConstant(net) ? net : builder.wire(1).only());
    IntUnaryOperator nets = net -> wires[net];
    for (int index = 0; index < module.cellCount(); index++) {
      Cell cell = module.cell(index).map(nets);
      Signal output = module.output(index).map(nets);
      if (cell instanceof Instance instance) {
        inline(instance, output);
      } else if (!(cell instanceof Cell.Input)) {
        builder.connect(output, builder.append(cell));
      }
    }
    return nets;
  }

  private void inline(Instance instance, Signal output) {
    Netlist body =
        instance.kind() == Instance.Kind.MODULE
            ? design.moduleOf(instance)
            : models.modelOf(instance);
    if (body == null) {
      builder.connect(output, Ternary.unknown(output.width()));
      return;
    }
    IntUnaryOperator nets = copyCells(body);
    for (Port inner : body.ports()) {
      Port port = inner.map(nets);
      Instance.Pin pin = instance.pin(port.name());
      if (pin == null) {
        // An open inout reads its own drive.
        builder.connect(port.value(), port.drive().padded(port.value().width(), Net.Z));
      } else {
        builder.connect(port.value(), pin.input());
        builder.connect(instance.driven(port.name(), output), port.drive());
      }
    }
  }
}
