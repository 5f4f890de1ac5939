package weft.netlist.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import weft.netlist.Cell;
import weft.netlist.Cell.Bitwise.Operator;
import weft.netlist.Clock;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Range;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.netlist.Value;

/** Reads a cell's operation and operands. */
final class CellParser {
  private final Tokens tokens;
  private final Map<String, Signal> labels;

  CellParser(Tokens tokens, Map<String, Signal> labels) {
    this.tokens = tokens;
    this.labels = labels;
  }

  static List<String> bitNames(String vector, int width) {
    Range range = Range.ofWidth(width);
    return IntStream.range(0, width).mapToObj(bit -> range.bitName(vector, bit)).toList();
  }

  Cell parse(String label, int width) {
    String operation = tokens.next();
    return switch (operation) {
      case "port" -> new Cell.Input(tokens.next(), width);
      case "not" -> new Cell.Not(first());
      case "and" -> new Cell.Bitwise(Operator.AND, first(), next());
      case "or" -> new Cell.Bitwise(Operator.OR, first(), next());
      case "xor" -> new Cell.Bitwise(Operator.XOR, first(), next());
      case "mux" -> new Cell.Mux(net(first()), next(), next());
      case "select" -> select();
      case "index" -> new Cell.Index(first(), rest());
      case "add" -> new Cell.Add(first(), next(), tokens.at(",") ? net(next()) : Net.ZERO);
      case "multiply" -> new Cell.Multiply(first(), next());
      case "divide", "remainder" -> {
        boolean signed = tokens.accept("signed");
        yield new Cell.Divide(first(), next(), signed, operation.equals("remainder"));
      }
      case "equal" -> new Cell.Equal(first(), next());
      case "less" -> {
        boolean signed = tokens.accept("signed");
        yield new Cell.Less(first(), next(), signed);
      }
      case "parity" -> new Cell.Parity(first());
      case "shift" -> new Cell.Shift(either("left", "right"), first(), next(), net(next()));
      case "lut" -> new Cell.Lut(first(), next().toNumber(false).longValue());
      case "resolve" -> resolve();
      case "keep" -> new Cell.Keep(first());
      case "read" -> new Cell.MemoryRead(net(first()), next(), width);
      case "latch" -> new Cell.Latch(net(first()), next(), init(width), names(label, width));
      case "register" -> register(label, width);
      case "memory" -> memory();
      case "instance" -> instance();
      default -> throw tokens.error("unknown operation '" + operation + "'");
    };
  }

  private Signal first() {
    return SignalText.parse(tokens, labels);
  }

  private Signal next() {
    tokens.expect(",");
    return first();
  }

  private List<Signal> rest() {
    List<Signal> rest = new ArrayList<>();
    while (tokens.at(",")) {
      rest.add(next());
    }
    return rest;
  }

  private int net(Signal signal) {
    if (signal.width() != 1) {
      throw tokens.error("expected one bit, found " + signal.width());
    }
    return signal.only();
  }

  private boolean either(String yes, String no) {
    if (tokens.accept(yes)) {
      return true;
    }
    tokens.expect(no);
    return false;
  }

  /** Takes a comma and a keyword if both come next. */
  private boolean clause(String keyword) {
    int start = tokens.position();
    if (tokens.accept(",") && tokens.accept(keyword)) {
      return true;
    }
    tokens.moveTo(start);
    return false;
  }

  private Cell select() {
    boolean exclusive = tokens.accept("exclusive");
    Signal conditions = first();
    List<Signal> choices = new ArrayList<>();
    for (int i = 0; i < conditions.width(); i++) {
      choices.add(next());
    }
    return new Cell.Select(conditions, choices, next(), exclusive);
  }

  private Cell resolve() {
    Cell.Resolve.Wiring wiring = tokens.oneOf(Cell.Resolve.Wiring.values());
    List<Cell.Resolve.Driver> drivers = new ArrayList<>();
    do {
      drivers.add(new Cell.Resolve.Driver(first(), null));
    } while (tokens.accept(","));
    return new Cell.Resolve(wiring, drivers, tokens.accept("pull") ? net(first()) : Net.Z);
  }

  private Clock clock() {
    boolean rising = either("posedge", "negedge");
    return new Clock(net(first()), rising);
  }

  private Cell register(String label, int width) {
    Clock clock = clock();
    Signal data = next();
    int enable = clause("enable") ? net(first()) : Net.ONE;
    Register.Reset reset =
        clause("reset")
            ? new Register.Reset(net(first()), target(), tokens.accept("if_enabled"))
            : Register.Reset.none(width);
    Register.Load load =
        clause("load") ? new Register.Load(net(first()), target()) : Register.Load.none(width);
    return new Register(clock, data, enable, reset, load, init(width), names(label, width));
  }

  private Signal target() {
    tokens.expect("to");
    return first();
  }

  private Signal init(int width) {
    return clause("init") ? first() : Signal.filled(width, Net.X);
  }

  private List<String> names(String label, int width) {
    if (!clause("names")) {
      return bitNames(label, width);
    }
    if (!tokens.accept("{")) {
      return bitNames(tokens.next(), width);
    }
    List<String> names = new ArrayList<>();
    while (!tokens.accept("}")) {
      names.add(tokens.next());
    }
    return List.copyOf(names.reversed());
  }

  private Cell memory() {
    int depth = tokens.number();
    tokens.expect("by");
    int width = tokens.number();
    List<Memory.Write> writes = new ArrayList<>();
    while (clause("write")) {
      tokens.expect("(");
      writes.add(new Memory.Write(clock(), next(), next(), next()));
      tokens.expect(")");
    }
    return new Memory(depth, width, init(depth * width).toBits(), writes);
  }

  private Cell instance() {
    Instance.Kind kind = tokens.oneOf(Instance.Kind.values());
    String type = tokens.next();
    Map<String, Value> parameters = new LinkedHashMap<>();
    if (tokens.accept("#")) {
      tokens.expect("(");
      while (!tokens.accept(")")) {
        String name = tokens.next();
        tokens.expect("=");
        parameters.put(name, OriginText.parseValue(tokens));
        tokens.accept(",");
      }
    }
    List<Instance.Pin> pins = new ArrayList<>();
    tokens.expect("(");
    while (!tokens.accept(")")) {
      pins.add(pin());
      tokens.accept(",");
    }
    return new Instance(kind, type, parameters, pins);
  }

  private Instance.Pin pin() {
    Direction direction = tokens.oneOf(Direction.values());
    String name = tokens.next();
    if (!direction.reads()) {
      tokens.expect(":");
      return Instance.Pin.output(name, tokens.number());
    }
    tokens.expect("=");
    Signal input = first();
    return new Instance.Pin(name, direction, input.width(), input);
  }
}
