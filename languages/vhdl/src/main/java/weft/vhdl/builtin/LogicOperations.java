package weft.vhdl.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.vhdl.value.Call;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Datum.Bit;
import weft.vhdl.value.Datum.Vector;
import weft.vhdl.value.Logic;
import weft.vhdl.value.Operation;

/** The gates, shifts and conversions of std_logic_1164, which the numeric packages repeat. */
final class LogicOperations {
  private LogicOperations() {}

  static @Nullable Operation find(Overload overload, Indexing gateResults) {
    Gate gate = Gate.named(overload.name());
    if (gate != null) {
      return overload.count() == 1
          ? call -> new Bit(gate.reduce(call.builder(), call.vector(0).codes()))
          : call -> gate(call, overload.name(), gate, gateResults);
    }
    Shift shift = Shift.named(overload.name());
    if (shift != null) {
      return call -> {
        Signal codes = shift.apply(call.builder(), codes(call, 0), false, call.discrete(1));
        return Indexing.FROM_ONE.result(call.vector(0), codes);
      };
    }
    return switch (overload.name()) {
      case "not" -> call -> like(call, 0, Codes.not(call.builder(), codes(call, 0)), gateResults);
      case "??" -> call -> new Bit(Codes.to01(call.bit(0).code(), Net.ZERO));
      case "is_x" -> call -> Datum.of(Codes.hasMetavalue(codes(call, 0)));
      case "std_match" -> LogicOperations::match;
      case "resolved" -> LogicOperations::resolve;
      case "to_bit", "to_bitvector" -> LogicOperations::toBits;
      case "to_01" -> LogicOperations::to01;
      case "to_x01" -> mapping(Codes::toX01, Indexing.FROM_ONE);
      case "to_x01z" -> mapping(Logic::net, Indexing.FROM_ONE);
      case "to_ux01" -> mapping(Codes::toUx01, Indexing.FROM_ONE);
      case "to_stdulogic", "to_stdlogicvector", "to_stdulogicvector" ->
          mapping(code -> code, Indexing.DOWN_TO_ZERO);
      default -> null;
    };
  }

  private static Signal codes(Call call, int index) {
    return call.argument(index) instanceof Vector vector
        ? vector.codes()
        : Signal.of(call.bit(index).code());
  }

  /** A bit or a vector, whichever an argument is. */
  private static Datum like(Call call, int index, Signal codes, Indexing indexing) {
    return call.argument(index) instanceof Vector vector
        ? indexing.result(vector, codes)
        : new Bit(codes.only());
  }

  private static Operation mapping(IntUnaryOperator element, Indexing indexing) {
    return call -> like(call, 0, codes(call, 0).map(element), indexing);
  }

  private static Datum gate(Call call, String name, Gate gate, Indexing indexing) {
    int model = call.argument(0) instanceof Vector ? 0 : 1;
    int width = codes(call, model).width();
    Signal left = spread(call, 0, width);
    Signal right = spread(call, 1, width);
    if (left.width() != right.width()) {
      throw call.abandon(BuiltinProblem.LENGTHS_DIFFER, name, left.width(), right.width());
    }
    return like(call, model, gate.apply(call.builder(), left, right), indexing);
  }

  /** A vector as it is, or a bit repeated. */
  private static Signal spread(Call call, int index, int width) {
    return call.argument(index) instanceof Bit(int code)
        ? Signal.filled(width, code)
        : codes(call, index);
  }

  private static Datum match(Call call) {
    Signal left = codes(call, 0);
    Signal right = codes(call, 1);
    if (left.width() != right.width() || left.isEmpty()) {
      call.report(BuiltinProblem.NEVER_MATCHES, left.width(), right.width());
      return Datum.of(false);
    }
    return new Bit(Codes.to01(Codes.match(call.builder(), left, right), Net.ZERO));
  }

  private static Datum toBits(Call call) {
    int otherwise = call.bit(1).code();
    Signal bits = codes(call, 0).map(code -> Codes.to01(code, otherwise));
    return like(call, 0, bits, Indexing.DOWN_TO_ZERO);
  }

  /** One metavalue turns the whole vector into the replacement. */
  private static Datum to01(Call call) {
    Signal codes = codes(call, 0);
    Signal result =
        Codes.hasMetavalue(codes)
            ? Signal.filled(codes.width(), call.bit(1).code())
            : Logic.nets(codes);
    return like(call, 0, result, Indexing.DOWN_TO_ZERO);
  }

  private static Datum resolve(Call call) {
    Signal drivers = codes(call, 0);
    if (drivers.isConstant()) {
      return new Bit(Codes.resolve(drivers));
    }
    List<Cell.Resolve.Driver> each = new ArrayList<>();
    int pull = Net.Z;
    for (int bit = 0; bit < drivers.width(); bit++) {
      int code = drivers.get(bit);
      if (code == Logic.WEAK_ZERO || code == Logic.WEAK_ONE) {
        pull = Logic.net(code);
      } else {
        each.add(new Cell.Resolve.Driver(Signal.of(Logic.net(code)), null));
      }
    }
    // Drivers that agree give their value, and those that do not leave it open.
    return new Bit(call.builder().add(new Cell.Resolve(Cell.Resolve.Wiring.OR, each, pull)).only());
  }
}
