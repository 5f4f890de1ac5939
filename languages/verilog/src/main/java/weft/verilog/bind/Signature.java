package weft.verilog.bind;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.elaborate.process.Location;
import weft.verilog.syntax.DataType;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;
import weft.verilog.syntax.PortDirection;

/** The resolved header of a function or task. */
public record Signature(Type returnType, List<Formal> formals) {
  /** One argument. */
  public record Formal(
      Identifier name, PortDirection direction, Type type, @Nullable Expr fallback) {}

  static Signature of(Item.Subroutine subroutine, Scope outer) {
    // The header's types may use the constants that the body declares, and each other's sizes.
    Scope scope = outer.child("");
    List<DataDeclaration> data =
        Declarations.declare(scope, subroutine.body().declarations(), Declarations.NO_OVERRIDES);
    for (DataDeclaration declaration : data) {
      scope.declare(declaration.name(), () -> typeOnly(declaration, scope));
    }
    List<Formal> formals = new ArrayList<>();
    for (DataDeclaration declaration : data) {
      PortDirection direction =
          declaration.isConstant() && declaration.direction() != null
              ? PortDirection.INPUT
              : declaration.direction();
      if (direction != null) {
        formals.add(
            new Formal(
                declaration.name(),
                direction,
                declaration.type(scope.binder()),
                declaration.value()));
      }
    }
    DataType returned = subroutine.returnType();
    return new Signature(
        returned == null ? Type.Special.VOID : scope.binder().type(returned), formals);
  }

  private static Symbol typeOnly(DataDeclaration declaration, Scope scope) {
    Type type = declaration.type(scope.binder());
    Location nowhere = new Location.Fixed(type.defaultValue());
    return new Symbol.Variable(
        declaration.name().text(), type, nowhere, Symbol.Access.CONSTANT, null);
  }
}
