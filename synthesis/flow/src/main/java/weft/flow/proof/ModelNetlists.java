package weft.flow.proof;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.base.SourceFile;
import weft.base.SourceLibrary;
import weft.base.Stop;
import weft.base.Workers;
import weft.device.PrimitiveLibrary;
import weft.device.Target;
import weft.elaborate.Compilation;
import weft.elaborate.ElaborationOptions;
import weft.netlist.Design;
import weft.netlist.Instance;
import weft.netlist.Netlist;
import weft.netlist.Value;
import weft.netlist.sim.PrimitiveModels;
import weft.optimize.structure.Flatten;
import weft.verilog.VerilogFrontEnd;

/**
 * The behavioural models of a family's primitives as flat netlists, one for each set of parameters.
 */
public final class ModelNetlists implements PrimitiveModels {
  private record Key(String type, Map<String, Value> parameters) {}

  /** The library as ordinary modules, whose bodies count. */
  private record Bodies(SourceLibrary library) implements SourceLibrary {
    @Override
    public Set<String> names() {
      return library.names();
    }

    @Override
    public @Nullable SourceFile find(String name) {
      return library.find(name);
    }

    @Override
    public boolean hasPrimitives(SourceFile file) {
      return false;
    }
  }

  private final Target target;
  private final Map<Key, Optional<Netlist>> models = new HashMap<>();
  private Diagnostics diagnostics = new Diagnostics();
  private @Nullable Compilation compilation;

  public ModelNetlists(Target target) {
    this.target = target;
  }

  @Override
  public synchronized @Nullable Netlist modelOf(Instance instance) {
    if (instance.kind() != Instance.Kind.PRIMITIVE) {
      return null;
    }
    return models
        .computeIfAbsent(new Key(instance.type(), instance.parameters()), this::elaborate)
        .orElse(null);
  }

  /** A model that cannot be built is no model, which leaves the primitive a black box. */
  private Optional<Netlist> elaborate(Key key) {
    if (compilation == null || diagnostics.hasErrors()) {
      diagnostics = new Diagnostics();
      ElaborationOptions options =
          ElaborationOptions.builder().primitives(new Bodies(new PrimitiveLibrary(target))).build();
      compilation =
          Compilation.read(
              List.of(new VerilogFrontEnd()), List.of(), options, diagnostics, new Workers(1));
    }
    try {
      Design design = compilation.elaborateUnit(key.type(), key.parameters());
      return design == null ? Optional.empty() : Optional.of(Flatten.run(design, diagnostics));
    } catch (Stop _) {
      return Optional.empty();
    }
  }
}
