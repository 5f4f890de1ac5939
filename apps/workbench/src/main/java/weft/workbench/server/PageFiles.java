package weft.workbench.server;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;

/** The built page, which lies on the class path. */
final class PageFiles {
  static final String INDEX = "index.html";

  private static final String FOLDER = "/weft/workbench/page/";
  private static final Pattern NAME = Pattern.compile("(assets/)?[\\w-]+(\\.[\\w-]+)+");

  private PageFiles() {}

  static Content read(String name) throws IOException {
    try (InputStream in =
        NAME.matcher(name).matches() ? PageFiles.class.getResourceAsStream(FOLDER + name) : null) {
      if (in == null) {
        throw Refusal.notFound(
            name.equals(INDEX) ? "this Weft was built without its page" : "there is no such page");
      }
      return new Content(mediaType(name), in.readAllBytes());
    }
  }

  private static String mediaType(String name) {
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "html" -> "text/html; charset=utf-8";
      case "js" -> "text/javascript; charset=utf-8";
      case "css" -> "text/css; charset=utf-8";
      case "svg" -> "image/svg+xml";
      case "woff2" -> "font/woff2";
      default -> "text/plain; charset=utf-8";
    };
  }
}
