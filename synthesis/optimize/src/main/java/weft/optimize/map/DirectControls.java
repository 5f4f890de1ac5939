package weft.optimize.map;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import weft.logic.Aig;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Loads;
import weft.netlist.NamedSignal;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Port;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.netlist.Value;
import weft.optimize.Conditions;
import weft.optimize.PassContext;

/**
 * Obeys {@code syn_direct_enable}, {@code syn_direct_reset} and {@code syn_direct_set}. Such a net
 * alone drives the pin of each flip-flop that is proved to hold, clear or set under it, and all
 * other conditions go to the data.
 */
final class DirectControls {
  /** Marks a register that has such a control. */
  static final String MARK = Attribute.PRIVATE + "direct_control";

  private enum Kind {
    RESET,
    SET,
    ENABLE;

    String attribute() {
      return "syn_direct_" + name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One marked net.
   *
   * @param reach the cells that it reaches through logic
   */
  private record Request(Kind kind, int net, BitSet reach, Attribute attribute, String object) {}

  /** A request that holds for a bit, while its net is at a level. */
  private record Match(Request request, boolean level) {}

  private final Netlist netlist;
  private final List<Request> requests;
  private final Conditions conditions;
  private final Aig aig;
  private final Rewriter rewriter;
  private final Builder builder;
  private final Set<String> met = new HashSet<>();

  private DirectControls(Netlist netlist, List<Request> requests) {
    this.netlist = netlist;
    this.requests = requests;
    conditions = new Conditions(netlist);
    aig = conditions.aig();
    rewriter = new Rewriter(netlist);
    builder = rewriter.builder();
  }

  static Netlist run(Netlist netlist, PassContext context) {
    List<Request> requests = requests(netlist);
    if (requests.isEmpty()) {
      return netlist;
    }
    DirectControls pass = new DirectControls(netlist, requests);
    Netlist result = pass.rewriter.run((index, _) -> pass.replace(index));
    for (Request request : requests) {
      if (pass.met.add(key(request))) {
        context.unmet(request.attribute(), request.object(), "it controls no flip-flop by itself");
      }
    }
    return result;
  }

  private static String key(Request request) {
    return request.kind() + " " + request.object();
  }

  private static List<Request> requests(Netlist netlist) {
    List<NamedSignal> signals = new ArrayList<>(netlist.names());
    for (Port port : netlist.ports()) {
      signals.add(new NamedSignal(port.origin(), port.range(), port.value()));
    }
    signals.removeIf(signal -> signal.origin().attributes().isEmpty());
    List<Request> requests = new ArrayList<>();
    Loads loads = null;
    for (Kind kind : Kind.values()) {
      for (NamedSignal signal : signals) {
        Attribute asked = signal.origin().attributes().find(kind.attribute());
        for (int bit = 0; asked != null && asked.isOn() && bit < signal.signal().width(); bit++) {
          loads = loads == null ? new Loads(netlist) : loads;
          int net = signal.signal().get(bit);
          BitSet reach = reach(netlist, loads, net);
          requests.add(new Request(kind, net, reach, asked, signal.origin().path()));
        }
      }
    }
    return requests;
  }

  private static BitSet reach(Netlist netlist, Loads loads, int start) {
    BitSet reached = new BitSet();
    IntArrayList pending = IntArrayList.of(start);
    while (!pending.isEmpty()) {
      loads.forEachReader(
          pending.popInt(),
          reader -> {
            if (reader != Loads.PORT && !reached.get(reader)) {
              reached.set(reader);
              if (netlist.cell(reader).isCombinational()) {
                pending.addElements(pending.size(), netlist.output(reader).toArray());
              }
            }
          });
    }
    return reached;
  }

  private @Nullable Signal replace(int index) {
    List<Request> near = requests.stream().filter(request -> request.reach().get(index)).toList();
    if (near.isEmpty() || !(netlist.cell(index) instanceof Register register)) {
      return null;
    }
    Origin origin = netlist.origin(index);
    builder.at(origin.anonymous());
    return Signal.generate(
        register.width(),
        bit -> build(register.pick(bit), netlist.firstNet(index) + bit, near, origin));
  }

  private int build(Register source, int output, List<Request> near, Origin origin) {
    int next = next(source, output);
    Register bit = Controls.withFreeReset(builder, source.map(rewriter::map));
    int resetting = resetting(source);
    Match reset = source.load().exists() ? null : findReset(near, next);
    if (reset != null) {
      bit = withReset(bit, reset, !conditions.impossible(resetting, Aig.not(literal(reset))));
      resetting = literal(reset);
    }
    int changes = aig.and(Aig.not(resetting), aig.xor(next, conditions.literal(output)));
    Match enable =
        find(near, Kind.ENABLE, active -> conditions.impossible(Aig.not(active), changes));
    if (enable != null) {
      int idle = aig.and(Aig.not(resetting), Aig.not(conditions.literal(source.enable())));
      boolean hasOthers = !conditions.impossible(literal(enable), idle);
      bit = hasOthers ? Controls.enableInLogic(builder, bit, Signal.of(rewriter.map(output))) : bit;
      bit = bit.withEnable(net(enable)).withData(given(bit.data(), enable, true));
    }
    Attributes marked = origin.attributes().plus(new Attribute(MARK, Value.of(1), null));
    boolean isDirect = reset != null || enable != null;
    return builder.add(bit, isDirect ? origin.withAttributes(marked) : origin).only();
  }

  private @Nullable Match findReset(List<Request> near, int next) {
    Match reset = find(near, Kind.RESET, active -> conditions.impossible(active, next));
    return reset != null
        ? reset
        : find(near, Kind.SET, active -> conditions.impossible(active, Aig.not(next)));
  }

  private Register withReset(Register source, Match reset, boolean hasOthers) {
    Register bit = hasOthers ? Controls.resetInLogic(builder, source) : source;
    Signal value = Signal.of(Net.of(reset.request().kind() == Kind.SET));
    return bit.withReset(new Register.Reset(net(reset), value, false))
        .withData(given(bit.data(), reset, false));
  }

  private @Nullable Match find(List<Request> near, Kind kind, IntPredicate holds) {
    for (Request request : near) {
      for (boolean level : new boolean[] {true, false}) {
        Match match = new Match(request, level);
        if (request.kind() == kind && holds.test(literal(match))) {
          met.add(key(request));
          return match;
        }
      }
    }
    return null;
  }

  /** Skips a multiplexer that a control decides. */
  private Signal given(Signal data, Match control, boolean isActive) {
    int net = data.only();
    if (builder.driver(net) instanceof Cell.Mux mux
        && mux.select() == rewriter.map(control.request().net())) {
      Signal side = control.level() == isActive ? mux.ifTrue() : mux.ifFalse();
      return side.slice(builder.bitOf(net), 1);
    }
    return data;
  }

  private int literal(Match match) {
    int literal = conditions.literal(match.request().net());
    return match.level() ? literal : Aig.not(literal);
  }

  private int net(Match match) {
    int net = rewriter.map(match.request().net());
    return match.level() ? net : builder.not(net);
  }

  private int resetting(Register bit) {
    int active = conditions.literal(bit.reset().active());
    return bit.reset().needsEnable() ? aig.and(active, conditions.literal(bit.enable())) : active;
  }

  private int next(Register bit, int output) {
    int data = conditions.literal(bit.data().only());
    int enabled = aig.mux(conditions.literal(bit.enable()), data, conditions.literal(output));
    return aig.mux(resetting(bit), conditions.literal(bit.reset().value().only()), enabled);
  }
}
