package weft.vhdl.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.vhdl.tree.DataObject;

/** An item of a declarative part, an interface list or a context clause, or a library unit. */
public sealed interface DeclarationSyntax {
  /** What can be a unit of a library. */
  sealed interface Unit extends DeclarationSyntax {
    Identifier name();
  }

  /** Objects of one subtype; the value of a file is its name. */
  record Data(
      DataObject.Kind kind,
      List<Identifier> names,
      DataObject.Mode mode,
      ExprSyntax subtype,
      @Nullable ExprSyntax value,
      @Nullable ExprSyntax openKind)
      implements DeclarationSyntax {}

  /** {@code type}. */
  record NewType(Identifier name, TypeSyntax definition) implements DeclarationSyntax {}

  /** {@code subtype}. */
  record NewSubtype(Identifier name, ExprSyntax definition) implements DeclarationSyntax {}

  /** The target may carry a signature. */
  record Alias(Identifier name, @Nullable ExprSyntax subtype, ExprSyntax target)
      implements DeclarationSyntax {}

  /** {@code attribute name : mark}. */
  record Attribute(Identifier name, ExprSyntax mark) implements DeclarationSyntax {}

  /**
   * {@code attribute name of targets : class is value}.
   *
   * @param targets the names, or the one word {@code all} or {@code others}
   */
  record AttributeSpecification(
      Identifier name, List<Identifier> targets, String entityClass, ExprSyntax value)
      implements DeclarationSyntax {}

  /** {@code component}. */
  record Component(Identifier name, HeaderSyntax header) implements DeclarationSyntax {}

  /** {@code for labels : component use ...}. */
  record ConfigurationSpecification(ConfigurationSyntax.OfInstances instances)
      implements DeclarationSyntax {}

  /** A subprogram's declaration or body; the parameters are the header's ports. */
  record Subprogram(
      Identifier name, HeaderSyntax header, @Nullable ExprSyntax result, @Nullable Body body)
      implements DeclarationSyntax {}

  /** Of a subprogram. */
  record Body(Span span, List<DeclarationSyntax> declarations, List<StatementSyntax> statements) {}

  /** {@code function name is new template generic map (...)}. */
  record SubprogramInstance(
      Identifier name, ExprSyntax template, List<AssociationSyntax> genericMap)
      implements DeclarationSyntax {}

  /** {@code type name} among generics. */
  record GenericType(Identifier name) implements DeclarationSyntax {}

  /** A subprogram among generics, whose default is a name or {@code <>}. */
  record GenericSubprogram(Subprogram profile, @Nullable ExprSyntax fallback)
      implements DeclarationSyntax {}

  /** {@code package name is new template generic map (...)} among generics. */
  record GenericPackage(Identifier name, ExprSyntax template) implements DeclarationSyntax {}

  /** A group or group template, which only has a name. */
  record Group(Identifier name) implements DeclarationSyntax {}

  /** {@code use}. */
  record Use(List<ExprSyntax> names) implements DeclarationSyntax {}

  /** {@code library}. */
  record Library(List<Identifier> names) implements DeclarationSyntax {}

  /** {@code context library.name}. */
  record ContextReference(List<ExprSyntax> names) implements DeclarationSyntax {}

  /** {@code context name is}. */
  record Context(Identifier name, List<DeclarationSyntax> clauses) implements Unit {}

  /** {@code package}. */
  record PackageDeclaration(
      Identifier name, HeaderSyntax header, List<DeclarationSyntax> declarations) implements Unit {}

  /** {@code package body}. */
  record PackageBody(Identifier name, List<DeclarationSyntax> declarations) implements Unit {}

  /** {@code package name is new}. */
  record PackageInstance(Identifier name, ExprSyntax template, List<AssociationSyntax> genericMap)
      implements Unit {}

  /** {@code entity}. */
  record Entity(Identifier name, HeaderSyntax header, ConcurrentSyntax.Body body) implements Unit {}

  /** {@code architecture}. */
  record Architecture(Identifier name, Identifier entity, ConcurrentSyntax.Body body)
      implements Unit {}

  /** {@code configuration}. */
  record Configuration(
      Identifier name,
      Identifier entity,
      List<DeclarationSyntax> declarations,
      ConfigurationSyntax root)
      implements Unit {}
}
