package weft.prove.frame;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Instance;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Port;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.netlist.sim.PrimitiveModels;

/**
 * A netlist with some instances replaced by their models, and nothing folded.
 *
 * @param nets for each net of the original, the net that it has become
 */
public record Expansion(Netlist netlist, IntUnaryOperator nets) {
  /** Expands the instances that have a model, apart from those whose indices are spared. */
  public static Expansion of(Netlist source, PrimitiveModels models, IntPredicate spared) {
    Map<Integer, Replacement> inlined = new HashMap<>();
    for (int index = 0; index < source.cellCount(); index++) {
      Netlist body =
          source.cell(index) instanceof Instance instance && !spared.test(index)
              ? models.strictModelOf(instance, source.origin(index))
              : null;
      if (body != null) {
        inlined.put(
            index, (builder, cell, output) -> inline(builder, (Instance) cell, body, output));
      }
    }
    return replacing(source, inlined).withLatchedFlags();
  }

  /** A netlist as it is. */
  public static Expansion none(Netlist source) {
    return new Expansion(source, IntUnaryOperator.identity());
  }

  /** A netlist in which some nets are 1, whatever drives them. */
  public static Expansion withOnes(Netlist source, BitSet ones) {
    Map<Integer, Replacement> cut = new HashMap<>();
    ones.stream()
        .map(source::driverIndex)
        .forEach(
            index ->
                cut.put(
                    index,
                    (builder, cell, output) -> {
                      Signal own = builder.append(cell);
                      builder.connect(
                          output,
                          Signal.generate(
                              own.width(),
                              bit ->
                                  ones.get(source.firstNet(index) + bit) ? Net.ONE : own.get(bit)));
                    }));
    return replacing(source, cut);
  }

  /** Builds what drives the output of a cell in its place. */
  @FunctionalInterface
  private interface Replacement {
    void build(Builder builder, Cell cell, Signal output);
  }

  private Expansion withLatchedFlags() {
    Map<Integer, Replacement> latches = new HashMap<>();
    for (int index : LoadFlags.in(netlist)) {
      latches.put(
          index,
          (builder, flag, output) ->
              builder.connect(output, LoadFlags.latch(builder, (Register) flag)));
    }
    Expansion latched = replacing(netlist, latches);
    return new Expansion(latched.netlist, nets.andThen(latched.nets));
  }

  private static Expansion replacing(Netlist source, Map<Integer, Replacement> replacements) {
    if (replacements.isEmpty()) {
      return none(source);
    }
    Builder builder = new Builder(source.header());
    IntUnaryOperator wires = wires(builder, source);
    for (int index = 0; index < source.cellCount(); index++) {
      Cell cell = source.cell(index).map(wires);
      Signal output = source.output(index).map(wires);
      Replacement replacement = replacements.get(index);
      builder.at(source.origin(index));
      if (replacement == null) {
        builder.connect(output, builder.append(cell));
      } else {
        replacement.build(builder, cell, output);
      }
    }
    source.names().forEach(name -> builder.name(name.withSignal(name.signal().map(wires))));
    source.ports().forEach(port -> builder.port(port.map(wires)));
    int[] resolved = builder.resolution();
    return new Expansion(builder.build(), net -> resolved[wires.applyAsInt(net)]);
  }

  private static IntUnaryOperator wires(Builder builder, Netlist netlist) {
    int offset = builder.netCount();
    builder.wire(netlist.netCount());
    return net -> Net.isConstant(net) ? net : net + offset;
  }

  /** What is inside a model keeps the instance's origin, so that it can be named and matched. */
  private static void inline(Builder builder, Instance instance, Netlist body, Signal output) {
    IntUnaryOperator wires = wires(builder, body);
    for (int index = 0; index < body.cellCount(); index++) {
      if (!(body.cell(index) instanceof Cell.Input)) {
        builder.connect(body.output(index).map(wires), builder.append(body.cell(index).map(wires)));
      }
    }
    for (Port inner : body.ports()) {
      Port port = inner.map(wires);
      Instance.Pin pin = instance.pin(port.name());
      // An open inout reads its own drive.
      Signal read = pin == null ? port.drive() : pin.input();
      builder.connect(port.value(), read.padded(port.value().width(), Net.Z));
      Signal driven = instance.driven(port.name(), output);
      builder.connect(driven, port.drive().padded(driven.width(), Net.Z));
    }
  }
}
