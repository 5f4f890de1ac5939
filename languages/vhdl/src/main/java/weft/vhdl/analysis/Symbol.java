package weft.vhdl.analysis;

import weft.vhdl.syntax.DeclarationSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.tree.Component;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Named;
import weft.vhdl.tree.Subprogram;
import weft.vhdl.tree.Subtype;
import weft.vhdl.tree.Type;

/** What a name is declared as. */
sealed interface Symbol extends Meaning {
  /** What may share its name with others of its kind. */
  sealed interface Overloadable extends Symbol {}

  /**
   * A subprogram.
   *
   * @param profile the names and defaults of the parameters, which a generic subprogram has apart
   *     from its actual
   */
  record Callable(Subprogram profile, Subprogram target) implements Overloadable {
    Callable(Subprogram subprogram) {
      this(subprogram, subprogram);
    }
  }

  /** An enumeration literal. */
  record Literal(Type.EnumerationType type, int position) implements Overloadable {}

  /** A subprogram with generics, and the scope around it. */
  final class SubprogramTemplate implements Overloadable {
    final Scope scope;

    /** The declaration, until the body replaces it. */
    DeclarationSyntax.Subprogram syntax;

    /** The scope around the body. */
    Scope bodyScope;

    /** Analyses the package body, if that is where the subprogram's body is. */
    final Runnable findBody;

    SubprogramTemplate(DeclarationSyntax.Subprogram syntax, Scope scope, Runnable findBody) {
      this.syntax = syntax;
      this.scope = scope;
      this.bodyScope = scope;
      this.findBody = findBody;
    }
  }

  /** An object. */
  record Data(DataObject object) implements Symbol {}

  /** A type or subtype; as a meaning, also one with constraints. */
  record Mark(Subtype subtype) implements Symbol {}

  /** A type of which only the name is known yet. */
  record Incomplete(Identifier name) implements Symbol {}

  /** A unit of a physical type. */
  record Unit(Type type, long scale) implements Symbol {}

  /** An attribute that the user declared. */
  record Attribute(String name, Subtype subtype) implements Symbol {}

  /** A component; one with generic types has no analysed form but those of its instances. */
  final class ComponentName implements Symbol {
    final DeclarationSyntax.Component syntax;
    final Scope scope;

    /** With no generics and ports if they depend on the instance. */
    final Component declared;

    ComponentName(DeclarationSyntax.Component syntax, Scope scope, Component declared) {
      this.syntax = syntax;
      this.scope = scope;
      this.declared = declared;
    }
  }

  /** A library, by its name in lower case. */
  record Library(String name) implements Symbol {}

  /** A package, or an instance of a generic one. */
  record PackageName(Scope scope) implements Symbol {}

  /** A package with generics. */
  record PackageTemplate(PackageText text) implements Symbol {}

  /** A vendor's package of components, which stands for the family's primitives. */
  record VendorPackage(String library) implements Symbol {}

  /** An entity, configuration or context. */
  record LibraryUnit(UnitSource source) implements Symbol {}

  /** A name in a library that no VHDL unit has, and a unit of another language may. */
  record Foreign(String library, Identifier name) implements Symbol {}

  /** A label or a unit, seen from within or as the prefix of an attribute. */
  record Construct(Named named) implements Symbol {}

  /** A group or group template. */
  record Group() implements Symbol {}

  /** A name whose declaration has an error. */
  record Failed() implements Symbol {}
}
