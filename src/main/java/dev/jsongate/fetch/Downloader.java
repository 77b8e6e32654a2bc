package dev.jsongate.fetch;

import dev.jsongate.schema.model.Uris;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Downloads one URL, within bounds on time, retries, redirects and size. */
public record Downloader(Network network, Bounds bounds) {
  private static final int ATTEMPTS = 3;
  private static final int REDIRECTS = 5;
  private static final Set<Integer> REDIRECTING = Set.of(301, 302, 303, 307, 308);

  /**
   * How long one request may take, how long to wait before the next try, and how large an answer
   * may be.
   */
  public record Bounds(Duration timeout, Duration pause, int bytes) {
    public static final Bounds DEFAULTS =
        new Bounds(Duration.ofSeconds(20), Duration.ofMillis(500), 32 << 20);
  }

  /** What a URL holds, and where that was after redirects. */
  static final class Download {
    final URI from;
    final byte[] bytes;

    private Download(URI from, byte[] bytes) {
      this.from = from;
      this.bytes = bytes;
    }
  }

  Download get(String url) throws IOException {
    if (network.isOffline()) {
      throw new IOException("Maven is offline");
    }
    try {
      return follow(URI.create(Uris.encode(url)));
    } catch (IllegalArgumentException e) {
      throw new IOException("it is, or leads to, no valid URL", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("the download was interrupted", e);
    }
  }

  private Download follow(URI first) throws IOException, InterruptedException {
    URI url = first;
    for (int hop = 0; hop <= REDIRECTS; hop++) {
      HttpResponse<byte[]> response =
          withRetries(
              url,
              url.getPort() == first.getPort() && Objects.equals(url.getHost(), first.getHost()));
      Optional<String> location = response.headers().firstValue("Location");
      if (response.statusCode() == 200) {
        return new Download(url, response.body());
      }
      if (!REDIRECTING.contains(response.statusCode()) || location.isEmpty()) {
        throw refusal(response);
      }
      String next = Uris.withoutFragment(Uris.resolve(url.toString(), location.get()));
      if (!next.startsWith("https://")
          && !(next.startsWith("http://") && url.getScheme().equals("http"))) {
        throw new IOException("it redirects to a URL that is less safe than itself");
      }
      url = URI.create(Uris.encode(next));
    }
    throw new IOException("it redirects more than " + REDIRECTS + " times");
  }

  private static IOException refusal(HttpResponse<?> response) {
    int status = response.statusCode();
    String hint =
        switch (status) {
          case 401, 403 ->
              "; credentials go into a <server> of settings.xml with the id "
                  + response.uri().getAuthority();
          case 407 -> "; check the proxy's credentials in settings.xml";
          default -> "";
        };
    return new IOException("the server answered " + status + hint);
  }

  private HttpResponse<byte[]> withRetries(URI url, boolean asNamed)
      throws IOException, InterruptedException {
    for (int attempt = 1; ; attempt++) {
      try {
        HttpResponse<byte[]> response = send(url, asNamed);
        if (attempt == ATTEMPTS || (response.statusCode() < 500 && response.statusCode() != 429)) {
          return response;
        }
      } catch (IOException e) {
        if (attempt == ATTEMPTS || e instanceof BoundedBody.TooLarge) {
          throw e;
        }
      }
      Thread.sleep(bounds.pause().toMillis() * attempt);
    }
  }

  private HttpResponse<byte[]> send(URI url, boolean asNamed)
      throws IOException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(url)
            .header("User-Agent", "jsongate")
            .header("Accept", "application/schema+json, application/json, */*;q=0.5");
    Network.Login login = network.loginFor(url, asNamed);
    if (login != null) {
      request.header("Authorization", login.basicHeader());
    }
    // The client's own time-out ends with the headers, and a body can stall too.
    CompletableFuture<HttpResponse<byte[]>> answer =
        client(url, request).sendAsync(request.build(), info -> new BoundedBody(bounds.bytes()));
    try {
      return answer.get(bounds.timeout().toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw new IOException(
          "the server didn't finish within " + bounds.timeout().toSeconds() + " s", e);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof BoundedBody.TooLarge large
          ? large
          : new IOException(reason(e.getCause()), e);
    } finally {
      answer.cancel(true);
    }
  }

  private static String reason(@Nullable Throwable cause) {
    return cause instanceof ConnectException || cause == null
        ? "the host can't be reached"
        : "the transfer failed (" + cause.getMessage() + ")";
  }

  private HttpClient client(URI url, HttpRequest.Builder request) {
    HttpClient.Builder client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1);
    Network.Relay proxy = network.proxyFor(url);
    if (proxy != null) {
      client.proxy(ProxySelector.of(new InetSocketAddress(proxy.host(), proxy.port())));
      if (proxy.login() != null) {
        // By default the JDK drops a Basic login from the request that opens a tunnel.
        System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
        request.header("Proxy-Authorization", proxy.login().basicHeader());
      }
    }
    return client.build();
  }
}
