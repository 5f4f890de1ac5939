package weft.prove.reach;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Objects;
import weft.logic.Aig;
import weft.logic.AigSolver;
import weft.prove.logic.Trit;

/** Sets of states, each given by some literals of state that all hold in it. */
record Cubes(Aig aig, StateSpace space) {
  private StateSpace.Bit bit(int literal) {
    return Objects.requireNonNull(space.bit(Aig.node(literal)));
  }

  /** The literal that holds if one of state will after a step. */
  int next(int literal) {
    return bit(literal).next() ^ (literal & 1);
  }

  IntList next(IntList cube) {
    return IntArrayList.toList(cube.intStream().map(this::next));
  }

  boolean failsAtStart(int literal) {
    return bit(literal).start().invertedIf(Aig.isComplemented(literal)).equals(Trit.ZERO);
  }

  boolean holdsAStart(IntList cube) {
    return cube.intStream().noneMatch(this::failsAtStart);
  }

  /** The start values of the state that some literals depend on. */
  IntList startOfSupport(IntList literals) {
    IntList start = new IntArrayList();
    IntSet seen = new IntOpenHashSet();
    IntArrayList pending = new IntArrayList(literals);
    while (!pending.isEmpty()) {
      int node = Aig.node(pending.popInt());
      if (node == 0 || !seen.add(node)) {
        continue;
      }
      if (aig.isAnd(node)) {
        pending.add(aig.fanin0(node));
        pending.add(aig.fanin1(node));
      } else if (space.bit(node) != null && bit(Aig.literal(node)).start().isAlwaysKnown()) {
        start.add(Aig.literal(node) ^ Aig.not(bit(Aig.literal(node)).start().value()));
      }
    }
    return start;
  }

  /** The literal of the states outside a cube. */
  int outside(IntList cube) {
    return Aig.not(cube.intStream().reduce(Aig.TRUE, aig::and));
  }

  /** As much of the state that a solver has found as its inputs need to make some literals 1. */
  IntList justifying(IntList literals, AigSolver solver) {
    IntList cube = new IntArrayList();
    IntSet seen = new IntOpenHashSet();
    IntArrayList pending = new IntArrayList(literals);
    while (!pending.isEmpty()) {
      int node = Aig.node(pending.popInt());
      if (node == 0 || !seen.add(node)) {
        continue;
      }
      boolean value = solver.value(Aig.literal(node));
      if (!aig.isAnd(node)) {
        if (space.bit(node) != null) {
          cube.add(Aig.literal(node) ^ (value ? 0 : 1));
        }
      } else if (value) {
        pending.add(aig.fanin0(node));
        pending.add(aig.fanin1(node));
      } else {
        pending.add(cheaperZero(node, solver, seen));
      }
    }
    cube.unstableSort(null);
    return cube;
  }

  /** The fanin that makes a gate 0. The earlier of two is more often a select than its data. */
  private int cheaperZero(int node, AigSolver solver, IntSet seen) {
    int earlier = Math.min(aig.fanin0(node), aig.fanin1(node));
    int later = aig.otherFanin(node, earlier);
    boolean takesLater =
        solver.value(earlier) || (!solver.value(later) && seen.contains(Aig.node(later)));
    return takesLater ? later : earlier;
  }
}
