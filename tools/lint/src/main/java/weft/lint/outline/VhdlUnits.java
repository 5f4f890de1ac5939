package weft.lint.outline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.vhdl.syntax.AssociationSyntax;
import weft.vhdl.syntax.BindingSyntax;
import weft.vhdl.syntax.ConcurrentSyntax;
import weft.vhdl.syntax.DeclarationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.syntax.UnitSyntax;

/** Outlines VHDL library units and their concurrent statements. */
final class VhdlUnits {
  private final Recorder recorder;
  private final Outlines outlines;
  private final VhdlExpressions expressions;
  private final VhdlDeclarations declarations;

  private VhdlUnits(Outlines outlines, Unit unit) {
    this.outlines = outlines;
    this.recorder = new Recorder(outlines, unit);
    this.expressions = new VhdlExpressions(recorder);
    this.declarations = new VhdlDeclarations(recorder, expressions);
  }

  /** Packages come first, as others need their types, and secondary units last. */
  static void declare(Outlines outlines, List<UnitSyntax> units) {
    Scope root = Scope.outermost(true);
    Map<String, List<Unit>> primaries = new HashMap<>();
    Map<String, List<DeclarationSyntax>> contexts = new HashMap<>();
    for (UnitSyntax syntax : units) {
      if (syntax.unit() instanceof DeclarationSyntax.Context(var name, var clauses)) {
        contexts.put(name.key(), clauses);
      }
    }
    List<UnitSyntax> ordered = new ArrayList<>(units);
    ordered.sort(Comparator.comparingInt(syntax -> rank(syntax.unit())));
    for (UnitSyntax syntax : ordered) {
      Unit unit = unitOf(syntax.unit(), root, primaries, outlines);
      if (unit != null) {
        new VhdlUnits(outlines, unit).fill(syntax, contexts);
      }
    }
  }

  private static int rank(DeclarationSyntax.Unit unit) {
    return switch (unit) {
      case DeclarationSyntax.PackageDeclaration _ -> 0;
      case DeclarationSyntax.Architecture _, DeclarationSyntax.PackageBody _ -> 2;
      default -> 1;
    };
  }

  private static @Nullable Unit unitOf(
      DeclarationSyntax.Unit syntax, Scope root, Map<String, List<Unit>> primaries, Outlines all) {
    Identifier name = syntax.name();
    if (rank(syntax) == 2) {
      Identifier primary =
          syntax instanceof DeclarationSyntax.Architecture architecture
              ? architecture.entity()
              : name;
      Unit found = nearest(primaries.getOrDefault(primary.key(), List.of()), name.span());
      if (found != null) {
        found.starts.add(name.span());
      }
      return found;
    }
    Unit.Kind kind =
        switch (syntax) {
          case DeclarationSyntax.Entity _ -> Unit.Kind.MODULE;
          case DeclarationSyntax.PackageDeclaration _ -> Unit.Kind.PACKAGE;
          default -> null;
        };
    if (kind == null) {
      return null;
    }
    Unit unit = new Unit(name.text(), name.span(), kind, true, root.unit());
    primaries.computeIfAbsent(name.key(), _ -> new ArrayList<>(1)).add(unit);
    all.add(unit);
    return unit;
  }

  /** Of several primary units of a name, that in the same file, or else the last. */
  private static @Nullable Unit nearest(List<Unit> namesakes, Span secondary) {
    for (Unit unit : namesakes.reversed()) {
      if (unit.span().file() == secondary.file()) {
        return unit;
      }
    }
    return namesakes.isEmpty() ? null : namesakes.getLast();
  }

  private void fill(UnitSyntax syntax, Map<String, List<DeclarationSyntax>> contexts) {
    Unit unit = recorder.unit;
    for (DeclarationSyntax clause : syntax.context()) {
      declarations.declare(List.of(clause), unit.scope);
      if (clause instanceof DeclarationSyntax.ContextReference(var names)) {
        for (ExprSyntax name : names) {
          String key = VhdlExpressions.lastName(name).toLowerCase(Locale.ROOT);
          declarations.declare(contexts.getOrDefault(key, List.of()), unit.scope);
        }
      }
    }
    switch (syntax.unit()) {
      case DeclarationSyntax.Entity(_, var header, var body) -> {
        declarations.header(header, unit.scope).forEach(port -> unit.ports.put(port.name(), port));
        body(body, unit.scope);
      }
      case DeclarationSyntax.Architecture(_, _, var body) -> {
        unit.hasBody |= !body.statements().isEmpty();
        body(body, unit.scope.child());
      }
      case DeclarationSyntax.PackageDeclaration(_, var header, var declared) -> {
        declarations.header(header, unit.scope);
        declarations.declare(declared, unit.scope);
      }
      case DeclarationSyntax.PackageBody(_, var declared) ->
          declarations.declare(declared, unit.scope);
      default -> throw new IllegalArgumentException("has no outline: " + syntax.unit().name());
    }
  }

  private void body(ConcurrentSyntax.Body body, Scope scope) {
    declarations.declare(body.declarations(), scope);
    body.statements().forEach(statement -> statement(statement, scope));
  }

  private void statement(ConcurrentSyntax statement, Scope scope) {
    Identifier label = statement.label();
    if (label != null) {
      boolean isInstance = statement instanceof ConcurrentSyntax.Instance;
      Symbol.Kind kind = isInstance ? Symbol.Kind.INSTANCE : Symbol.Kind.LABEL;
      recorder.declare(scope, label.text(), label.span(), kind);
    }
    switch (statement) {
      case ConcurrentSyntax.ProcessStatement process -> process(process, scope, scope.child());
      case ConcurrentSyntax.Block block -> block(block, scope);
      case ConcurrentSyntax.ForGenerate(_, _, var parameter, var range, var body) -> {
        Scope inside = scope.child();
        recorder.declare(inside, parameter.text(), parameter.span(), Symbol.Kind.INDEX);
        expressions.readLater(range, scope);
        body(body, inside);
      }
      case ConcurrentSyntax.IfGenerate generate -> {
        for (ConcurrentSyntax.Branch branch : generate.branches()) {
          expressions.readLater(branch.condition(), scope);
          body(branch.body(), scope.child());
        }
      }
      case ConcurrentSyntax.CaseGenerate generate -> {
        expressions.readLater(generate.selector(), scope);
        for (ConcurrentSyntax.Alternative alternative : generate.alternatives()) {
          alternative.choices().forEach(choice -> expressions.readLater(choice, scope));
          body(alternative.body(), scope.child());
        }
      }
      case ConcurrentSyntax.Instance instance -> outlines.later(() -> instance(instance, scope));
    }
  }

  private void process(ConcurrentSyntax.ProcessStatement process, Scope outer, Scope inside) {
    declarations.declare(process.declarations(), inside);
    Procedure procedure =
        recorder.procedure(
            process.span(),
            outer,
            Procedure.Kind.COMBINATIONAL,
            () -> {
              process.signals().forEach(signal -> expressions.use(signal, inside, Use.Role.LISTED));
              new VhdlStatements(recorder, expressions).all(process.body(), inside);
            });
    if (!process.signals().isEmpty()) {
      procedure.markListed();
    }
  }

  private void block(ConcurrentSyntax.Block block, Scope outer) {
    Scope inside = outer.child();
    Map<String, @Nullable Symbol> ports = byName(declarations.header(block.header(), inside));
    expressions.readLater(block.guard(), outer);
    outlines.later(
        () -> {
          generics(block.header().genericMap(), outer);
          connect(new PortMatch(ports), block.header().portMap(), outer);
        });
    body(block.body(), inside);
  }

  private static Map<String, @Nullable Symbol> byName(List<Symbol> ports) {
    Map<String, @Nullable Symbol> named = new LinkedHashMap<>();
    ports.forEach(port -> named.put(port.name(), port));
    return named;
  }

  private void instance(ConcurrentSyntax.Instance instance, Scope scope) {
    BindingSyntax binding = instance.binding();
    ExprSyntax named = binding.unit();
    if (named == null) {
      return;
    }
    String unitName = VhdlExpressions.lastName(named);
    Symbol component =
        binding.kind() == BindingSyntax.Kind.COMPONENT ? expressions.resolve(named, scope) : null;
    if (component != null && component.kind() == Symbol.Kind.SUBROUTINE) {
      return;
    }
    Unit unit = outlines.instantiated(unitName, true);
    if (unit != null) {
      unit.isInstantiated = true;
    }
    PortMatch match =
        new PortMatch(
            component != null ? byName(component.ports) : unit == null ? Map.of() : unit.ports);
    List<AssociationSyntax> map = Objects.requireNonNullElse(binding.portMap(), List.of());
    generics(binding.genericMap(), scope);
    connect(match, map, scope);
    recorder.unit.instantiations.add(
        new Instantiation(
            instance.span(),
            instance.label().span(),
            instance.label().text(),
            unitName,
            map.stream().anyMatch(AssociationSyntax::isPositional),
            match.isComplete(),
            match.openInputs()));
  }

  private void generics(@Nullable List<AssociationSyntax> map, Scope scope) {
    if (map != null) {
      expressions.arguments(map, scope, Use.Role.READ);
    }
  }

  private void connect(PortMatch match, List<AssociationSyntax> map, Scope scope) {
    int position = 0;
    for (AssociationSyntax association : map) {
      String formal =
          association.isPositional()
              ? null
              : expressions.formal(association.choices().getFirst(), scope, match::has);
      boolean hasActual = !(association.value() instanceof ExprSyntax.Open);
      expressions.use(association.value(), scope, match.connect(formal, position++, hasActual));
    }
  }
}
