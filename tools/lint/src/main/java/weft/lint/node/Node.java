package weft.lint.node;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.base.Span;

/** A construct of the source, or a piece of inferred hardware. Compared by identity. */
public final class Node implements Datum {
  /** Where a flag's absence shows, such as a signal that a sensitivity list lacks. */
  public record Flaw(Span span, String name) {}

  private final NodeKind kind;
  private final Span span;
  private final @Nullable Node parent;
  private final List<Node> children = new ArrayList<>(0);
  private Map<Property, List<Datum>> properties = Map.of();
  private @Nullable NodeKind secondKind;
  private String name = "";
  private @Nullable Span declaredAt;
  private List<Flaw> flaws = List.of();
  private List<String> instances = List.of();

  /** A node that knows its parent, but is not among its contents. */
  Node(NodeKind kind, Span span, @Nullable Node parent) {
    this.kind = kind;
    this.span = span;
    this.parent = parent;
  }

  public NodeKind kind() {
    return kind;
  }

  /** It starts at the node's first token. */
  public Span span() {
    return span;
  }

  /** The name or label; empty if there is none. */
  public String name() {
    return name;
  }

  public boolean is(NodeKind wanted) {
    return kind.is(wanted) || (secondKind != null && secondKind.is(wanted));
  }

  public List<Flaw> flaws() {
    return flaws;
  }

  /** For inferred hardware, the instances that have it; otherwise empty. */
  public List<String> instances() {
    return instances;
  }

  /** This node or the nearest one around it, of a kind. */
  public @Nullable Node enclosing(NodeKind wanted) {
    Node node = this;
    while (node != null && !node.is(wanted)) {
      node = node.parent;
    }
    return node;
  }

  /** The nodes of a kind inside this one, each before those that it holds. */
  public List<Node> inside(NodeKind wanted) {
    List<Node> found = new ArrayList<>();
    collect(wanted, true, found);
    return found;
  }

  /** As {@link #inside}, without the nodes that lie in others of the kind. */
  public List<Node> outermost(NodeKind wanted) {
    List<Node> found = new ArrayList<>();
    collect(wanted, false, found);
    return found;
  }

  private void collect(NodeKind wanted, boolean takesNested, List<Node> found) {
    for (Node child : children) {
      boolean isWanted = child.is(wanted);
      if (isWanted) {
        found.add(child);
      }
      // A design only lists units that are reached through the source as well.
      if (child.kind != NodeKind.DESIGN && (takesNested || !isWanted)) {
        child.collect(wanted, takesNested, found);
      }
    }
  }

  @Nullable Node parent() {
    return parent;
  }

  List<Node> children() {
    return children;
  }

  /** The values that were given to an attribute; {@link SourceModel#values} computes others. */
  List<Datum> stored(Property property) {
    return properties.getOrDefault(property, List.of());
  }

  @Nullable Node first(Property property) {
    List<Datum> values = stored(property);
    return !values.isEmpty() && values.getFirst() instanceof Node node ? node : null;
  }

  /** For a name, the place of the name in its declaration. */
  @Nullable Span declaredAt() {
    return declaredAt;
  }

  Node add(NodeKind childKind, Span childSpan) {
    Node child = new Node(childKind, childSpan, this);
    children.add(child);
    return child;
  }

  /** The value is null unless the literal stands for a whole number. */
  Node addLiteral(Span place, Word type, String text, @Nullable BigInteger value) {
    return add(NodeKind.LITERAL, place)
        .put(Property.VALUE_TYPE, type)
        .put(Property.VALUE, new Datum.Text(text, false, value));
  }

  /** Adds a value to an attribute, unless it is null. */
  Node put(Property property, @Nullable Datum value) {
    if (value != null) {
      if (properties.isEmpty()) {
        properties = new EnumMap<>(Property.class);
      }
      properties.computeIfAbsent(property, _ -> new ArrayList<>(1)).add(value);
    }
    return this;
  }

  Node flag(Property property, boolean isTrue) {
    return put(property, isTrue ? new Datum.Flag() : null);
  }

  /** Gives it the name that it declares, which is then among its contents. */
  Node declares(String text, Span place) {
    named(text, place);
    children.add(Objects.requireNonNull(first(Property.IDENTIFIER)));
    return this;
  }

  /** Gives it a name that is declared elsewhere. */
  Node named(String text, Span place) {
    name = text;
    return put(Property.IDENTIFIER, identifier(text, place, false));
  }

  Node identifier(String text, Span place, boolean keepsCase) {
    Node identifier = new Node(NodeKind.IDENTIFIER, place, this);
    identifier.name = text;
    return identifier.put(Property.LIMIT_ID, new Datum.Text(text, keepsCase, null));
  }

  Node refersTo(@Nullable Span declaration) {
    declaredAt = declaration;
    return this;
  }

  /** Makes it of a kind that does not follow from its own. */
  void isAlso(NodeKind other) {
    secondKind = other;
  }

  void setFlaws(List<Flaw> found) {
    flaws = List.copyOf(found);
  }

  void addInstance(String path) {
    if (instances.isEmpty()) {
      instances = new ArrayList<>();
    }
    instances.add(path);
  }
}
