package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weft.base.SourceFile;
import weft.base.Span;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.tree.Constraint;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Home;
import weft.vhdl.tree.Identifiers;
import weft.vhdl.tree.Operation;
import weft.vhdl.tree.Range;
import weft.vhdl.tree.StandardTypes;
import weft.vhdl.tree.Subprogram;
import weft.vhdl.tree.Subtype;
import weft.vhdl.tree.Type;

/** {@code std.standard}, built without text as every run needs it (IEEE 1076, 16.3). */
final class StandardPackage {
  static final Home HOME = new Home("std", "standard", "std.standard", true, true);

  private static final String CONTROL_CHARACTERS =
      "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI"
          + " DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FSP GSP RSP USP";
  private static final int DELETE = 127;
  private static final int FIRST_UPPER_GRAPHIC = 160;

  final Span span = new Span(SourceFile.of("std.standard", ""), 0, 0);
  final Scope scope;

  private final List<Subtype.Declared> declaredTypes = new ArrayList<>();
  private final StandardTypes types;

  StandardPackage(Session session) {
    scope = Scope.root(session, "std", true).nested(new Identifier(span, "standard", "standard"));
    var integer = new Type.IntegerType("integer", span, HOME);
    var real = new Type.FloatingType("real", span, HOME);
    var time = timeType();
    Subtype anyInteger =
        declare(integer, counted(new Subtype.Base(integer), Integer.MIN_VALUE, Integer.MAX_VALUE));
    Subtype anyTime =
        declare(time, counted(new Subtype.Base(time), Long.MIN_VALUE, Long.MAX_VALUE));
    Subtype natural = subtype("natural", counted(anyInteger, 0, Integer.MAX_VALUE));
    Subtype positive = subtype("positive", counted(anyInteger, 1, Integer.MAX_VALUE));
    Subtype delay = subtype("delay_length", counted(anyTime, 0, Long.MAX_VALUE));
    declare(real, bounded(new Subtype.Base(real), realLiteral(real, -1), realLiteral(real, 1)));
    types =
        new StandardTypes(
            enumeration("boolean", List.of("false", "true")),
            enumeration("bit", List.of("'0'", "'1'")),
            enumeration("character", characters()),
            enumeration("severity_level", List.of("note", "warning", "error", "failure")),
            enumeration("file_open_kind", List.of("read_mode", "write_mode", "append_mode")),
            enumeration(
                "file_open_status", List.of("open_ok", "status_error", "name_error", "mode_error")),
            new Type.IntegerType("universal_integer", span, HOME),
            new Type.FloatingType("universal_real", span, HOME),
            integer,
            real,
            time,
            vector("string", positive, "character"),
            vector("bit_vector", natural, "bit"));
    for (String element : List.of("boolean", "integer", "real", "time")) {
      vector(element + "_vector", natural, element);
    }
    scope.add(
        "now",
        new Symbol.Callable(new Subprogram("now", span, HOME, List.of(), delay, Operation.NOW)));
    scope.add("foreign", new Symbol.Attribute("foreign", named("string")));
    for (Subtype.Declared first : declaredTypes) {
      session.addType(first, scope);
    }
  }

  StandardTypes types() {
    return types;
  }

  Subtype named(String name) {
    return ((Symbol.Mark) scope.local(name).getFirst()).subtype();
  }

  private Type.PhysicalType timeType() {
    List<Type.PhysicalType.Unit> units = new ArrayList<>();
    long scale = 1;
    for (String name : List.of("fs", "ps", "ns", "us", "ms", "sec", "min", "hr")) {
      units.add(new Type.PhysicalType.Unit(name, scale));
      scale *= name.endsWith("s") ? 1000 : name.equals("hr") ? 1 : 60;
    }
    Type.PhysicalType time = new Type.PhysicalType("time", span, HOME, units);
    for (Type.PhysicalType.Unit unit : units) {
      scope.add(unit.name(), new Symbol.Unit(time, unit.scale()));
    }
    return time;
  }

  private static List<String> characters() {
    List<String> literals = new ArrayList<>(Arrays.asList(CONTROL_CHARACTERS.split(" ", -1)));
    for (int code = literals.size(); code < 256; code++) {
      if (code == DELETE) {
        literals.add("DEL");
      } else {
        boolean isControl = code > DELETE && code < FIRST_UPPER_GRAPHIC;
        literals.add(isControl ? "C" + code : "'" + (char) code + "'");
      }
    }
    return literals;
  }

  private Type.EnumerationType enumeration(String name, List<String> literals) {
    Type.EnumerationType type = new Type.EnumerationType(name, span, HOME, literals);
    declare(type, new Subtype.Base(type));
    for (int position = 0; position < literals.size(); position++) {
      scope.add(Identifiers.key(literals.get(position)), new Symbol.Literal(type, position));
    }
    return type;
  }

  private Type.ArrayType vector(String name, Subtype index, String element) {
    Type.ArrayType type = new Type.ArrayType(name, span, HOME, List.of(index), named(element));
    declare(type, new Subtype.Base(type));
    return type;
  }

  private Subtype declare(Type type, Subtype definition) {
    Subtype.Declared first = new Subtype.Declared(type.name(), span, HOME, definition, true);
    scope.add(type.name(), new Symbol.Mark(first));
    declaredTypes.add(first);
    return first;
  }

  private Subtype subtype(String name, Subtype definition) {
    Subtype.Declared declared = new Subtype.Declared(name, span, HOME, definition, false);
    scope.add(name, new Symbol.Mark(declared));
    return declared;
  }

  private Subtype counted(Subtype parent, long low, long high) {
    Type type = parent.type();
    return bounded(
        parent,
        new Expr.IntegerLiteral(span, type, low),
        new Expr.IntegerLiteral(span, type, high));
  }

  private Expr realLiteral(Type type, int sign) {
    return new Expr.RealLiteral(span, type, sign * Double.MAX_VALUE);
  }

  private Subtype bounded(Subtype parent, Expr low, Expr high) {
    Range range = new Range.Bounds(span, parent.type(), low, high, true);
    return new Subtype.Constrained(span, parent, new Constraint.OfScalar(range));
  }
}
