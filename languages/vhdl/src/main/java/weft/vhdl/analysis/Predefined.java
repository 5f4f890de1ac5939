package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Home;
import weft.vhdl.tree.Operation;
import weft.vhdl.tree.StandardTypes;
import weft.vhdl.tree.Subprogram;
import weft.vhdl.tree.Subtype;
import weft.vhdl.tree.Type;

/** The operations that come with each type (IEEE 1076, 5 and 9.2), made when first asked for. */
final class Predefined {
  private final StandardPackage standard;
  private final StandardTypes types;
  private final Map<Type, Map<String, List<Subprogram>>> made = new HashMap<>();

  Predefined(StandardPackage standard) {
    this.standard = standard;
    this.types = standard.types();
  }

  /** The operation that a name mostly stands for; null if no type predefines that name. */
  static @Nullable Operation operationOf(String name) {
    return switch (name) {
      case "and" -> Operation.AND;
      case "or" -> Operation.OR;
      case "nand" -> Operation.NAND;
      case "nor" -> Operation.NOR;
      case "xor" -> Operation.XOR;
      case "xnor" -> Operation.XNOR;
      case "not" -> Operation.NOT;
      case "??" -> Operation.CONDITION;
      case "=" -> Operation.EQUAL;
      case "/=" -> Operation.NOT_EQUAL;
      case "<" -> Operation.LESS;
      case "<=" -> Operation.LESS_EQUAL;
      case ">" -> Operation.GREATER;
      case ">=" -> Operation.GREATER_EQUAL;
      case "?=" -> Operation.MATCH_EQUAL;
      case "?/=" -> Operation.MATCH_NOT_EQUAL;
      case "?<" -> Operation.MATCH_LESS;
      case "?<=" -> Operation.MATCH_LESS_EQUAL;
      case "?>" -> Operation.MATCH_GREATER;
      case "?>=" -> Operation.MATCH_GREATER_EQUAL;
      case "sll" -> Operation.SLL;
      case "srl" -> Operation.SRL;
      case "sla" -> Operation.SLA;
      case "sra" -> Operation.SRA;
      case "rol" -> Operation.ROL;
      case "ror" -> Operation.ROR;
      case "+" -> Operation.ADD;
      case "-" -> Operation.SUBTRACT;
      case "*" -> Operation.MULTIPLY;
      case "/" -> Operation.DIVIDE;
      case "mod" -> Operation.MOD;
      case "rem" -> Operation.REM;
      case "**" -> Operation.POWER;
      case "abs" -> Operation.ABS;
      case "&" -> Operation.CONCATENATE;
      case "minimum" -> Operation.MINIMUM;
      case "maximum" -> Operation.MAXIMUM;
      case "to_string", "to_bstring", "to_binary_string" -> Operation.TO_STRING;
      case "to_ostring", "to_octal_string" -> Operation.TO_OSTRING;
      case "to_hstring", "to_hex_string" -> Operation.TO_HSTRING;
      case "rising_edge" -> Operation.RISING_EDGE;
      case "falling_edge" -> Operation.FALLING_EDGE;
      case "deallocate" -> Operation.DEALLOCATE;
      case "file_open" -> Operation.FILE_OPEN;
      case "file_close" -> Operation.FILE_CLOSE;
      case "read" -> Operation.READ;
      case "write" -> Operation.WRITE;
      case "flush" -> Operation.FLUSH;
      case "endfile" -> Operation.ENDFILE;
      default -> null;
    };
  }

  /** The subprograms of a name that a type's declaration implies. */
  List<Subprogram> of(String name, Type type) {
    Operation operation = operationOf(name);
    if (operation == null) {
      return List.of();
    }
    Map<String, List<Subprogram>> byName = made.computeIfAbsent(type, _ -> new HashMap<>());
    List<Subprogram> known = byName.get(name);
    if (known == null) {
      known = new Maker(name, operation, type).make();
      byName.put(name, known);
    }
    return known;
  }

  /** Makes the subprograms of one name for one type. */
  private final class Maker {
    private final String name;
    private final Operation operation;
    private final Type type;

    /** The element type of a vector, and null for any other type. */
    private final @Nullable Type element;

    private final List<Subprogram> subprograms = new ArrayList<>(2);

    Maker(String name, Operation operation, Type type) {
      this.name = name;
      this.operation = operation;
      this.type = type;
      this.element = Types.vectorElement(type);
    }

    List<Subprogram> make() {
      switch (operation) {
        case AND -> logical(Operation.REDUCE_AND);
        case OR -> logical(Operation.REDUCE_OR);
        case NAND -> logical(Operation.REDUCE_NAND);
        case NOR -> logical(Operation.REDUCE_NOR);
        case XOR -> logical(Operation.REDUCE_XOR);
        case XNOR -> logical(Operation.REDUCE_XNOR);
        case NOT -> addIf(isLogical(type) || isLogical(element), type, type);
        case CONDITION -> addIf(isBitLike(type), types.booleanType(), type);
        case EQUAL, NOT_EQUAL -> addIf(hasEquality(), types.booleanType(), type, type);
        case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL ->
            addIf(isOrdered(), types.booleanType(), type, type);
        case MATCH_EQUAL, MATCH_NOT_EQUAL -> matching();
        case MATCH_LESS, MATCH_LESS_EQUAL, MATCH_GREATER, MATCH_GREATER_EQUAL ->
            addIf(isBitLike(type), type, type, type);
        case SLL, SRL, SLA, SRA, ROL, ROR -> addIf(isLogical(element), type, type, types.integer());
        case ADD -> adding(Operation.IDENTITY);
        case SUBTRACT -> adding(Operation.NEGATE);
        case MULTIPLY, DIVIDE -> multiplying();
        case MOD, REM ->
            addIf(isNumeric() && !(type instanceof Type.FloatingType), type, type, type);
        case POWER -> addIf(Types.isAbstractNumber(type), type, type, types.integer());
        case ABS -> addIf(isNumeric(), type, type);
        case CONCATENATE -> concatenation();
        case MINIMUM -> extreme(Operation.MINIMUM_ELEMENT);
        case MAXIMUM -> extreme(Operation.MAXIMUM_ELEMENT);
        case TO_STRING -> images();
        case TO_OSTRING, TO_HSTRING -> addIf(type == types.bitVector(), types.string(), type);
        case RISING_EDGE, FALLING_EDGE -> edge();
        case DEALLOCATE -> deallocate();
        default -> fileOperation();
      }
      return subprograms;
    }

    private boolean isLogical(@Nullable Type candidate) {
      return candidate == types.bit() || candidate == types.booleanType();
    }

    private boolean isBitLike(@Nullable Type candidate) {
      return candidate == types.bit()
          || (candidate instanceof Type.EnumerationType enumeration && enumeration.isStdULogic());
    }

    private boolean isNumeric() {
      return type.isScalar() && !(type instanceof Type.EnumerationType);
    }

    private boolean isOrdered() {
      return type.isScalar() || (element != null && element.isScalar());
    }

    private boolean hasEquality() {
      return !(type instanceof Type.FileType || type instanceof Type.ProtectedType);
    }

    private void logical(Operation reduction) {
      addIf(isLogical(type) || isLogical(element), type, type, type);
      if (element != null && isLogical(element)) {
        add(operation, type, type, element);
        add(operation, type, element, type);
        add(reduction, element, type);
      }
    }

    private void matching() {
      Type scalar = element == null ? type : element;
      addIf(isBitLike(scalar), scalar, type, type);
    }

    private void adding(Operation sign) {
      if (isNumeric()) {
        add(operation, type, type, type);
        add(sign, type, type);
      }
    }

    private void multiplying() {
      addIf(Types.isAbstractNumber(type), type, type, type);
      if (type instanceof Type.PhysicalType) {
        scaledBy(types.integer());
        scaledBy(types.real());
        addIf(operation == Operation.DIVIDE, types.universalInteger(), type, type);
      } else if (type == types.universalReal()) {
        scaledBy(types.universalInteger());
      }
    }

    private void scaledBy(Type factor) {
      add(operation, type, type, factor);
      addIf(operation == Operation.MULTIPLY, type, factor, type);
    }

    private void concatenation() {
      if (element != null) {
        add(operation, type, type, type);
        add(operation, type, type, element);
        add(operation, type, element, type);
        add(operation, type, element, element);
      }
    }

    private void extreme(Operation ofElements) {
      addIf(isOrdered(), type, type, type);
      if (element != null && element.isScalar()) {
        add(ofElements, element, type);
      }
    }

    private void images() {
      addIf(type.isScalar() || Types.hasCharacters(element), types.string(), type);
      if (type == types.real()) {
        add(types.string(), List.of(in("value", type), in("digits", types.integer())));
        add(types.string(), List.of(in("value", type), in("format", types.string())));
      } else if (type == types.time()) {
        add(types.string(), List.of(in("value", type), in("unit", type)));
      }
    }

    private void edge() {
      if (isLogical(type)) {
        add(
            types.booleanType(),
            List.of(parameter("s", DataObject.Kind.SIGNAL, DataObject.Mode.IN, type, null)));
      }
    }

    private void deallocate() {
      if (type instanceof Type.AccessType) {
        add(null, List.of(variable("p", DataObject.Mode.INOUT, type)));
      }
    }

    private void fileOperation() {
      if (!(type instanceof Type.FileType fileType)) {
        return;
      }
      DataObject file = parameter("f", DataObject.Kind.FILE, DataObject.Mode.IN, type, null);
      Type content = fileType.element().type();
      switch (operation) {
        case FILE_OPEN -> fileOpen(file);
        case READ -> {
          DataObject value = variable("value", DataObject.Mode.OUT, content);
          add(null, List.of(file, value));
          if (content instanceof Type.ArrayType) {
            add(
                null,
                List.of(file, value, variable("length", DataObject.Mode.OUT, types.integer())));
          }
        }
        case WRITE -> add(null, List.of(file, in("value", content)));
        case ENDFILE -> add(types.booleanType(), List.of(file));
        default -> add(null, List.of(file));
      }
    }

    private void fileOpen(DataObject file) {
      DataObject status = variable("status", DataObject.Mode.OUT, types.fileOpenStatus());
      DataObject path = in("external_name", types.string());
      Expr readMode = new Expr.EnumerationLiteral(standard.span, types.fileOpenKind(), 0);
      DataObject kind =
          parameter(
              "open_kind", DataObject.Kind.CONSTANT, DataObject.Mode.IN, readMode.type(), readMode);
      add(null, List.of(file, path, kind));
      add(null, List.of(status, file, path, kind));
    }

    private void addIf(boolean applies, Type result, Type... operands) {
      if (applies) {
        add(operation, result, operands);
      }
    }

    private void add(Operation does, Type result, Type... operands) {
      List<DataObject> parameters =
          operands.length == 1
              ? List.of(in(name.startsWith("to_") ? "value" : "l", operands[0]))
              : List.of(in("l", operands[0]), in("r", operands[1]));
      Subtype returned = new Subtype.Base(result);
      subprograms.add(new Subprogram(name, type.span(), type.home(), parameters, returned, does));
    }

    private void add(@Nullable Type result, List<DataObject> parameters) {
      Subtype returned = result == null ? null : new Subtype.Base(result);
      subprograms.add(
          new Subprogram(name, type.span(), type.home(), parameters, returned, operation));
    }

    private DataObject in(String parameter, Type of) {
      return parameter(parameter, DataObject.Kind.CONSTANT, DataObject.Mode.IN, of, null);
    }

    private DataObject variable(String parameter, DataObject.Mode mode, Type of) {
      return parameter(parameter, DataObject.Kind.VARIABLE, mode, of, null);
    }

    private DataObject parameter(
        String parameter,
        DataObject.Kind kind,
        DataObject.Mode mode,
        Type of,
        @Nullable Expr fallback) {
      return new DataObject(
          parameter, type.span(), Home.LOCAL, kind, mode, new Subtype.Base(of), fallback);
    }
  }
}
