package weft.tests.random;

import java.util.ArrayList;
import java.util.List;
import weft.tests.random.VhdlType.Kind;
import weft.tests.random.VhdlType.Vector;

/** Random VHDL expressions of a wanted type over some objects, of which one must be a vector. */
final class VhdlExpressions {
  private static final List<String> GATES = List.of("and", "or", "xor", "nand", "nor", "xnor");
  private static final List<String> RELATIONS = List.of("=", "/=", "<", "<=", ">", ">=");

  private final List<VhdlName> readable;
  private final VhdlDialect dialect;
  private final Dice dice;
  private final VhdlIntegers integers;

  VhdlExpressions(List<VhdlName> readable, VhdlDialect dialect, Dice dice) {
    this.readable = readable;
    this.dialect = dialect;
    this.dice = dice;
    this.integers = new VhdlIntegers(this, dialect, dice);
  }

  /** Expressions that may read further objects. */
  VhdlExpressions with(List<VhdlName> more) {
    List<VhdlName> all = new ArrayList<>(readable);
    all.addAll(more);
    return new VhdlExpressions(all, dialect, dice);
  }

  String of(VhdlType type, int depth) {
    List<VhdlName> alike = readable.stream().filter(name -> name.type().equals(type)).toList();
    if (!alike.isEmpty() && dice.oneIn(4)) {
      return dice.pick(alike).text();
    }
    return switch (type) {
      case VhdlType.Logic _ -> logic(depth);
      case VhdlType.Truth _ -> condition(depth);
      case VhdlType.Whole(int low, int high) -> integers.within(low, high, depth);
      case Vector vector -> vector(vector.kind(), vector.width(), depth);
      case VhdlType.Enumeration(String name, List<String> literals) ->
          dice.oneIn(4)
              ? name + "'val(" + integers.within(0, literals.size() - 1, depth) + ")"
              : dice.pick(literals);
      case VhdlType.Fields(_, List<VhdlType> fields) ->
          "(" + Dice.joined(fields.size(), ", ", i -> of(fields.get(i), depth - 1)) + ")";
      case VhdlType.Table table -> "(others => " + of(table.element(), depth - 1) + ")";
    };
  }

  /** A readable object, or a field or element of one. */
  VhdlName scalarOrVector(int depth) {
    VhdlName name = dice.pick(readable);
    while (!name.members().isEmpty()) {
      name = member(name, depth);
    }
    return name;
  }

  VhdlName member(VhdlName name, int depth) {
    if (name.type() instanceof VhdlType.Table(_, VhdlType.Whole range, VhdlType element)
        && depth >= 0) {
      return name.part("(" + integers.within(range.low(), range.high(), -1) + ")", element);
    }
    return dice.pick(name.members());
  }

  /** An element of a vector, at a fixed or a moving index. */
  VhdlName element(VhdlName name, Vector type, int depth) {
    String index =
        depth >= 0 && dice.oneIn(3)
            ? integers.within(type.low(), type.high(), depth - 1)
            : "" + dice.between(type.low(), type.high());
    return name.part("(" + index + ")", new VhdlType.Logic());
  }

  /** So many neighbouring elements of a vector, at a fixed or a moving place. */
  VhdlName slice(VhdlName name, Vector type, int width, int depth) {
    int last = type.high() - width + 1;
    int low = dice.between(type.low(), last);
    String range = type.range("" + low, "" + (low + width - 1));
    List<VhdlName> offsets =
        readable.stream().filter(each -> spans(each, last - type.low())).toList();
    if (depth >= 0 && !offsets.isEmpty() && dice.oneIn(2)) {
      String from = dice.pick(offsets).text() + " + " + type.low();
      range = type.range(from, from + " + " + (width - 1));
    }
    return name.part("(" + range + ")", Vector.of(type.kind(), width));
  }

  private static boolean spans(VhdlName name, int most) {
    return name.type() instanceof VhdlType.Whole(int low, int high) && low >= 0 && high <= most;
  }

  private VhdlName anyVector(int depth) {
    VhdlName name = scalarOrVector(depth);
    return name.type() instanceof Vector ? name : anyVector(depth);
  }

  String logic(int depth) {
    if (depth <= 0 || dice.oneIn(3)) {
      VhdlName name = scalarOrVector(depth);
      return switch (name.type()) {
        case VhdlType.Logic _ -> name.text();
        case Vector type -> element(name, type, depth).text();
        default -> logic(depth);
      };
    }
    String text =
        switch (dice.below(5)) {
          case 0 -> "not " + logic(depth - 1);
          case 1 ->
              dice.pick(GATES) + " " + vector(Kind.STD_LOGIC_VECTOR, dice.between(1, 5), depth - 1);
          case 2 -> "logic_of(" + condition(depth - 1) + ")";
          default -> logic(depth - 1) + " " + dice.pick(GATES) + " " + logic(depth - 1);
        };
    return Reducible.item("std_logic'(" + text + ")", "std_logic'('1')");
  }

  String condition(int depth) {
    String relation = " " + dice.pick(RELATIONS) + " ";
    String text =
        switch (dice.below(depth <= 0 ? 3 : 9)) {
          case 0, 1 -> logic(depth - 1) + dice.pick(" = '1'", " = '0'", " /= '1'");
          case 2 -> sameKind(depth);
          case 3 -> integers.any(depth - 1, 300) + relation + integers.any(depth - 1, 300);
          case 4 -> number(Kind.UNSIGNED, depth) + relation + integers.within(0, 300, depth - 1);
          case 5 -> integers.any(depth - 1, 40) + relation + number(Kind.SIGNED, depth);
          case 6 -> {
            Kind kind = dice.pick(List.of(Kind.values()));
            yield number(kind, depth) + relation + number(kind, depth);
          }
          case 7 -> "not " + condition(depth - 1);
          default -> condition(depth - 1) + " " + dice.pick(GATES) + " " + condition(depth - 1);
        };
    return Reducible.item("(" + text + ")", "true");
  }

  /** Compares an object of any type, composites included, with a value of its own type. */
  private String sameKind(int depth) {
    VhdlName name = dice.pick(readable);
    boolean isOrdered = name.members().isEmpty() && !(name.type() instanceof VhdlType.Logic);
    String relation = isOrdered ? dice.pick(RELATIONS) : dice.pick("=", "/=");
    if (name.members().isEmpty()) {
      return name.text() + " " + relation + " " + name.type().literal(dice);
    }
    return "%s %s %s'%s"
        .formatted(name.text(), relation, name.type().text(), qualifiable(name.type(), depth));
  }

  private String qualifiable(VhdlType type, int depth) {
    return depth > 0 ? "(" + of(type, 0) + ")" : type.literal(dice);
  }

  private String number(Kind kind, int depth) {
    return vector(kind, dice.between(1, 6), depth - 1);
  }

  String vector(Kind kind, int width, int depth) {
    String simpler = Vector.of(kind, width).literal(dice);
    if (depth <= 0 || dice.oneIn(5)) {
      return dice.oneIn(8) ? simpler : Reducible.item(leaf(kind, width, depth), simpler);
    }
    String text =
        switch (dice.below(kind == Kind.STD_LOGIC_VECTOR ? 6 : 10)) {
          case 0 -> concatenation(kind, width, depth - 1);
          case 1, 2 -> gate(kind, width, depth - 1);
          case 3, 4, 5 -> kind.text() + "(" + vector(numberKind(), width, depth) + ")";
          default -> arithmetic(kind, width, depth - 1);
        };
    return Reducible.item(kind.text() + "'(" + text + ")", simpler);
  }

  private Kind numberKind() {
    return dice.oneIn(2) ? Kind.SIGNED : Kind.UNSIGNED;
  }

  private String leaf(Kind kind, int width, int depth) {
    VhdlName name = anyVector(depth);
    Vector type = (Vector) name.type();
    if (type.width() >= width) {
      return kind.text() + "(" + slice(name, type, width, depth).text() + ")";
    }
    Kind as = numberKind();
    return kind.text() + "(" + dialect.resize(as, as.text() + "(" + name.text() + ")", width) + ")";
  }

  private String concatenation(Kind kind, int width, int depth) {
    if (width == 1) {
      return "0 => " + logic(depth);
    }
    int left = dice.between(1, width - 1);
    return (left == 1 ? logic(depth) : vector(kind, left, depth))
        + " & "
        + vector(kind, width - left, depth);
  }

  /** std_logic_arith has no gates for its own types. */
  private String gate(Kind kind, int width, int depth) {
    Kind as = dialect == VhdlDialect.NUMERIC ? kind : Kind.STD_LOGIC_VECTOR;
    String a = vector(as, width, depth);
    String text =
        switch (dice.below(5)) {
          case 0 -> "not " + a;
          case 1 -> a + " " + dice.pick(GATES) + " " + logic(depth);
          case 2 -> a + dice.pick(" sll ", " srl ", " rol ", " ror ") + integers.any(depth, 9);
          default -> a + " " + dice.pick(GATES) + " " + vector(as, width, depth);
        };
    return kind.text() + "(" + as.text() + "'(" + text + "))";
  }

  private String arithmetic(Kind kind, int width, int depth) {
    String sign = dice.pick(" + ", " - ");
    int least = kind == Kind.SIGNED ? -200 : 0;
    return switch (dice.below(10)) {
      case 0, 1 -> vector(kind, width, depth) + sign + vector(kind, dice.between(1, width), depth);
      case 2 -> vector(kind, width, depth) + sign + integers.within(least, 200, depth);
      case 3 -> vector(kind, width, depth) + sign + logic(depth);
      case 4 -> {
        String product = number(kind, depth + 1) + " * " + number(kind, depth + 1);
        yield dialect.resize(kind, kind.text() + "'(" + product + ")", width);
      }
      case 5 -> dialect.fromInteger(kind, integers.within(least, 200, depth), width);
      case 6 -> dialect.resize(kind, vector(kind, dice.between(1, width + 4), depth), width);
      case 7 ->
          (kind == Kind.SIGNED ? dice.pick("-", "abs ") : "1 + ") + vector(kind, width, depth);
      default ->
          dialect == VhdlDialect.NUMERIC
              ? numericOnly(kind, width, depth)
              : synopsysOnly(kind, width, depth);
    };
  }

  private String numericOnly(Kind kind, int width, int depth) {
    String a = vector(kind, width, depth);
    return switch (dice.below(width > 10 ? 2 : 3)) {
      case 0 -> {
        String shift = dice.pick("shift_left", "shift_right", "rotate_left", "rotate_right");
        yield "%s(%s, %s)".formatted(shift, a, integers.within(0, width + 2, depth));
      }
      case 1 ->
          "%s(%s, %s)".formatted(dice.pick("minimum", "maximum"), a, vector(kind, width, depth));
      default -> {
        String divisor = "%s'(%s & '1')".formatted(kind.text(), number(kind, 1));
        yield "resize(%s %s %s, %d)".formatted(a, dice.pick("/", "rem", "mod"), divisor, width);
      }
    };
  }

  private String synopsysOnly(Kind kind, int width, int depth) {
    String a = vector(kind, width, depth);
    return switch (dice.below(3)) {
      case 0 -> "%s(%s, %s)".formatted(dice.pick("shl", "shr"), a, vector(Kind.UNSIGNED, 3, depth));
      case 1 -> {
        String mixed = number(Kind.UNSIGNED, 1) + dice.pick(" + ", " * ") + number(Kind.SIGNED, 1);
        yield dialect.resize(kind, "signed'(" + mixed + ")", width);
      }
      default ->
          "%s(std_logic_vector'(%s - %s))"
              .formatted(
                  kind.text(),
                  vector(Kind.STD_LOGIC_VECTOR, width, depth),
                  integers.any(depth, 100));
    };
  }
}
