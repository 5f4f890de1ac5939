package weft.optimize.clocks;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weft.netlist.Boundary;
import weft.netlist.Cell;
import weft.netlist.Clock;
import weft.netlist.Instance;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.optimize.clocks.ClockPath.Gate;
import weft.optimize.clocks.ClockPath.Refused;
import weft.optimize.clocks.ClockPath.Term;
import weft.optimize.clocks.ClockPath.Traced;

/** Follows the net at a clock pin back through gates and one divider. */
final class ClockTracing {
  private static final int DEEPEST_GATING = 64;
  private static final Refused UNDECLARED =
      new Refused("no declared clock reaches it; declare one with create_clock");

  private final Netlist netlist;
  private final ClockView clocks;

  ClockTracing(Netlist netlist, ClockView clocks) {
    this.netlist = netlist;
    this.clocks = clocks;
  }

  ClockPath trace(Clock clock) {
    return trace(clock, true, DEEPEST_GATING);
  }

  private ClockPath trace(Clock clock, boolean mayDivide, int depthLeft) {
    int net = clock.net();
    Cell driver = netlist.driver(net);
    if (driver == null || depthLeft == 0) {
      return UNDECLARED;
    }
    if (clocks.startsAt(net) || driver instanceof Cell.Input || driver instanceof Instance) {
      return clocks.declaredAt(net) > 0 ? new Traced(clock, null, List.of()) : UNDECLARED;
    }
    int bit = netlist.bitOf(net);
    return switch (driver) {
      case Cell.Not not ->
          trace(new Clock(not.a().get(bit), !clock.rising()), mayDivide, depthLeft - 1);
      case Cell.Keep keep ->
          isCrossable(net)
              ? trace(new Clock(keep.a().get(bit), clock.rising()), mayDivide, depthLeft - 1)
              : stopAt(clock);
      case Register divider ->
          mayDivide
              ? divided(clock, divider, depthLeft)
              : new Refused("it is divided from a clock that was not converted");
      default -> gated(clock, driver, mayDivide, depthLeft);
    };
  }

  private boolean isCrossable(int net) {
    Boundary boundary = Boundary.of(netlist.origin(netlist.driverIndex(net)));
    return boundary != null && boundary != Boundary.FIXED;
  }

  /** Gates behind a kept net can still be converted to it. */
  private ClockPath stopAt(Clock clock) {
    return clocks.declaredAt(clock.net()) > 0
        ? new Traced(clock, null, List.of())
        : new Refused("it passes a kept net or a fixed boundary");
  }

  private ClockPath divided(Clock clock, Register divider, int depthLeft) {
    ClockPath source = trace(divider.clock(), false, depthLeft - 1);
    if (source instanceof Traced traced) {
      return traced.isDirect()
          ? new Traced(traced.root(), new Term(clock.net(), clock.rising()), List.of())
          : new Refused("it is divided from a clock that was not converted");
    }
    return source;
  }

  private ClockPath gated(Clock clock, Cell gate, boolean mayDivide, int depthLeft) {
    Conjunction conjunction = Conjunction.of(gate, netlist.bitOf(clock.net()));
    if (conjunction == null) {
      long declared = clocks.declaredAt(clock.net());
      return declared == 0 && !mayDivide
          ? UNDECLARED
          : new Refused(
              declared > 1
                  ? "two clocks meet in its logic"
                  : "it passes logic other than AND, OR and inverters");
    }
    List<Term> carriers =
        conjunction.terms().stream().filter(term -> clocks.declaredAt(term.net()) > 0).toList();
    if (carriers.size() != 1) {
      return new Refused(
          carriers.isEmpty()
              ? "no declared clock enters its gate; declare one with create_clock or create_generated_clock"
              : "two clocks meet in its logic");
    }
    Term carrier = carriers.getFirst();
    boolean rising = clock.rising() == (carrier.level() == conjunction.result());
    ClockPath path = trace(new Clock(carrier.net(), rising), mayDivide, depthLeft - 1);
    for (Term term : conjunction.terms()) {
      path =
          path instanceof Traced traced && !term.equals(carrier)
              ? traced.through(new Gate(term, rising == carrier.level()))
              : path;
    }
    return path;
  }

  /** A gate whose output is {@code result} just when all its terms hold. */
  private record Conjunction(List<Term> terms, boolean result) {
    static @Nullable Conjunction of(Cell cell, int bit) {
      return switch (cell) {
        case Cell.Bitwise(var operator, Signal a, Signal b)
            when operator != Cell.Bitwise.Operator.XOR -> {
          boolean level = operator == Cell.Bitwise.Operator.AND;
          yield new Conjunction(
              List.of(new Term(a.get(bit), level), new Term(b.get(bit), level)), level);
        }
        case Cell.Equal(Signal a, Signal b) when b.isKnown() ->
            new Conjunction(
                IntStream.range(0, a.width())
                    .mapToObj(i -> new Term(a.get(i), b.get(i) == Net.ONE))
                    .toList(),
                true);
        case Cell.Mux(int select, Signal ifTrue, Signal ifFalse)
            when Net.isKnown(ifFalse.get(bit)) ->
            ofChoice(new Term(select, true), ifTrue.get(bit), ifFalse.get(bit));
        case Cell.Mux(int select, Signal ifTrue, Signal ifFalse)
            when Net.isKnown(ifTrue.get(bit)) ->
            ofChoice(new Term(select, false), ifFalse.get(bit), ifTrue.get(bit));
        default -> null;
      };
    }

    private static Conjunction ofChoice(Term chosen, int data, int idle) {
      boolean level = idle == Net.ZERO;
      return new Conjunction(List.of(chosen, new Term(data, level)), level);
    }
  }
}
