package weft.prove.algebra;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.logic.Aig;

/**
 * Shows two words equal by backward rewriting (Ciesielski et al., "Verification of gate-level
 * arithmetic circuits by function extraction", 2015). In the difference of their values the latest
 * node is replaced by a polynomial of earlier ones that always equals it, until nothing is left.
 */
public final class Rewriting {
  /** Arithmetic stays near its factors' degree, so more terms mean that carries do not cancel. */
  private static final int MOST_TERMS_OF_A_NODE = 1_500;

  private static final int IMPLICATION_DEPTH = 3;

  private final Words words;
  private final Aig aig;
  private final Polynomial difference;

  private Rewriting(Words words, int bits) {
    this.words = words;
    aig = words.aig();
    difference = new Polynomial(bits);
  }

  /** True if words of one width are always equal; false if not, or if the steps run out. */
  public static boolean provesEqual(Words words, IntList a, IntList b, long mostSteps) {
    Rewriting rewriting = new Rewriting(words, a.size());
    for (int place = 0; place < a.size(); place++) {
      BigInteger weight = BigInteger.ONE.shiftLeft(place);
      rewriting.difference.add(weight, IntList.of(), a.getInt(place));
      rewriting.difference.add(weight.negate(), IntList.of(), b.getInt(place));
    }
    return rewriting.reachesZero(mostSteps);
  }

  private boolean reachesZero(long mostSteps) {
    while (!difference.isZero()) {
      int node = difference.latestNode();
      Map<IntList, BigInteger> terms = difference.removeLatest();
      if (!aig.isAnd(node)
          || terms.size() > MOST_TERMS_OF_A_NODE
          || difference.steps() > mostSteps) {
        return false;
      }
      Adder.Place place = words.place(node);
      Adder.Exact exact =
          place == null || carryCancels(place, terms.values())
              ? null
              : words.ranges().exact(node).orElse(null);
      terms.forEach(
          (nodes, coefficient) -> {
            IntList others = nodes.subList(0, nodes.size() - 1);
            if (place == null) {
              addGate(coefficient, new IntArrayList(others), node);
            } else {
              addSum(coefficient, new IntArrayList(others), place, exact);
            }
          });
    }
    return true;
  }

  private boolean carryCancels(Adder.Place place, Collection<BigInteger> coefficients) {
    return difference.leads(Aig.node(place.adder().carries().getInt(place.index() + 1)))
        || coefficients.stream().allMatch(factor -> difference.vanishes(factor.shiftLeft(1)));
  }

  private void addGate(BigInteger coefficient, IntList others, int node) {
    int select = aig.muxSelect(node);
    if (select < 0
        && (excludes(Aig.not(aig.fanin0(node)), Aig.not(aig.fanin1(node)))
            || excludes(Aig.not(aig.fanin1(node)), Aig.not(aig.fanin0(node))))) {
      // The carry of a full adder is such an OR, whose cross term would not cancel for long.
      difference.add(coefficient, others, aig.fanin0(node));
      difference.add(coefficient.negate(), others, Aig.not(aig.fanin1(node)));
      return;
    }
    if (select < 0) {
      difference.add(coefficient, others, aig.fanin0(node), aig.fanin1(node));
      return;
    }
    int ifTrue = aig.otherFanin(Aig.node(aig.fanin0(node)), select);
    int ifFalse = aig.otherFanin(Aig.node(aig.fanin1(node)), Aig.not(select));
    difference.add(coefficient, others, select, Aig.not(ifTrue));
    difference.add(coefficient, others, Aig.not(select), Aig.not(ifFalse));
  }

  /** Whether a literal is an AND gate whose fanins, being 1, soon show another literal to be 0. */
  private boolean excludes(int gate, int other) {
    return !Aig.isComplemented(gate)
        && aig.isAnd(Aig.node(gate))
        && follows(Aig.not(other), Aig.node(gate), IMPLICATION_DEPTH);
  }

  private boolean follows(int literal, int gate, int depth) {
    int node = Aig.node(literal);
    if (literal == aig.fanin0(gate) || literal == aig.fanin1(gate)) {
      return true;
    }
    if (depth == 0 || !aig.isAnd(node)) {
      return false;
    }
    return Aig.isComplemented(literal)
        ? follows(Aig.not(aig.fanin0(node)), gate, depth - 1)
            || follows(Aig.not(aig.fanin1(node)), gate, depth - 1)
        : follows(aig.fanin0(node), gate, depth - 1) && follows(aig.fanin1(node), gate, depth - 1);
  }

  private void addSum(
      BigInteger ofNode, IntList others, Adder.Place place, Adder.@Nullable Exact exact) {
    Adder adder = place.adder();
    int index = place.index();
    BigInteger coefficient = ofNode;
    if (Aig.isComplemented(adder.sums().getInt(index))) {
      difference.add(ofNode, others);
      coefficient = ofNode.negate();
    }
    if (exact == null || index < exact.range().width() - 1) {
      difference.add(coefficient, others, adder.a().getInt(index));
      difference.add(coefficient, others, adder.b().getInt(index));
      difference.add(coefficient, others, adder.carries().getInt(index));
      difference.add(coefficient.shiftLeft(1).negate(), others, adder.carries().getInt(index + 1));
    } else if (index == exact.range().width() - 1) {
      // The top bit of an exact sum is all that the operands have from its place up.
      BigInteger weight = exact.range().isSigned() ? coefficient.negate() : coefficient;
      addFrom(weight, others, exact.a(), index);
      addFrom(weight, others, exact.b(), index);
      difference.add(weight, others, adder.carries().getInt(index));
    } else if (exact.range().isSigned()) {
      difference.add(coefficient, others, adder.sums().getInt(exact.range().width() - 1));
    }
  }

  private void addFrom(BigInteger coefficient, IntList others, Numeral number, int first) {
    for (int place = first; place < number.width(); place++) {
      BigInteger weight = coefficient.shiftLeft(place - first);
      boolean isSign = number.signed() && place == number.width() - 1;
      difference.add(isSign ? weight.negate() : weight, others, number.bit(place));
    }
  }
}
