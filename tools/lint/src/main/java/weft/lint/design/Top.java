package weft.lint.design;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.device.Target;
import weft.lint.hardware.Hardware;
import weft.lint.rule.LintProblem;
import weft.lint.rule.Refusal;
import weft.netlist.Design;
import weft.netlist.Instance;
import weft.netlist.Netlist;
import weft.netlist.Scope;

/** The hardware under one top: a netlist for each unit and set of parameters. */
public final class Top {
  private static final int MAX_INSTANCES = 5_000_000;

  private final Design design;
  private @Nullable Hardware hardware;
  private final Map<String, List<String>> pathsByType = new LinkedHashMap<>();

  public Top(Design design) {
    this.design = design;
    if (countInstances(design.top(), new IdentityHashMap<>()) > MAX_INSTANCES) {
      throw new Refusal(
          LintProblem.TOO_MANY_INSTANCES.at(design.top().header().span(), MAX_INSTANCES));
    }
    addInstances(design.top(), name());
  }

  public Design design() {
    return design;
  }

  /** The flattened design, which is made once for all that ask. */
  public Hardware hardware(Target target, Diagnostics diagnostics) {
    if (hardware == null) {
      hardware = Hardware.of(design, target, diagnostics);
    }
    return hardware;
  }

  public String name() {
    return design.top().name();
  }

  /** The instance path of a level of the flattened design, starting with the top's name. */
  public String path(Scope scope) {
    Scope parent = scope.parent();
    return parent == null ? name() : name() + "." + parent.qualify(scope.name());
  }

  /** The instance paths of a key of {@link Design#modules}; for the top's name, that name. */
  public List<String> pathsOf(String type) {
    boolean isTop = type.equals(name()) && !design.modules().containsKey(type);
    return isTop ? List.of(name()) : pathsByType.getOrDefault(type, List.of());
  }

  /** Counts each module once, so that a hierarchy too large to list is refused quickly. */
  private long countInstances(Netlist module, IdentityHashMap<Netlist, Long> known) {
    Long count = known.get(module);
    if (count == null) {
      long sum = 1;
      for (int cell = 0; cell < module.cellCount() && sum <= MAX_INSTANCES; cell++) {
        if (module.cell(cell) instanceof Instance child && child.kind() == Instance.Kind.MODULE) {
          sum += countInstances(design.moduleOf(child), known);
        }
      }
      count = sum;
      known.put(module, count);
    }
    return count;
  }

  private void addInstances(Netlist module, String path) {
    for (int cell = 0; cell < module.cellCount(); cell++) {
      if (module.cell(cell) instanceof Instance child && child.kind() == Instance.Kind.MODULE) {
        String below = path + "." + module.origin(cell).name();
        pathsByType.computeIfAbsent(child.type(), _ -> new ArrayList<>()).add(below);
        addInstances(design.moduleOf(child), below);
      }
    }
  }
}
