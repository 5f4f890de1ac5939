package weft.attributes;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * One name of the catalogue.
 *
 * @param objects where it may stand; on a module or the design it also reaches what is below,
 *     unless it is about the module itself
 * @param dialects the families on which it has an effect
 * @param isDirective whether it steers the compiler, and so belongs in the HDL or a CDC file
 * @param isForeign whether it gives way to the Synplify name for the same thing
 */
public record Row(
    String name,
    Role role,
    Set<ObjectKind> objects,
    Values values,
    Set<Dialect> dialects,
    boolean isDirective,
    boolean isForeign,
    Meaning meaning) {
  static final Values FLAG = Values.oneOf("1 true on yes", "0 false off no");
  static final Values COUNT = new Values.Whole(0, Integer.MAX_VALUE);
  static final Values POSITIVE = new Values.Whole(1, Integer.MAX_VALUE);

  /** What Weft does with an attribute. */
  public enum Role {
    /** It changes synthesis. */
    STEERS,
    /** It is handed on to place and route. */
    FORWARDED,
    /** It is accepted with a note. */
    NOTED
  }

  /** A name that passes read as it is. */
  static Row of(Role role, String name, String objects, Values values) {
    Set<Dialect> everywhere = EnumSet.allOf(Dialect.class);
    return new Row(
        name, role, ObjectKind.parse(objects), values, everywhere, false, false, Meaning.as(name));
  }

  Row only(Dialect dialect) {
    return new Row(name, role, objects, values, Set.of(dialect), isDirective, isForeign, meaning);
  }

  Row directive() {
    return new Row(name, role, objects, values, dialects, true, isForeign, meaning);
  }

  Row means(Meaning changed) {
    return new Row(name, role, objects, values, dialects, isDirective, isForeign, changed);
  }

  /** Another name for the same thing. */
  Row spelt(String other) {
    return new Row(other, role, objects, values, dialects, false, true, meaning);
  }

  /** This row, and the same under other names. */
  List<Row> alsoSpelt(String... others) {
    Row[] rows = new Row[others.length + 1];
    rows[0] = this;
    for (int i = 0; i < others.length; i++) {
      rows[i + 1] = spelt(others[i]);
    }
    return List.of(rows);
  }
}
