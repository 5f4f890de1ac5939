package weft.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.Writer;

/** Opens JSON streams that put each record on a line, so that files are small and diff well. */
public final class JsonOutput {
  private JsonOutput() {}

  /**
   * Closing the stream ends its last line and leaves the writer open.
   *
   * @param brokenLevels how many levels of nesting have a line for each of their entries
   */
  public static JsonGenerator open(Writer out, int brokenLevels) throws IOException {
    JsonGenerator json = new JsonFactory().createGenerator(out);
    json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
    return json.setPrettyPrinter(new Layout(brokenLevels));
  }

  private static final class Layout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    private final int brokenLevels;
    private int depth;

    Layout(int brokenLevels) {
      this.brokenLevels = brokenLevels;
    }

    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
      json.writeRaw('{');
      depth++;
    }

    @Override
    public void writeStartArray(JsonGenerator json) throws IOException {
      json.writeRaw('[');
      depth++;
    }

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
      breakLine(json, depth);
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      breakLine(json, depth);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(depth > brokenLevels ? ", " : ",");
      breakLine(json, depth);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      writeObjectEntrySeparator(json);
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
      end(json, entries, '}');
    }

    @Override
    public void writeEndArray(JsonGenerator json, int entries) throws IOException {
      end(json, entries, ']');
    }

    private void end(JsonGenerator json, int entries, char bracket) throws IOException {
      if (entries > 0) {
        breakLine(json, depth - 1);
      }
      json.writeRaw(bracket);
      if (--depth == 0) {
        json.writeRaw('\n');
      }
    }

    private void breakLine(JsonGenerator json, int indent) throws IOException {
      if (depth <= brokenLevels) {
        json.writeRaw('\n');
        json.writeRaw("  ".repeat(indent));
      }
    }
  }
}
