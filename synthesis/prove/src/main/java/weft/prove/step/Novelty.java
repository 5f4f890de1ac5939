package weft.prove.step;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import weft.netlist.Cell;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.prove.frame.Frame;

/** Which state a step has added or removed, and which logic rests on that. */
final class Novelty {
  private final Step step;
  private final Pairing pairing;

  /** The nets after that are the image of any net, and of one that holds state. */
  private final BitSet images = new BitSet();

  private final BitSet imagesOfState = new BitSet();
  private final Map<Integer, Boolean> cellsBefore = new HashMap<>();
  private final Map<Integer, Boolean> cellsOnLost = new HashMap<>();
  private final Map<Integer, Boolean> cellsAfter = new HashMap<>();

  Novelty(Step step, Pairing pairing) {
    this.step = step;
    this.pairing = pairing;
    for (int net = Net.FIRST_DRIVEN; net < step.images().length; net++) {
      if (step.images()[net] != Reference.NONE) {
        int image = Reference.net(step.images()[net]);
        images.set(image);
        if (Frame.holdsState(step.before(), net)) {
          imagesOfState.set(image);
        }
      }
    }
  }

  /** Whether a net after holds state that no state before is claimed to be. */
  boolean isNew(int net) {
    return Frame.holdsState(step.after(), net)
        && !imagesOfState.get(net)
        && step.twins()[net] == Reference.NONE
        && step.shadows()[net] == Reference.NONE
        && !step.placements().containsKey(new Placement.Home(net, 0));
  }

  /** Whether the claim about a net of logic could hold for reasons of history. */
  boolean restsOnNewState(int net) {
    return restsBefore(step.before().driverIndex(net))
        || restsAfter(Reference.net(step.images()[net]));
  }

  /** Whether a net before is, or is plain logic of, a register that has no image. */
  boolean restsOnLostRegister(int net) {
    Cell cell = step.before().driver(net);
    if (cell == null || (cell instanceof Register && step.images()[net] != Reference.NONE)) {
      return false;
    }
    return cell instanceof Register
        || (cell.isCombinational()
            && anyInput(
                cellsOnLost,
                step.before().driverIndex(net),
                cell,
                input -> step.images()[input] == Reference.NONE && restsOnLostRegister(input)));
  }

  private boolean restsBefore(int index) {
    Cell cell = step.before().cell(index);
    if (!cell.isCombinational()) {
      return cell instanceof Register
          || cell instanceof Cell.Latch
          || (cell instanceof Memory && pairing.partner(index) == Netlist.NO_CELL);
    }
    return anyInput(
        cellsBefore,
        index,
        cell,
        net -> step.images()[net] == Reference.NONE && restsBefore(step.before().driverIndex(net)));
  }

  private boolean restsAfter(int net) {
    Cell cell = step.after().driver(net);
    int index = step.after().driverIndex(net);
    if (cell == null || !cell.isCombinational()) {
      return isNew(net) || (cell instanceof Memory && !pairing.isPartner(index));
    }
    return anyInput(
        cellsAfter,
        index,
        cell,
        input -> isNew(input) || (!images.get(input) && restsAfter(input)));
  }

  private static boolean anyInput(
      Map<Integer, Boolean> known, int index, Cell cell, IntPredicate test) {
    if (known.putIfAbsent(index, false) == null) {
      known.put(
          index, !Signal.concat(cell.inputs()).all(net -> Net.isConstant(net) || !test.test(net)));
    }
    return known.getOrDefault(index, false);
  }
}
