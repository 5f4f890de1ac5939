package weft.lint.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import weft.base.Diagnostic;
import weft.base.Span;
import weft.formats.JsonOutput;
import weft.lint.rule.Level;

/** The report for programs, with the waived findings too. */
final class JsonReport {
  private static final int VERSION = 1;

  private JsonReport() {}

  static void write(Report report, Writer out) throws IOException {
    try (JsonGenerator json = JsonOutput.open(out, 2)) {
      json.writeStartObject();
      json.writeNumberField("version", VERSION);
      json.writeArrayFieldStart("findings");
      for (Finding finding : report.findings()) {
        writeFinding(finding, json);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("errors");
      for (Diagnostic error : report.errors()) {
        writePlace(error.span(), error.text(), json);
      }
      json.writeEndArray();
      json.writeObjectFieldStart("summary");
      for (Level level : Level.values()) {
        json.writeNumberField(level.word(), report.count(level));
      }
      json.writeNumberField("waived", report.waivedCount());
      json.writeEndObject();
      json.writeEndObject();
    }
  }

  private static void writeFinding(Finding finding, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("rule", finding.rule().id());
    json.writeStringField("policy", finding.rule().policy());
    json.writeStringField("ruleset", finding.rule().ruleset());
    json.writeStringField("severity", finding.level().word());
    json.writeStringField("message", finding.message());
    json.writeStringField("file", finding.span().file().name());
    json.writeNumberField("line", finding.span().line());
    json.writeNumberField("column", finding.span().column());
    json.writeStringField("unit", finding.unit().isEmpty() ? null : finding.unit());
    json.writeStringField("object", finding.object().isEmpty() ? null : finding.object());
    json.writeArrayFieldStart("instances");
    for (String instance : finding.instances()) {
      json.writeString(instance);
    }
    json.writeEndArray();
    json.writeStringField("document", finding.rule().document());
    json.writeArrayFieldStart("related");
    for (Diagnostic.Remark remark : finding.related()) {
      writePlace(remark.span(), remark.text(), json);
    }
    json.writeEndArray();
    json.writeBooleanField("waived", finding.isWaived());
    json.writeStringField("reason", finding.waiverReason());
    json.writeEndObject();
  }

  private static void writePlace(@Nullable Span span, String message, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    if (span == null) {
      json.writeNullField("file");
      json.writeNullField("line");
    } else {
      json.writeStringField("file", span.file().name());
      json.writeNumberField("line", span.line());
    }
    json.writeStringField("message", message);
    json.writeEndObject();
  }
}
