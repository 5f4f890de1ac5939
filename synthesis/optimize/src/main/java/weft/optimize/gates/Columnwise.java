package weft.optimize.gates;

import java.util.List;
import java.util.function.UnaryOperator;
import weft.netlist.Cell;
import weft.netlist.Signal;

/**
 * One view of the gates and multiplexers, whose output bit i reads bit i of each operand and the
 * controls that all bits share.
 */
public final class Columnwise {
  private Columnwise() {}

  public static boolean applies(Cell cell) {
    return cell instanceof Cell.Not || cell instanceof Cell.Bitwise || chooses(cell);
  }

  /** Whether the cell passes one of its operands on. */
  public static boolean chooses(Cell cell) {
    return cell instanceof Cell.Mux || cell instanceof Cell.Select || cell instanceof Cell.Index;
  }

  public static Signal controls(Cell cell) {
    return switch (cell) {
      case Cell.Mux mux -> Signal.of(mux.select());
      case Cell.Select select -> select.conditions();
      case Cell.Index index -> index.index();
      default -> Signal.EMPTY;
    };
  }

  /** For a Mux, true then false; for a Select, the choices then the fallback. */
  public static List<Signal> operands(Cell cell) {
    return switch (cell) {
      case Cell.Mux mux -> List.of(mux.ifTrue(), mux.ifFalse());
      case Cell.Select select -> select.alternatives();
      case Cell.Index index -> index.choices();
      default -> cell.inputs();
    };
  }

  /** The same cell and controls on other operands, of any one width. */
  public static Cell withOperands(Cell cell, List<Signal> operands) {
    return switch (cell) {
      case Cell.Not _ -> new Cell.Not(operands.getFirst());
      case Cell.Bitwise gate -> new Cell.Bitwise(gate.operator(), operands.get(0), operands.get(1));
      case Cell.Mux mux -> new Cell.Mux(mux.select(), operands.get(0), operands.get(1));
      case Cell.Index index -> new Cell.Index(index.index(), operands);
      case Cell.Select select -> {
        List<Signal> choices = operands.subList(0, operands.size() - 1);
        yield new Cell.Select(select.conditions(), choices, operands.getLast(), select.exclusive());
      }
      default -> throw new IllegalArgumentException("not columnwise: " + cell);
    };
  }

  public static Cell mapOperands(Cell cell, UnaryOperator<Signal> change) {
    return withOperands(cell, operands(cell).stream().map(change).toList());
  }
}
