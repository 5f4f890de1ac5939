package weft.vhdl.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a subtype indication adds to its type mark. */
public sealed interface Constraint {
  /** On a scalar. */
  record OfScalar(Range range) implements Constraint {}

  /**
   * On an array, or on an access type that designates one.
   *
   * @param indices one for each dimension, or none for {@code (open)}
   */
  record OfArray(List<Range> indices, @Nullable Constraint element) implements Constraint {}

  /** On some fields of a record. */
  record OfRecord(List<OfField> fields) implements Constraint {}

  /** The field is given by its position. */
  record OfField(int field, Constraint constraint) {}
}
