package weft.vhdl.tree;

import java.util.List;
import java.util.function.Supplier;
import weft.base.Span;

/**
 * A base type. Its name, place and attributes are those of its declaration, whose range or index
 * constraint belongs to the {@link Subtype.Declared} of that name.
 */
public abstract sealed class Type extends Named {
  private Type(String name, Span span, Home home) {
    super(name, span, home);
  }

  public final boolean isDiscrete() {
    return this instanceof EnumerationType || this instanceof IntegerType;
  }

  public final boolean isScalar() {
    return isDiscrete() || this instanceof FloatingType || this instanceof PhysicalType;
  }

  /** Its values are the positions of its literals. */
  public static final class EnumerationType extends Type {
    private final List<String> literals;

    public EnumerationType(String name, Span span, Home home, List<String> literals) {
      super(name, span, home);
      this.literals = literals;
    }

    /** As declared; a character literal has its quotes. */
    public List<String> literals() {
      return literals;
    }

    /** Whether this is {@code ieee.std_logic_1164.std_ulogic}. */
    public boolean isStdULogic() {
      return home().isBuiltIn("ieee", "std_logic_1164") && Identifiers.same(name(), "std_ulogic");
    }
  }

  /** An integer type, or {@code universal_integer}. */
  public static final class IntegerType extends Type {
    public IntegerType(String name, Span span, Home home) {
      super(name, span, home);
    }
  }

  /** A floating-point type, or {@code universal_real}. */
  public static final class FloatingType extends Type {
    public FloatingType(String name, Span span, Home home) {
      super(name, span, home);
    }
  }

  /** Its values are counts of the primary unit; that of {@code time} is the femtosecond. */
  public static final class PhysicalType extends Type {
    /** A unit, as a multiple of the primary one. */
    public record Unit(String name, long scale) {}

    private final List<Unit> units;

    public PhysicalType(String name, Span span, Home home, List<Unit> units) {
      super(name, span, home);
      this.units = units;
    }

    /** The primary unit comes first. */
    public List<Unit> units() {
      return units;
    }
  }

  /** An array of any rank, without bounds. */
  public static final class ArrayType extends Type {
    private final List<Subtype> indices;
    private final Subtype element;

    public ArrayType(String name, Span span, Home home, List<Subtype> indices, Subtype element) {
      super(name, span, home);
      this.indices = indices;
      this.element = element;
    }

    /** The index subtype of each dimension. */
    public List<Subtype> indices() {
      return indices;
    }

    public Subtype element() {
      return element;
    }
  }

  /** A record, whose fields may be unconstrained. */
  public static final class RecordType extends Type {
    /** One element of a record. */
    public record Field(String name, Span span, Subtype subtype) {}

    private final List<Field> fields;

    public RecordType(String name, Span span, Home home, List<Field> fields) {
      super(name, span, home);
      this.fields = fields;
    }

    public List<Field> fields() {
      return fields;
    }
  }

  /** A pointer. */
  public static final class AccessType extends Type {
    private final Supplier<Subtype> designated;

    /** The designated type may be incomplete when the access type is declared. */
    public AccessType(String name, Span span, Home home, Supplier<Subtype> designated) {
      super(name, span, home);
      this.designated = designated;
    }

    public Subtype designated() {
      return designated.get();
    }
  }

  /** A file of values. */
  public static final class FileType extends Type {
    private final Subtype element;

    public FileType(String name, Span span, Home home, Subtype element) {
      super(name, span, home);
      this.element = element;
    }

    public Subtype element() {
      return element;
    }
  }

  /** A type with methods, which {@link Expr.Call#receiver} calls reach. */
  public static final class ProtectedType extends Type {
    private final Supplier<List<Declaration>> members;

    public ProtectedType(String name, Span span, Home home, Supplier<List<Declaration>> members) {
      super(name, span, home);
      this.members = members;
    }

    /** What the body declares, of which each variable of the type has a copy. */
    public List<Declaration> members() {
      return members.get();
    }
  }
}
