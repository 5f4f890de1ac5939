package weft.lint.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import weft.base.Diagnostic;
import weft.base.Span;
import weft.flow.Flow;
import weft.formats.JsonOutput;
import weft.lint.rule.Explanation;
import weft.lint.rule.Level;
import weft.lint.rule.RuleSpec;

/** The report in SARIF 2.1.0, which code review services show beside the source. */
final class SarifReport {
  private static final String SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
  private static final String UNESCAPED_IN_URI = "/-._~";

  private final Report report;
  private final JsonGenerator json;

  private SarifReport(Report report, JsonGenerator json) {
    this.report = report;
    this.json = json;
  }

  static void write(Report report, Writer out) throws IOException {
    try (JsonGenerator json = JsonOutput.open(out, 4)) {
      json.writeStartObject();
      json.writeStringField("$schema", SCHEMA);
      json.writeStringField("version", "2.1.0");
      json.writeArrayFieldStart("runs");
      new SarifReport(report, json).writeRun();
      json.writeEndArray();
      json.writeEndObject();
    }
  }

  private void writeRun() throws IOException {
    json.writeStartObject();
    writeTool();
    writeInvocation();
    json.writeStringField("columnKind", "utf16CodeUnits");
    json.writeArrayFieldStart("results");
    for (Finding finding : report.findings()) {
      writeResult(finding);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void writeTool() throws IOException {
    Map<String, Finding> firstOfRule = new TreeMap<>();
    report.findings().forEach(finding -> firstOfRule.putIfAbsent(finding.rule().id(), finding));
    json.writeObjectFieldStart("tool");
    json.writeObjectFieldStart("driver");
    json.writeStringField("name", "weft-lint");
    json.writeStringField("version", Flow.version());
    json.writeArrayFieldStart("rules");
    for (Finding finding : firstOfRule.values()) {
      writeRule(finding);
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndObject();
  }

  private void writeRule(Finding first) throws IOException {
    RuleSpec rule = first.rule();
    json.writeStartObject();
    json.writeStringField("id", rule.id());
    if (rule.isBuiltIn()) {
      Explanation explanation = Explanation.of(rule.id());
      writeText("shortDescription", explanation.summary());
      writeText("help", explanation.details());
    } else {
      writeText("shortDescription", first.message());
    }
    json.writeObjectFieldStart("defaultConfiguration");
    json.writeStringField("level", word(rule.level()));
    json.writeEndObject();
    json.writeEndObject();
  }

  private void writeInvocation() throws IOException {
    json.writeArrayFieldStart("invocations");
    json.writeStartObject();
    json.writeBooleanField("executionSuccessful", report.errors().isEmpty());
    json.writeArrayFieldStart("toolExecutionNotifications");
    for (Diagnostic error : report.errors()) {
      json.writeStartObject();
      json.writeStringField("level", "error");
      writeText("message", error.text());
      if (error.span() != null) {
        writeLocations(error.span(), List.of());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndArray();
  }

  private void writeResult(Finding finding) throws IOException {
    json.writeStartObject();
    json.writeStringField("ruleId", finding.rule().id());
    json.writeStringField("level", word(finding.level()));
    writeText("message", finding.message());
    writeLocations(finding.span(), finding.instances());
    if (!finding.related().isEmpty()) {
      writeRelated(finding.related());
    }
    if (finding.waiverReason() != null) {
      json.writeArrayFieldStart("suppressions");
      json.writeStartObject();
      json.writeStringField("kind", finding.isWaivedInSource() ? "inSource" : "external");
      json.writeStringField("justification", finding.waiverReason());
      json.writeEndObject();
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private void writeLocations(Span span, List<String> instances) throws IOException {
    json.writeArrayFieldStart("locations");
    json.writeStartObject();
    writePhysicalLocation(span);
    if (!instances.isEmpty()) {
      json.writeArrayFieldStart("logicalLocations");
      for (String instance : instances) {
        json.writeStartObject();
        json.writeStringField("fullyQualifiedName", instance);
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeEndObject();
    json.writeEndArray();
  }

  private void writeRelated(List<Diagnostic.Remark> remarks) throws IOException {
    json.writeArrayFieldStart("relatedLocations");
    for (int i = 0; i < remarks.size(); i++) {
      json.writeStartObject();
      json.writeNumberField("id", i);
      writePhysicalLocation(remarks.get(i).span());
      writeText("message", remarks.get(i).text());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writePhysicalLocation(Span span) throws IOException {
    json.writeObjectFieldStart("physicalLocation");
    json.writeObjectFieldStart("artifactLocation");
    json.writeStringField("uri", uri(span.file().name()));
    json.writeEndObject();
    json.writeObjectFieldStart("region");
    json.writeNumberField("startLine", span.line());
    json.writeNumberField("startColumn", span.column());
    json.writeEndObject();
    json.writeEndObject();
  }

  private void writeText(String key, String text) throws IOException {
    json.writeObjectFieldStart(key);
    json.writeStringField("text", text);
    json.writeEndObject();
  }

  /** SARIF has no level above an error. */
  private static String word(Level level) {
    return (level == Level.FATAL ? Level.ERROR : level).word();
  }

  /** A relative path stays relative, so that a service can find it in the repository. */
  private static String uri(String path) {
    StringBuilder uri = new StringBuilder(path.startsWith("/") ? "file://" : "");
    for (byte unit : path.getBytes(UTF_8)) {
      if (unit > 0 && (Character.isLetterOrDigit(unit) || UNESCAPED_IN_URI.indexOf(unit) >= 0)) {
        uri.append((char) unit);
      } else {
        uri.append('%').append(HexFormat.of().withUpperCase().toHexDigits(unit));
      }
    }
    return uri.toString();
  }
}
