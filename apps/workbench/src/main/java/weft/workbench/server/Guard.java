package weft.workbench.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Decides who is answered. Projects are Tcl, so whoever gets past this can run commands.
 *
 * <p>The token is the first part of every path. A cookie would also be sent to every other server
 * on this machine, whatever its port.
 */
final class Guard {
  private static final int TOKEN_BYTES = 16;

  private final String prefix;

  Guard() {
    byte[] token = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(token);
    prefix = "/" + HexFormat.of().formatHex(token) + "/";
  }

  /** What every path starts with. */
  String prefix() {
    return prefix;
  }

  /** Throws unless a request may be answered. */
  void check(String path, @Nullable String host, @Nullable String origin) {
    if (host == null || !isLoopback(host)) {
      throw Refusal.forbidden("the Host header does not name this machine");
    }
    if (origin != null && !origin.equalsIgnoreCase("http://" + host)) {
      throw Refusal.forbidden("the request comes from another site");
    }
    String given = (path + "/").substring(0, Math.min(path.length() + 1, prefix.length()));
    if (!MessageDigest.isEqual(given.getBytes(UTF_8), prefix.getBytes(UTF_8))) {
      throw Refusal.forbidden("the token is missing or wrong; use the address that Weft printed");
    }
  }

  /** Any port will do, since a tunnel may reach the server from another one. */
  private static boolean isLoopback(String host) {
    return host.toLowerCase(Locale.ROOT).matches("(127\\.0\\.0\\.1|localhost)(:[0-9]{1,5})?");
  }
}
