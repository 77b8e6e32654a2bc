package dev.jsongate.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.jsongate.gate.Fetch;
import dev.jsongate.gate.Goal;
import dev.jsongate.report.RunResult;
import dev.jsongate.testing.Corpora;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Published;
import dev.jsongate.testing.Sandbox;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FetchTest {
  private static final Downloader.Bounds QUICK =
      new Downloader.Bounds(Duration.ofSeconds(30), Duration.ofMillis(1), 10_000);
  private static final Downloader.Bounds IMPATIENT =
      new Downloader.Bounds(Duration.ofSeconds(1), Duration.ofMillis(1), 10_000);
  private static final Network.Login LOGIN = new Network.Login("user", "s3cret");

  private final List<HttpServer> servers = new ArrayList<>();
  private final List<String> requests = Collections.synchronizedList(new ArrayList<>());
  private Sandbox module;
  private HttpServer server;
  private Network.Relay proxy;
  private boolean offline;

  @BeforeEach
  void start(@TempDir Path directory) throws IOException {
    module = new Sandbox(directory);
    server = startServer();
    module.file("a.json", "{\"$schema\": \"" + url(server, "/order.json") + "\", \"id\": 1}");
  }

  private HttpServer startServer() throws IOException {
    HttpServer started =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    started.start();
    servers.add(started);
    return started;
  }

  @AfterEach
  void stop() {
    servers.forEach(running -> running.stop(0));
  }

  private static String url(HttpServer host, String path) {
    return "http://localhost:" + host.getAddress().getPort() + path;
  }

  private void serve(HttpServer host, String path, HttpHandler handler) {
    host.createContext(
        path,
        exchange -> {
          requests.add(
              exchange.getRequestURI()
                  + (exchange.getRequestHeaders().containsKey("Authorization")
                      ? " with login"
                      : ""));
          handler.handle(exchange);
        });
  }

  private static void answer(HttpExchange exchange, int status, String body) throws IOException {
    try (exchange) {
      exchange.sendResponseHeaders(status, 0);
      exchange.getResponseBody().write(body.getBytes(UTF_8));
    }
  }

  private static HttpHandler schema(String json5) {
    return exchange -> answer(exchange, 200, Json.of(json5));
  }

  private static HttpHandler redirect(String location) {
    return exchange -> {
      exchange.getResponseHeaders().add("Location", location);
      answer(exchange, 302, "");
    };
  }

  private RunResult fetch(Downloader.Bounds bounds) {
    Network network =
        new Network() {
          @Override
          public boolean isOffline() {
            return offline;
          }

          @Override
          public Relay proxyFor(URI url) {
            return proxy;
          }

          @Override
          public Login loginFor(URI url, boolean anyPort) {
            return url.getPort() == server.getAddress().getPort() ? LOGIN : null;
          }
        };
    return new Fetch(
            module.invocation(Goal.SCHEMA_VALIDATE),
            module.project(),
            new Downloader(network, bounds))
        .run(List.of(module.settings(new ArrayList<>())), List.of());
  }

  @Test
  void followsRedirectsAndReferencesAndKeepsCredentialsFromOtherHosts() throws IOException {
    HttpServer other = startServer();
    serve(
        server,
        "/order.json",
        exchange ->
            (LOGIN.basicHeader().equals(exchange.getRequestHeaders().getFirst("Authorization"))
                    ? redirect(url(other, "/v2/order.json"))
                    : (HttpHandler) denied -> answer(denied, 401, ""))
                .handle(exchange));
    serve(
        other,
        "/v2/order.json",
        schema("{properties: {id: {$ref: 'id.json'}}, $defs: {unused: {$ref: 'ID.json'}}}"));
    serve(other, "/v2/id.json", schema("{type: 'string'}"));
    serve(other, "/v2/ID.json", schema("{type: 'string'}"));
    assertThat(Sandbox.rules(module.check())).containsExactly("config/unfetched-schema");

    assertThat(fetch(QUICK).findings()).isEmpty();

    assertThat(Sandbox.rules(module.check())).containsExactly("schema/type");
    assertThat(
            Sandbox.rules(
                new Sandbox(module.path("child"))
                    .file("a.json", module.read("a.json"))
                    .file("../.git", "")
                    .check()))
        .containsExactly("schema/type");
    assertThat(requests)
        .containsExactly("/order.json with login", "/v2/order.json", "/v2/id.json", "/v2/ID.json");
    assertThat(
            Corpora.files(module.path(".jsongate/schemas")).stream()
                .map(file -> file.toString().toLowerCase(Locale.ROOT)))
        .hasSize(3)
        .doesNotHaveDuplicates();
    assertThat(module.log()).contains("fetching " + url(other, "/v2/id.json"));
    Published.assertValid("lock", module.read(".jsongate/lock.json"));
  }

  @Test
  void triesAgainAfterAServersError() {
    serve(
        server, "/order.json", exchange -> answer(exchange, requests.size() < 3 ? 503 : 200, "{}"));

    assertThat(fetch(QUICK).findings()).isEmpty();
    assertThat(requests).hasSize(3);
  }

  static Stream<Arguments> failures() {
    HttpHandler halfway =
        exchange -> {
          exchange.sendResponseHeaders(200, 100);
          exchange.getResponseBody().write('{');
          exchange.close();
        };
    return Stream.of(
        Arguments.of("answered 404", (HttpHandler) exchange -> answer(exchange, 404, "")),
        Arguments.of("settings.xml", (HttpHandler) exchange -> answer(exchange, 401, "")),
        Arguments.of(
            "larger than",
            (HttpHandler) exchange -> answer(exchange, 200, " ".repeat(20_000) + "{}")),
        Arguments.of(
            "HTML", (HttpHandler) exchange -> answer(exchange, 200, "<html>Sign in</html>")),
        Arguments.of("redirects more than", redirect("/part.json")),
        Arguments.of("less safe", redirect("file:///part.json")),
        Arguments.of("the transfer failed", halfway),
        Arguments.of(
            "didn't finish", (HttpHandler) exchange -> exchange.sendResponseHeaders(200, 100)));
  }

  @ParameterizedTest
  @MethodSource("failures")
  void leavesTheOldStateWholeOnAFailure(String reason, HttpHandler part) {
    serve(
        server,
        "/order.json",
        exchange -> schema(requests.size() == 1 ? "{}" : "{$ref: 'part.json'}").handle(exchange));
    serve(server, "/part.json", part);
    fetch(QUICK);
    List<String> before =
        Corpora.files(module.path(".jsongate")).stream().map(Corpora::text).toList();

    RunResult run = fetch(reason.equals("didn't finish") ? IMPATIENT : QUICK);

    assertThat(run.findings())
        .singleElement()
        .matches(
            found -> found.rule().equals("config/fetch-failed") && found.message().contains(reason),
            reason);
    assertThat(Corpora.files(module.path(".jsongate")).stream().map(Corpora::text))
        .hasSize(3)
        .isEqualTo(before);
  }

  @Test
  void goesThroughAProxyWithItsLogin() throws IOException {
    HttpServer relay = startServer();
    serve(
        relay,
        "/",
        exchange ->
            answer(
                exchange,
                LOGIN
                        .basicHeader()
                        .equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"))
                    ? 200
                    : 407,
                "{}"));
    proxy = new Network.Relay("localhost", relay.getAddress().getPort(), LOGIN);

    assertThat(fetch(QUICK).findings()).isEmpty();
    assertThat(requests).containsExactly(url(server, "/order.json") + " with login");
  }

  @Test
  void opensNoSocketWhenMavenIsOffline() {
    serve(server, "/", schema("{}"));
    offline = true;

    assertThat(module.console(fetch(QUICK))).contains("Maven is offline");
    assertThat(requests).isEmpty();
  }

  @Test
  void failsACheckOnAFileThatNoLongerMatchesItsHash() throws IOException {
    serve(server, "/order.json", schema("{type: 'string'}"));
    fetch(QUICK);
    Files.writeString(Corpora.files(module.path(".jsongate/schemas")).get(0), "{}");

    assertThat(Sandbox.rules(module.check())).containsExactly("config/fetched-schema-changed");
  }
}
