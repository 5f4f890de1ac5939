package weft.vhdl.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;

/**
 * {@code for block ... end for} in a configuration declaration.
 *
 * @param block an architecture or label, perhaps with an index or an alternative's label
 */
public record ConfigurationSyntax(
    ExprSyntax block,
    List<DeclarationSyntax> uses,
    List<ConfigurationSyntax> blocks,
    List<OfInstances> components) {

  /**
   * {@code for labels : component use ...}, here or as a configuration specification.
   *
   * @param labels the instances, or the one word {@code all} or {@code others}
   */
  public record OfInstances(
      Span span,
      List<Identifier> labels,
      ExprSyntax component,
      @Nullable BindingSyntax binding,
      @Nullable ConfigurationSyntax inner) {}
}
