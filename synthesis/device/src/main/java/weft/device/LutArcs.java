package weft.device;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import weft.device.CellTiming.Sense;
import weft.device.CellTiming.Through;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;

/** The arcs of a LUT primitive. */
public final class LutArcs {
  private static final List<String> INPUTS = List.of("I0", "I1", "I2", "I3", "I4", "I5");

  private LutArcs() {}

  /** The arcs of a LUT with the inputs {@code I0} upward and the output {@code O}. */
  public static CellTiming of(Instance lut, long truth, IntUnaryOperator delayOfInput) {
    return of(lut, INPUTS, "O", truth, delayOfInput);
  }

  /** One arc for each input that is not tied off, with the delay that a function gives it. */
  public static CellTiming of(
      Instance lut, List<String> inputs, String output, long truth, IntUnaryOperator delayOfInput) {
    int[] nets = new int[inputs.size()];
    long rows = -1;
    for (int input = 0; input < nets.length; input++) {
      Pin pin = lut.pin(inputs.get(input));
      nets[input] = pin == null || pin.width() == 0 ? Net.ZERO : pin.input().get(0);
      if (Net.isConstant(nets[input])) {
        rows &= Sense.rowsWhere(input, nets[input] == Net.ONE);
      }
    }
    List<Through> arcs = new ArrayList<>(nets.length);
    for (int input = 0; input < nets.length; input++) {
      if (!Net.isConstant(nets[input])) {
        Sense sense = Sense.of(truth, rows, input);
        arcs.add(new Through(inputs.get(input), output, delayOfInput.applyAsInt(input), sense));
      }
    }
    return CellTiming.combinational(arcs);
  }
}
