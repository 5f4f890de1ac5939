package weft.optimize.fsm;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.HashMap;
import java.util.Map;
import weft.netlist.Cell;
import weft.netlist.NamedSignal;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Scope;
import weft.netlist.Signal;

/** Says what a net is, in the names of one level of the source. */
final class NetPhrases {
  private static final int DEEPEST = 8;
  private static final int WIDEST_LISTED = 4;
  private static final Phrase UNSAID = Phrase.atom("…");

  private final Netlist netlist;
  private final Int2ObjectMap<String> bitNames = new Int2ObjectOpenHashMap<>();
  private final Map<Signal, String> vectorNames = new HashMap<>();

  NetPhrases(Netlist netlist, Scope scope) {
    this.netlist = netlist;
    for (NamedSignal name : netlist.names()) {
      if (name.origin().scope() == scope && !name.signal().isConstant()) {
        learn(name);
      }
    }
  }

  /** A name for just one bit beats that of a vector with the bit in it. */
  private void learn(NamedSignal name) {
    Signal nets = name.signal();
    vectorNames.putIfAbsent(nets, name.origin().name());
    for (int bit = 0; bit < nets.width(); bit++) {
      if (!Net.isConstant(nets.get(bit)) && !bitNames.containsKey(nets.get(bit))) {
        bitNames.put(nets.get(bit), name.range().bitName(name.origin().name(), bit));
      }
    }
  }

  Phrase of(int net) {
    return of(net, 0);
  }

  private Phrase of(int net, int depth) {
    String name = vectorNames.getOrDefault(Signal.of(net), bitNames.get(net));
    if (name != null) {
      return Phrase.atom(name);
    }
    if (Net.isConstant(net)) {
      return net == Net.ONE ? Phrase.ALWAYS : Phrase.NEVER;
    }
    int bit = netlist.bitOf(net);
    int next = depth + 1;
    return switch (depth < DEEPEST ? netlist.driver(net) : null) {
      case Cell.Not not -> of(not.a().get(bit), next).not();
      case Cell.Bitwise gate ->
          gate(gate.operator(), of(gate.a().get(bit), next), of(gate.b().get(bit), next));
      case Cell.Mux mux ->
          Phrase.choice(
              of(mux.select(), next),
              of(mux.ifTrue().get(bit), next),
              of(mux.ifFalse().get(bit), next));
      case Cell.Equal equal -> equality(equal, next);
      case Cell.Less less -> Phrase.relation(vector(less.a(), next), "<", vector(less.b(), next));
      case null, default -> UNSAID;
    };
  }

  private static Phrase gate(Cell.Bitwise.Operator operator, Phrase a, Phrase b) {
    return switch (operator) {
      case AND -> a.and(b);
      case OR -> a.or(b);
      case XOR -> Phrase.relation(a, "!=", b);
    };
  }

  /** Loose bits that are compared with a constant are a conjunction. */
  private Phrase equality(Cell.Equal equal, int depth) {
    Signal a = equal.a();
    if (!equal.b().isKnown() || vectorNames.containsKey(a) || a.width() > WIDEST_LISTED) {
      return Phrase.relation(vector(a, depth), "==", vector(equal.b(), depth));
    }
    Phrase all = Phrase.ALWAYS;
    for (int bit = 0; bit < a.width(); bit++) {
      Phrase own = of(a.get(bit), depth);
      all = all.and(equal.b().get(bit) == Net.ONE ? own : own.not());
    }
    return all;
  }

  private Phrase vector(Signal extended, int depth) {
    if (extended.isKnown()) {
      return Phrase.atom(extended.toNumber(false).toString());
    }
    Signal nets = extended.slice(0, extended.unsignedWidth());
    String name = vectorNames.get(nets);
    if (name != null) {
      return Phrase.atom(name);
    }
    return nets.width() == 1
        ? of(nets.only(), depth)
        : Phrase.atom(
            "{" + of(nets.top(), DEEPEST).text() + ", …, " + of(nets.get(0), DEEPEST).text() + "}");
  }
}
