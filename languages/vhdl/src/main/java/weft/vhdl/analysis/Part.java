package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Declaration;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Home;
import weft.vhdl.tree.Subtype;

/**
 * A declarative part that is being analysed.
 *
 * @param home of what it declares
 * @param declarations collects what has to be elaborated
 * @param findBody in a package declaration, analyses the package body; elsewhere null
 */
record Part(Scope scope, Home home, List<Declaration> declarations, @Nullable Runnable findBody) {
  static Part local(Scope scope) {
    return new Part(scope, Home.LOCAL, new ArrayList<>(), null);
  }

  /** A part with its own scope, whose declarations are elaborated among this one's. */
  Part within(Scope inner) {
    return new Part(inner, home, declarations, null);
  }

  Session session() {
    return scope.session;
  }

  DataObject declareObject(
      Identifier name, DataObject.Kind kind, Subtype subtype, @Nullable Expr value) {
    DataObject object =
        new DataObject(name.text(), name.span(), home, kind, DataObject.Mode.NONE, subtype, value);
    scope.declare(name, new Symbol.Data(object));
    declarations.add(object);
    return object;
  }

  Subtype.Declared declareSubtype(Identifier name, Subtype definition, boolean declaresType) {
    Subtype.Declared declared =
        new Subtype.Declared(name.text(), name.span(), home, definition, declaresType);
    scope.declare(name, new Symbol.Mark(declared));
    declarations.add(declared);
    return declared;
  }
}
