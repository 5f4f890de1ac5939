package weft.lint.node;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.lint.outline.Symbol;
import weft.vhdl.syntax.AssociationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.Identifier;

/** Makes the nodes of VHDL expressions, ranges and subtype indications. */
final class VhdlExpressionNodes {
  /** The literals and types that the built-in packages declare, and so no outline does. */
  private static final Set<String> STANDARD_LITERALS =
      Set.of("true", "false", "note", "warning", "error", "failure");

  private static final Set<String> STANDARD_TYPES =
      Set.of(
          "integer",
          "natural",
          "positive",
          "real",
          "bit_vector",
          "string",
          "std_logic",
          "std_ulogic",
          "std_logic_vector",
          "std_ulogic_vector",
          "signed",
          "unsigned");
  private static final Pattern BASED = Pattern.compile("([0-9]{1,2})#(.*)#.*");
  private static final Pattern BIT_STRING = Pattern.compile("[0-9]*[usUS]?([boxdBOXD])\"(.*)\"");

  private final Resolution resolution;

  VhdlExpressionNodes(Resolution resolution) {
    this.resolution = resolution;
  }

  /** Null for what is no value, such as {@code open} and {@code others}. */
  @Nullable Node add(Node parent, @Nullable ExprSyntax expression) {
    return switch (expression) {
      case null -> null;
      case ExprSyntax.Open _, ExprSyntax.Others _ -> null;
      case ExprSyntax.Name(var identifier) -> name(parent, identifier);
      case ExprSyntax.Selected selected -> selected(parent, selected);
      case ExprSyntax.Apply apply -> apply(parent, apply);
      case ExprSyntax.Attribute attribute -> attribute(parent, attribute.span(), attribute);
      case ExprSyntax.Signature signature -> add(parent, signature.name());
      case ExprSyntax.Qualified(var span, _, var operand) ->
          withParts(parent.add(NodeKind.QUALIFIED_EXPRESSION, span), List.of(operand));
      case ExprSyntax.IntegerLiteral(var span, var value) ->
          number(parent, span, Word.INTEGER_LITERAL_TYPE, BigInteger.valueOf(value));
      case ExprSyntax.RealLiteral(var span, _) ->
          number(parent, span, Word.REAL_LITERAL_TYPE, null);
      case ExprSyntax.PhysicalLiteral(var span, _, _) ->
          parent.addLiteral(span, Word.PHYSICAL_LITERAL_TYPE, span.text(), null);
      case ExprSyntax.StringLiteral string -> string(parent, string);
      case ExprSyntax.Null(var span) ->
          parent.addLiteral(span, Word.NULL_LITERAL_TYPE, span.text(), null);
      case ExprSyntax.Aggregate aggregate ->
          withParts(parent.add(NodeKind.AGGREGATE, aggregate.span()), aggregate.children());
      case ExprSyntax.Operator operator -> operation(parent, operator);
      case ExprSyntax.Bounds bounds -> range(parent, bounds);
      case ExprSyntax.Ranged _, ExprSyntax.Resolved _ -> addSubtype(parent, expression);
      case ExprSyntax.Allocator(var span, var operand) ->
          withParts(parent.add(NodeKind.ALLOCATOR, span), List.of(operand));
      case ExprSyntax.External external -> parent.add(NodeKind.EXTERNAL_NAME, external.span());
    };
  }

  Node withParts(Node node, List<ExprSyntax> parts) {
    parts.forEach(part -> add(node, part));
    return node;
  }

  /** It goes by its type mark, and holds its constraints. */
  Node addSubtype(Node parent, ExprSyntax subtype) {
    Node node = parent.add(NodeKind.SUBTYPE_INDICATION, subtype.span());
    constrain(node, subtype);
    return node;
  }

  private void constrain(Node node, ExprSyntax subtype) {
    switch (subtype) {
      case ExprSyntax.Resolved resolved -> constrain(node, resolved.subtype());
      case ExprSyntax.Ranged(_, var mark, var range) -> {
        constrain(node, mark);
        add(node, range);
      }
      case ExprSyntax.Apply(_, var mark, var constraints) -> {
        constrain(node, mark);
        constraints.forEach(constraint -> add(node, constraint.value()));
      }
      default -> {
        Identifier mark = lastName(subtype);
        if (mark == null) {
          add(node, subtype);
        } else {
          node.named(mark.text(), mark.span()).refersTo(resolution.declarationOf(mark.span()));
        }
      }
    }
  }

  static @Nullable Identifier lastName(@Nullable ExprSyntax name) {
    return switch (name) {
      case ExprSyntax.Name simple -> simple.identifier();
      case ExprSyntax.Selected selected -> selected.suffix();
      case null, default -> null;
    };
  }

  private Node name(Node parent, Identifier name) {
    Span span = name.span();
    if (name.text().startsWith("'")) {
      String character = name.text().substring(1, name.text().length() - 1);
      BigInteger digit = character.matches("[0-9]") ? new BigInteger(character) : null;
      return parent.addLiteral(span, Word.ENUMERATED_LITERAL_TYPE, character, digit);
    }
    Symbol.Kind kind = resolution.kindOf(span);
    if (kind == Symbol.Kind.LITERAL || (kind == null && STANDARD_LITERALS.contains(name.key()))) {
      return parent.addLiteral(span, Word.ENUMERATED_LITERAL_TYPE, name.text(), null);
    }
    return parent
        .add(NodeKind.SIMPLE_NAME, span)
        .named(name.text(), span)
        .refersTo(resolution.declarationOf(span));
  }

  /** A member of a package goes by its own name, and a field by that of its record. */
  private Node selected(Node parent, ExprSyntax.Selected selected) {
    Node node = parent.add(NodeKind.SELECTED_NAME, selected.span());
    Identifier suffix = selected.suffix();
    Span declaration = resolution.declarationOf(suffix.span());
    return declaration == null
        ? partOf(node, selected.prefix())
        : node.named(suffix.text(), suffix.span()).refersTo(declaration);
  }

  private Node partOf(Node node, ExprSyntax prefix) {
    Node whole = add(node, prefix);
    return whole == null
        ? node
        : node.named(whole.name(), whole.span()).refersTo(whole.declaredAt());
  }

  private Node apply(Node parent, ExprSyntax.Apply apply) {
    List<ExprSyntax> arguments = apply.arguments().stream().map(AssociationSyntax::value).toList();
    if (apply.prefix() instanceof ExprSyntax.Attribute attribute) {
      Node node = attribute(parent, apply.span(), attribute);
      arguments.forEach(argument -> node.put(Property.EXPRESSION, add(node, argument)));
      return node;
    }
    Identifier callee = lastName(apply.prefix());
    NodeKind called = callee == null ? null : callKind(callee, apply.prefix());
    if (callee != null && called != null) {
      return withParts(
          parent.add(called, apply.span()).named(callee.text(), callee.span()), arguments);
    }
    Node node =
        parent.add(
            arguments.stream().anyMatch(VhdlExpressionNodes::isRange)
                ? NodeKind.SLICE_NAME
                : NodeKind.INDEXED_NAME,
            apply.span());
    return withParts(partOf(node, apply.prefix()), arguments);
  }

  /** Null if the prefix is an object. A simple name that no file declares is a built-in one. */
  private @Nullable NodeKind callKind(Identifier callee, ExprSyntax prefix) {
    Symbol.Kind kind = resolution.kindOf(callee.span());
    if (kind == null && prefix instanceof ExprSyntax.Name) {
      return STANDARD_TYPES.contains(callee.key())
          ? NodeKind.TYPE_CONVERSION
          : NodeKind.FUNCTION_CALL;
    }
    if (kind == Symbol.Kind.TYPE) {
      return NodeKind.TYPE_CONVERSION;
    }
    return kind == Symbol.Kind.SUBROUTINE ? NodeKind.FUNCTION_CALL : null;
  }

  private static boolean isRange(ExprSyntax index) {
    return index instanceof ExprSyntax.Bounds
        || index instanceof ExprSyntax.Ranged
        || (index instanceof ExprSyntax.Attribute attribute
            && attribute.attribute().key().endsWith("range"));
  }

  /** It goes by the attribute's name, and its prefix is the first thing in it. */
  private Node attribute(Node parent, Span span, ExprSyntax.Attribute attribute) {
    Node node = parent.add(NodeKind.ATTRIBUTE_NAME, span);
    add(node, attribute.prefix());
    return node.named(attribute.attribute().text(), attribute.attribute().span());
  }

  private Node operation(Node parent, ExprSyntax.Operator operator) {
    List<ExprSyntax> operands = operator.operands();
    boolean isUnary = operands.size() == 1;
    Node node =
        parent.add(isUnary ? NodeKind.UNARY_OPERATION : NodeKind.BINARY_OPERATION, operator.span());
    node.put(Property.OPERATOR_SYMBOL, Datum.Text.of(operator.symbol().text()));
    node.put(
        isUnary ? Property.EXPRESSION : Property.LEFT_EXPRESSION, add(node, operands.getFirst()));
    return isUnary ? node : node.put(Property.RIGHT_EXPRESSION, add(node, operands.getLast()));
  }

  private Node range(Node parent, ExprSyntax.Bounds bounds) {
    Node node = parent.add(NodeKind.RANGE, bounds.span());
    Node left = add(node, bounds.left());
    Node right = add(node, bounds.right());
    return node.put(Property.MSB_CONSTANT_EXPRESSION, left)
        .put(Property.LSB_CONSTANT_EXPRESSION, right)
        .put(Property.HIGH_BOUND, bounds.ascending() ? right : left)
        .put(Property.LOW_BOUND, bounds.ascending() ? left : right);
  }

  private static Node number(Node parent, Span span, Word type, @Nullable BigInteger value) {
    String text = span.text().replace("_", "");
    Matcher based = BASED.matcher(text);
    boolean isBased = based.matches();
    return parent
        .addLiteral(span, type, isBased ? based.group(2) : text, value)
        .put(Property.BASE, Datum.Count.of(isBased ? Integer.parseInt(based.group(1)) : 10));
  }

  private static Node string(Node parent, ExprSyntax.StringLiteral string) {
    BigInteger value = string.text().matches("[01]+") ? new BigInteger(string.text(), 2) : null;
    Matcher bits = BIT_STRING.matcher(string.span().text());
    if (!bits.matches()) {
      return parent.addLiteral(string.span(), Word.STRING_LITERAL_TYPE, string.text(), value);
    }
    int base =
        switch (bits.group(1).toLowerCase(Locale.ROOT)) {
          case "b" -> 2;
          case "o" -> 8;
          case "x" -> 16;
          default -> 10;
        };
    return parent
        .addLiteral(string.span(), Word.STRING_LITERAL_TYPE, bits.group(2).replace("_", ""), value)
        .put(Property.BASE, Datum.Count.of(base));
  }
}
