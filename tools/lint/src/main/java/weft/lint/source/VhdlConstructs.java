package weft.lint.source;

import java.util.List;
import java.util.Set;
import weft.base.Span;
import weft.lint.outline.Outlines;
import weft.vhdl.syntax.ConcurrentSyntax;
import weft.vhdl.syntax.DeclarationSyntax;
import weft.vhdl.syntax.ExprSyntax;
import weft.vhdl.syntax.StatementSyntax;
import weft.vhdl.syntax.UnitSyntax;

/** The rules that fire on a VHDL construct wherever it is written. */
record VhdlConstructs(Outlines outlines, Reporter reporter) {
  private static final Set<String> SYNOPSYS_PACKAGES =
      Set.of("std_logic_arith", "std_logic_signed", "std_logic_unsigned");

  void units(List<UnitSyntax> units) {
    for (UnitSyntax unit : units) {
      declarations(unit.context());
      declaration(unit.unit());
    }
  }

  private void declarations(List<DeclarationSyntax> declarations) {
    declarations.forEach(this::declaration);
  }

  private void declaration(DeclarationSyntax declaration) {
    switch (declaration) {
      case DeclarationSyntax.Use(var names) -> names.forEach(name -> use(name, name));
      case DeclarationSyntax.Context context -> declarations(context.clauses());
      case DeclarationSyntax.Entity entity -> body(entity.body());
      case DeclarationSyntax.Architecture architecture -> body(architecture.body());
      case DeclarationSyntax.PackageDeclaration unit -> declarations(unit.declarations());
      case DeclarationSyntax.PackageBody unit -> declarations(unit.declarations());
      case DeclarationSyntax.Subprogram(_, _, _, var body) when body != null -> {
        declarations(body.declarations());
        body.statements().forEach(this::statement);
      }
      default -> {}
    }
  }

  private void use(ExprSyntax clause, ExprSyntax part) {
    if (part instanceof ExprSyntax.Selected(_, var prefix, var suffix)) {
      if (SYNOPSYS_PACKAGES.contains(suffix.key())) {
        String message = "'" + suffix.key() + "' is no standard package; 'numeric_std' is";
        reporter.report(SourceRule.NONSTANDARD_ARITH, clause.span(), suffix.key(), message);
      }
      use(clause, prefix);
    }
  }

  private void body(ConcurrentSyntax.Body body) {
    declarations(body.declarations());
    for (ConcurrentSyntax statement : body.statements()) {
      switch (statement) {
        case ConcurrentSyntax.ProcessStatement process -> {
          declarations(process.declarations());
          process.body().forEach(this::statement);
        }
        case ConcurrentSyntax.Block block -> body(block.body());
        case ConcurrentSyntax.ForGenerate generate -> body(generate.body());
        case ConcurrentSyntax.IfGenerate generate ->
            generate.branches().forEach(branch -> body(branch.body()));
        case ConcurrentSyntax.CaseGenerate generate ->
            generate.alternatives().forEach(alternative -> body(alternative.body()));
        case ConcurrentSyntax.Instance _ -> {}
      }
    }
  }

  private void statement(StatementSyntax statement) {
    switch (statement) {
      case StatementSyntax.Unsynthesizable(var span, var construct)
          when construct.equals("a force") ->
          override(span, "force");
      case StatementSyntax.Assignment(var span, boolean isToSignal, _, ExprSyntax.Name(var value))
          when isToSignal
              && value.key().equals("release")
              && outlines.symbolAt(value.span()) == null ->
          override(span, "release");
      case StatementSyntax.Wait wait when wait.timeout() != null ->
          reporter.report(SourceRule.DELAY, wait.span(), "", "no hardware can wait for a time");
      default -> statement.children().forEach(this::statement);
    }
  }

  private void override(Span span, String word) {
    reporter.report(
        SourceRule.FORCE_RELEASE,
        span,
        Words.after(span, 0),
        "'" + word + "' only has a meaning in simulation");
  }
}
