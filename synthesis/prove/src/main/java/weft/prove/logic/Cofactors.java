package weft.prove.logic;

import java.util.HashMap;
import java.util.Map;
import weft.logic.Aig;

/** Logic with one literal at a fixed value. Only the gates nearest the result are looked at. */
public final class Cofactors {
  private static final int MOST_GATES = 512;

  private Cofactors() {}

  public static int of(Aig aig, int literal, int fixed, boolean value) {
    int constant = value != Aig.isComplemented(fixed) ? Aig.TRUE : Aig.FALSE;
    return Aig.node(fixed) == 0
        ? literal
        : rebuild(aig, literal, Aig.node(fixed), constant, new HashMap<>());
  }

  private static int rebuild(
      Aig aig, int literal, int fixed, int constant, Map<Integer, Integer> done) {
    int node = Aig.node(literal);
    if (node == fixed) {
      return constant ^ (literal & 1);
    }
    if (node < fixed || !aig.isAnd(node) || (done.size() > MOST_GATES && !done.containsKey(node))) {
      return literal;
    }
    Integer result = done.putIfAbsent(node, Aig.literal(node));
    if (result == null) {
      result =
          aig.and(
              rebuild(aig, aig.fanin1(node), fixed, constant, done),
              rebuild(aig, aig.fanin0(node), fixed, constant, done));
      done.put(node, result);
    }
    return result ^ (literal & 1);
  }
}
