package weft.vhdl.tree;

import weft.base.Span;

/** An architecture of an entity. */
public final class Architecture extends Named {
  private final Entity entity;
  private final Region region;

  public Architecture(String name, Span span, Entity entity, Region region) {
    super(name, span, Home.LOCAL);
    this.entity = entity;
    this.region = region;
  }

  public Entity entity() {
    return entity;
  }

  public Region region() {
    return region;
  }
}
