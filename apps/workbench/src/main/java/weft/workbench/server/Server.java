package weft.workbench.server;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.function.Consumer;

/** Serves the page and the features' routes on the loopback address. */
public final class Server implements AutoCloseable {
  private static final String HOST = "127.0.0.1";
  private static final long MAX_BODY_BYTES = 128L << 20;

  /** Nothing is loaded from elsewhere, and no text of a design can run as a script. */
  private static final String CONTENT_POLICY =
      "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:;"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private record Failure(String error) {}

  private final Guard guard = new Guard();
  private final ObjectMapper json =
      JsonMapper.builder()
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(JsonWriteFeature.WRITE_NAN_AS_STRINGS)
          .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .build();
  private final List<Feature> features;
  private final Consumer<Throwable> faults;
  private final Javalin javalin;

  /**
   * Starts to listen.
   *
   * @param port 0 for any free one
   * @param faults told of each bug that a request meets
   * @throws IOException if the port cannot be had
   */
  public Server(List<Feature> features, int port, Consumer<Throwable> faults) throws IOException {
    this.features = List.copyOf(features);
    this.faults = faults;
    this.javalin = Javalin.create(this::configure);
    try {
      javalin.start(HOST, port);
    } catch (JavalinException e) {
      throw new IOException("the port is in use or not allowed", e);
    }
  }

  /** The address of the page, which holds the token. */
  public URI address() {
    return URI.create("http://" + HOST + ":" + javalin.port() + guard.prefix());
  }

  @Override
  public void close() {
    features.forEach(Feature::close);
    javalin.stop();
  }

  private void configure(JavalinConfig config) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.http.maxRequestSize = MAX_BODY_BYTES;
    config.http.compressionStrategy = CompressionStrategy.NONE;
    config.jetty.modifyHttpConfiguration(http -> http.setRequestHeaderSize(1 << 20));
    RoutesConfig routes = config.routes;
    routes.before(this::admit);
    routes.exception(
        Refusal.class, (e, context) -> fail(context, e.status(), String.valueOf(e.getMessage())));
    features.forEach(feature -> feature.register(apiRoutes(routes)));
    routes.get(guard.prefix(), this::sendIndex);
    routes.get(
        guard.prefix() + "<file>",
        context -> answer(context, _ -> PageFiles.read(context.pathParam("file"))));
  }

  private Routes apiRoutes(RoutesConfig routes) {
    String prefix = guard.prefix() + "api/";
    return new Routes() {
      @Override
      public void get(String path, Handler handler) {
        routes.get(prefix + path, context -> answer(context, handler));
      }

      @Override
      public void post(String path, Handler handler) {
        routes.post(prefix + path, context -> answer(context, handler));
      }
    };
  }

  private void admit(Context context) {
    context.header("Content-Security-Policy", CONTENT_POLICY);
    context.header("X-Content-Type-Options", "nosniff");
    context.header("Referrer-Policy", "same-origin");
    context.header("Cache-Control", "no-store");
    guard.check(context.path(), context.header("Host"), context.header("Origin"));
  }

  /** The page's own addresses are relative, so its address must end in a slash. */
  private void sendIndex(Context context) throws IOException {
    if (context.path().endsWith("/")) {
      answer(context, _ -> PageFiles.read(PageFiles.INDEX));
    } else {
      context.redirect(guard.prefix());
    }
  }

  private void answer(Context context, Routes.Handler handler) throws IOException {
    try {
      send(context, handler.answer(new Query(context, json)));
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException e) {
      fail(context, 500, "a file could not be read or written: " + e.getMessage());
    } catch (RuntimeException | StackOverflowError fault) {
      faults.accept(fault);
      fail(context, 500, "this is a bug in Weft; its terminal has the details");
    }
  }

  private void send(Context context, Object answer) throws IOException {
    Content content =
        answer instanceof Content given ? given : Content.json(json.writeValueAsBytes(answer));
    context.contentType(content.mediaType()).result(content.bytes());
  }

  private void fail(Context context, int status, String reason) {
    String body = json.valueToTree(new Failure(reason)).toString();
    context.status(status).contentType("application/json; charset=utf-8").result(body);
  }
}
