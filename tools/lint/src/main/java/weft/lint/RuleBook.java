package weft.lint;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostics;
import weft.base.SourceFile;
import weft.base.Span;
import weft.base.Spelling;
import weft.lint.language.RuleFile;
import weft.lint.net.NetlistChecker;
import weft.lint.node.Hdl;
import weft.lint.node.SourceModels;
import weft.lint.rule.Checker;
import weft.lint.rule.Glob;
import weft.lint.rule.LintProblem;
import weft.lint.rule.Refusal;
import weft.lint.rule.RuleSpec;
import weft.lint.rule.Selection;
import weft.lint.source.SourceChecker;
import weft.tcl.Console;
import weft.tcl.TclError;

/** The checkers of one run, and the selection among their rules. */
final class RuleBook {
  private final Console console;
  private final Diagnostics errors;
  private final NetlistChecker netlist = new NetlistChecker();
  private final List<Checker> checkers = new ArrayList<>(List.of(new SourceChecker(), netlist));
  private final SourceModels models;
  private final Set<String> catalogueIds;
  private final Selection selection = new Selection();
  private final List<Path> filesRead = new ArrayList<>();

  RuleBook(boolean usesCatalogue, Console console, Diagnostics errors) {
    this.console = console;
    this.errors = errors;
    for (RuleSpec rule : Catalogue.of(checkers)) {
      selection.add(rule, usesCatalogue && rule.isEnabled());
    }
    this.catalogueIds = new HashSet<>(selection.ids());
    this.models = new SourceModels(errors);
  }

  List<Checker> checkers() {
    return Collections.unmodifiableList(checkers);
  }

  Selection selection() {
    return selection;
  }

  List<Path> filesRead() {
    return Collections.unmodifiableList(filesRead);
  }

  /** Adds the rules of a file to a policy, all selected. */
  void read(Path path, String policy, @Nullable Span namedAt) {
    filesRead.add(path);
    SourceFile file = SourceFile.read(path, namedAt, errors);
    try {
      Checker checker = file == null ? null : compile(file, policy, namedAt);
      if (checker != null) {
        checkers.add(checker);
        checker.rules().forEach(rule -> selection.add(rule.spec(), true));
      }
    } catch (Refusal refusal) {
      errors.report(refusal.diagnostic());
    } catch (TclError error) {
      errors.report(error.diagnostic());
    }
  }

  private @Nullable Checker compile(SourceFile file, String policy, @Nullable Span namedAt) {
    String name = file.name().toLowerCase(Locale.ROOT);
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "rl" -> new RuleFile(file, Hdl.VHDL, policy, catalogueIds, models);
      case "sl" -> new RuleFile(file, Hdl.VERILOG, policy, catalogueIds, models);
      case "tcl" -> netlist.readTclRules(file, policy, console, errors);
      default -> throw new Refusal(LintProblem.RULE_FILE_KIND.at(namedAt, file.name()));
    };
  }

  void apply(LintRequest.Switch change) {
    Glob glob = change.glob();
    List<RuleSpec> chosen =
        selection.matching(rule -> glob.matches(rule.id()) || glob.matches(rule.ruleset()));
    if (chosen.isEmpty()) {
      Set<String> names = new TreeSet<>(selection.ids());
      selection.rules().forEach(rule -> names.add(rule.ruleset()));
      String flag = change.enables() ? "--enable" : "--disable";
      errors.report(
          LintProblem.NO_MATCH
              .at(null, flag, glob.pattern())
              .withHelp(Spelling.suggestion(glob.pattern(), names)));
    }
    selection.enable(chosen, change.enables());
  }
}
