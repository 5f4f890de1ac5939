package weft.optimize.simplify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.netlist.Cell;
import weft.netlist.Liveness;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Port;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.optimize.Findings;
import weft.optimize.gates.Columnwise;

/** Finds the bits that the outputs depend on, and narrows every cell to them. */
public final class TrimUnreadBits {
  private final Netlist netlist;
  private final Findings findings;
  private final boolean[] demanded;

  /** For each cell, one more than its highest demanded bit. */
  private final int[] demandedWidths;

  private final IntArrayList pending = new IntArrayList();

  private TrimUnreadBits(Netlist netlist, Findings findings) {
    this.netlist = netlist;
    this.findings = findings;
    demanded = new boolean[netlist.netCount()];
    demandedWidths = new int[netlist.cellCount()];
  }

  public static Netlist run(Netlist netlist, Findings findings) {
    TrimUnreadBits pass = new TrimUnreadBits(netlist, findings);
    pass.propagate();
    return Rewriter.rewrite(netlist, pass::narrow);
  }

  private void propagate() {
    for (Port port : netlist.ports()) {
      demand(port.drive());
    }
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (Liveness.isRoot(netlist.cell(index), netlist.origin(index))) {
        demand(netlist.output(index));
        netlist.cell(index).inputs().forEach(this::demand);
      }
    }
    while (!pending.isEmpty()) {
      int net = pending.popInt();
      int index = netlist.driverIndex(net);
      int bit = netlist.bitOf(net);
      demandOperands(netlist.cell(index), bit, demandedWidths[index]);
      demandedWidths[index] = Math.max(demandedWidths[index], bit + 1);
    }
  }

  private void demandOperands(Cell cell, int bit, int widthBefore) {
    List<Signal> columns = columns(cell);
    for (Signal operand : columns) {
      demand(operand.get(bit));
    }
    List<Signal> rippling = ripplingOperands(cell);
    for (Signal operand : rippling) {
      for (int lower = widthBefore; lower <= bit; lower++) {
        demand(operand.get(lower));
      }
    }
    if (widthBefore == 0) {
      demandControls(cell, columns.isEmpty() && rippling.isEmpty());
    }
  }

  /** The operands of which an output bit reads the same bit. */
  private static List<Signal> columns(Cell cell) {
    return switch (cell) {
      case Register register -> List.of(register.data(), register.load().value());
      case Cell.Latch latch -> List.of(latch.data());
      default -> Columnwise.applies(cell) ? Columnwise.operands(cell) : List.of();
    };
  }

  /** The operands of which an output bit reads the same and all lower bits. */
  private static List<Signal> ripplingOperands(Cell cell) {
    return switch (cell) {
      case Cell.Add add -> List.of(add.a(), add.b());
      case Cell.Multiply multiply -> List.of(multiply.a(), multiply.b());
      case Cell.Shift shift when shift.left() -> List.of(shift.value());
      default -> List.of();
    };
  }

  private void demandControls(Cell cell, boolean readsEverything) {
    if (readsEverything) {
      cell.inputs().forEach(this::demand);
      return;
    }
    demand(
        switch (cell) {
          case Register register -> register.controls();
          case Cell.Latch latch -> Signal.of(latch.enable());
          case Cell.Add add -> Signal.of(add.carryIn());
          case Cell.Shift shift -> Signal.concat(shift.amount(), Signal.of(shift.fill()));
          default -> Columnwise.controls(cell);
        });
  }

  private void demand(Signal signal) {
    for (int bit = 0; bit < signal.width(); bit++) {
      demand(signal.get(bit));
    }
  }

  private void demand(int net) {
    if (!Net.isConstant(net) && !demanded[net]) {
      demanded[net] = true;
      pending.push(net);
    }
  }

  private @Nullable Signal narrow(int index, Rewriter rewriter) {
    Cell source = netlist.cell(index);
    boolean ripples = !ripplingOperands(source).isEmpty();
    IntArrayList kept = new IntArrayList();
    for (int bit = 0; bit < demandedWidths[index]; bit++) {
      if (ripples || demanded[netlist.firstNet(index) + bit]) {
        kept.add(bit);
      }
    }
    if (kept.size() == source.width() || (!ripples && columns(source).isEmpty())) {
      return null;
    }
    if (source instanceof Register register) {
      logRemoved(index, register);
    }
    if (kept.isEmpty()) {
      return Signal.filled(source.width(), Net.X);
    }
    int[] bits = kept.toIntArray();
    Signal output = rewriter.builder().add(pick(source, bits).map(rewriter::map));
    return output.spread(bits, source.width());
  }

  private static Cell pick(Cell cell, int[] bits) {
    return switch (cell) {
      case Register register -> register.pick(bits);
      case Cell.Latch latch -> latch.pick(bits);
      case Cell.Add(Signal a, Signal b, int carry) ->
          new Cell.Add(a.pick(bits), b.pick(bits), carry);
      case Cell.Multiply(Signal a, Signal b) -> new Cell.Multiply(a.pick(bits), b.pick(bits));
      case Cell.Shift shift ->
          new Cell.Shift(shift.left(), shift.value().pick(bits), shift.amount(), shift.fill());
      default -> Columnwise.mapOperands(cell, operand -> operand.pick(bits));
    };
  }

  private void logRemoved(int index, Register register) {
    RemovalLog log = new RemovalLog(netlist.origin(index));
    for (int bit = 0; bit < register.width(); bit++) {
      if (!demanded[netlist.firstNet(index) + bit]) {
        log.add(register.names().get(bit), "nothing reads it");
      }
    }
    log.writeTo(findings);
  }
}
