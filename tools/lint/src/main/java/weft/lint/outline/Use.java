package weft.lint.outline;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;

/**
 * One place where a name is used.
 *
 * @param procedure null outside processes and subroutines
 * @param arm the innermost branch or loop around it
 * @param isAtEdge whether it only counts at an edge that a VHDL process tests for
 */
public record Use(
    Symbol symbol,
    Span span,
    Role role,
    List<Selector> path,
    @Nullable Procedure procedure,
    @Nullable Arm arm,
    boolean isAtEdge) {
  /** What is done with the object. */
  public enum Role {
    READ,
    /** Read by an assertion or a simulation task, or asked for its size. */
    INSPECTED,
    /** An entry of a sensitivity list, other than an edge. */
    LISTED,
    /** Assigned at once: {@code =} or {@code :=}. */
    BLOCKING,
    /** Assigned after the run: {@code <=}. */
    NONBLOCKING,
    /** Driven by a continuous assignment or an output, or given the value of its declaration. */
    DRIVEN,
    /** Passed to something that may read it, write it or both. */
    PASSED;

    public boolean mayRead() {
      return this == READ || this == INSPECTED || this == PASSED;
    }

    public boolean mayWrite() {
      return this == BLOCKING || this == NONBLOCKING || this == DRIVEN || this == PASSED;
    }
  }

  /** Whether the two may have a bit in common. */
  public boolean mayOverlap(Use other) {
    for (int i = 0; i < Math.min(path.size(), other.path.size()); i++) {
      if (path.get(i).isApartFrom(other.path.get(i))) {
        return false;
      }
    }
    return symbol == other.symbol;
  }

  /** The first step of its path, or else the whole range of the object. */
  Selector outermostPart() {
    return path.isEmpty() ? symbol.range : path.getFirst();
  }

  /** Whether the text alone says which part of the object this is. */
  public boolean isExact() {
    return !path.contains(new Selector.Unknown());
  }

  public boolean isIn(Procedure.Kind kind) {
    return procedure != null && procedure.kind() == kind;
  }
}
