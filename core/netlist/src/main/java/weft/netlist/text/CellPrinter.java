package weft.netlist.text;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import weft.netlist.Cell;
import weft.netlist.Clock;
import weft.netlist.Instance;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Register;
import weft.netlist.Signal;

/** Prints a cell's operation and operands. */
final class CellPrinter {
  private final Function<Signal, String> signals;

  CellPrinter(Function<Signal, String> signals) {
    this.signals = signals;
  }

  String print(Cell cell) {
    return switch (cell) {
      case Cell.Input input -> "port " + Tokens.spell(input.port());
      case Cell.Not _ -> plain("not", cell);
      case Cell.Bitwise bitwise -> plain(Tokens.keyword(bitwise.operator()), cell);
      case Cell.Mux _ -> plain("mux", cell);
      case Cell.Select select -> plain(select.exclusive() ? "select exclusive" : "select", cell);
      case Cell.Index _ -> plain("index", cell);
      case Cell.Add _ -> plain("add", cell);
      case Cell.Multiply _ -> plain("multiply", cell);
      case Cell.Divide divide ->
          plain((divide.remainder() ? "remainder" : "divide") + sign(divide.signed()), cell);
      case Cell.Equal _ -> plain("equal", cell);
      case Cell.Less less -> plain("less" + sign(less.signed()), cell);
      case Cell.Parity _ -> plain("parity", cell);
      case Cell.Shift shift -> plain(shift.left() ? "shift left" : "shift right", cell);
      case Cell.Lut(Signal address, long truth) ->
          plain("lut", cell) + ", " + signals.apply(Signal.constant(1 << address.width(), truth));
      case Cell.Resolve resolve ->
          plain("resolve " + Tokens.keyword(resolve.wiring()), cell)
              + (resolve.pull() == Net.Z ? "" : " pull " + net(resolve.pull()));
      case Cell.Keep _ -> plain("keep", cell);
      case Cell.MemoryRead _ -> plain("read", cell);
      case Cell.Latch latch -> plain("latch", cell) + state(latch.init(), latch.names());
      case Register register -> register(register);
      case Memory memory -> memory(memory);
      case Instance instance -> instance(instance);
    };
  }

  private static String sign(boolean signed) {
    return signed ? " signed" : "";
  }

  private String plain(String operation, Cell cell) {
    return operation + " " + list(cell.inputs());
  }

  private String list(List<Signal> operands) {
    return String.join(", ", operands.stream().map(signals).toList());
  }

  private String net(int net) {
    return signals.apply(Signal.of(net));
  }

  private String clock(Clock clock) {
    return (clock.rising() ? "posedge " : "negedge ") + net(clock.net());
  }

  private String register(Register register) {
    List<String> parts = new ArrayList<>();
    parts.add("register " + clock(register.clock()));
    parts.add(signals.apply(register.data()));
    if (register.enable() != Net.ONE) {
      parts.add("enable " + net(register.enable()));
    }
    Register.Reset reset = register.reset();
    if (reset.exists()) {
      String condition = reset.needsEnable() ? " if_enabled" : "";
      parts.add("reset " + net(reset.active()) + " to " + signals.apply(reset.value()) + condition);
    }
    Register.Load load = register.load();
    if (load.exists()) {
      parts.add("load " + net(load.active()) + " to " + signals.apply(load.value()));
    }
    return String.join(", ", parts) + state(register.init(), register.names());
  }

  private String state(Signal init, List<String> names) {
    String start = init.isAll(Net.X) ? "" : ", init " + signals.apply(init);
    String vector = names.isEmpty() ? "" : names.getFirst().replaceFirst("\\[0]$", "");
    if (names.equals(CellParser.bitNames(vector, names.size()))) {
      return start + ", names " + Tokens.spell(vector);
    }
    StringJoiner each = new StringJoiner(" ", ", names {", "}");
    names.reversed().forEach(name -> each.add(Tokens.quote(name)));
    return start + each;
  }

  private String memory(Memory memory) {
    StringBuilder out = new StringBuilder("memory " + memory.depth() + " by " + memory.wordWidth());
    for (Memory.Write write : memory.writes()) {
      out.append(", write (").append(clock(write.clock())).append(", ");
      out.append(list(List.of(write.address(), write.data(), write.enables()))).append(')');
    }
    if (memory.contents().hasKnownBit()) {
      out.append(", init ").append(memory.contents());
    }
    return out.toString();
  }

  private String instance(Instance instance) {
    StringJoiner parameters = new StringJoiner(", ", " #(", ")").setEmptyValue("");
    instance
        .parameters()
        .forEach(
            (name, value) -> parameters.add(Tokens.spell(name) + " = " + OriginText.print(value)));
    StringJoiner pins = new StringJoiner(", ", " (", ")");
    for (Instance.Pin pin : instance.pins()) {
      String head = Tokens.keyword(pin.direction()) + " " + Tokens.spell(pin.name());
      pins.add(
          pin.direction().reads()
              ? head + " = " + signals.apply(pin.input())
              : head + ":" + pin.width());
    }
    String kind = Tokens.keyword(instance.kind());
    return "instance " + kind + " " + Tokens.spell(instance.type()) + parameters + pins;
  }
}
