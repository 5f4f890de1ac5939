package weft.verilog.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One declared name, with its unpacked dimensions and its initial or default value. */
public record Declarator(
    Identifier name, List<Dimension> dimensions, @Nullable Expr value, List<Attribute> attributes) {

  public Declarator withAttributes(List<Attribute> more) {
    if (more.isEmpty()) {
      return this;
    }
    List<Attribute> all = new ArrayList<>(attributes);
    all.addAll(more);
    return new Declarator(name, dimensions, value, all);
  }
}
