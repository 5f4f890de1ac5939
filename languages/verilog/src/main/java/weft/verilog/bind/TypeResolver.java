package weft.verilog.bind;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.verilog.syntax.DataType;
import weft.verilog.syntax.DataType.Signing;
import weft.verilog.syntax.Declarator;
import weft.verilog.syntax.Dimension;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Item;

/** Works out the type that is written. */
public final class TypeResolver {
  private TypeResolver() {}

  static Type resolve(Binder binder, DataType written) {
    return switch (written) {
      case DataType.Implicit(_, var signing, var dimensions) ->
          vector(binder, true, signing == Signing.SIGNED, dimensions);
      case DataType.Builtin builtin -> builtin(binder, builtin);
      case DataType.Named(_, var name, var dimensions) ->
          packed(binder, binder.typeNamedBy(name), false, dimensions);
      case DataType.Enumeration enumeration -> {
        Lazy<Type> type = binder.scope().shared(written);
        type = type == null ? Enumerations.declare(binder.scope().child(""), enumeration) : type;
        yield packed(binder, type.get(), false, enumeration.dimensions());
      }
      case DataType.Aggregate aggregate ->
          packed(binder, aggregate(binder, aggregate), false, aggregate.dimensions());
      case DataType.TypeOf(_, var operand) -> binder.typeOf(operand);
      case DataType.AnyInterface(var span, _) ->
          throw binder
              .environment()
              .abandon(SourceProblem.WRONG_KIND, span, "a data type", "an interface");
      case DataType.Unsupported(var span, var construct) ->
          throw binder.environment().unsupported(span, construct);
    };
  }

  /** The construct that keeps a type from being hardware, or null if there is none. */
  public static @Nullable String unsupportedPart(
      Binder binder, DataType written, List<Dimension> dimensions) {
    for (Dimension dimension : dimensions) {
      String construct = unsupportedPart(binder, dimension);
      if (construct != null) {
        return construct;
      }
    }
    return switch (written) {
      case DataType.Unsupported(_, var construct) -> construct;
      case DataType.Named(_, Expr.Unsupported(_, var construct), _) -> construct;
      case DataType.Named(_, var name, _) -> Names.unsupported(Names.resolve(binder, name));
      case DataType.Aggregate aggregate -> unsupportedMember(binder, aggregate);
      default -> null;
    };
  }

  private static @Nullable String unsupportedMember(Binder binder, DataType.Aggregate aggregate) {
    for (Item.Data member : aggregate.members()) {
      for (Declarator name : member.names()) {
        String construct = unsupportedPart(binder, member.type(), name.dimensions());
        if (construct != null) {
          return construct;
        }
      }
    }
    return null;
  }

  private static @Nullable String unsupportedPart(Binder binder, Dimension dimension) {
    return switch (dimension) {
      case Dimension.Bounds _ -> null;
      case Dimension.Open _ -> "a dynamic array";
      case Dimension.Dynamic(_, var construct) -> construct;
      case Dimension.Size(_, var size) ->
          switch (Names.resolve(binder, size)) {
            case Symbol.TypeName _, Symbol.ClassName _, Symbol.Opaque _ -> "an associative array";
            case null, default -> null;
          };
    };
  }

  private static Type builtin(Binder binder, DataType.Builtin written) {
    boolean signed = written.signing() == Signing.SIGNED;
    boolean signedByDefault = written.signing() != Signing.UNSIGNED;
    Type atom =
        switch (written.keyword()) {
          case "byte" -> Types.twoState(8, signedByDefault);
          case "shortint" -> Types.twoState(16, signedByDefault);
          case "int" -> Types.twoState(32, signedByDefault);
          case "longint" -> Types.twoState(64, signedByDefault);
          case "integer" -> Types.vector(32, signedByDefault);
          case "time" -> Types.vector(64, signed);
          case "real", "shortreal", "realtime" -> Type.Special.REAL;
          case "string" -> Type.Special.STRING;
          case "void" -> Type.Special.VOID;
          default -> null;
        };
    return atom == null
        ? vector(binder, !written.keyword().equals("bit"), signed, written.dimensions())
        : packed(binder, atom, false, written.dimensions());
  }

  private static Type vector(
      Binder binder, boolean isFourState, boolean signed, List<Dimension> dimensions) {
    return dimensions.isEmpty()
        ? new Type.Scalar(isFourState, signed)
        : packed(binder, isFourState ? Types.LOGIC : Types.BIT, signed, dimensions);
  }

  /** Only the array as a whole is signed (IEEE 1800, 7.4.1). */
  private static Type packed(
      Binder binder, Type element, boolean signed, List<Dimension> dimensions) {
    Type type = element;
    for (int i = dimensions.size() - 1; i >= 0; i--) {
      Dimension dimension = dimensions.get(i);
      if (!type.isIntegral() || dimension instanceof Dimension.Size) {
        String reason =
            type.isIntegral()
                ? "a packed dimension needs two bounds"
                : type.describe() + " cannot be packed";
        throw binder.environment().abandon(SourceProblem.BAD_TYPE, dimension.span(), reason);
      }
      Range range = range(binder, dimension);
      int width = binder.checkedWidth((long) range.width() * type.width(), dimension.span());
      type = new Type.PackedArray(type, range, signed && i == 0, width);
    }
    return type;
  }

  static Type unpacked(Binder binder, Type element, List<Dimension> dimensions) {
    Type type = element;
    for (Dimension dimension : dimensions.reversed()) {
      type = unpackedArray(binder, type, range(binder, dimension), dimension.span());
    }
    return type;
  }

  static Type unpackedArray(Binder binder, Type element, Range range, Span span) {
    long width = (long) range.width() * element.width();
    if (width > Types.MAX_ARRAY_BITS) {
      throw binder.environment().abandon(SourceProblem.TOO_WIDE, span, Types.MAX_ARRAY_BITS);
    }
    return new Type.UnpackedArray(element, range, (int) width);
  }

  /** The indices of one dimension. */
  public static Range range(Binder binder, Dimension dimension) {
    if (dimension instanceof Dimension.Bounds(var span, var leftBound, var rightBound)) {
      int left = binder.bound(leftBound);
      int right = binder.bound(rightBound);
      if (Math.abs((long) left - right) >= Types.MAX_ARRAY_BITS) {
        throw binder.environment().abandon(SourceProblem.TOO_WIDE, span, Types.MAX_ARRAY_BITS);
      }
      return Range.of(left, right);
    }
    String construct = unsupportedPart(binder, dimension);
    if (construct == null && dimension instanceof Dimension.Size(_, var size)) {
      return Range.of(0, binder.integer(size, 1) - 1);
    }
    throw binder.environment().unsupported(dimension.span(), String.valueOf(construct));
  }

  private static Type aggregate(Binder binder, DataType.Aggregate written) {
    List<Type.Field> members = members(binder, written);
    long total = 0;
    boolean isFourState = false;
    for (Type.Field member : members) {
      int width = member.type().width();
      if (written.isUnion() && written.isPacked() && total != 0 && total != width) {
        throw binder
            .environment()
            .abandon(
                SourceProblem.BAD_TYPE,
                written.span(),
                "the members of a packed union must have one size");
      }
      total = written.isUnion() ? Math.max(total, width) : total + width;
      isFourState |= member.type().isFourState();
    }
    int width = binder.checkedWidth(total, written.span());
    List<Type.Field> fields = new ArrayList<>();
    int offset = width;
    for (Type.Field member : members) {
      offset = written.isUnion() ? 0 : offset - member.type().width();
      fields.add(new Type.Field(member.name(), member.type(), offset, member.start()));
    }
    boolean signed = written.signing() == Signing.SIGNED;
    return new Type.Struct(
        written.span(), written.isUnion(), written.isPacked(), signed, isFourState, fields, width);
  }

  /** The fields of a structure, not yet at their offsets. */
  private static List<Type.Field> members(Binder binder, DataType.Aggregate written) {
    Environment environment = binder.environment();
    List<Type.Field> members = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Item.Data member : written.members()) {
      Type element = binder.type(member.type());
      for (Declarator declarator : member.names()) {
        Span span = declarator.name().span();
        Type type = unpacked(binder, element, declarator.dimensions());
        Expr value = declarator.value();
        if (!names.add(declarator.name().text())) {
          throw environment.abandon(SourceProblem.REDECLARED, span, declarator.name());
        }
        if (written.isPacked() && (!type.isIntegral() || value != null)) {
          String reason =
              value == null
                  ? type.describe() + " cannot be packed"
                  : "a packed member cannot have a default";
          throw environment.abandon(SourceProblem.BAD_TYPE, span, reason);
        }
        Signal start = value == null ? null : binder.constant(binder.bindAs(value, type));
        members.add(new Type.Field(declarator.name().text(), type, 0, start));
      }
    }
    return members;
  }
}
