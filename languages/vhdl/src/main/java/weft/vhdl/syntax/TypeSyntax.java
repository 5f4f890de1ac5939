package weft.vhdl.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What follows {@code type name is}. */
public sealed interface TypeSyntax {
  /** Nothing does: the type is completed later. */
  record Incomplete() implements TypeSyntax {}

  /** Identifiers and characters. */
  record Enumeration(List<Identifier> literals) implements TypeSyntax {}

  /** An integer or floating-point type, or with units a physical one. */
  record Numeric(ExprSyntax range, List<Unit> units) implements TypeSyntax {}

  /** The primary unit has no value. */
  record Unit(Identifier name, @Nullable ExprSyntax value) {}

  /** Each index is a discrete range, or each is {@code mark range <>}. */
  record ArrayOf(List<ExprSyntax> indices, ExprSyntax element) implements TypeSyntax {}

  /** {@code record}. */
  record RecordOf(List<Fields> fields) implements TypeSyntax {}

  /** Fields that are declared together. */
  record Fields(List<Identifier> names, ExprSyntax subtype) {}

  /** {@code access}. */
  record AccessTo(ExprSyntax designated) implements TypeSyntax {}

  /** {@code file of}. */
  record FileOf(ExprSyntax element) implements TypeSyntax {}

  /** A protected type or its body. */
  record Protected(boolean isBody, List<DeclarationSyntax> declarations) implements TypeSyntax {}
}
