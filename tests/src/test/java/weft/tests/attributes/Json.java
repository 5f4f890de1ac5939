package weft.tests.attributes;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON value. What is absent is empty. */
record Json(String text, List<Json> items, Map<String, Json> fields) {
  private static final Json ABSENT = new Json("", List.of(), Map.of());

  static Json parse(String document) {
    try (JsonParser parser = new JsonFactory().createParser(document)) {
      parser.nextToken();
      return read(parser);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Json read(JsonParser parser) throws IOException {
    List<Json> items = new ArrayList<>();
    Map<String, Json> fields = new LinkedHashMap<>();
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
    } else if (parser.currentToken() == JsonToken.START_OBJECT) {
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        parser.nextToken();
        fields.put(name, read(parser));
      }
    } else {
      return new Json(parser.getText(), items, fields);
    }
    return new Json("", items, fields);
  }

  Json at(String... path) {
    Json found = this;
    for (String step : path) {
      found = found.fields.getOrDefault(step, ABSENT);
    }
    return found;
  }

  String text(String... path) {
    return at(path).text;
  }

  List<String> keys(String... path) {
    return List.copyOf(at(path).fields.keySet());
  }

  List<String> texts(String... path) {
    return at(path).items.stream().map(Json::text).toList();
  }
}
