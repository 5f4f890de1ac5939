package weft.lint.node;

import static weft.lint.node.Word.DYNAMIC_EVALUATION;
import static weft.lint.node.Word.GLOBALLY_STATIC_EVALUATION;
import static weft.lint.node.Word.LOCALLY_STATIC_EVALUATION;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * When the value of an expression is known, and what it is. Source rules see units that nothing
 * elaborates, so a parameter or generic counts with its default.
 */
final class Statics {
  private static final int MAX_BITS = 4096;
  private static final Set<String> SIGNAL_ATTRIBUTES =
      Set.of(
          "event",
          "active",
          "stable",
          "quiet",
          "delayed",
          "transaction",
          "last_value",
          "last_event",
          "last_active",
          "driving",
          "driving_value");
  private static final Set<String> SHAPE_QUERIES =
      Set.of("$bits", "$size", "$left", "$right", "$low", "$high", "$increment", "$dimensions");
  private static final Set<String> RUN_TIME_QUERIES =
      Set.of("$time", "$stime", "$realtime", "$random", "$urandom", "$urandom_range", "now");

  private final Hdl language;
  private final Function<Node, @Nullable Node> definitions;
  private final Map<Node, Word> times = new HashMap<>();
  private final Map<Node, Optional<BigInteger>> numbers = new HashMap<>();

  Statics(Hdl language, Function<Node, @Nullable Node> definitions) {
    this.language = language;
    this.definitions = definitions;
  }

  Word timeOf(Node node) {
    // The first entry is the answer for a constant that is defined by itself.
    Word time = times.putIfAbsent(node, DYNAMIC_EVALUATION);
    if (time == null) {
      time = findTime(node);
      times.put(node, time);
    }
    return time;
  }

  private Word findTime(Node node) {
    String name = node.name().toLowerCase(Locale.ROOT);
    return switch (node.kind()) {
      case LITERAL, IDENTIFIER -> LOCALLY_STATIC_EVALUATION;
      case FOR_LOOP_STATEMENT ->
          timeOf(node.children().stream().filter(Statics::isRangeOrName).findFirst().orElseThrow());
      case SIMPLE_NAME, SELECTED_NAME, SUBTYPE_INDICATION -> timeOfName(node);
      case ATTRIBUTE_NAME ->
          SIGNAL_ATTRIBUTES.contains(name) ? DYNAMIC_EVALUATION : timeOfAttribute(node);
      case FUNCTION_CALL, SYSTEM_FUNCTION_CALL -> timeOfCall(node, name);
      case POSEDGE_EVENT,
          NEGEDGE_EVENT,
          EDGE_EVENT,
          VARIABLE_ASSIGNMENT,
          ALLOCATOR,
          EXTERNAL_NAME ->
          DYNAMIC_EVALUATION;
      default -> latest(node.children());
    };
  }

  private static boolean isRangeOrName(Node node) {
    return node.is(NodeKind.RANGE)
        || node.is(NodeKind.EXPRESSION)
        || node.is(NodeKind.SUBTYPE_INDICATION);
  }

  private Word timeOfCall(Node call, String name) {
    if (RUN_TIME_QUERIES.contains(name)) {
      return DYNAMIC_EVALUATION;
    }
    return SHAPE_QUERIES.contains(name)
        ? GLOBALLY_STATIC_EVALUATION
        : later(GLOBALLY_STATIC_EVALUATION, latest(call.children()));
  }

  /** A VHDL name that no file declares comes from a built-in package, which holds no signal. */
  private Word timeOfName(Node name) {
    Node definition = definitions.apply(name);
    Word own =
        language == Hdl.VHDL && name.declaredAt() == null
            ? LOCALLY_STATIC_EVALUATION
            : DYNAMIC_EVALUATION;
    return later(definition == null ? own : timeOfDeclared(definition), latest(name.children()));
  }

  private Word timeOfDeclared(Node declaration) {
    Node value = declaration.first(Property.DEFAULT);
    return switch (declaration.kind()) {
      case CONSTANT_DECLARATION -> value == null ? GLOBALLY_STATIC_EVALUATION : timeOf(value);
      case GENERIC_DECLARATION,
          PARAMETER_DECLARATION,
          LOCAL_PARAMETER_DECLARATION,
          GENVAR_DECLARATION,
          ENUMERATION_LITERAL,
          SUBPROGRAM_DECLARATION,
          FUNCTION_BODY ->
          GLOBALLY_STATIC_EVALUATION;
      case LOOP_PARAMETER ->
          isInGenerateHeader(declaration) ? GLOBALLY_STATIC_EVALUATION : DYNAMIC_EVALUATION;
      case TYPE_DECLARATION, SUBTYPE_DECLARATION, ALIAS_DECLARATION ->
          latest(declaration.children());
      default ->
          declaration.is(NodeKind.OBJECT_DECLARATION)
              ? DYNAMIC_EVALUATION
              : LOCALLY_STATIC_EVALUATION;
    };
  }

  private static boolean isInGenerateHeader(Node parameter) {
    Node loop = parameter.parent();
    return loop != null && loop.is(NodeKind.GENERATE_STATEMENT);
  }

  /** The bounds of an object are as static as its subtype, however its value changes. */
  private Word timeOfAttribute(Node attribute) {
    List<Node> parts = attribute.children();
    Node prefix = parts.getFirst();
    Node definition = definitions.apply(prefix);
    Node subtype = definition == null ? null : definition.first(Property.SUBTYPE_INDICATION);
    Word shape = subtype == null ? timeOf(prefix) : timeOf(subtype);
    if (shape == DYNAMIC_EVALUATION || (subtype != null && rangeOf(prefix, 0) == null)) {
      shape = GLOBALLY_STATIC_EVALUATION;
    }
    return later(shape, latest(parts.subList(1, parts.size())));
  }

  private Word latest(List<Node> nodes) {
    Word time = LOCALLY_STATIC_EVALUATION;
    for (Node node : nodes) {
      time = later(time, timeOf(node));
    }
    return time;
  }

  private static Word later(Word one, Word other) {
    return one.compareTo(other) > 0 ? one : other;
  }

  /** One bound of a range. A VHDL range says which is which, and a Verilog one does by value. */
  @Nullable BigInteger bound(Node range, boolean isHigh) {
    Node stated = range.first(isHigh ? Property.HIGH_BOUND : Property.LOW_BOUND);
    if (stated != null) {
      return numberOf(stated);
    }
    BigInteger left = numberOf(range.first(Property.MSB_CONSTANT_EXPRESSION));
    BigInteger right = numberOf(range.first(Property.LSB_CONSTANT_EXPRESSION));
    if (left == null || right == null) {
      // Of [width-1:0], with no default for the width, the low bound is still plain.
      return !isHigh && BigInteger.ZERO.equals(right) ? right : null;
    }
    return isHigh ? left.max(right) : left.min(right);
  }

  @Nullable BigInteger numberOf(@Nullable Node node) {
    if (node == null) {
      return null;
    }
    if (numbers.putIfAbsent(node, Optional.empty()) == null) {
      numbers.put(
          node,
          Optional.ofNullable(findNumber(node)).filter(number -> number.bitLength() <= MAX_BITS));
    }
    return Objects.requireNonNull(numbers.get(node)).orElse(null);
  }

  private @Nullable BigInteger findNumber(Node node) {
    return switch (node.kind()) {
      case LITERAL -> ((Datum.Text) node.stored(Property.VALUE).getFirst()).number();
      case SIMPLE_NAME, SELECTED_NAME -> {
        Node definition = definitions.apply(node);
        yield definition == null || timeOf(node) == DYNAMIC_EVALUATION
            ? null
            : numberOf(definition.first(Property.DEFAULT));
      }
      case UNARY_OPERATION -> unary(symbolOf(node), numberOf(node.first(Property.EXPRESSION)));
      case SYSTEM_FUNCTION_CALL ->
          node.children().size() == 1
              ? unary(node.name(), numberOf(node.children().getFirst()))
              : null;
      case BINARY_OPERATION -> {
        BigInteger left = numberOf(node.first(Property.LEFT_EXPRESSION));
        BigInteger right = numberOf(node.first(Property.RIGHT_EXPRESSION));
        yield left == null || right == null ? null : binary(symbolOf(node), left, right);
      }
      case ATTRIBUTE_NAME -> node.children().size() == 1 ? attribute(node) : null;
      default -> null;
    };
  }

  private static String symbolOf(Node operation) {
    return SourceModel.textOf(operation.stored(Property.OPERATOR_SYMBOL).getFirst())
        .text()
        .toLowerCase(Locale.ROOT);
  }

  private static @Nullable BigInteger unary(String symbol, @Nullable BigInteger operand) {
    return operand == null
        ? null
        : switch (symbol) {
          case "+" -> operand;
          case "-" -> operand.negate();
          case "abs" -> operand.abs();
          case "$clog2" -> BigInteger.valueOf(operand.subtract(BigInteger.ONE).bitLength());
          default -> null;
        };
  }

  private static @Nullable BigInteger binary(String symbol, BigInteger left, BigInteger right) {
    boolean isSmall = right.signum() >= 0 && right.compareTo(BigInteger.valueOf(MAX_BITS)) <= 0;
    boolean isZero = right.signum() == 0;
    return switch (symbol) {
      case "+" -> left.add(right);
      case "-" -> left.subtract(right);
      case "*" -> left.multiply(right);
      case "/" -> isZero ? null : left.divide(right);
      case "%", "rem" -> isZero ? null : left.remainder(right);
      case "mod" -> right.signum() > 0 ? left.mod(right) : null;
      case "**" ->
          isSmall && (left.bitLength() - 1) * right.intValue() <= MAX_BITS
              ? left.pow(right.intValue())
              : null;
      case "<<", "<<<" -> isSmall ? left.shiftLeft(right.intValue()) : null;
      case ">>", ">>>" -> isSmall ? left.shiftRight(right.intValue()) : null;
      default -> null;
    };
  }

  private @Nullable BigInteger attribute(Node node) {
    Node prefix = node.children().getFirst();
    String name = node.name().toLowerCase(Locale.ROOT);
    Node range = rangeOf(prefix, 0);
    if (range == null) {
      return ofStandardType(prefix.name().toLowerCase(Locale.ROOT) + "'" + name);
    }
    BigInteger high = bound(range, true);
    BigInteger low = bound(range, false);
    return switch (name) {
      case "high" -> high;
      case "low" -> low;
      case "left" -> numberOf(range.first(Property.MSB_CONSTANT_EXPRESSION));
      case "right" -> numberOf(range.first(Property.LSB_CONSTANT_EXPRESSION));
      case "length" -> high == null || low == null ? null : high.subtract(low).add(BigInteger.ONE);
      default -> null;
    };
  }

  private static @Nullable BigInteger ofStandardType(String attribute) {
    return switch (attribute) {
      case "integer'high", "natural'high", "positive'high" -> BigInteger.valueOf(Integer.MAX_VALUE);
      case "integer'low" -> BigInteger.valueOf(Integer.MIN_VALUE);
      case "natural'low" -> BigInteger.ZERO;
      case "positive'low" -> BigInteger.ONE;
      default -> null;
    };
  }

  /** The first range in the declaration of a name, or in that of its type. */
  private @Nullable Node rangeOf(Node name, int depth) {
    Node definition = definitions.apply(name);
    if (definition == null || depth > MAX_BITS) {
      return null;
    }
    Node subtype = definition.first(Property.SUBTYPE_INDICATION);
    List<Node> ranges = Objects.requireNonNullElse(subtype, definition).inside(NodeKind.RANGE);
    if (!ranges.isEmpty()) {
      return ranges.getFirst();
    }
    return subtype == null ? null : rangeOf(subtype, depth + 1);
  }
}
