package weft.vhdl.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import weft.vhdl.syntax.AssociationSyntax;
import weft.vhdl.syntax.ConcurrentSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.HeaderSyntax;
import weft.vhdl.syntax.Identifier;
import weft.vhdl.tree.Choice;
import weft.vhdl.tree.Concurrent;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Declaration;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Header;
import weft.vhdl.tree.Range;
import weft.vhdl.tree.Region;
import weft.vhdl.tree.Subtype;

/** Regions and their concurrent statements (IEEE 1076, 11). */
final class Regions {
  private Regions() {}

  static Region of(Scope scope, ConcurrentSyntax.Body body) {
    Region region = new Region(new ArrayList<>(), new ArrayList<>());
    fill(region, scope, body);
    return region;
  }

  /**
   * Analyses a body into a region that its unit already has, so that the body can name the unit.
   */
  static void fill(Region region, Scope scope, ConcurrentSyntax.Body body) {
    Session session = scope.session;
    session.setInside(region, scope);
    declareLabels(scope, body.statements());
    region.declarations().addAll(Declarations.local(scope, body.declarations()));
    for (ConcurrentSyntax syntax : body.statements()) {
      session.attempt(() -> region.statements().add(statement(scope, syntax)));
    }
  }

  private static void declareLabels(Scope scope, List<ConcurrentSyntax> statements) {
    Set<String> seen = new HashSet<>();
    for (ConcurrentSyntax statement : statements) {
      Identifier label = statement.label();
      if (label != null) {
        scope.session.attempt(
            () -> {
              if (!seen.add(label.key())) {
                throw scope.session.error(AnalysisProblem.REDECLARED, label.span(), label.text());
              }
              scope.label(label);
            });
      }
    }
  }

  private static Concurrent statement(Scope scope, ConcurrentSyntax syntax) {
    return switch (syntax) {
      case ConcurrentSyntax.ProcessStatement process -> process(scope, process);
      case ConcurrentSyntax.Block block -> block(scope, block);
      case ConcurrentSyntax.ForGenerate generate -> forGenerate(scope, generate);
      case ConcurrentSyntax.IfGenerate generate -> ifGenerate(scope, generate);
      case ConcurrentSyntax.CaseGenerate generate -> caseGenerate(scope, generate);
      case ConcurrentSyntax.Instance instance -> Instances.of(scope, instance);
    };
  }

  static Concurrent process(Scope around, ConcurrentSyntax.ProcessStatement syntax) {
    Identifier label = syntax.label();
    boolean needsScope = syntax.sensitivity() != Concurrent.Sensitivity.IMPLIED;
    Scope scope = needsScope ? around.nested(label) : around;
    List<Expr> signals = Statements.signals(around, syntax.signals());
    Statements.declareLabels(scope, syntax.body());
    List<Declaration> declarations = Declarations.local(scope, syntax.declarations());
    return new Concurrent.ProcessStatement(
        syntax.span(),
        label == null ? null : around.label(label),
        syntax.sensitivity(),
        signals,
        declarations,
        new Statements(scope.session, null).of(scope, syntax.body()));
  }

  private static Concurrent block(Scope around, ConcurrentSyntax.Block syntax) {
    Scope scope = around.nested(syntax.label());
    ExprSyntax written = syntax.guard();
    Expr guard = written == null ? null : Expressions.condition(around, written);
    if (guard != null) {
      Identifier name = new Identifier(guard.span(), "guard", "guard");
      Subtype subtype = scope.session.firstSubtype(guard.type());
      Part.local(scope).declareObject(name, DataObject.Kind.SIGNAL, subtype, null);
    }
    HeaderSyntax headerSyntax = syntax.header();
    List<AssociationSyntax> genericMap =
        Objects.requireNonNullElse(headerSyntax.genericMap(), List.of());
    Interfaces.Actuals actuals = new Interfaces.Actuals(around, syntax.label().span(), genericMap);
    Header header = scope.session.whole(() -> Interfaces.header(scope, headerSyntax, actuals));
    Associations maps = new Associations(around, syntax.label().text(), headerSyntax, header);
    return new Concurrent.Block(
        syntax.span(),
        around.label(syntax.label()),
        guard,
        header,
        maps.generics(genericMap),
        maps.ports(headerSyntax.portMap()),
        of(scope, syntax.body()));
  }

  private static Concurrent forGenerate(Scope around, ConcurrentSyntax.ForGenerate syntax) {
    Range range = Ranges.discrete(around, syntax.range());
    Scope scope = around.nested(syntax.label());
    DataObject parameter = Statements.declareParameter(scope, syntax.parameter(), range);
    return new Concurrent.ForGenerate(
        syntax.span(), around.label(syntax.label()), parameter, range, of(scope, syntax.body()));
  }

  private static Concurrent ifGenerate(Scope around, ConcurrentSyntax.IfGenerate syntax) {
    List<Concurrent.Branch> branches = new ArrayList<>();
    for (ConcurrentSyntax.Branch branch : syntax.branches()) {
      ExprSyntax written = branch.condition();
      Expr condition = written == null ? null : Expressions.condition(around, written);
      branches.add(
          new Concurrent.Branch(condition, alternative(around, syntax.label(), branch.body())));
    }
    return new Concurrent.IfGenerate(syntax.span(), around.label(syntax.label()), branches);
  }

  private static Concurrent caseGenerate(Scope around, ConcurrentSyntax.CaseGenerate syntax) {
    Expr selector = Statements.selector(around, syntax.selector());
    List<Concurrent.Alternative> alternatives = new ArrayList<>();
    for (ConcurrentSyntax.Alternative written : syntax.alternatives()) {
      boolean isLast = written == syntax.alternatives().getLast();
      List<Choice> choices = Ranges.choices(around, written.choices(), selector.type(), isLast);
      alternatives.add(
          new Concurrent.Alternative(choices, alternative(around, syntax.label(), written.body())));
    }
    return new Concurrent.CaseGenerate(
        syntax.span(), around.label(syntax.label()), selector, alternatives);
  }

  private static Region alternative(Scope around, Identifier label, ConcurrentSyntax.Body body) {
    return of(around.nested(body.label() == null ? label : body.label()), body);
  }
}
