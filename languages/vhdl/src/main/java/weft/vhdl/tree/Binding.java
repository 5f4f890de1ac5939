package weft.vhdl.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;

/**
 * What an instance stands for, with its maps. Where it binds a component, the actuals refer to that
 * component's generics and ports, and maps that were not written are filled in by name.
 */
public record Binding(
    Span span, Target target, List<Association> generics, List<Association> ports) {

  /** What is instantiated. */
  public sealed interface Target {}

  /** A component, which in turn is bound by a configuration or by its name. */
  public record ToComponent(Component component) implements Target {}

  /**
   * An entity, named directly or through a configuration.
   *
   * @param architecture null for the last one
   */
  public record ToEntity(
      Entity entity, @Nullable String architecture, @Nullable BlockConfiguration configuration)
      implements Target {}

  /** {@code use open}. */
  public record Open() implements Target {}
}
