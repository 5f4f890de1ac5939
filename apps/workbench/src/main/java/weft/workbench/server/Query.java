package weft.workbench.server;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;

/** The parameters and body of one request. A missing or malformed value refuses the request. */
public final class Query {
  private final Context context;
  private final ObjectMapper json;

  Query(Context context, ObjectMapper json) {
    this.context = context;
    this.json = json;
  }

  public String text(String name) {
    String value = context.queryParam(name);
    if (value == null) {
      throw Refusal.badRequest("the parameter '" + name + "' is missing");
    }
    return value;
  }

  public String text(String name, String fallback) {
    String value = context.queryParam(name);
    return value == null ? fallback : value;
  }

  /** Every value of a parameter that may be repeated. */
  public List<String> texts(String name) {
    return context.queryParams(name);
  }

  public boolean flag(String name) {
    return List.of("1", "true").contains(text(name, ""));
  }

  public int integer(String name, int fallback) {
    try {
      return Integer.parseInt(text(name, Integer.toString(fallback)));
    } catch (NumberFormatException _) {
      throw Refusal.badRequest("the parameter '" + name + "' must be a whole number");
    }
  }

  public double number(String name, double fallback) {
    try {
      return Double.parseDouble(text(name, Double.toString(fallback)));
    } catch (NumberFormatException _) {
      throw Refusal.badRequest("the parameter '" + name + "' must be a number");
    }
  }

  /** The JSON body as a record, of which every component must be given and none null. */
  public <T> T body(Class<T> type) throws IOException {
    try {
      T body = json.readValue(context.bodyAsBytes(), type);
      if (body == null) {
        throw Refusal.badRequest("the body must be a JSON object");
      }
      return body;
    } catch (JacksonException e) {
      throw Refusal.badRequest("the body is not what this route takes: " + e.getOriginalMessage());
    }
  }
}
