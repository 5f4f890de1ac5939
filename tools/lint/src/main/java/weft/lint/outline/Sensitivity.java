package weft.lint.outline;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * How the sensitivity list of a process differs from what it needs: the signals that it reads or,
 * if it is clocked, the clock and the asynchronous controls.
 *
 * @param missing the first read of each signal that the list lacks
 * @param redundant the entries that are not needed
 */
public record Sensitivity(List<Use> missing, List<Use> redundant) {
  /** Finds nothing for a process without a list. */
  public static Sensitivity of(Procedure process) {
    if (!process.hasList()) {
      return new Sensitivity(List.of(), List.of());
    }
    Map<Symbol, List<Use>> uses = new LinkedHashMap<>();
    collect(process, uses, new HashSet<>());
    List<Use> missing = new ArrayList<>();
    List<Use> redundant = new ArrayList<>();
    uses.forEach(
        (symbol, own) -> {
          if (symbol.kind().isSignal()) {
            List<Use> entries = withRole(own, Use.Role.LISTED);
            firstUnlisted(own, entries).ifPresent(missing::add);
            addRedundant(own, entries, redundant);
          }
        });
    return new Sensitivity(missing, redundant);
  }

  /** What a subroutine reads counts as read by its caller. */
  private static void collect(Procedure code, Map<Symbol, List<Use>> uses, Set<Procedure> entered) {
    for (Use use : code.uses()) {
      if (use.isAtEdge()) {
        continue;
      }
      uses.computeIfAbsent(use.symbol(), _ -> new ArrayList<>()).add(use);
      for (Procedure callee : use.symbol().bodies) {
        if (entered.add(callee)) {
          collect(callee, uses, entered);
        }
      }
    }
  }

  private static List<Use> withRole(List<Use> uses, Use.Role role) {
    return uses.stream().filter(use -> use.role() == role).toList();
  }

  /** Verilog cannot list a whole array, and a blocking assignment needs no event to be seen. */
  private static Optional<Use> firstUnlisted(List<Use> uses, List<Use> entries) {
    List<Use> assignments = withRole(uses, Use.Role.BLOCKING);
    return uses.stream()
        .filter(use -> use.role() == Use.Role.READ && !use.symbol().is(Symbol.Trait.ARRAY))
        .filter(read -> !mayBeListed(read, entries))
        .filter(read -> assignments.stream().noneMatch(read::mayOverlap))
        .findFirst();
  }

  private static boolean mayBeListed(Use read, List<Use> entries) {
    List<Selector> listed =
        entries.stream().filter(read::mayOverlap).map(Use::outermostPart).toList();
    long count = 0;
    for (Selector part : listed) {
      if (!(part instanceof Selector.Indices indices)) {
        return true;
      }
      count += indices.count();
    }
    return read.outermostPart() instanceof Selector.Indices needed
        ? count >= needed.count()
        : count > 0;
  }

  private static void addRedundant(List<Use> uses, List<Use> entries, List<Use> redundant) {
    Set<List<Selector>> earlier = new HashSet<>();
    for (Use entry : entries) {
      boolean isRepeated = entry.isExact() && !earlier.add(entry.path());
      if (isRepeated
          || (!entry.symbol().is(Symbol.Trait.SEEN_ELSEWHERE)
              && uses.stream().noneMatch(use -> use.role().mayRead() && use.mayOverlap(entry)))) {
        redundant.add(entry);
      }
    }
  }
}
