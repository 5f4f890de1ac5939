package weft.logic.sat;

import static weft.logic.sat.Clauses.HEADER;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import weft.logic.Verdict;

/**
 * An incremental conflict-driven solver after Eén and Sörensson ("An extensible SAT-solver", 2003),
 * which keeps learnt clauses by glue (Audemard and Simon, 2009). A literal is 2 * variable +
 * complement.
 *
 * <p>It is made for many small questions: there is no preprocessing, {@link #clear} keeps the
 * memory, and a question can be confined to the variables of one cone of a circuit.
 */
public final class SatSolver {
  private static final int NONE = -1;
  private static final byte UNSET = 0;
  private static final byte TRUE = 1;
  private static final byte FALSE = -1;
  private static final int RESTART_UNIT = 64;
  private static final int FIRST_REDUCTION = 2000;
  private static final int REDUCTION_GROWTH = 200;

  private final Clauses clauses = new Clauses();
  private final VariableOrder order = new VariableOrder();
  private final IntArrayList levelStarts = new IntArrayList();
  private final IntArrayList learnt = new IntArrayList();
  private final IntArrayList marked = new IntArrayList();
  private final IntArrayList needed = new IntArrayList();

  /** By literal; the other arrays are by variable. */
  private byte[] values = new byte[0];

  private int[] levels = new int[0];
  private int[] reasons = new int[0];
  private int[] trail = new int[0];
  private int[] scopes = new int[0];
  private boolean[] phases = new boolean[0];
  private boolean[] seen = new boolean[0];

  private boolean explains;
  private int variableCount;
  private int trailSize;
  private int propagated;
  private int question;
  private int reductionLimit = FIRST_REDUCTION;
  private boolean contradictory;
  private long steps;

  /** Forgets all variables and clauses. */
  public void clear() {
    clauses.clear(2 * variableCount);
    Arrays.fill(values, 0, 2 * variableCount, UNSET);
    variableCount = 0;
    trailSize = 0;
    propagated = 0;
    reductionLimit = FIRST_REDUCTION;
    contradictory = false;
  }

  /** Returns a new variable; they count from zero. */
  public int addVariable() {
    if (variableCount == levels.length) {
      grow(Math.max(64, 2 * variableCount));
    }
    order.forget(variableCount);
    phases[variableCount] = false;
    return variableCount++;
  }

  public void addClause(int... literals) {
    addClause(literals, literals.length);
  }

  /** Adds the clause in the first {@code length} entries of an array. */
  public void addClause(int[] literals, int length) {
    learnt.clear();
    for (int i = 0; i < length; i++) {
      int literal = literals[i];
      boolean repeated = seen[literal >> 1];
      if (values[literal] == TRUE || (repeated && !learnt.contains(literal))) {
        unmark(learnt);
        return;
      }
      if (values[literal] == UNSET && !repeated) {
        seen[literal >> 1] = true;
        learnt.add(literal);
      }
    }
    unmark(learnt);
    if (learnt.isEmpty()) {
      contradictory = true;
    } else if (learnt.size() == 1) {
      assign(learnt.getInt(0), NONE);
    } else {
      clauses.add(learnt.elements(), learnt.size(), 0);
    }
  }

  /** Asks whether the clauses can be satisfied with all the assumed literals true. */
  public Verdict solve(int conflictLimit, int... assumptions) {
    beginQuestion();
    for (int variable = 0; variable < variableCount; variable++) {
      admit(variable);
    }
    return answer(conflictLimit, assumptions);
  }

  /**
   * Like {@link #solve}, but assigns only the given variables, which include those assumed. The
   * caller vouches that an assignment that breaks no clause over them alone extends to the rest, as
   * it does for a cone of a circuit.
   */
  public Verdict solveWithin(IntArrayList variables, int conflictLimit, int... assumptions) {
    beginQuestion();
    for (int i = 0; i < variables.size(); i++) {
      admit(variables.getInt(i));
    }
    return answer(conflictLimit, assumptions);
  }

  /** The value of a literal in the assignment just found. */
  public boolean value(int literal) {
    return phases[literal >> 1] == ((literal & 1) == 0);
  }

  /** Makes later questions note the assumptions that they fail by, which takes some time. */
  public void explainFailures() {
    explains = true;
  }

  /** Whether an assumed literal is among some that make the last question unsatisfiable. */
  public boolean wasNeeded(int literal) {
    return !explains || needed.contains(literal);
  }

  /** The steps spent so far: a measure of time that is the same on every run. */
  public long steps() {
    return steps;
  }

  private void beginQuestion() {
    question++;
    needed.clear();
    order.clear();
  }

  private void admit(int variable) {
    steps++;
    scopes[variable] = question;
    order.insert(variable);
  }

  private Verdict answer(int conflictLimit, int[] assumptions) {
    Verdict verdict = Verdict.UNDECIDED;
    long left = conflictLimit + 1L;
    for (int restart = 1; verdict == Verdict.UNDECIDED && left > 0; restart++) {
      long allowed = Math.min(left, (long) RESTART_UNIT * luby(restart));
      verdict = search(allowed, assumptions);
      left -= allowed;
      backtrack(0);
      if (clauses.droppableCount() > reductionLimit) {
        // Reasons at level zero are never read, so clauses are free to move.
        clauses.reduce(2 * variableCount);
        reductionLimit += REDUCTION_GROWTH;
      }
    }
    return verdict;
  }

  /** The sequence 1, 1, 2, 1, 1, 2, 4, ... of Luby, Sinclair and Zuckerman, counted from one. */
  private static int luby(int index) {
    int rest = index;
    while (Integer.bitCount(rest + 1) != 1) {
      rest -= Integer.highestOneBit(rest) - 1;
    }
    return (rest + 1) / 2;
  }

  private Verdict search(long allowedConflicts, int[] assumptions) {
    long conflicts = 0;
    while (!contradictory) {
      int conflict = propagate();
      if (conflict != NONE) {
        resolve(conflict);
        if (++conflicts >= allowedConflicts && !contradictory) {
          return Verdict.UNDECIDED;
        }
      } else if (levelStarts.size() < assumptions.length) {
        int assumed = assumptions[levelStarts.size()];
        if (values[assumed] == FALSE) {
          if (explains) {
            collectNeeded(assumed);
          }
          return Verdict.UNSATISFIABLE;
        }
        decide(assumed);
      } else if (!decideFreely()) {
        return Verdict.SATISFIABLE;
      }
    }
    return Verdict.UNSATISFIABLE;
  }

  /** Follows the reasons why an assumption is false back to the earlier ones. */
  private void collectNeeded(int failed) {
    needed.add(failed);
    seen[failed >> 1] = levels[failed >> 1] > 0;
    int first = levelStarts.isEmpty() ? trailSize : levelStarts.getInt(0);
    for (int position = trailSize - 1; position >= first; position--) {
      int variable = trail[position] >> 1;
      int reason = reasons[variable];
      if (seen[variable] && reason == NONE) {
        needed.add(trail[position]);
      } else if (seen[variable]) {
        for (int i = 0; i < clauses.arena[reason]; i++) {
          int cause = clauses.arena[reason + HEADER + i] >> 1;
          seen[cause] = levels[cause] > 0;
        }
      }
      seen[variable] = false;
    }
  }

  private boolean decideFreely() {
    while (!order.isEmpty()) {
      int variable = order.removeMostActive();
      if (values[2 * variable] == UNSET) {
        decide(2 * variable + (phases[variable] ? 0 : 1));
        return true;
      }
    }
    return false;
  }

  private void decide(int literal) {
    levelStarts.add(trailSize);
    if (values[literal] == UNSET) {
      assign(literal, NONE);
    }
  }

  private void assign(int literal, int reason) {
    int variable = literal >> 1;
    values[literal] = TRUE;
    values[literal ^ 1] = FALSE;
    levels[variable] = levelStarts.size();
    reasons[variable] = reason;
    phases[variable] = (literal & 1) == 0;
    trail[trailSize++] = literal;
  }

  private void backtrack(int level) {
    if (levelStarts.size() <= level) {
      return;
    }
    int start = levelStarts.getInt(level);
    while (trailSize > start) {
      int literal = trail[--trailSize];
      values[literal] = UNSET;
      values[literal ^ 1] = UNSET;
      order.insert(literal >> 1);
    }
    propagated = trailSize;
    levelStarts.size(level);
  }

  /** Returns a falsified clause, or NONE. */
  private int propagate() {
    int conflict = NONE;
    while (conflict == NONE && propagated < trailSize) {
      conflict = visitWatchers(trail[propagated++] ^ 1);
    }
    return conflict;
  }

  private int visitWatchers(int falsified) {
    int[] arena = clauses.arena;
    int[] watchers = clauses.watches[falsified];
    int size = clauses.watchSizes[falsified];
    int kept = 0;
    int conflict = NONE;
    steps += 1 + size / 2;
    for (int i = 0; i < size; i += 2) {
      int clause = watchers[i];
      int other = watchers[i + 1];
      if (conflict == NONE && values[other] != TRUE) {
        other = arena[clause + HEADER] ^ arena[clause + HEADER + 1] ^ falsified;
        if (values[other] != TRUE) {
          arena[clause + HEADER] = other;
          arena[clause + HEADER + 1] = falsified;
          if (moveSecondWatch(clause)) {
            continue;
          }
          if (values[other] == FALSE) {
            conflict = clause;
          } else if (scopes[other >> 1] == question || levelStarts.isEmpty()) {
            assign(other, clause);
          }
        }
      }
      watchers[kept++] = clause;
      watchers[kept++] = other;
    }
    clauses.watchSizes[falsified] = kept;
    return conflict;
  }

  private boolean moveSecondWatch(int clause) {
    int[] arena = clauses.arena;
    int first = clause + HEADER;
    int end = first + arena[clause];
    for (int i = first + 2; i < end; i++) {
      int literal = arena[i];
      if (values[literal] != FALSE) {
        arena[i] = arena[first + 1];
        arena[first + 1] = literal;
        clauses.watch(literal, clause, arena[first]);
        return true;
      }
    }
    return false;
  }

  /** Learns a clause from a conflict, and jumps back to the level where it forces a literal. */
  private void resolve(int conflict) {
    if (levelStarts.isEmpty()) {
      contradictory = true;
      return;
    }
    learnFirstImplicationPoint(conflict);
    dropImpliedLiterals();
    order.decay();
    int[] literals = learnt.elements();
    if (learnt.size() == 1) {
      backtrack(0);
      assign(literals[0], NONE);
      return;
    }
    long levelSet = 0;
    for (int i = 1; i < learnt.size(); i++) {
      int literal = literals[i];
      levelSet |= 1L << levels[literal >> 1];
      if (levels[literal >> 1] > levels[literals[1] >> 1]) {
        literals[i] = literals[1];
        literals[1] = literal;
      }
    }
    backtrack(levels[literals[1] >> 1]);
    assign(literals[0], clauses.add(literals, learnt.size(), 1 + Long.bitCount(levelSet)));
  }

  private void learnFirstImplicationPoint(int conflict) {
    learnt.clear();
    learnt.add(NONE);
    int open = markLiterals(conflict, 0);
    int position = trailSize;
    while (true) {
      int literal = trail[--position];
      if (seen[literal >> 1]) {
        seen[literal >> 1] = false;
        if (--open == 0) {
          learnt.set(0, literal ^ 1);
          return;
        }
        open += markLiterals(reasons[literal >> 1], 1);
      }
    }
  }

  /** Marks new literals, learns those of earlier levels, and counts those of the current one. */
  private int markLiterals(int clause, int from) {
    int[] arena = clauses.arena;
    int current = 0;
    for (int i = from; i < arena[clause]; i++) {
      int literal = arena[clause + HEADER + i];
      int variable = literal >> 1;
      if (!seen[variable] && levels[variable] > 0) {
        seen[variable] = true;
        order.bump(variable);
        if (levels[variable] == levelStarts.size()) {
          current++;
        } else {
          learnt.add(literal);
        }
      }
    }
    return current;
  }

  private void dropImpliedLiterals() {
    marked.clear();
    int kept = 1;
    for (int i = 1; i < learnt.size(); i++) {
      int literal = learnt.getInt(i);
      marked.add(literal);
      if (!isImplied(literal, 3)) {
        learnt.set(kept++, literal);
      }
    }
    learnt.size(kept);
    unmark(marked);
  }

  /** Whether marked literals force this one, looking a few reasons deep. */
  private boolean isImplied(int literal, int depth) {
    int reason = reasons[literal >> 1];
    if (reason == NONE || depth == 0) {
      return false;
    }
    for (int i = 1; i < clauses.arena[reason]; i++) {
      int cause = clauses.arena[reason + HEADER + i];
      if (!seen[cause >> 1] && levels[cause >> 1] > 0) {
        if (!isImplied(cause, depth - 1)) {
          return false;
        }
        seen[cause >> 1] = true;
        marked.add(cause);
      }
    }
    return true;
  }

  private void unmark(IntArrayList literals) {
    for (int i = 0; i < literals.size(); i++) {
      seen[literals.getInt(i) >> 1] = false;
    }
  }

  private void grow(int capacity) {
    values = Arrays.copyOf(values, 2 * capacity);
    levels = Arrays.copyOf(levels, capacity);
    reasons = Arrays.copyOf(reasons, capacity);
    trail = Arrays.copyOf(trail, capacity);
    scopes = Arrays.copyOf(scopes, capacity);
    phases = Arrays.copyOf(phases, capacity);
    seen = Arrays.copyOf(seen, capacity);
    clauses.grow(2 * capacity);
    order.grow(capacity);
  }
}
