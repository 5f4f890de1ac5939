package weft.prove.step;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.logic.Aig;
import weft.netlist.Net;
import weft.prove.frame.Frame;
import weft.prove.logic.Trit;

/** Guesses which state bits agree, among those that a failed attempt had no claim about. */
final class Correspondence {
  private record Candidate(int net, boolean isBefore, boolean startsAtOne) {}

  private final Step step;
  private final Induction attempt;
  private final List<Candidate> candidates = new ArrayList<>();
  private final List<Classes.Member> members = new ArrayList<>();
  private final IntArrayList knowns = new IntArrayList();

  private Correspondence(Step step, Induction attempt) {
    this.step = step;
    this.attempt = attempt;
  }

  /** The step with more guesses; null if there are none to add. */
  static @Nullable Step guess(Step step, Induction attempt) {
    Correspondence search = new Correspondence(step, attempt);
    search.collect();
    int[] leaders =
        search.members.isEmpty()
            ? null
            : Classes.find(attempt.world.gates, search.members, search.knowns);
    return leaders == null ? null : search.withClaims(leaders);
  }

  /**
   * The next value of a free bit may read more of them. Bits after come first, to be the leaders.
   */
  private void collect() {
    int count = -1;
    while (count != attempt.before.freeState().size() + attempt.after.freeState().size()) {
      count = attempt.before.freeState().size() + attempt.after.freeState().size();
      attempt.before.freeState().forEach(attempt.before::nextState);
      attempt
          .after
          .freeState()
          .intStream()
          .filter(attempt.novelty()::isNew)
          .forEach(attempt.after::nextState);
    }
    IntList after = attempt.after.freeState();
    int[] novel = after.intStream().filter(attempt.novelty()::isNew).toArray();
    // A copy of a register comes from the same place in the source as its original.
    Set<Span> places =
        IntStream.of(novel)
            .mapToObj(this::place)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    after
        .intStream()
        .filter(net -> !attempt.novelty().isNew(net) && places.contains(place(net)))
        .forEach(net -> add(net, false));
    IntStream.of(novel).forEach(net -> add(net, false));
    attempt
        .before
        .freeState()
        .intStream()
        .filter(net -> step.images()[net] == Reference.NONE)
        .forEach(net -> add(net, true));
  }

  private @Nullable Span place(int netAfter) {
    return step.after().origin(step.after().driverIndex(netAfter)).span();
  }

  private void add(int net, boolean isBefore) {
    Side side = isBefore ? attempt.before : attempt.after;
    int phase = Frame.start(isBefore ? step.before() : step.after(), net).equals(Trit.ONE) ? 1 : 0;
    Trit state = side.state(net);
    Trit next = side.nextState(net);
    if (!state.isAlwaysKnown()) {
      knowns.add(state.known());
    }
    candidates.add(new Candidate(net, isBefore, phase == 1));
    members.add(
        new Classes.Member(
            state.value() ^ phase, next.value() ^ phase, isBefore ? next.known() : Aig.TRUE));
  }

  private @Nullable Step withClaims(int[] leaders) {
    Step guessed = step.copy();
    boolean adds = false;
    for (int i = 0; i < leaders.length; i++) {
      Candidate member = candidates.get(i);
      Candidate leader =
          leaders[i] == Classes.CONSTANT
              ? new Candidate(Net.ZERO, false, false)
              : candidates.get(leaders[i]);
      boolean canBeTwin =
          member.isBefore() || Frame.start(step.after(), member.net()).isAlwaysKnown();
      if (leaders[i] != i && !leader.isBefore() && canBeTwin) {
        (member.isBefore() ? guessed.images() : guessed.twins())[member.net()] =
            Reference.to(leader.net(), member.startsAtOne() != leader.startsAtOne());
        adds = true;
      }
    }
    return adds ? guessed : null;
  }
}
