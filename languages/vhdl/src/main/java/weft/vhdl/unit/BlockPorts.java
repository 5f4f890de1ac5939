package weft.vhdl.unit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weft.netlist.Direction;
import weft.vhdl.run.Evaluator;
import weft.vhdl.run.Names;
import weft.vhdl.store.Reference;
import weft.vhdl.tree.Association;
import weft.vhdl.tree.Concurrent;
import weft.vhdl.tree.DataObject;
import weft.vhdl.value.Datum;

/** The generics and ports of a block statement. */
final class BlockPorts {
  private BlockPorts() {}

  /** A port with one plain name for its actual is that name. Any other is a signal of its own. */
  static void connect(Level outer, Level inner, Concurrent.Block block) {
    Evaluator trial = outer.trial(outer.environment, block.span());
    Evaluator inside = inner.evaluator(block.span());
    Formals formals =
        Formals.settle(
            block.header(),
            inside,
            new MappedActuals(trial, block.generics(), block.ports(), false));
    List<Association> copied = new ArrayList<>();
    Map<DataObject, Reference> signals = new LinkedHashMap<>();
    formals
        .ports()
        .forEach(
            (port, layout) -> {
              List<Association> own = PortMap.of(port, block.ports());
              if (own.size() == 1 && isPlain(own.getFirst())) {
                inner.bind(
                    port, trial.reference(own.getFirst().actual()).viewedAs(trial.run(), layout));
                return;
              }
              if (Formals.directionOf(port) == Direction.INOUT && !own.isEmpty()) {
                throw inside
                    .run()
                    .at(port.span())
                    .unsupported("a converted or split inout port of a block");
              }
              Reference signal =
                  new ModuleObjects(inner.body, inner.prefix)
                      .create(inside, port, layout, formals.defaultOf(port));
              inner.bind(port, signal);
              signals.put(port, signal);
              copied.addAll(own);
            });
    if (!copied.isEmpty()) {
      PortMap map = new PortMap(formals, copied);
      outer.body.add(
          () ->
              outer.process(
                      outer.environment, block.span(), evaluator -> copy(evaluator, map, signals))
                  ::build);
    }
  }

  private static boolean isPlain(Association association) {
    return association.isWhole()
        && association.converted() == null
        && Names.isName(association.actual());
  }

  private static void copy(Evaluator outer, PortMap map, Map<DataObject, Reference> signals) {
    Map<DataObject, Datum> read = map.inward(outer);
    Map<DataObject, Datum> driven = new HashMap<>();
    signals.forEach(
        (port, signal) -> {
          Datum value = read.get(port);
          if (value != null) {
            signal.write(outer.run(), value);
          } else if (Formals.directionOf(port).drives()) {
            driven.put(port, signal.read(outer.run()));
          }
        });
    map.outward(outer, driven);
  }
}
