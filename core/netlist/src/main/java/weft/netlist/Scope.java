package weft.netlist;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;

/** A level of the source hierarchy, as it is remembered after flattening. Compared by identity. */
public final class Scope {
  /** The module that a netlist itself stands for. */
  public static final Scope ROOT = new Scope(null, "", "", null, Attributes.NONE, null);

  /** What a level that is kept shows to the outside. */
  public record Edge(Boundary boundary, List<Pin> pins) {}

  /** A port of a kept level. */
  public record Pin(String name, Direction direction, Range range, boolean signed, int width) {
    public static Pin of(Port port) {
      return new Pin(port.name(), port.direction(), port.range(), port.signed(), port.width());
    }
  }

  private final @Nullable Scope parent;
  private final String name;
  private final String module;
  private final @Nullable Span span;
  private final Attributes attributes;
  private final String prefix;
  private final @Nullable Edge edge;
  private final @Nullable Scope keptLevel;

  private Scope(
      @Nullable Scope parent,
      String name,
      String module,
      @Nullable Span span,
      Attributes attributes,
      @Nullable Edge edge) {
    this.edge = edge;
    this.keptLevel = edge != null ? this : parent == null ? null : parent.keptLevel;
    this.parent = parent;
    this.name = name;
    this.module = module;
    this.span = span;
    this.attributes = attributes;
    this.prefix = parent == null ? "" : parent.prefix + name + ".";
  }

  /** The level of the top module in a flat netlist, whose attributes every level inherits. */
  public static Scope top(Origin header) {
    return new Scope(null, "", header.name(), header.span(), header.attributes(), null);
  }

  /** The level of an instance here, with its module's attributes and then its own. */
  public Scope child(
      String instance, String sourceModule, @Nullable Span place, Attributes inherited) {
    return new Scope(this, instance, sourceModule, place, inherited, null);
  }

  /** This level under another parent, with other attributes. */
  public Scope movedTo(Scope newParent, Attributes changed) {
    return new Scope(newParent, name, module, span, changed, edge);
  }

  /** This level as one that is kept. */
  public Scope withEdge(Edge kept) {
    return new Scope(parent, name, module, span, attributes, kept);
  }

  /** Null unless this level is kept. */
  public @Nullable Edge edge() {
    return edge;
  }

  /** The nearest kept level at or above this one; null if there is none below the top. */
  public @Nullable Scope keptLevel() {
    return keptLevel;
  }

  public @Nullable Scope parent() {
    return parent;
  }

  /** The instance's own name, which holds dots if it stands in a generate block. */
  public String name() {
    return name;
  }

  /** The source name of the instantiated module. */
  public String module() {
    return module;
  }

  public @Nullable Span span() {
    return span;
  }

  public Attributes attributes() {
    return attributes;
  }

  /** An attribute of this level or, failing that, of the nearest one around it. */
  public @Nullable Attribute inherited(String... spellings) {
    Attribute found = null;
    for (Scope level = this; found == null && level != null; level = level.parent) {
      found = level.attributes.find(spellings);
    }
    return found;
  }

  /** The hierarchical name of an object at this level, with dots between levels. */
  public String qualify(String local) {
    return prefix.isEmpty() ? local : prefix + local;
  }
}
