package weft.vhdl.tree;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.base.Span;

/** A function, operator or procedure. A declaration and its body are one object. */
public final class Subprogram extends Named {
  /** The statements refer to the subprogram's {@link Subprogram#parameters}. */
  public record Body(Span span, List<Declaration> declarations, List<Statement> statements) {}

  private final List<DataObject> parameters;
  private final @Nullable Subtype result;
  private final @Nullable Operation operation;
  private Supplier<@Nullable Body> body = () -> null;

  public Subprogram(
      String name,
      Span span,
      Home home,
      List<DataObject> parameters,
      @Nullable Subtype result,
      @Nullable Operation operation) {
    super(name, span, home);
    this.parameters = parameters;
    this.result = result;
    this.operation = operation;
  }

  public List<DataObject> parameters() {
    return parameters;
  }

  /** Null for a procedure. */
  public @Nullable Subtype result() {
    return result;
  }

  /** Null unless the language predefines this subprogram. */
  public @Nullable Operation operation() {
    return operation;
  }

  /**
   * Null if there is no VHDL text for it. The first call may parse and analyse a package body, so a
   * built-in operation is best looked for first.
   *
   * @throws weft.elaborate.Abandoned if that text has errors
   */
  public @Nullable Body body() {
    return body.get();
  }

  /** For analysis. */
  public void setBody(Supplier<@Nullable Body> source) {
    body = source;
  }
}
