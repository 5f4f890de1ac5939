package weft.prove.step;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import weft.netlist.Cell;
import weft.netlist.Instance;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Signal;

/**
 * Instances and memories that both netlists have. If a pair is given equal inputs, it gives equal
 * outputs, whatever is inside.
 */
final class Pairing {
  private final Step step;
  private final int[] partners;
  private final BitSet taken = new BitSet();

  Pairing(Step step) {
    this.step = step;
    Netlist before = step.before();
    partners = new int[before.cellCount()];
    Arrays.fill(partners, Netlist.NO_CELL);
    IntArrayList left = new IntArrayList();
    for (int index = 0; index < partners.length; index++) {
      if ((before.cell(index) instanceof Instance || before.cell(index) instanceof Memory)
          && !pairByImage(index)) {
        left.add(index);
      }
    }
    if (!left.isEmpty()) {
      pairByName(left);
    }
  }

  private boolean pairByImage(int index) {
    int image =
        step.before().cell(index).width() == 0 ? Net.X : step.image(step.before().firstNet(index));
    return !Net.isConstant(image) && pair(index, step.after().driverIndex(image));
  }

  /** A name may repeat or be missing, so the order of the cells breaks ties. */
  private void pairByName(IntArrayList cells) {
    Map<String, Deque<Integer>> byName = new HashMap<>();
    Netlist after = step.after();
    for (int index = 0; index < after.cellCount(); index++) {
      if (!taken.get(index) && isNamed(after, index)) {
        byName.computeIfAbsent(key(after, index), _ -> new ArrayDeque<>()).add(index);
      }
    }
    for (int index : cells.toIntArray()) {
      Deque<Integer> namesakes =
          isNamed(step.before(), index) ? byName.get(key(step.before(), index)) : null;
      if (namesakes != null && !namesakes.isEmpty() && pair(index, namesakes.getFirst())) {
        namesakes.removeFirst();
      }
    }
  }

  private static boolean isNamed(Netlist netlist, int index) {
    Cell cell = netlist.cell(index);
    return (cell instanceof Instance || cell instanceof Memory)
        && (cell.width() == 0 || !netlist.origin(index).name().isEmpty());
  }

  private static String key(Netlist netlist, int index) {
    return netlist.origin(index).path()
        + " "
        + (netlist.cell(index) instanceof Instance instance ? instance.type() : "");
  }

  private boolean pair(int first, int second) {
    boolean fits =
        (!taken.get(second) || isRom(step.before().cell(first)))
            && areAlike(step.before().cell(first), step.after().cell(second));
    if (fits) {
      partners[first] = second;
      taken.set(second);
    }
    return fits;
  }

  private static boolean isRom(Cell cell) {
    return cell instanceof Memory memory && memory.writes().isEmpty();
  }

  private static boolean areAlike(Cell first, Cell second) {
    if (first instanceof Memory a && second instanceof Memory b) {
      return a.depth() == b.depth()
          && a.wordWidth() == b.wordWidth()
          && a.contents().equals(b.contents());
    }
    return first instanceof Instance a
        && second instanceof Instance b
        && a.type().equals(b.type())
        && a.parameters().equals(b.parameters())
        && a.pins().stream()
            .allMatch(pin -> !pin.direction().reads() || pin.input().isAll(Net.Z) || hasPin(b, pin))
        && b.pins().stream()
            .allMatch(pin -> !pin.direction().reads() || isAsIfOpen(b, pin) || hasPin(a, pin));
  }

  /**
   * The open pins of a black box are tied to 0; those of a primitive have defaults of their own.
   */
  private static boolean isAsIfOpen(Instance instance, Instance.Pin pin) {
    return pin.input().isAll(Net.Z)
        || (instance.kind() == Instance.Kind.BLACK_BOX && pin.input().isAll(Net.ZERO));
  }

  private static boolean hasPin(Instance instance, Instance.Pin pin) {
    Instance.Pin other = instance.pin(pin.name());
    if (other == null || other.direction() != pin.direction()) {
      return false;
    }
    // A netlist declares a black box once, with the widest of its pins.
    Signal wider = (other.width() > pin.width() ? other : pin).input();
    return other.width() == pin.width()
        || (instance.kind() == Instance.Kind.BLACK_BOX
            && (wider.isEmpty()
                || wider.from(Math.min(other.width(), pin.width())).isAll(Net.ZERO)));
  }

  /** The cell after that goes with a cell before, or {@link Netlist#NO_CELL}. */
  int partner(int cell) {
    return partners[cell];
  }

  boolean isPartner(int cellAfter) {
    return taken.get(cellAfter);
  }

  /**
   * The output of the partner that goes with an output of an instance before; X if there is none.
   */
  int partnerOutput(int net) {
    int cell = step.before().driverIndex(net);
    if (partners[cell] == Netlist.NO_CELL
        || !(step.before().cell(cell) instanceof Instance instance)) {
      return Net.X;
    }
    Instance.PinBit pin = instance.drivingPin(step.before().bitOf(net));
    Signal driven =
        ((Instance) step.after().cell(partners[cell]))
            .driven(pin.pin().name(), step.after().output(partners[cell]));
    return pin.bit() < driven.width() ? driven.get(pin.bit()) : Net.X;
  }
}
