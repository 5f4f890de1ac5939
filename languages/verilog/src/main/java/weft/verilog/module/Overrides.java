package weft.verilog.module;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.base.Diagnostic;
import weft.base.Diagnostics;
import weft.base.Severity;
import weft.base.SourceFile;
import weft.base.Span;
import weft.elaborate.DesignUnit;
import weft.verilog.bind.Environment;
import weft.verilog.bind.Scope;
import weft.verilog.bind.Symbol;
import weft.verilog.lex.DirectiveState;
import weft.verilog.lex.Lexer;
import weft.verilog.lex.PreprocessedText;
import weft.verilog.lex.Preprocessor;
import weft.verilog.parse.Parser;
import weft.verilog.syntax.Argument;
import weft.verilog.syntax.Expr;
import weft.verilog.syntax.Identifier;

/** Matches parameter overrides to a module's parameters. Each stays an expression in its scope. */
final class Overrides {
  private static final int MAX_LISTED = 60;

  private Overrides() {}

  /** The overrides of {@code #(...)}. */
  static Map<String, Symbol.Alias> fromList(
      DesignUnit unit, List<Argument> arguments, Scope scope) {
    Map<String, Symbol.Alias> overrides = new LinkedHashMap<>();
    List<String> names = arguments.isEmpty() ? List.of() : unit.parameterNames();
    Environment environment = scope.environment();
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      Identifier name = argument.name();
      if (argument.value() == null) {
        continue;
      }
      if (name == null && i >= names.size()) {
        throw environment.abandon(
            ModuleProblem.TOO_MANY, argument.span(), unit.name(), names.size(), "parameter(s)");
      }
      String parameter = name == null ? names.get(i) : declaredName(unit, name, scope);
      if (overrides.put(parameter, new Symbol.Alias(argument.value(), scope)) != null) {
        throw environment.abandon(ModuleProblem.GIVEN_TWICE, argument.span(), parameter);
      }
    }
    return overrides;
  }

  /** The parameter that a written name stands for, as the unit spells it. */
  static String declaredName(DesignUnit unit, Identifier written, Scope scope) {
    String name = Connections.spelling(unit, written, unit.parameterNames(), scope);
    if (!unit.parameterNames().contains(name)) {
      throw scope.environment().abandon(unknown(unit, name, written.span()));
    }
    return name;
  }

  private static Diagnostic unknown(DesignUnit unit, String name, @Nullable Span span) {
    List<String> names = unit.parameterNames();
    String listed = String.join(", ", names.subList(0, Math.min(names.size(), MAX_LISTED)));
    String help =
        names.isEmpty()
            ? null
            : "its parameters are " + listed + (names.size() > MAX_LISTED ? " and more" : "");
    return ModuleProblem.UNKNOWN_PARAMETER.at(span, unit.name(), name).withHelp(help);
  }

  /**
   * Adds the overrides that the user typed for the top.
   *
   * @param scope the top's own, in which the members of its enumerations are found
   */
  static void addTyped(
      ModuleUnit unit,
      Map<String, String> typed,
      Scope scope,
      Map<String, Symbol.Alias> overrides) {
    Environment environment = scope.environment();
    typed.forEach(
        (name, text) -> {
          if (unit.parameterNames().contains(name)) {
            overrides.put(name, new Symbol.Alias(expression(unit, name, text, scope), scope));
          } else {
            boolean isError = environment.workspace().options().unknownParameterIsError();
            environment
                .diagnostics()
                .report(
                    unknown(unit, name, unit.span())
                        .withSeverity(isError ? Severity.ERROR : Severity.WARNING));
          }
        });
  }

  /** Text that is no constant expression is a string: a shell or Tcl has taken its quotes. */
  private static Expr expression(ModuleUnit unit, String name, String text, Scope scope) {
    SourceFile file = SourceFile.of("override of " + name, text);
    Diagnostics ignored = new Diagnostics();
    PreprocessedText tokens =
        Preprocessor.run(
            file,
            Lexer.tokenize(file),
            new DirectiveState(Map.of()),
            scope.environment().workspace().finder(),
            ignored);
    List<Expr> parsed =
        tokens == null || ignored.hasErrors() ? List.of() : Parser.parseExpression(tokens);
    if (!parsed.isEmpty()
        && !parsed
            .getFirst()
            .contains(part -> part instanceof Expr.Name(_, var word) && !scope.sees(word))) {
      return parsed.getFirst();
    }
    Span span = new Span(file, 0, text.length());
    boolean isTrue = text.equalsIgnoreCase("true");
    return (isTrue || text.equalsIgnoreCase("false")) && !unit.takesText(name)
        ? new Expr.Integral(span, Bits.of(Integer.SIZE, isTrue ? 1 : 0), true, false)
        : new Expr.Text(span, text);
  }
}
