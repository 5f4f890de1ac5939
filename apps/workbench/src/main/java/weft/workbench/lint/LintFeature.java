package weft.workbench.lint;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import weft.base.OutputFiles;
import weft.base.Span;
import weft.lint.Catalogue;
import weft.lint.ConfigEditor;
import weft.lint.rule.Explanation;
import weft.lint.rule.Level;
import weft.lint.rule.RuleSpec;
import weft.lint.rule.Selection;
import weft.workbench.server.Feature;
import weft.workbench.server.Refusal;
import weft.workbench.server.Routes;

/** The routes of the lint views. */
final class LintFeature implements Feature {
  record RuleRow(
      String id,
      String ruleset,
      String severity,
      boolean enabled,
      Map<String, String> parameters,
      String summary,
      long findings) {}

  record Rules(String config, List<RuleRow> rules) {}

  record Change(String id, boolean enabled, String severity, Map<String, String> parameters) {}

  record Changes(List<Change> rules) {}

  private final LintSubject subject;

  LintFeature(LintSubject subject) {
    this.subject = subject;
  }

  @Override
  public String name() {
    return "lint";
  }

  @Override
  public void register(Routes routes) {
    routes.get("lint/report", _ -> subject.report());
    routes.get("lint/explanation", query -> explanation(query.text("rule")));
    routes.get("lint/rules", _ -> save(List.of()));
    routes.post("lint/rules", query -> save(query.body(Changes.class).rules()));
  }

  private static Explanation explanation(String id) {
    if (Catalogue.rules().stream().noneMatch(rule -> rule.id().equals(id))) {
      throw Refusal.notFound("the catalogue has no rule '" + id + "'");
    }
    return Explanation.of(id);
  }

  /** Writes the changes, if there are any, and answers with the rules as they then stand. */
  private synchronized Rules save(List<Change> changes) {
    Path config = subject.config();
    ConfigEditor editor = new ConfigEditor(config, usersRules());
    try {
      if (!changes.isEmpty()) {
        editor.save(changes.stream().map(LintFeature::choiceOf).toList());
      }
      return new Rules(config.toString(), rowsOf(editor.read()));
    } catch (weft.lint.rule.Refusal refusal) {
      Span span = refusal.diagnostic().span();
      throw Refusal.badRequest(
          refusal.diagnostic().text() + (span == null ? "" : " (" + span + ")"));
    } catch (IOException e) {
      throw Refusal.conflict(OutputFiles.unwritable(null, config, e).text());
    }
  }

  private static ConfigEditor.Choice choiceOf(Change change) {
    Level level = Level.named(change.severity());
    if (level == null) {
      throw Refusal.badRequest("there is no severity '" + change.severity() + "'");
    }
    return new ConfigEditor.Choice(change.id(), change.enabled(), level, change.parameters());
  }

  /** Of the rules that the command line gave, the report only tells those that fired. */
  private List<RuleSpec> usersRules() {
    return subject.report().findings().stream()
        .filter(finding -> !finding.policy().equals(RuleSpec.CATALOGUE_POLICY))
        .map(LintFeature::ruleOf)
        .distinct()
        .toList();
  }

  private static RuleSpec ruleOf(SavedReport.Finding finding) {
    Level level = Objects.requireNonNullElse(Level.named(finding.severity()), Level.WARNING);
    return new RuleSpec(
        finding.rule(),
        finding.policy(),
        finding.ruleset(),
        level,
        true,
        Map.of(),
        finding.document());
  }

  private List<RuleRow> rowsOf(Selection selection) {
    Map<String, List<SavedReport.Finding>> findings =
        subject.report().findings().stream()
            .collect(Collectors.groupingBy(SavedReport.Finding::rule));
    Map<String, RuleRow> rows = new LinkedHashMap<>();
    for (RuleSpec rule : selection.rules()) {
      List<SavedReport.Finding> own = findings.getOrDefault(rule.id(), List.of());
      Map<String, String> parameters = new LinkedHashMap<>();
      rule.parameters()
          .keySet()
          .forEach(name -> parameters.put(name, selection.parameter(rule, name).value()));
      String message = own.isEmpty() ? "" : own.getFirst().message();
      rows.put(
          rule.id(),
          new RuleRow(
              rule.id(),
              rule.ruleset(),
              selection.level(rule).word(),
              selection.isEnabled(rule.id()),
              parameters,
              rule.isBuiltIn() ? Explanation.of(rule.id()).summary() : message,
              own.stream().filter(finding -> !finding.waived()).count()));
    }
    return List.copyOf(rows.values());
  }
}
