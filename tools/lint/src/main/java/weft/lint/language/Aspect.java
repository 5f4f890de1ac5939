package weft.lint.language;

import org.jspecify.annotations.Nullable;
import weft.lint.node.NodeKind;
import weft.lint.node.Property;

/** What a command is about: what its name stands for. */
sealed interface Aspect {
  /** The kind of its values, if they are nodes of one kind. */
  @Nullable NodeKind target();

  default Property.Shape shape() {
    return Property.Shape.NODES;
  }

  /** An attribute of the node. */
  record Own(Property property) implements Aspect {
    @Override
    public @Nullable NodeKind target() {
      return property.target();
    }

    @Override
    public Property.Shape shape() {
      return property.shape();
    }
  }

  /** The nodes of a kind inside the node. */
  record Contents(NodeKind target) implements Aspect {}

  /** The nodes that match a template, among the node and its contents. */
  record Matches(Template template) implements Aspect {
    @Override
    public NodeKind target() {
      return template.kind();
    }
  }

  default boolean is(Property wanted) {
    return this instanceof Own(var property) && property == wanted;
  }
}
