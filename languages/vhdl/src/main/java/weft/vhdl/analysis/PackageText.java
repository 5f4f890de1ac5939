package weft.vhdl.analysis;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.vhdl.syntax.DeclarationSyntax;

/** The text of a package and of its body, with the scopes that each is written in. */
final class PackageText {
  /** A package body; only one that is a library unit has context clauses. */
  record Body(
      List<DeclarationSyntax> context, List<DeclarationSyntax> declarations, Scope around) {}

  final DeclarationSyntax.PackageDeclaration declaration;
  final Scope around;
  private Supplier<@Nullable Body> body = () -> null;

  PackageText(DeclarationSyntax.PackageDeclaration declaration, Scope around) {
    this.declaration = declaration;
    this.around = around;
  }

  /** Null if the package has no body. May read a built-in package's. */
  @Nullable Body body() {
    return body.get();
  }

  void setBody(Supplier<@Nullable Body> source) {
    body = source;
  }
}
