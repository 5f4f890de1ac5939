package weft.lint.language;

import java.util.List;
import java.util.Set;
import weft.lint.node.NodeKind;
import weft.lint.node.Property;

/** A kind of node, and what such a node must satisfy to match. Compared by identity. */
final class Template {
  private final String name;
  private final NodeKind kind;
  private final List<Demand> demands;
  private final Set<Constant> parameters;
  private final boolean needsHardware;

  Template(String name, NodeKind kind, List<Demand> demands, Set<Constant> parameters) {
    this.name = name;
    this.kind = kind;
    this.demands = demands;
    this.parameters = parameters;
    this.needsHardware = kind.isHardware() || demands.stream().anyMatch(Demand::needsHardware);
  }

  String name() {
    return name;
  }

  NodeKind kind() {
    return kind;
  }

  boolean needsHardware() {
    return needsHardware;
  }

  List<Demand> demands() {
    return demands;
  }

  /** Those that it uses, itself or through other templates. */
  Set<Constant> parameters() {
    return parameters;
  }

  /** The regular expressions that an identifier template allows. */
  List<Alternative.OfPattern> patterns() {
    return demands.stream()
        .filter(demand -> demand.aspect().is(Property.LIMIT_ID))
        .flatMap(demand -> demand.alternatives().stream())
        .filter(Alternative.OfPattern.class::isInstance)
        .map(Alternative.OfPattern.class::cast)
        .toList();
  }
}
