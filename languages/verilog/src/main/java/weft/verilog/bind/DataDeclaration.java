package weft.verilog.bind;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.verilog.syntax.Attribute;
import weft.verilog.syntax.DataType;
import weft.verilog.syntax.DataType.Signing;
import weft.verilog.syntax.Declarator;
import weft.verilog.syntax.Dimension;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;
import weft.verilog.syntax.Item;
import weft.verilog.syntax.PortDirection;

/**
 * All that is declared about one net, variable, port or argument. The old style gives a port's
 * direction and its type in two declarations, which are joined here.
 *
 * @param netType the net keyword, {@code var}, or null
 */
public record DataDeclaration(
    Declarator declarator,
    @Nullable PortDirection direction,
    @Nullable String netType,
    boolean isConstant,
    Item.Lifetime lifetime,
    DataType written) {

  static DataDeclaration of(Item.Data data, Declarator declarator) {
    return new DataDeclaration(
        declarator,
        data.direction(),
        data.netType(),
        data.isConstant(),
        data.lifetime(),
        data.type());
  }

  public Identifier name() {
    return declarator.name();
  }

  public @Nullable Expr value() {
    return declarator.value();
  }

  public List<Attribute> attributes() {
    return declarator.attributes();
  }

  public Type type(Binder binder) {
    return TypeResolver.unpacked(binder, binder.type(written), declarator.dimensions());
  }

  /** Whether this declares a net, if it stands in a module (IEEE 1800, 23.2.2.3). */
  public boolean isNet() {
    if (netType != null) {
      return !netType.equals("var");
    }
    return direction == PortDirection.OUTPUT
        ? written instanceof DataType.Implicit
        : direction == PortDirection.INPUT || direction == PortDirection.INOUT;
  }

  /**
   * This and another declaration of the name as one, or null if they do not complete each other.
   */
  @Nullable DataDeclaration joinedWith(DataDeclaration other) {
    boolean areBothNets = direction == null && other.direction == null && isNet() && other.isNet();
    if ((direction == null) == (other.direction == null) && !areBothNets) {
      return null;
    }
    DataDeclaration port = direction != null ? this : other;
    DataDeclaration data = direction != null ? other : this;
    List<Attribute> attributes = new ArrayList<>(attributes());
    attributes.addAll(other.attributes());
    List<Dimension> dimensions =
        data.declarator.dimensions().isEmpty()
            ? port.declarator.dimensions()
            : data.declarator.dimensions();
    Expr value = data.value() == null ? port.value() : data.value();
    boolean isInput =
        port.direction == PortDirection.INPUT || port.direction == PortDirection.INOUT;
    return new DataDeclaration(
        new Declarator(name(), dimensions, value, attributes),
        port.direction,
        data.netType == null && !isInput ? "var" : data.netType,
        data.isConstant,
        data.lifetime,
        joinedType(port.written, data.written));
  }

  private static DataType joinedType(DataType port, DataType data) {
    if (!(port instanceof DataType.Implicit(_, Signing signing, List<Dimension> dimensions))) {
      return data instanceof DataType.Implicit ? port : data;
    }
    return switch (data) {
      case DataType.Implicit own ->
          new DataType.Implicit(
              own.span(), either(own.signing(), signing), either(own.dimensions(), dimensions));
      case DataType.Builtin own when own.keyword().equals("reg") || own.keyword().equals("logic") ->
          new DataType.Builtin(
              own.span(),
              own.keyword(),
              either(own.signing(), signing),
              either(own.dimensions(), dimensions));
      default -> data;
    };
  }

  private static Signing either(Signing first, Signing second) {
    return first == Signing.DEFAULT ? second : first;
  }

  private static List<Dimension> either(List<Dimension> first, List<Dimension> second) {
    return first.isEmpty() ? second : first;
  }
}
