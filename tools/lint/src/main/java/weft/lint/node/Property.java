package weft.lint.node;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An attribute of a node, in the rule languages' sense. */
public enum Property {
  IDENTIFIER(NodeKind.IDENTIFIER),
  CASED_IDENTIFIER(NodeKind.IDENTIFIER),
  INSTANCE_IDENTIFIER(NodeKind.IDENTIFIER),
  MODULE_IDENTIFIER(NodeKind.IDENTIFIER),
  CLOCK(NodeKind.CLOCK),
  MIXED_CLOCK(NodeKind.CLOCK),
  ASYNCHRONOUS_RESET(NodeKind.ASYNCHRONOUS_RESET),
  SYNCHRONOUS_RESET(NodeKind.SYNCHRONOUS_RESET),
  EXPRESSION(NodeKind.EXPRESSION),
  LEFT_EXPRESSION(NodeKind.EXPRESSION),
  RIGHT_EXPRESSION(NodeKind.EXPRESSION),
  MSB_CONSTANT_EXPRESSION(NodeKind.EXPRESSION),
  LSB_CONSTANT_EXPRESSION(NodeKind.EXPRESSION),
  CONDITION(NodeKind.EXPRESSION),
  TARGET(NodeKind.EXPRESSION),
  DEFAULT(NodeKind.EXPRESSION),
  PORT_EXPRESSION(NodeKind.EXPRESSION),
  PARAMETER_VALUE_ASSIGNMENT(NodeKind.EXPRESSION),
  STATEMENT(NodeKind.STATEMENT),
  OBJECT_DEFINITION(NodeKind.DECLARATION),
  SUBTYPE_INDICATION(NodeKind.SUBTYPE_INDICATION),
  RANGE(NodeKind.RANGE),
  EVENT_CONTROL(NodeKind.EVENT_CONTROL),
  DECLARATIVE_REGION(Shape.NODES),
  FILE_NAME(Shape.TEXT),
  LIMIT_ID(Shape.TEXT),
  OPERATOR_SYMBOL(Shape.TEXT),
  VALUE(Shape.TEXT),
  CHARACTER_COUNT(Shape.NUMBER),
  BASE(Shape.NUMBER),
  HIGH_BOUND(Shape.NUMBER),
  LOW_BOUND(Shape.NUMBER),
  CLOCK_EXPRESSION_COUNT(Shape.NUMBER),
  DIMENSION_COUNT(Shape.NUMBER),
  EDGE(Shape.WORD),
  VALUE_TYPE(Shape.WORD),
  EVALUATION_TIME(Shape.WORD),
  MODE(Shape.WORD),
  COMBINATORIAL(Shape.FLAG),
  COMPLETE_SENSITIVITY(Shape.FLAG),
  DEFERRED(Shape.FLAG),
  MACROMODULE(Shape.FLAG),
  NAMED_PORT_CONNECTION(Shape.FLAG),
  COMPLETE_PORT_CONNECTION(Shape.FLAG),
  PORT_REFERENCE_DECLARATION(Shape.FLAG),
  DEFAULT_CHOICE(Shape.FLAG),
  ELSE_BRANCH(Shape.FLAG);

  /** What an attribute's values are. */
  public enum Shape {
    NODES,
    TEXT,
    NUMBER,
    WORD,
    FLAG
  }

  private final Shape shape;
  private final @Nullable NodeKind target;

  Property(Shape shape) {
    this.shape = shape;
    this.target = null;
  }

  Property(NodeKind target) {
    this.shape = Shape.NODES;
    this.target = target;
  }

  /** The attributes of a kind in a language, by name. */
  public static Map<String, Property> of(NodeKind kind, Hdl language) {
    Map<String, Property> properties = new LinkedHashMap<>();
    for (NodeKind level = kind; level != null; level = level.parent()) {
      for (Property property : declaredBy(level, language)) {
        properties.put(property.word(), property);
        if (property == IDENTIFIER) {
          properties.put(CASED_IDENTIFIER.word(), CASED_IDENTIFIER);
        }
      }
    }
    return properties;
  }

  private static List<Property> declaredBy(NodeKind kind, Hdl language) {
    boolean isVhdl = language == Hdl.VHDL;
    return switch (kind) {
      case DECLARATION -> List.of(IDENTIFIER, DECLARATIVE_REGION);
      case STATEMENT, FUNCTION_CALL, SYSTEM_FUNCTION_CALL, DATA_TYPE -> List.of(IDENTIFIER);
      case LIBRARY_CLAUSE, USE_CLAUSE, CONTEXT_REFERENCE -> List.of(IDENTIFIER);
      case EXPRESSION, FOR_LOOP_STATEMENT -> List.of(EVALUATION_TIME);
      case DESIGN_UNIT -> List.of(FILE_NAME);
      case DESIGN -> List.of(IDENTIFIER, MIXED_CLOCK);
      case FLIPFLOP, LATCH -> List.of(IDENTIFIER, CLOCK, ASYNCHRONOUS_RESET, SYNCHRONOUS_RESET);
      case CLOCK, ASYNCHRONOUS_RESET, SYNCHRONOUS_RESET -> List.of(IDENTIFIER, EDGE, EXPRESSION);
      case IDENTIFIER -> List.of(LIMIT_ID, CHARACTER_COUNT);
      case UNARY_OPERATION -> List.of(OPERATOR_SYMBOL, EXPRESSION);
      case BINARY_OPERATION -> List.of(OPERATOR_SYMBOL, LEFT_EXPRESSION, RIGHT_EXPRESSION);
      case LITERAL -> List.of(VALUE, BASE, VALUE_TYPE);
      case NAME, SUBTYPE_INDICATION -> List.of(IDENTIFIER, OBJECT_DEFINITION);
      case RANGE ->
          List.of(HIGH_BOUND, LOW_BOUND, MSB_CONSTANT_EXPRESSION, LSB_CONSTANT_EXPRESSION);
      case PROCESS_STATEMENT, ALWAYS_CONSTRUCT ->
          List.of(COMBINATORIAL, COMPLETE_SENSITIVITY, CLOCK_EXPRESSION_COUNT, STATEMENT);
      case INITIAL_CONSTRUCT -> List.of(STATEMENT);
      case OBJECT_DECLARATION -> List.of(isVhdl ? SUBTYPE_INDICATION : DIMENSION_COUNT, DEFAULT);
      case SUBTYPE_DECLARATION -> List.of(SUBTYPE_INDICATION);
      case CONSTANT_DECLARATION -> List.of(DEFERRED);
      case PORT_DECLARATION, FORMAL_PARAMETER, TF_PORT_DECLARATION -> List.of(MODE);
      case ARRAY_TYPE_DEFINITION -> List.of(DIMENSION_COUNT);
      case ATTRIBUTE_SPECIFICATION -> List.of(IDENTIFIER, EXPRESSION);
      case ATTRIBUTE_NAME, FOR_STATEMENT, REPEAT_STATEMENT, EVENT_CONTROL -> List.of(EXPRESSION);
      case POSEDGE_EVENT, NEGEDGE_EVENT, EDGE_EVENT -> List.of(IDENTIFIER, EXPRESSION);
      case MODULE_DECLARATION -> List.of(MACROMODULE);
      case MODULE_INSTANTIATION, COMPONENT_INSTANTIATION_STATEMENT ->
          List.of(
              INSTANCE_IDENTIFIER,
              MODULE_IDENTIFIER,
              PARAMETER_VALUE_ASSIGNMENT,
              PORT_EXPRESSION,
              RANGE,
              NAMED_PORT_CONNECTION,
              COMPLETE_PORT_CONNECTION,
              PORT_REFERENCE_DECLARATION);
      case PROCEDURAL_TIMING_CONTROL_STATEMENT -> List.of(EVENT_CONTROL);
      case IF_STATEMENT -> List.of(CONDITION, ELSE_BRANCH);
      case WHILE_STATEMENT, DO_WHILE_STATEMENT, WHILE_LOOP_STATEMENT -> List.of(CONDITION);
      case CASE_STATEMENT -> List.of(EXPRESSION, DEFAULT_CHOICE);
      case SIGNAL_ASSIGNMENT_STATEMENT,
          VARIABLE_ASSIGNMENT_STATEMENT,
          CONTINUOUS_ASSIGN,
          BLOCKING_ASSIGNMENT,
          NON_BLOCKING_ASSIGNMENT ->
          List.of(TARGET, EXPRESSION);
      default -> List.of();
    };
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Shape shape() {
    return shape;
  }

  /** The kind of its values, if they are nodes of one kind. */
  public @Nullable NodeKind target() {
    return target;
  }

  /** The words that it can be, under each of their spellings. */
  public Map<String, Word> words() {
    Map<String, Word> words = new LinkedHashMap<>();
    for (Word word : Word.values()) {
      if (word.property() == this) {
        words.put(word.name().toLowerCase(Locale.ROOT), word);
      }
    }
    if (this == EDGE) {
      words.put("high_level", Word.RISING);
      words.put("low_level", Word.FALLING);
    }
    return words;
  }
}
