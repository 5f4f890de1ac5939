package weft.vhdl.tree;

import org.jspecify.annotations.Nullable;
import weft.base.Span;

/**
 * A constant, signal, variable or file, whether declared or in an interface, or an alias of one.
 */
public final class DataObject extends Named implements Declaration {
  /** The class of an object. Generics and loop parameters are constants, and ports are signals. */
  public enum Kind {
    CONSTANT,
    SIGNAL,
    /** A signal of kind {@code bus} or {@code register}. */
    GUARDED_SIGNAL,
    VARIABLE,
    SHARED_VARIABLE,
    FILE,
    /** Another view, with its own subtype, of the name that is its {@link DataObject#value}. */
    ALIAS
  }

  /** The direction of a generic, port or parameter. */
  public enum Mode {
    /** Not in an interface list. */
    NONE,
    IN,
    OUT,
    INOUT,
    BUFFER,
    LINKAGE
  }

  private final Kind kind;
  private final Mode mode;
  private final Subtype subtype;
  private @Nullable Expr value;
  private @Nullable Expr openKind;
  private @Nullable Runnable completion;
  private boolean isAssigned;

  public DataObject(
      String name,
      Span span,
      Home home,
      Kind kind,
      Mode mode,
      Subtype subtype,
      @Nullable Expr value) {
    super(name, span, home);
    this.kind = kind;
    this.mode = mode;
    this.subtype = subtype;
    this.value = value;
  }

  public Kind kind() {
    return kind;
  }

  public Mode mode() {
    return mode;
  }

  public Subtype subtype() {
    return subtype;
  }

  public Type type() {
    return subtype.type();
  }

  /**
   * The initial or default value, the aliased name, or the name of the file to open. For a deferred
   * constant this analyses the package body.
   *
   * @throws weft.elaborate.Abandoned if that body is missing or has errors
   */
  public @Nullable Expr value() {
    if (value == null && completion != null) {
      completion.run();
    }
    return value;
  }

  /** The {@code file_open_kind} of a file; null for {@code read_mode}. */
  public @Nullable Expr openKind() {
    return openKind;
  }

  /** For analysis. */
  public void setOpenKind(Expr kindOfOpening) {
    openKind = kindOfOpening;
  }

  /** For analysis: marks a deferred constant, with the action that calls {@link #complete}. */
  public void defer(Runnable action) {
    completion = action;
  }

  /** For analysis: whether this is a deferred constant that still has no value. */
  public boolean isDeferred() {
    return value == null && completion != null;
  }

  /** For analysis. */
  public void complete(Expr fullValue) {
    value = fullValue;
  }

  /** Whether any text analysed so far assigns to it, or passes it to an output. */
  public boolean isAssigned() {
    return isAssigned;
  }

  /** For analysis. */
  public void markAssigned() {
    isAssigned = true;
  }
}
