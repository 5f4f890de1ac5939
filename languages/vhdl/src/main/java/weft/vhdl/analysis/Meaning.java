package weft.vhdl.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Range;

/** What a piece of expression syntax denotes. */
sealed interface Meaning
    permits Symbol, Operand, Meaning.Overloads, Meaning.Bounds, Meaning.Ranged {
  /**
   * The visible subprograms and literals of a name, those that hide others first.
   *
   * @param directCount how many are declared around the use, not brought by a use clause
   * @param receiver the variable of a protected type whose methods they are
   */
  record Overloads(Identifier name, List<Symbol> symbols, int directCount, @Nullable Expr receiver)
      implements Meaning {}

  /** A range whose type is not settled. */
  record Bounds(Span span, Operand left, Operand right, boolean ascending) implements Meaning {}

  /** A range attribute. */
  record Ranged(Range range) implements Meaning {}
}
