package weft.tests.harness;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import weft.netlist.Direction;

/** A port of a design under test. */
record Port(String name, Direction direction, int width) {

  /** The ports of one module of a JSON netlist. */
  static List<Port> read(Path json, String module) {
    try (JsonParser in = new JsonFactory().createParser(json.toFile())) {
      in.nextToken();
      for (String field : List.of("modules", module, "ports")) {
        while (!field.equals(in.nextFieldName())) {
          if (in.nextToken() == null) {
            throw new IOException(json + " has no " + field);
          }
          in.skipChildren();
        }
        in.nextToken();
      }
      List<Port> ports = new ArrayList<>();
      while (in.nextToken() == JsonToken.FIELD_NAME) {
        ports.add(readOne(in));
      }
      return ports;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Port readOne(JsonParser in) throws IOException {
    String name = in.currentName();
    Direction direction = Direction.INPUT;
    int width = 0;
    in.nextToken();
    while (in.nextToken() == JsonToken.FIELD_NAME) {
      String field = in.currentName();
      in.nextToken();
      if (field.equals("direction")) {
        direction = Direction.valueOf(in.getText().toUpperCase(Locale.ROOT));
      }
      while (field.equals("bits") && in.nextToken() != JsonToken.END_ARRAY) {
        width++;
      }
    }
    return new Port(name, direction, width);
  }
}
