package weft.lint.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weft.base.Span;
import weft.lint.outline.Arm;
import weft.lint.outline.Procedure;
import weft.lint.outline.Selector;
import weft.lint.outline.Sensitivity;
import weft.lint.outline.Symbol;
import weft.lint.outline.Unit;
import weft.lint.outline.Use;
import weft.lint.rule.Hit;

/** The rules about how processes assign and read. */
record ProcessRules(BuiltLogic logic, Reporter reporter) {
  void check(Unit unit) {
    for (Procedure process : unit.procedures()) {
      sensitivity(process);
      if (process.kind() == Procedure.Kind.COMBINATIONAL) {
        boolean isLatchFreeVerilog = !unit.isVhdl() && !logic.makesLatch(process.span());
        for (List<Use> uses : bySymbol(process).values()) {
          readBeforeWrite(uses);
          if (isLatchFreeVerilog) {
            nonblockingInLogic(process, uses);
          }
        }
      }
    }
    if (!unit.isVhdl()) {
      unit.symbols().forEach(this::mixedAssignments);
      unit.symbols().forEach(this::blockingInFlipFlops);
    }
  }

  private static Map<Symbol, List<Use>> bySymbol(Procedure process) {
    Map<Symbol, List<Use>> uses = new LinkedHashMap<>();
    process
        .uses()
        .forEach(use -> uses.computeIfAbsent(use.symbol(), _ -> new ArrayList<>()).add(use));
    return uses;
  }

  private static Hit hit(SourceRule rule, Use use, String predicate) {
    Symbol symbol = use.symbol();
    return rule.at(use.span(), symbol.name(), "'" + symbol.name() + "' " + predicate);
  }

  private void sensitivity(Procedure process) {
    Sensitivity sensitivity = Sensitivity.of(process);
    for (Use read : sensitivity.missing()) {
      reporter.report(
          hit(SourceRule.SENS_MISSING, read, "is read, but is not in the sensitivity list")
              .relatedTo(process.span(), "this is the process"));
    }
    for (Use entry : sensitivity.redundant()) {
      reporter.report(hit(SourceRule.SENS_EXTRA, entry, "is not needed in this sensitivity list"));
    }
  }

  /** Takes the uses of one variable in one process, and reports the first that comes too early. */
  private void readBeforeWrite(List<Use> uses) {
    List<Use> earlier = new ArrayList<>();
    Deque<Use> later =
        new ArrayDeque<>(uses.stream().filter(use -> use.role() == Use.Role.BLOCKING).toList());
    for (Use use : uses) {
      if (use.role() == Use.Role.READ && !later.isEmpty() && !mayBeSet(use, earlier)) {
        Optional<Use> write = later.stream().filter(each -> surelySets(each, use)).findFirst();
        if (write.isPresent()) {
          reporter.report(
              hit(SourceRule.READ_BEFORE_WRITE, use, "is read before this process sets it")
                  .relatedTo(write.get().span(), "it is set here"));
          return;
        }
      }
      if (use.role() == Use.Role.BLOCKING) {
        later.removeFirst();
      }
      if (use.role().mayWrite()) {
        earlier.add(use);
      }
    }
  }

  /** In a loop, a read under a condition may only happen after an earlier round. */
  private static boolean mayBeSet(Use read, List<Use> earlier) {
    Arm arm = read.arm();
    if (arm != null && !arm.isLoop() && arm.isInLoop()) {
      return true;
    }
    return earlier.reversed().stream()
        .anyMatch(write -> write.mayOverlap(read) && !Arm.areExclusive(write.arm(), arm));
  }

  private static boolean surelySets(Use write, Use read) {
    boolean isCertain =
        write.path().isEmpty() || read.path().isEmpty() || (write.isExact() && read.isExact());
    return isCertain && write.mayOverlap(read);
  }

  private void nonblockingInLogic(Procedure process, List<Use> uses) {
    uses.stream()
        .filter(use -> use.role() == Use.Role.NONBLOCKING)
        .findFirst()
        .filter(write -> write.arm() == null || logic.holds(process.span()))
        .map(
            write ->
                hit(
                    SourceRule.NONBLOCKING_IN_COMB,
                    write,
                    "is assigned with '<=' in combinational logic"))
        .ifPresent(hit -> reporter.report(hit));
  }

  /** Processes may share a counter or scratch variable, and a subroutine runs in its caller. */
  private void blockingInFlipFlops(Symbol symbol) {
    Map<Procedure, Use> firstWrites = symbol.firstBlockingWrites();
    Span outside =
        symbol.uses().stream()
            .filter(use -> use.role().mayRead() && !use.isIn(Procedure.Kind.SUBROUTINE))
            .filter(use -> !firstWrites.containsKey(use.procedure()))
            .map(Use::span)
            .findFirst()
            .orElse(null);
    if (symbol.kind() != Symbol.Kind.OUTPUT && (outside == null || !symbol.kind().isSignal())) {
      return;
    }
    for (Use write : firstWrites.values()) {
      if (write.isIn(Procedure.Kind.CLOCKED)) {
        reporter.report(
            hit(
                    SourceRule.BLOCKING_IN_FF,
                    write,
                    "is assigned with '=' at a clock edge, and is read outside this process")
                .relatedTo(outside, "it is read here"));
      }
    }
  }

  /** An initial block only gives a start value, whichever way it assigns. */
  private void mixedAssignments(Symbol symbol) {
    Map<Use.Role, Map<List<Selector>, Use>> firsts = new EnumMap<>(Use.Role.class);
    for (Use use : symbol.uses()) {
      boolean isBlocking = use.role() == Use.Role.BLOCKING;
      if ((!isBlocking && use.role() != Use.Role.NONBLOCKING) || use.isIn(Procedure.Kind.INITIAL)) {
        continue;
      }
      Use.Role opposite = isBlocking ? Use.Role.NONBLOCKING : Use.Role.BLOCKING;
      for (Use other : firsts.getOrDefault(opposite, Map.of()).values()) {
        if (mayMeet(use, other)) {
          reporter.report(
              hit(SourceRule.MIXED_ASSIGN, use, "is assigned with both '=' and '<='")
                  .relatedTo(other.span(), "this is the other way"));
          return;
        }
      }
      firsts.computeIfAbsent(use.role(), _ -> new LinkedHashMap<>()).putIfAbsent(use.path(), use);
    }
  }

  /**
   * Separate processes mostly share out the elements of an array, and generate blocks exclude each
   * other.
   */
  private static boolean mayMeet(Use first, Use second) {
    Procedure one = first.procedure();
    Procedure other = second.procedure();
    if (one == other) {
      return first.mayOverlap(second);
    }
    return one != null
        && other != null
        && one.scope() == other.scope()
        && surelySets(first, second);
  }
}
