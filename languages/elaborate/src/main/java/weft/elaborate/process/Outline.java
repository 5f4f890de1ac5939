package weft.elaborate.process;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.netlist.Clock;
import weft.netlist.Net;

/** The {@code if} statements that one run of a process met, and what each branch assigned. */
final class Outline {
  /** One evaluation of the condition of an {@code if}. */
  static final class Test {
    final Span span;
    final @Nullable Branch enclosing;

    /** The number of open branches of any kind at the test. */
    final int depth;

    final Set<Storage> read = new LinkedHashSet<>();
    final Set<Clock> edges = new LinkedHashSet<>();
    final Branch first = new Branch(this);
    final Branch otherwise = new Branch(this);
    int condition = Net.X;

    private Test(Span span, @Nullable Branch enclosing, int depth) {
      this.span = span;
      this.enclosing = enclosing;
      this.depth = depth;
    }
  }

  /** One side of a test. */
  static final class Branch {
    final @Nullable Test test;

    /** What it assigns outside any inner {@code if}. */
    final Set<Storage> assigned = new LinkedHashSet<>();

    /** Whether it assigns anything but constants, or anything under a further condition. */
    boolean loadsData;

    private Branch(@Nullable Test test) {
      this.test = test;
    }
  }

  private final List<Test> tests = new ArrayList<>();
  private final Branch body = new Branch(null);
  private Branch current = body;
  private @Nullable Test evaluating;

  /** The test whose branches are about to run. */
  private @Nullable Test pending;

  List<Test> tests() {
    return tests;
  }

  /** Whether the run as a whole assigned anything but constants. */
  boolean loadsData() {
    return body.loadsData;
  }

  /** The test whose condition is being evaluated. */
  @Nullable Test evaluating() {
    return evaluating;
  }

  int test(Span span, ProcessState state, IntSupplier condition) {
    Test outer = evaluating;
    Test test = new Test(span, current == body ? null : current, state.depth());
    evaluating = test;
    try {
      int net = condition.getAsInt();
      test.condition = state.assumed(net);
      tests.add(test);
      pending = Net.isConstant(test.condition) ? null : test;
      return net;
    } finally {
      evaluating = outer;
    }
  }

  /** The test that a branch on a condition belongs to, if any. */
  @Nullable Test claim(int condition) {
    Test claimed = pending != null && pending.condition == condition ? pending : null;
    pending = null;
    return claimed;
  }

  Runnable within(Branch branch, Runnable code) {
    return () -> {
      Branch outer = current;
      current = branch;
      try {
        code.run();
      } finally {
        outer.loadsData |= branch.loadsData || !branch.assigned.isEmpty();
        current = outer;
      }
    };
  }

  void read(Storage storage) {
    if (evaluating != null) {
      evaluating.read.add(storage);
    }
  }

  void testedEdge(Clock edge) {
    if (evaluating != null) {
      evaluating.edges.add(edge);
    }
  }

  void assigned(Storage storage, boolean isConstant, int depth) {
    int ownDepth = current.test == null ? ProcessState.OUTERMOST : current.test.depth + 1;
    current.assigned.add(storage);
    current.loadsData |= !isConstant || depth != ownDepth;
  }
}
