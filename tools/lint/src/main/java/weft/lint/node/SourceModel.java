package weft.lint.node;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.base.Span;

/** The nodes of all the files in one language, and the values of their attributes. */
public final class SourceModel {
  private final Hdl language;
  private final Node source;
  private final Map<Span, Node> declarations = new HashMap<>();
  private final Statics statics;

  SourceModel(Hdl language, Node source) {
    this.language = language;
    this.source = source;
    for (Node declaration : source.inside(NodeKind.DECLARATION)) {
      Node identifier = declaration.first(Property.IDENTIFIER);
      if (identifier != null) {
        declarations.putIfAbsent(identifier.span(), declaration);
      }
    }
    this.statics = new Statics(language, this::definitionOf);
  }

  public Hdl language() {
    return language;
  }

  /** The node that holds all others, and that no kind or template stands for. */
  public Node source() {
    return source;
  }

  public List<? extends Datum> values(Node node, Property property) {
    return switch (property) {
      case CASED_IDENTIFIER -> {
        Node identifier = node.first(Property.IDENTIFIER);
        yield identifier == null
            ? List.of()
            : List.of(node.identifier(node.name(), identifier.span(), true));
      }
      case INSTANCE_IDENTIFIER -> node.stored(Property.IDENTIFIER);
      case CHARACTER_COUNT -> List.of(Datum.Count.of(node.name().codePoints().count()));
      case FILE_NAME ->
          List.of(Datum.Text.of(String.valueOf(Path.of(node.span().file().name()).getFileName())));
      case OBJECT_DEFINITION -> listOf(definitionOf(node));
      case DECLARATIVE_REGION -> listOf(regionOf(node));
      case EVALUATION_TIME -> List.of(statics.timeOf(node));
      case HIGH_BOUND, LOW_BOUND -> {
        BigInteger bound = statics.bound(node, property == Property.HIGH_BOUND);
        yield bound == null ? List.of() : List.of(new Datum.Count(bound));
      }
      case COMBINATORIAL -> clockCount(node) == 0 ? node.stored(property) : List.of();
      case CLOCK_EXPRESSION_COUNT -> List.of(Datum.Count.of(clockCount(node)));
      default -> node.stored(property);
    };
  }

  /** The whole number that a value stands for; null if it has none that is static. */
  public @Nullable BigInteger numberOf(Datum value) {
    return switch (value) {
      case Datum.Count count -> count.number();
      case Datum.Text text -> text.number();
      case Node node -> statics.numberOf(node);
      case Word _, Datum.Flag _ -> null;
    };
  }

  /** What a regular expression searches: a text, a node's name, or else an expression's source. */
  public static Datum.Text textOf(Datum value) {
    return switch (value) {
      case Datum.Text text -> text;
      case Node node when node.kind() == NodeKind.IDENTIFIER ->
          textOf(node.stored(Property.LIMIT_ID).getFirst());
      case Node node ->
          Datum.Text.of(
              node.name().isEmpty() && node.is(NodeKind.EXPRESSION)
                  ? node.span().text()
                  : node.name());
      case Word _, Datum.Count _, Datum.Flag _ -> Datum.Text.of("");
    };
  }

  /** The name under which a finding at a node can be waived: its own, or that of its target. */
  public static String objectOf(Node node) {
    Node target = node.first(Property.TARGET);
    return node.name().isEmpty() && target != null ? target.name() : node.name();
  }

  /** The name of the module, entity, architecture or package around a node, if there is one. */
  public static @Nullable String enclosingName(Node node, String what) {
    Node unit = node.enclosing(NodeKind.DESIGN_UNIT);
    if (unit == null) {
      return null;
    }
    Node entity = unit.first(Property.MODULE_IDENTIFIER);
    boolean isPackage = unit.is(NodeKind.PACKAGE_DECLARATION) || unit.is(NodeKind.PACKAGE_BODY);
    return switch (what) {
      case "package" -> isPackage ? unit.name() : null;
      case "architecture" -> unit.is(NodeKind.ARCHITECTURE_BODY) ? unit.name() : null;
      default -> isPackage ? null : Objects.requireNonNullElse(entity, unit).name();
    };
  }

  private @Nullable Node definitionOf(Node name) {
    return name.declaredAt() == null ? null : declarations.get(name.declaredAt());
  }

  private @Nullable Node regionOf(Node declaration) {
    Node region = declaration.parent();
    while (region != null && !region.is(NodeKind.DECLARATION) && !region.is(NodeKind.STATEMENT)) {
      region = region.parent();
    }
    return region;
  }

  /** Outside every top there is no inferred clock, so the edges in the text count too. */
  private static int clockCount(Node process) {
    int inferred = process.inside(NodeKind.CLOCK).size();
    return inferred > 0 ? inferred : WrittenClocks.count(process);
  }

  private static List<Node> listOf(@Nullable Node node) {
    return node == null ? List.of() : List.of(node);
  }
}
