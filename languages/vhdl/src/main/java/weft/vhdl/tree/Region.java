package weft.vhdl.tree;

import java.util.List;

/** The inside of an entity, architecture, block or generate body. */
public final class Region {
  private final List<Declaration> declarations;
  private final List<Concurrent> statements;

  public Region(List<Declaration> declarations, List<Concurrent> statements) {
    this.declarations = declarations;
    this.statements = statements;
  }

  public List<Declaration> declarations() {
    return declarations;
  }

  public List<Concurrent> statements() {
    return statements;
  }
}
