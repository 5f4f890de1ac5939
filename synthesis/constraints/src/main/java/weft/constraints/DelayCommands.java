package weft.constraints;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import weft.constraints.PortDelayTable.Level;
import weft.constraints.Quantities.Valued;
import weft.constraints.objects.DesignObject;
import weft.constraints.objects.DesignObject.PortBit;
import weft.constraints.objects.Kind;
import weft.netlist.Direction;
import weft.netlist.Port;
import weft.tcl.Call;
import weft.tcl.Command;
import weft.tcl.Interpreter;
import weft.tcl.Option;
import weft.timing.ClockReference;
import weft.timing.Edges;
import weft.timing.Point;
import weft.timing.PortDelay;
import weft.timing.RegisterDelay;

/** The commands that put delays on ports and registers. */
record DelayCommands(Operands operands, Draft draft) {
  private static final Option<String> CLOCK = Option.text("-clock", "CLOCK", "The reference clock");
  private static final Option<String> CLOCK_FALL = Option.flag("-clock_fall", "Its falling edge");
  private static final Option<String> MAX = Option.flag("-max", "The longest delay");
  private static final Option<String> MIN =
      Option.flag("-min", "The shortest delay; only forwarded");
  private static final Option<String> RISE = Option.flag("-rise", "For rising data");
  private static final Option<String> FALL = Option.flag("-fall", "For falling data");
  private static final Option<String> ADD = Option.flag("-add_delay", "Keep earlier delays");
  private static final Option<String> REFERENCE =
      Option.text("-ref", "CLOCK:r|f", "The reference edge");
  private static final Option<String> DEFAULT =
      Option.flag("-default", "For ports with no delay of their own");
  private static final Option<Long> ROUTE =
      Option.of("-route", "NS", Quantities.TIME, "Added in synthesis only");
  private static final Option<Long> IMPROVE =
      Option.of("-improve", "NS", Quantities.TIME, "An old name for -route");

  void defineIn(Interpreter tcl, Ledger ledger) {
    for (boolean input : List.of(true, false)) {
      String side = input ? "input" : "output";
      String summary = "Sets the time that " + side + "s spend outside the chip";
      tcl.define(
          ledger.constraint(
              Command.named("set_" + side + "_delay", summary)
                  .options(CLOCK, CLOCK_FALL, MAX, MIN, RISE, FALL, ADD, ROUTE)
                  .words("NS PORT...", 0, Command.ANY),
              (call, statement) ->
                  addToPorts(
                      call,
                      statement,
                      input,
                      Quantities.take(call, Quantities.TIME, "the delay"),
                      call.has(ADD))));
      tcl.define(
          ledger.constraint(
              Command.named("define_" + side + "_delay", summary + ", in the legacy dialect")
                  .options(DEFAULT, REFERENCE, ROUTE, IMPROVE)
                  .words("PORT... NS", 0, Command.ANY),
              (call, statement) -> addToPorts(call, statement, input, optionalDelay(call), true)));
      tcl.define(
          ledger.constraint(
              Command.named(
                      "define_reg_" + side + "_delay",
                      "Tightens paths at registers, in synthesis only")
                  .alias("set_reg_" + side + "_delay")
                  .options(ROUTE, IMPROVE)
                  .words("REGISTER...", 0, Command.ANY),
              (call, statement) -> addToRegisters(call, statement, input)));
    }
  }

  /** The legacy commands may have only a route delay. */
  private static Valued<Long> optionalDelay(Call call) {
    boolean hasValue = call.words().stream().anyMatch(word -> word.strip().matches("[-+.\\d].*"));
    return hasValue
        ? Quantities.take(call, Quantities.TIME, "the delay")
        : new Valued<>(0L, call.words());
  }

  private static long route(Call call) {
    return call.get(ROUTE, 0L) + call.get(IMPROVE, 0L);
  }

  private void addToPorts(
      Call call, Statement statement, boolean input, Valued<Long> delay, boolean beside) {
    long route = route(call);
    List<PortBit> ports = ports(call, statement, input, delay.others());
    List<@Nullable ClockReference> references = references(call, statement);
    Map<Integer, Long> bitsNamed =
        ports.stream().collect(Collectors.groupingBy(PortBit::port, Collectors.counting()));
    Edges data = PathEnd.edges(call.has(RISE), call.has(FALL));
    for (PortBit bit : ports) {
      Port port = operands.catalogue().port(bit);
      Level named = bitsNamed.getOrDefault(bit.port(), 0L) < port.width() ? Level.BIT : Level.PORT;
      boolean keepsEarlier = beside;
      for (ClockReference reference : references) {
        Point.PortBit point = new Point.PortBit(port.name(), bit.bit());
        var added =
            new PortDelay(
                point, input, reference, Quantities.check(call, MAX, MIN), delay.value(), route);
        draft
            .portDelays()
            .add(added, call.has(DEFAULT) ? Level.DEFAULT : named, data, keepsEarlier);
        keepsEarlier = true;
      }
    }
  }

  private List<PortBit> ports(Call call, Statement statement, boolean input, List<String> words) {
    List<DesignObject> named =
        call.has(DEFAULT)
            ? operands.catalogue().all(Kind.PORT)
            : operands.resolver().resolve(call, words, List.of(Kind.PORT)).objects();
    Direction wrong = input ? Direction.OUTPUT : Direction.INPUT;
    List<PortBit> ports = new ArrayList<>();
    for (DesignObject object : named) {
      if (object instanceof PortBit bit && operands.catalogue().direction(bit) != wrong) {
        ports.add(bit);
      }
    }
    if (ports.isEmpty() && !call.has(DEFAULT)) {
      if (!named.isEmpty()) {
        statement.report(
            ConstraintProblem.WRONG_OBJECT,
            operands.name(named.getFirst()),
            input ? "given an input delay" : "given an output delay");
      }
      statement.drop(ConstraintProblem.EMPTY_LIST, "the list of ports");
    }
    return ports;
  }

  /** The reference edges; one null if the command names no clock, and none if it is not found. */
  private List<@Nullable ClockReference> references(Call call, Statement statement) {
    Option<String> option = call.has(REFERENCE) ? REFERENCE : CLOCK;
    if (!call.has(option)) {
      return Collections.singletonList(null);
    }
    List<@Nullable ClockReference> edges = new ArrayList<>();
    for (ClockReference clock :
        operands.requiredClocks(call, statement, call.all(option), option.name())) {
      boolean falls = call.has(CLOCK_FALL) || clock.edges() == Edges.FALL;
      edges.add(new ClockReference(clock.clock(), falls ? Edges.FALL : Edges.RISE));
    }
    return Collections.unmodifiableList(edges);
  }

  private void addToRegisters(Call call, Statement statement, boolean input) {
    Valued<Long> given = optionalDelay(call);
    long delay = given.value() + route(call);
    List<DesignObject> registers =
        operands
            .resolver()
            .resolve(call, given.others(), List.of(Kind.INSTANCE, Kind.PIN))
            .objects()
            .stream()
            .map(operands.catalogue()::owner)
            .filter(operands.queries().properties()::isSequential)
            .distinct()
            .toList();
    if (registers.isEmpty()) {
      statement.drop(ConstraintProblem.EMPTY_LIST, "the list of registers");
    }
    for (DesignObject register : registers) {
      draft.add(
          new RegisterDelay(Objects.requireNonNull(draft.marks().keep(register)), input, delay));
    }
  }
}
