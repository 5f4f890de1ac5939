package weft.vhdl.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;

/**
 * What an instance or a binding indication names, and its maps.
 *
 * @param unit null for {@code use open}, and if only maps are written
 */
public record BindingSyntax(
    Span span,
    Kind kind,
    @Nullable ExprSyntax unit,
    @Nullable Identifier architecture,
    @Nullable List<AssociationSyntax> genericMap,
    @Nullable List<AssociationSyntax> portMap) {

  /** The reserved word before the unit. */
  public enum Kind {
    COMPONENT,
    ENTITY,
    CONFIGURATION,
    OPEN,
    /** No {@code use}: the maps add to the binding that holds otherwise. */
    INCREMENTAL
  }
}
