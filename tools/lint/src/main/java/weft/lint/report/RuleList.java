package weft.lint.report;

import static weft.base.ConsoleFormat.printable;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import weft.formats.JsonOutput;
import weft.lint.rule.Explanation;
import weft.lint.rule.RuleSpec;
import weft.lint.rule.Selection;

/** Describes rules: all those of a run in a list, or one in full. */
public final class RuleList {
  private RuleList() {}

  /** A line for each rule, with the settings that hold. */
  public static void writeText(Selection selection, Writer out) throws IOException {
    for (RuleSpec rule : selection.rules()) {
      String summary = rule.isBuiltIn() ? Explanation.of(rule.id()).summary() : "";
      String line =
          String.format(
              Locale.ROOT,
              "%-22s %-8s %-3s %-8s %s",
              rule.id(),
              rule.ruleset(),
              selection.isEnabled(rule.id()) ? "on" : "off",
              selection.level(rule).word(),
              (summary + " " + String.join(" ", parameters(rule, selection))).strip());
      out.write(printable(line).stripTrailing() + "\n");
    }
  }

  public static void writeJson(Selection selection, Writer out) throws IOException {
    try (JsonGenerator json = JsonOutput.open(out, 2)) {
      json.writeStartObject();
      json.writeArrayFieldStart("rules");
      for (RuleSpec rule : selection.rules()) {
        json.writeStartObject();
        json.writeStringField("id", rule.id());
        json.writeStringField("policy", rule.policy());
        json.writeStringField("ruleset", rule.ruleset());
        json.writeStringField("severity", selection.level(rule).word());
        json.writeBooleanField("enabled", selection.isEnabled(rule.id()));
        json.writeObjectFieldStart("parameters");
        for (String name : rule.parameters().keySet()) {
          writeParameter(name, selection.parameter(rule, name).value(), json);
        }
        json.writeEndObject();
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
  }

  private static void writeParameter(String name, String value, JsonGenerator json)
      throws IOException {
    if (RuleSpec.isNumber(value)) {
      json.writeNumberField(name, Long.parseLong(value));
    } else {
      json.writeStringField(name, value);
    }
  }

  /** A rule's settings and, for one of the catalogue, its meaning and examples. */
  public static void explain(RuleSpec rule, Selection selection, Writer out) throws IOException {
    List<String> facts = new ArrayList<>();
    facts.add("ruleset " + rule.ruleset());
    facts.add(selection.level(rule).word());
    facts.add(selection.isEnabled(rule.id()) ? "on" : "off");
    facts.addAll(parameters(rule, selection));
    out.write(printable(rule.id() + " (" + String.join(", ", facts) + ")") + "\n");
    if (rule.document() != null) {
      out.write("See " + printable(rule.document()) + "\n");
    }
    if (rule.isBuiltIn()) {
      Explanation explanation = Explanation.of(rule.id());
      out.write("\n" + explanation.summary() + "\n\n" + explanation.details() + "\n");
      for (Explanation.Example example : explanation.examples()) {
        writeFiles(example.title(), example.files(), out);
      }
      writeFiles("Used with each example", explanation.sharedFiles(), out);
    }
  }

  private static void writeFiles(String title, List<Explanation.Listing> files, Writer out)
      throws IOException {
    for (Explanation.Listing file : files) {
      out.write("\n" + title + " (" + file.name() + "):\n\n");
      out.write(file.text().replaceAll("(?m)^(?=.)", "    "));
    }
  }

  private static List<String> parameters(RuleSpec rule, Selection selection) {
    return rule.parameters().keySet().stream()
        .map(name -> name + "=" + selection.parameter(rule, name).value())
        .toList();
  }
}
