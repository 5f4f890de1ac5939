package weft.vhdl.builtin;

import org.jspecify.annotations.Nullable;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Cell.Bitwise.Operator;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.vhdl.value.Logic;

/** The logical operators over nine values. */
enum Gate {
  AND(Operator.AND, false),
  NAND(Operator.AND, true),
  OR(Operator.OR, false),
  NOR(Operator.OR, true),
  XOR(Operator.XOR, false),
  XNOR(Operator.XOR, true);

  private final Operator operator;
  private final boolean inverts;

  Gate(Operator operator, boolean inverts) {
    this.operator = operator;
    this.inverts = inverts;
  }

  static @Nullable Gate named(String name) {
    for (Gate gate : values()) {
      if (gate.name().equalsIgnoreCase(name)) {
        return gate;
      }
    }
    return null;
  }

  /** One gate for each pair of elements. */
  Signal apply(Builder builder, Signal a, Signal b) {
    if (Codes.hasMetavalue(a) || Codes.hasMetavalue(b)) {
      return Signal.generate(a.width(), bit -> reduce(builder, Signal.of(a.get(bit), b.get(bit))));
    }
    Signal result = builder.add(new Cell.Bitwise(operator, Logic.nets(a), Logic.nets(b)));
    return inverts ? builder.not(result) : result;
  }

  /** One gate over all the elements. */
  int reduce(Builder builder, Signal codes) {
    int result = Codes.hasMetavalue(codes) ? withMetavalues(codes) : of(builder, codes);
    return inverts ? Codes.not(builder, result) : result;
  }

  private int of(Builder builder, Signal codes) {
    Signal nets = Logic.nets(codes);
    return switch (operator) {
      case AND -> builder.all(nets);
      case OR -> builder.any(nets);
      case XOR -> builder.parity(nets);
    };
  }

  /**
   * A controlling input hides the metavalues, and without one the result is a don't-care. So if a
   * net might control the gate, the controlled value is right either way.
   */
  private int withMetavalues(Signal codes) {
    int controlling = Net.of(operator == Operator.OR);
    boolean mayBeControlled = !codes.isConstant() || Logic.nets(codes).contains(controlling);
    return operator != Operator.XOR && mayBeControlled ? controlling : Codes.unknownFrom(codes);
  }
}
