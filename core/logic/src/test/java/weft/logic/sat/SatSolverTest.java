package weft.logic.sat;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import weft.logic.Verdict;

class SatSolverTest {
  private static final int UNLIMITED = Integer.MAX_VALUE;

  private final SatSolver solver = new SatSolver();
  private final List<int[]> clauses = new ArrayList<>();

  private void start(int variables) {
    solver.clear();
    clauses.clear();
    for (int i = 0; i < variables; i++) {
      solver.addVariable();
    }
  }

  private void add(int... clause) {
    clauses.add(clause);
    solver.addClause(clause);
  }

  private boolean holds(IntPredicate isTrue, int... assumed) {
    return Arrays.stream(assumed).allMatch(isTrue)
        && clauses.stream().allMatch(clause -> Arrays.stream(clause).anyMatch(isTrue));
  }

  @Test
  void agreesWithBruteForceAsClausesAreAdded() {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      int variables = 1 + seed % 9;
      start(variables);
      for (int step = 0; step < 5 * variables; step++) {
        add(random.ints(random.nextInt(12) == 0 ? 1 : 3, 0, 2 * variables).toArray());
        int[] assumed = random.ints(random.nextInt(3), 0, 2 * variables).toArray();
        boolean expected =
            IntStream.range(0, 1 << variables)
                .anyMatch(bits -> holds(l -> (bits >> (l / 2) & 1) != l % 2, assumed));
        assertThat(solver.solve(UNLIMITED, assumed))
            .isEqualTo(expected ? Verdict.SATISFIABLE : Verdict.UNSATISFIABLE);
        assertThat(holds(solver::value, assumed)).isEqualTo(expected);
      }
    }
  }

  @Test
  void agreesWithCadicalAtTheThreshold() throws IOException, InterruptedException {
    List<Verdict> verdicts = new ArrayList<>();
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      int variables = 100 + 7 * seed;
      start(variables);
      while (clauses.size() < variables * 4.26) {
        add(random.ints(3, 0, 2 * variables).toArray());
      }
      Verdict verdict = solver.solve(UNLIMITED);
      assertThat(verdict).isEqualTo(askCadical(variables));
      assertThat(holds(solver::value)).isEqualTo(verdict == Verdict.SATISFIABLE);
      verdicts.add(verdict);
    }
    assertThat(verdicts).contains(Verdict.SATISFIABLE, Verdict.UNSATISFIABLE);
  }

  private Verdict askCadical(int variables) throws IOException, InterruptedException {
    StringBuilder text = new StringBuilder("p cnf " + variables + " " + clauses.size() + "\n");
    for (int[] clause : clauses) {
      for (int literal : clause) {
        text.append(literal % 2 == 0 ? "" : "-").append(literal / 2 + 1).append(' ');
      }
      text.append("0\n");
    }
    Process cadical =
        new ProcessBuilder("cadical", "-q").redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    try (OutputStream input = cadical.getOutputStream()) {
      input.write(text.toString().getBytes(US_ASCII));
    }
    return switch (cadical.waitFor()) {
      case 10 -> Verdict.SATISFIABLE;
      case 20 -> Verdict.UNSATISFIABLE;
      default -> Verdict.UNDECIDED;
    };
  }

  @Test
  void stopsAtTheConflictLimitAndCanGoOn() {
    int holes = 7;
    start(holes * (holes + 1));
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      add(IntStream.range(pigeon * holes, (pigeon + 1) * holes).map(v -> 2 * v).toArray());
      for (int other = 0; other < pigeon; other++) {
        for (int hole = 0; hole < holes; hole++) {
          add(2 * (pigeon * holes + hole) + 1, 2 * (other * holes + hole) + 1);
        }
      }
    }
    assertThat(solver.solve(50)).isEqualTo(Verdict.UNDECIDED);
    assertThat(solver.solve(UNLIMITED)).isEqualTo(Verdict.UNSATISFIABLE);
  }
}
