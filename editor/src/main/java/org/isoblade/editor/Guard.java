package org.isoblade.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.net.URI;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;

/**
 * Admits only the editor's own page. The token keeps out other programs, the check of Origin other
 * sites, and that of Host a site whose name has been pointed at this machine.
 */
final class Guard {
  private static final int TOKEN_BYTES = 16;

  private final List<String> hosts;
  private final String prefix;

  Guard(int port) {
    hosts = List.of("127.0.0.1:" + port, "localhost:" + port);
    byte[] token = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(token);
    prefix = "/" + HexFormat.of().formatHex(token) + "/";
  }

  URI address() {
    return URI.create("http://" + hosts.get(0) + prefix);
  }

  /** The request's path after the token. */
  String admit(HttpExchange exchange) {
    String host = exchange.getRequestHeaders().getFirst("Host");
    String origin = exchange.getRequestHeaders().getFirst("Origin");
    String path = String.valueOf(exchange.getRequestURI().getRawPath());
    String start = path.substring(0, Math.min(path.length(), prefix.length()));
    // A browser leaves out Origin only where it merely reads.
    boolean ownOrigin =
        origin == null
            ? exchange.getRequestMethod().equals("GET")
            : origin.equals("http://" + host);
    if (host == null
        || !hosts.contains(host)
        || !ownOrigin
        || !MessageDigest.isEqual(start.getBytes(UTF_8), prefix.getBytes(UTF_8))) {
      throw new Refusal(403, "this is not the editor's address; use the one that it printed");
    }
    return path.substring(prefix.length());
  }
}
