package weft.vhdl.unit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostic;
import weft.base.Diagnostics;
import weft.base.Span;
import weft.elaborate.Abandoned;
import weft.elaborate.process.Activation;
import weft.elaborate.process.EdgeTestingProcess;
import weft.elaborate.process.ProcessState;
import weft.netlist.Net;
import weft.vhdl.run.Cases;
import weft.vhdl.run.Declarations;
import weft.vhdl.run.Environment;
import weft.vhdl.run.Evaluator;
import weft.vhdl.run.Host;
import weft.vhdl.store.Layout.Scalar;
import weft.vhdl.store.Reference;
import weft.vhdl.store.RunProblem;
import weft.vhdl.tree.Binding;
import weft.vhdl.tree.BlockConfiguration;
import weft.vhdl.tree.Choice;
import weft.vhdl.tree.Concurrent;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Declaration;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Identifiers;
import weft.vhdl.tree.Label;
import weft.vhdl.tree.Range;
import weft.vhdl.tree.Region;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Datum;

/** One live copy of an architecture, a block or the body of a generate statement. */
final class Level implements Host {
  private static final int MAX_LEVELS = 1 << 20;

  final EntityBody body;
  final Environment environment;

  /** What the names declared here start with in the netlist. */
  final String prefix;

  private final @Nullable Level parent;

  /** What configuration declarations say about this level. */
  private final List<BlockConfiguration> configurations;

  /** The objects, levels and instances that an external name can reach, by their keys. */
  private final Map<String, Object> members = new HashMap<>();

  Level(EntityBody body, Environment environment, List<BlockConfiguration> configurations) {
    this.body = body;
    this.environment = environment;
    this.prefix = "";
    this.parent = null;
    this.configurations = configurations;
    body.formals.generics().keySet().forEach(generic -> addMember(generic.name(), generic));
  }

  private Level(Level parent, String name, List<BlockConfiguration> configurations) {
    this.body = parent.body;
    this.environment = new Environment(parent.environment);
    this.prefix = parent.prefix + name + ".";
    this.parent = parent;
    this.configurations = configurations;
  }

  @Nullable Level parent() {
    return parent;
  }

  @Nullable Object member(String key) {
    return members.get(key);
  }

  void addMember(String name, Object member) {
    members.put(Identifiers.key(name), member);
  }

  void bind(DataObject object, Reference reference) {
    environment.bind(object, reference);
    addMember(object.name(), object);
  }

  /** An evaluator for declarations here. */
  Evaluator evaluator(Span place) {
    return body.context.declarative(environment, this, place);
  }

  /** An evaluator in which signals are nets, for finding bounds. Nothing that it writes counts. */
  Evaluator trial(Environment inside, Span place) {
    ProcessState state =
        new ProcessState(
            body.builder(), ProcessState.Mode.COMBINATIONAL, body.context.diagnostics());
    return body.context.evaluator(new Activation(state, null), inside, this, place);
  }

  /** Runs code as a process would be. */
  EdgeTestingProcess process(Environment inside, Span span, Consumer<Evaluator> code) {
    return new EdgeTestingProcess(
        body.builder(),
        span,
        activation -> code.accept(body.context.evaluator(activation, inside, this, span)),
        body.context.diagnostics());
  }

  /** Makes declarations known, so that an attribute can name one before its turn has come. */
  void announce(List<Declaration> declarations) {
    for (Declaration declaration : declarations) {
      environment.defer(
          declaration,
          () ->
              Declarations.elaborate(
                  evaluator(declaration.span()), declaration, new ModuleObjects(body, prefix)));
      if (declaration instanceof DataObject object) {
        addMember(object.name(), object);
      }
    }
  }

  /** Elaborates announced declarations and instances, and leaves the processes to the body. */
  void expand(Region region) {
    for (Declaration declaration : region.declarations()) {
      body.context.attempt(() -> environment.settle(declaration));
    }
    for (Concurrent statement : region.statements()) {
      body.context.attempt(() -> expand(statement));
    }
  }

  private void expand(Concurrent statement) {
    switch (statement) {
      case Concurrent.ProcessStatement process -> body.add(new ProcessJob(this, process));
      case Concurrent.Instance instance -> new Instantiation(this, instance).elaborate();
      case Concurrent.Unresolved unresolved -> {
        Diagnostic error = unresolved.error();
        Diagnostics diagnostics = body.context.diagnostics();
        if (!diagnostics.offer(UnitProblem.UNBOUND, error.span(), error.arguments().getLast())) {
          diagnostics.report(error);
        }
        throw new Abandoned();
      }
      case Concurrent.Block block -> expand(block);
      case Concurrent.ForGenerate generate -> expand(generate);
      case Concurrent.IfGenerate generate -> {
        for (Concurrent.Branch branch : generate.branches()) {
          Expr condition = branch.condition();
          if (condition == null || evaluator(generate.span()).condition(condition) == Net.ONE) {
            enter(generate.label(), branch.region(), null).fill(branch.region());
            return;
          }
        }
      }
      case Concurrent.CaseGenerate generate -> expand(generate);
    }
  }

  private void expand(Concurrent.CaseGenerate generate) {
    Evaluator evaluator = evaluator(generate.span());
    Datum subject = evaluator.value(generate.selector());
    for (Concurrent.Alternative alternative : generate.alternatives()) {
      if (new Cases(evaluator).matches(generate.selector(), subject, alternative.choices(), false)
          == Net.ONE) {
        enter(generate.label(), alternative.region(), null).fill(alternative.region());
        return;
      }
    }
    throw evaluator.run().at(generate.selector().span()).abandon(RunProblem.NO_CHOICE);
  }

  private void expand(Concurrent.ForGenerate generate) {
    Evaluator evaluator = evaluator(generate.span());
    Bounds bounds = evaluator.bounds(generate.range());
    Scalar layout = ((Scalar) evaluator.layout(generate.range().type())).withRange(bounds);
    if (bounds.length() > MAX_LEVELS) {
      throw evaluator.run().at(generate.span()).abandon(UnitProblem.TOO_MANY_COPIES, MAX_LEVELS);
    }
    for (int i = 0; i < bounds.length(); i++) {
      Level copy = enter(generate.label(), generate.region(), bounds.indexAt(i));
      copy.bind(
          generate.parameter(), Reference.constant(layout, layout.valueAt(bounds.indexAt(i))));
      copy.fill(generate.region());
    }
  }

  private void expand(Concurrent.Block block) {
    if (block.guard() != null) {
      throw evaluator(block.span()).run().unsupported("a guarded block");
    }
    Level inner = enter(block.label(), block.region(), null);
    inner.announce(block.region().declarations());
    BlockPorts.connect(this, inner, block);
    inner.expand(block.region());
  }

  private void fill(Region region) {
    announce(region.declarations());
    expand(region);
  }

  private Level enter(Label label, Region region, @Nullable Long index) {
    if (body.countLevel() > MAX_LEVELS) {
      throw body.context
          .diagnostics()
          .fatal(UnitProblem.TOO_MANY_COPIES.at(label.span(), MAX_LEVELS));
    }
    List<BlockConfiguration> inside = new ArrayList<>(0);
    for (BlockConfiguration configuration : configurations) {
      for (BlockConfiguration block : configuration.blocks()) {
        if (block.region().equals(region)
            && (index == null || covers(block.index(), index, label))) {
          inside.add(block);
        }
      }
    }
    String suffix = index == null ? "" : "[" + index + "]";
    Level inner = new Level(this, Formals.nameOf(label) + suffix, inside);
    members.put(Identifiers.key(label.name()) + suffix, inner);
    return inner;
  }

  private boolean covers(@Nullable Choice copies, long index, Label label) {
    return switch (copies) {
      case null -> true;
      case Choice.Others _ -> true;
      case Choice.Single(Expr value) -> evaluator(label.span()).whole(value) == index;
      case Choice.Within(Range range) -> evaluator(label.span()).bounds(range).contains(index);
    };
  }

  /** What a configuration declaration binds an instance here to, if one does. */
  @Nullable Binding configured(Label label) {
    for (BlockConfiguration configuration : configurations) {
      if (configuration.bindings().containsKey(label)) {
        return configuration.bindings().get(label);
      }
    }
    return null;
  }

  @Override
  public Reference packageSignal(Evaluator user, DataObject signal) {
    return body.links.packageSignal(signal);
  }

  @Override
  public Reference external(Evaluator user, Expr.ExternalName name) {
    return new ExternalNames(user, name).from(this);
  }
}
