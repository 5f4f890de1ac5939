package weft.netlist;

import org.jspecify.annotations.Nullable;
import weft.base.Span;

/**
 * Where a cell comes from.
 *
 * @param name the RTL name of an instance, memory, register or net within its scope; else empty
 */
public record Origin(Scope scope, @Nullable Span span, String name, Attributes attributes) {
  public static final Origin NONE = at(null);

  public static Origin at(@Nullable Span span) {
    return new Origin(Scope.ROOT, span, "", Attributes.NONE);
  }

  public static Origin named(@Nullable Span span, String name, Attributes attributes) {
    return new Origin(Scope.ROOT, span, name, attributes);
  }

  /** The hierarchical name. */
  public String path() {
    return scope.qualify(name);
  }

  public Origin withName(String changed) {
    return new Origin(scope, span, changed, attributes);
  }

  public Origin withAttributes(Attributes changed) {
    return new Origin(scope, span, name, changed);
  }

  public Origin within(Scope changed) {
    return changed == scope ? this : new Origin(changed, span, name, attributes);
  }

  /** The same place, for a cell made on behalf of this one. */
  public Origin anonymous() {
    boolean already = name.isEmpty() && attributes.all().isEmpty();
    return already ? this : new Origin(scope, span, "", Attributes.NONE);
  }

  /** An attribute of this object or, failing that, of the nearest enclosing instance or module. */
  public @Nullable Attribute inherited(String... spellings) {
    Attribute found = attributes.find(spellings);
    return found != null ? found : scope.inherited(spellings);
  }
}
