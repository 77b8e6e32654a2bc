package dev.jsongate.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** What Maven's settings say about reaching a URL. */
public interface Network {
  /** A user name and password. */
  record Login(String user, String password) {
    String basicHeader() {
      return "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
    }

    @Override
    public String toString() {
      return user;
    }
  }

  /** A proxy, with the login that it asks for. */
  record Relay(String host, int port, @Nullable Login login) {}

  boolean isOffline();

  @Nullable Relay proxyFor(URI url);

  /**
   * The login of the URL's own host. Unless {@code anyPort}, one that names no port counts only on
   * the default port.
   */
  @Nullable Login loginFor(URI url, boolean anyPort);
}
