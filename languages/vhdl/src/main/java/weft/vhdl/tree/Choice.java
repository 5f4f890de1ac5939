package weft.vhdl.tree;

/** One choice of a case, a case generate or an array aggregate. */
public sealed interface Choice {
  /** One value. */
  record Single(Expr value) implements Choice {}

  /** Every value of a range. */
  record Within(Range range) implements Choice {}

  /** Always stands alone and last. */
  record Others() implements Choice {}
}
