package weft.netlist;

import org.jspecify.annotations.Nullable;
import weft.base.Span;

/** A level of the source hierarchy, as it is remembered after flattening. Compared by identity. */
public final class Scope {
  /** The module that a netlist itself stands for. */
  public static final Scope ROOT = new Scope(null, "", "", null, Attributes.NONE);

  private final @Nullable Scope parent;
  private final String name;
  private final String module;
  private final @Nullable Span span;
  private final Attributes attributes;
  private final String prefix;

  private Scope(
      @Nullable Scope parent,
      String name,
      String module,
      @Nullable Span span,
      Attributes attributes) {
    this.parent = parent;
    this.name = name;
    this.module = module;
    this.span = span;
    this.attributes = attributes;
    this.prefix = parent == null ? "" : parent.prefix + name + ".";
  }

  /** The level of the top module in a flat netlist, whose attributes every level inherits. */
  public static Scope top(Origin header) {
    return new Scope(null, "", header.name(), header.span(), header.attributes());
  }

  /** The level of an instance here, with its module's attributes and then its own. */
  public Scope child(
      String instance, String sourceModule, @Nullable Span place, Attributes inherited) {
    return new Scope(this, instance, sourceModule, place, inherited);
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

  /** The hierarchical name of an object at this level, with dots between levels. */
  public String qualify(String local) {
    return prefix.isEmpty() ? local : prefix + local;
  }
}
