package weft.netlist.text;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import weft.base.Bits;
import weft.netlist.Connectivity;
import weft.netlist.Net;
import weft.netlist.Signal;

/** Prints and parses signals. */
final class SignalText {
  private SignalText() {}

  static String print(Signal signal, Connectivity netlist, IntFunction<String> labelOfCell) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    while (start < signal.width()) {
      int net = signal.get(start);
      int end = start + 1;
      if (Net.isConstant(net)) {
        while (end < signal.width() && Net.isConstant(signal.get(end))) {
          end++;
        }
        parts.add(signal.slice(start, end - start).toBits().toString());
      } else {
        int step = end < signal.width() && signal.get(end) == net ? 0 : 1;
        while (end < signal.width()
            && signal.get(end) == net + step * (end - start)
            && netlist.driverIndex(signal.get(end)) == netlist.driverIndex(net)) {
          end++;
        }
        String label = labelOfCell.apply(netlist.driverIndex(net));
        int count = end - start;
        parts.add(
            step == 0
                ? label + indices(netlist, net, 1) + "*" + count
                : label + indices(netlist, net, count));
      }
      start = end;
    }
    return parts.size() == 1 ? parts.getFirst() : "{" + String.join(" ", parts.reversed()) + "}";
  }

  private static String indices(Connectivity netlist, int net, int count) {
    if (count == netlist.cell(netlist.driverIndex(net)).width()) {
      return "";
    }
    int low = netlist.bitOf(net);
    return count == 1 ? "[" + low + "]" : "[" + (low + count - 1) + ":" + low + "]";
  }

  static Signal parse(Tokens tokens, Map<String, Signal> labels) {
    Signal signal;
    if (tokens.accept("{")) {
      List<Signal> parts = new ArrayList<>();
      while (!tokens.accept("}")) {
        parts.add(parse(tokens, labels));
      }
      signal = Signal.concat(parts.reversed());
    } else {
      signal = tokens.accept("%") ? reference(tokens, labels) : constant(tokens);
    }
    return tokens.accept("*") ? signal.repeated(tokens.number()) : signal;
  }

  private static Signal reference(Tokens tokens, Map<String, Signal> labels) {
    String label = tokens.next();
    Signal whole = labels.get(label);
    if (whole == null) {
      throw tokens.error("%" + label + " is not defined");
    }
    if (!tokens.accept("[")) {
      return whole;
    }
    int high = tokens.number();
    int low = tokens.accept(":") ? tokens.number() : high;
    tokens.expect("]");
    if (low < 0 || low > high || high >= whole.width()) {
      throw tokens.error("%" + label + " has no such bits");
    }
    return whole.slice(low, high - low + 1);
  }

  private static Signal constant(Tokens tokens) {
    String digits = tokens.next();
    if (tokens.accept("'")) {
      return Signal.constant(Integer.parseInt(digits), new BigInteger(tokens.next()));
    }
    if (!digits.matches("[01xz]+")) {
      throw tokens.error("expected a signal, found '" + digits + "'");
    }
    return Signal.of(Bits.parse(digits));
  }
}
