package weft.vhdl.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The generics and ports of a unit, and in a block, package or subprogram perhaps their maps. */
public record HeaderSyntax(
    List<DeclarationSyntax> generics,
    @Nullable List<AssociationSyntax> genericMap,
    List<DeclarationSyntax.Data> ports,
    List<AssociationSyntax> portMap) {

  /** Whether it has generics that an instantiation has yet to give. */
  public boolean isUninstantiated() {
    return !generics.isEmpty() && genericMap == null;
  }
}
