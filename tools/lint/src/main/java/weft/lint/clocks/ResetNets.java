package weft.lint.clocks;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import weft.elaborate.process.SourceMarks;
import weft.lint.hardware.BitGraph;
import weft.lint.hardware.Control;
import weft.lint.hardware.Element;
import weft.lint.hardware.Hardware;
import weft.lint.hardware.SignalNames;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Signal;

/**
 * Tells the resets of a design from the conditions that merely load a constant. A reset is used
 * asynchronously somewhere, or is named like one.
 */
public final class ResetNets {
  private static final Pattern RESET_NAME =
      Pattern.compile("(?i)(?<!fi|bu|wo)rst|reset|(^|_)(por|[as]?clr|res)(_?n)?($|_)");

  /** Resets are joined by a gate or two; deeper logic is something else. */
  private static final int DEEPEST_JOIN = 4;

  private final Hardware hardware;
  private final BitSet asynchronous = new BitSet();
  private final BitSet examined = new BitSet();
  private final BitSet named = new BitSet();

  public ResetNets(Hardware hardware) {
    this.hardware = hardware;
    for (Control reset : hardware.controls(SourceMarks.Role.ASYNCHRONOUS_RESET)) {
      asynchronous.set(hardware.sourceOf(reset.net()));
    }
  }

  /** Whether a net is a reset, its inverse, or several resets joined by gates. */
  public boolean isReset(int net) {
    return isMadeOf(net, this::isOneReset, DEEPEST_JOIN);
  }

  /** The same, where an element's own synchronous resets count whatever they are called. */
  public boolean isResetOf(Element element, int net) {
    return isMadeOf(
        net,
        source ->
            isOneReset(source)
                || element.synchronousResets().stream()
                    .anyMatch(reset -> hardware.sourceOf(reset.net()) == source),
        DEEPEST_JOIN);
  }

  private boolean isMadeOf(int net, IntPredicate isPart, int depthLeft) {
    int source = hardware.sourceOf(net);
    if (Net.isConstant(source)) {
      return false;
    }
    if (isPart.test(source)) {
      return true;
    }
    Netlist netlist = hardware.netlist();
    return depthLeft > 0
        && netlist.driver(source) instanceof Cell.Bitwise(var operator, Signal a, Signal b)
        && operator != Cell.Bitwise.Operator.XOR
        && isMadeOf(a.get(netlist.bitOf(source)), isPart, depthLeft - 1)
        && isMadeOf(b.get(netlist.bitOf(source)), isPart, depthLeft - 1);
  }

  private boolean isOneReset(int source) {
    if (!examined.get(source)) {
      examined.set(source);
      named.set(source, isNamedLikeReset(source) || hasInverseNamedLikeReset(source));
    }
    return asynchronous.get(source) || named.get(source);
  }

  private boolean hasInverseNamedLikeReset(int net) {
    BitGraph graph = hardware.graph();
    for (int i = 0; i < graph.fanoutCount(net); i++) {
      int reader = graph.fanout(net, i);
      if (hardware.netlist().cell(graph.cellOf(reader)) instanceof Cell.Not
          && isNamedLikeReset(reader)) {
        return true;
      }
    }
    return false;
  }

  private boolean isNamedLikeReset(int net) {
    return hardware.names().of(net).stream()
        .anyMatch(signal -> RESET_NAME.matcher(SignalNames.ownName(signal)).find());
  }
}
