package weft.lint.source;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import weft.base.Bits;
import weft.base.Span;
import weft.verilog.syntax.Argument;
import weft.verilog.syntax.BinaryOperator;
import weft.verilog.syntax.Declarator;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Item;
import weft.verilog.syntax.Stmt;

/** The rules that fire on a Verilog construct wherever it is written. */
final class VerilogConstructs {
  private final Reporter reporter;

  VerilogConstructs(Reporter reporter) {
    this.reporter = reporter;
  }

  /** The first name in an expression, which stands for it in a waiver; empty if it has none. */
  static String objectOf(Expr expression) {
    if (expression instanceof Expr.Name(_, var name)) {
      return name;
    }
    for (Expr child : expression.children()) {
      String name = objectOf(child);
      if (!name.isEmpty()) {
        return name;
      }
    }
    return "";
  }

  void items(List<Item> items) {
    items.forEach(this::item);
  }

  private void item(Item item) {
    switch (item) {
      case Item.Definition unit -> items(unit.items());
      case Item.PackageDefinition unit -> items(unit.items());
      case Item.ClassDefinition definition -> items(definition.items());
      case Item.Procedure procedure -> procedure(procedure);
      case Item.Subroutine subroutine -> statements(subroutine.body());
      case Item.Let let -> expression(let.body());
      case Item.Data data -> initialValues(data);
      case Item.ContinuousAssignment assignment -> expression(assignment.value());
      case Item.Instantiation instantiation -> connections(instantiation.instances());
      case Item.Gates gates -> connections(gates.instances());
      case Item.Defparam(var span, var target, _) ->
          reporter.report(
              SourceRule.DEFPARAM,
              span,
              target.span().text(),
              "'defparam' sets a parameter away from its instance");
      case Item.GenerateBlock block -> items(block.items());
      case Item.GenerateFor loop -> generated(loop.span(), loop.body());
      case Item.GenerateCase choice ->
          choice.choices().forEach(each -> generated(each.body().span(), each.body()));
      case Item.GenerateIf(var span, _, var then, var otherwise) -> {
        generated(span, then);
        if (otherwise != null) {
          generated(otherwise.span(), otherwise);
        }
      }
      default -> {}
    }
  }

  private void generated(Span place, Item.GenerateBlock block) {
    boolean isChained =
        !block.isBracketed() && block.items().stream().allMatch(Item.GenerateIf.class::isInstance);
    if (block.label() == null && !isChained) {
      reporter.report(SourceRule.GENERATE_LABEL, place, "", "this generate block has no label");
    }
    items(block.items());
  }

  private void initialValues(Item.Data data) {
    data.names().stream().map(Declarator::value).filter(Objects::nonNull).forEach(this::expression);
  }

  private void connections(List<Item.Instance> instances) {
    for (Item.Instance instance : instances) {
      instance.connections().stream()
          .map(Argument::value)
          .filter(Objects::nonNull)
          .forEach(this::expression);
    }
  }

  private void procedure(Item.Procedure procedure) {
    if (procedure.kind() == Item.ProcedureKind.INITIAL) {
      reporter.report(
          SourceRule.INITIAL, procedure.span(), "", "an 'initial' block has no effect in an ASIC");
    }
    statements(procedure.body());
  }

  private void statements(Stmt body) {
    body.forEach(
        statement -> {
          statement(statement, body);
          statement.expressions().forEach(this::expression);
        });
  }

  private void statement(Stmt statement, Stmt body) {
    switch (statement) {
      case Stmt.Block block -> items(block.declarations());
      case Stmt.Case choice -> caseStatement(choice);
      case Stmt.Force(var span, var target, _) -> override(span, objectOf(target), "'force'");
      case Stmt.Unsupported(var span, var construct) -> {
        // An 'assign' and its 'deassign' are one defect.
        boolean isLoneAssign =
            construct.equals("a procedural 'assign'")
                && !body.contains(
                    each ->
                        each instanceof Stmt.Unsupported(_, var other)
                            && other.equals("'deassign'"));
        if (isLoneAssign || construct.equals("'release'") || construct.equals("'deassign'")) {
          override(span, Words.after(span, 1), construct);
        }
      }
      default -> {}
    }
  }

  private void override(Span span, String target, String construct) {
    reporter.report(
        SourceRule.FORCE_RELEASE, span, target, construct + " only has a meaning in simulation");
  }

  private void caseStatement(Stmt.Case choice) {
    String object = objectOf(choice.selector());
    if (choice.matching() == Stmt.Matching.IGNORE_XZ) {
      reporter.report(
          SourceRule.CASEX,
          choice.span(),
          object,
          "'casex' lets an unknown selector match any item");
    }
    String pragmas =
        choice.attributes().stream()
            .map(attribute -> attribute.name().text().toLowerCase(Locale.ROOT))
            .filter(name -> name.equals("full_case") || name.equals("parallel_case"))
            .distinct()
            .collect(Collectors.joining("' and '"));
    if (!pragmas.isEmpty()) {
      String message = "with '" + pragmas + "', synthesis may differ from simulation";
      reporter.report(SourceRule.CASE_PRAGMA, choice.span(), object, message);
    }
    for (Stmt.CaseItem item : choice.items()) {
      for (Expr label : item.labels()) {
        if (neverMatches(label, choice.matching())) {
          reporter.report(
              SourceRule.X_COMPARE,
              label.span(),
              object,
              "this item holds x or z, which no signal matches in hardware");
        }
      }
    }
  }

  private static boolean neverMatches(Expr label, Stmt.Matching matching) {
    return switch (matching) {
      case EXACT -> isUnknown(label);
      case IGNORE_Z -> holds(label, Bits.Bit.X);
      case IGNORE_XZ, INSIDE -> false;
    };
  }

  private void expression(Expr expression) {
    if (expression instanceof Expr.Binary(var span, var operator, var left, var right)) {
      if (operator == BinaryOperator.CASE_EQUAL || operator == BinaryOperator.CASE_NOT_EQUAL) {
        String symbol = operator == BinaryOperator.CASE_EQUAL ? "===" : "!==";
        String message = "'" + symbol + "' tells x and z apart, which hardware cannot";
        reporter.report(SourceRule.CASE_EQUALITY, span, objectOf(expression), message);
      } else if ((operator == BinaryOperator.EQUAL || operator == BinaryOperator.NOT_EQUAL)
          && (isUnknown(left) || isUnknown(right))) {
        reporter.report(
            SourceRule.X_COMPARE, span, objectOf(expression), VerilogOperatorRules.NEVER_TRUE);
      }
    }
    expression.children().forEach(this::expression);
  }

  private static boolean isUnknown(Expr operand) {
    return holds(operand, Bits.Bit.X) || holds(operand, Bits.Bit.Z);
  }

  private static boolean holds(Expr operand, Bits.Bit bit) {
    return switch (operand) {
      case Expr.Integral literal ->
          !literal.value().isKnown() && literal.value().toString().indexOf(bit.symbol()) >= 0;
      case Expr.Fill fill -> fill.bit() == bit;
      case Expr.Concatenation(_, var parts) -> parts.stream().anyMatch(part -> holds(part, bit));
      case Expr.Replication repeated -> holds(repeated.operand(), bit);
      default -> false;
    };
  }
}
