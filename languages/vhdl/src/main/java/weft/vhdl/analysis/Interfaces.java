package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import weft.base.Span;
import weft.vhdl.syntax.AssociationSyntax;
import weft.vhdl.syntax.DeclarationSyntax;
import weft.vhdl.syntax.HeaderSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Header;
import weft.vhdl.tree.Home;
import weft.vhdl.tree.Subtype;

/** Generics, ports and parameters (IEEE 1076, 6.5). */
final class Interfaces {
  /** Where the actuals of generics come from: a map, and the scope that it is written in. */
  record Actuals(Scope scope, Span span, List<AssociationSyntax> map) {}

  private Interfaces() {}

  static List<String> names(List<? extends DeclarationSyntax> declarations) {
    List<String> names = new ArrayList<>();
    for (DeclarationSyntax declaration : declarations) {
      Declarations.namesOf(declaration).forEach(name -> names.add(name.text()));
    }
    return names;
  }

  /** Whether a header has generics other than constants. */
  static boolean needsSpecialising(HeaderSyntax header) {
    for (DeclarationSyntax generic : header.generics()) {
      if (!(generic instanceof DeclarationSyntax.Data)) {
        return true;
      }
    }
    return false;
  }

  /** Declares the generics and ports of an entity, component or block. */
  static Header header(Scope scope, HeaderSyntax syntax, Actuals actuals) {
    Part bound = Part.local(scope);
    boolean isSpecialised = needsSpecialising(syntax);
    GenericActuals given = isSpecialised ? new GenericActuals(syntax, actuals) : null;
    List<DataObject> generics = new ArrayList<>();
    for (DeclarationSyntax generic : syntax.generics()) {
      if (generic instanceof DeclarationSyntax.Data constants) {
        generics.addAll(objects(scope, List.of(constants)));
      } else {
        Objects.requireNonNull(given).bind(bound, generic);
      }
    }
    return new Header(
        isSpecialised, bound.declarations(), generics, objects(scope, syntax.ports()));
  }

  /** Declares interface objects; one with an error is left out. */
  static List<DataObject> objects(Scope scope, List<DeclarationSyntax.Data> written) {
    List<DataObject> objects = new ArrayList<>();
    for (DeclarationSyntax.Data syntax : written) {
      if (!scope.session.attempt(() -> addObjects(scope, syntax, objects))) {
        Declarations.markFailed(scope, syntax.names());
      }
    }
    return objects;
  }

  private static void addObjects(
      Scope scope, DeclarationSyntax.Data syntax, List<DataObject> objects) {
    Subtype subtype = Subtypes.of(scope, syntax.subtype());
    Expr fallback = Expressions.valueIfAny(scope, syntax.value(), subtype.type());
    for (Identifier name : syntax.names()) {
      DataObject object =
          new DataObject(
              name.text(),
              name.span(),
              Home.LOCAL,
              syntax.kind(),
              syntax.mode(),
              subtype,
              fallback);
      scope.declare(name, new Symbol.Data(object));
      objects.add(object);
    }
  }
}
