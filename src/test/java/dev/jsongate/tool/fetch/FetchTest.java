package dev.jsongate.tool.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.jsongate.check.kubernetes.Clusters;
import dev.jsongate.report.ReportFormat;
import dev.jsongate.report.RunResult;
import dev.jsongate.testing.Corpora;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Published;
import dev.jsongate.testing.Sandbox;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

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
  private Network.ProxyServer proxy;
  private boolean offline;
  private Map<String, String> headers = Map.of("Authorization", LOGIN.basicHeader());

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

  private static HttpHandler withHeader(String name, String value, byte[] body) {
    return exchange -> {
      try (exchange) {
        exchange.getResponseHeaders().add(name, value);
        exchange.sendResponseHeaders(200, body.length);
        exchange.getResponseBody().write(body);
      }
    };
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private RunResult fetch(Downloader.Bounds bounds) {
    Network network =
        new Network() {
          @Override
          public boolean isOffline() {
            return offline;
          }

          @Override
          public ProxyServer proxyFor(URI url) {
            return proxy;
          }

          @Override
          public boolean isRepository(URI url) {
            return url.getHost().equals("repository.invalid");
          }

          @Override
          public Map<String, String> headersFor(URI url, boolean anyPort) {
            return url.getPort() == server.getAddress().getPort()
                    || url.getHost().endsWith(".invalid")
                ? headers
                : Map.of();
          }
        };
    return FetchTask.fetchAll(List.of(module.runner()), new Downloader(network, bounds));
  }

  @Test
  void fetchesTheKubernetesDescriptionForAManifest() {
    serve(server, "/openapi/v2", exchange -> answer(exchange, 200, Clusters.DESCRIPTION));
    module
        .file("a.json", "{\"apiVersion\": \"v1\", \"kind\": \"Secret\", \"date\": {}}")
        .configure("<kubernetes>" + url(server, "/openapi/v2") + "</kubernetes>");
    assertThat(Sandbox.rules(module.check())).containsExactly("config/unfetched-schema");

    assertThat(fetch(QUICK).findings()).isEmpty();
    assertThat(Sandbox.rules(module.check())).containsExactly("schema/additionalProperties");
    assertThat(requests).hasSize(1);
  }

  @Test
  void failsIfTheKubernetesDescriptionCannotBeFetched() {
    module
        .file("a.json", "{\"apiVersion\": \"v1\", \"kind\": \"Secret\"}")
        .configure("<kubernetes>" + url(server, "/openapi/v2") + "</kubernetes>");

    assertThat(Sandbox.rules(fetch(QUICK))).containsExactly("config/fetch-failed");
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
  void readsACatalogInTheSyntaxOfItsDownload() {
    String catalog = "schemas: [{fileMatch: [b.json], url: order.json}]";
    serve(
        server,
        "/catalog",
        withHeader("Content-Type", "application/yaml", catalog.getBytes(UTF_8)));
    serve(server, "/order.json", schema("{required: ['id']}"));
    module.file("b.json", "{}").configure("<catalog>" + url(server, "/catalog") + "</catalog>");

    assertThat(fetch(QUICK).findings()).isEmpty();
    assertThat(Sandbox.rules(module.check())).containsExactly("schema/required");
  }

  @Test
  void readsAPartOfAnApiDescriptionInTheSyntaxOfItsDownload() {
    String response = "description: An order";
    serve(server, "/ok", withHeader("Content-Type", "application/yaml", response.getBytes(UTF_8)));
    module.file(
        "a.json",
        Json.of(
            "{openapi: '3.1.0', info: {title: 'Shop', version: '1'}, paths: {'/orders': {get:"
                + " {responses: {'200': {$ref: '"
                + url(server, "/ok")
                + "'}}}}}}"));

    assertThat(fetch(QUICK).findings()).isEmpty();
    assertThat(module.check().findings()).isEmpty();
  }

  @Test
  void retriesAfterAServerError() {
    serve(
        server, "/order.json", exchange -> answer(exchange, requests.size() < 3 ? 503 : 200, "{}"));

    assertThat(fetch(QUICK).findings()).isEmpty();
    assertThat(requests).hasSize(3);
  }

  static Stream<Arguments> failures() throws IOException {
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
        Arguments.of("or empty", (HttpHandler) exchange -> answer(exchange, 200, "\"Sign in\"")),
        Arguments.of("redirects more than", redirect("/part.json")),
        Arguments.of("less safe", redirect("file:///part.json")),
        Arguments.of("the transfer failed", halfway),
        Arguments.of(
            "larger than", withHeader("Content-Encoding", "gzip", gzip(" ".repeat(20_000)))),
        Arguments.of(
            "not valid gzip", withHeader("Content-Encoding", "gzip", new byte[] {'{', '}'})),
        Arguments.of("only gzip", withHeader("Content-Encoding", "br", new byte[] {1})),
        Arguments.of(
            "didn't finish", (HttpHandler) exchange -> exchange.sendResponseHeaders(200, 100)));
  }

  @ParameterizedTest
  @MethodSource("failures")
  void keepsTheOldStateAfterAFailure(String reason, HttpHandler part) {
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
    proxy = new Network.ProxyServer("localhost", relay.getAddress().getPort(), LOGIN);

    assertThat(fetch(QUICK).findings()).isEmpty();
    assertThat(requests).containsExactly(url(server, "/order.json") + " with login");
  }

  /** The test's own server is the proxy, and answers for hosts that don't exist. */
  @Test
  void sendsNoLoginOverPlainHttpExceptToARepositoryAlsoAfterARedirect() {
    headers = Map.of("Authorization", LOGIN.basicHeader(), "Job-Token", "made-up");
    List<String> tokens = Collections.synchronizedList(new ArrayList<>());
    serve(server, "/first.json", redirect("http://other.invalid/second.json"));
    serve(
        server,
        "/second.json",
        exchange -> {
          tokens.addAll(exchange.getRequestHeaders().getOrDefault("Job-Token", List.of()));
          answer(exchange, 404, "");
        });
    proxy = new Network.ProxyServer("localhost", server.getAddress().getPort(), null);
    module.file("a.json", "{\"$schema\": \"http://repository.invalid/first.json\"}");

    assertThat(module.console(fetch(QUICK)))
        .contains("no login is sent to other.invalid over plain HTTP, so use https");
    assertThat(requests)
        .containsExactly(
            "http://repository.invalid/first.json with login", "http://other.invalid/second.json");
    assertThat(tokens).isEmpty();
  }

  @Test
  void sendsTheProxysLoginWhenItOpensATunnel() throws Exception {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      proxy = new Network.ProxyServer("localhost", socket.getLocalPort(), LOGIN);
      module.file(
          "a.json", "{\"$schema\": \"" + url(server, "/a").replace("http", "https") + "\"}");
      FutureTask<List<String>> connect = new FutureTask<>(() -> refuseTunnel(socket));
      new Thread(connect).start();

      assertThat(module.console(fetch(QUICK))).contains("the proxy answered 407");
      assertThat(connect.get())
          .contains("Proxy-Authorization: " + LOGIN.basicHeader())
          .noneMatch(line -> line.startsWith("Authorization"));
    }
  }

  /** Returns the lines of the request. */
  private static List<String> refuseTunnel(ServerSocket proxySocket) throws IOException {
    try (Socket client = proxySocket.accept()) {
      BufferedReader in = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
      List<String> request = in.lines().takeWhile(line -> !line.isEmpty()).toList();
      client
          .getOutputStream()
          .write("HTTP/1.1 407 No\r\nContent-Length: 0\r\n\r\n".getBytes(UTF_8));
      return request;
    }
  }

  @Test
  void saysThatTheSchemaOfABrokenFileIsNotFetched() {
    module.file("a.json", "{\"$schema\": ");

    assertThat(fetch(QUICK).findings()).isEmpty();
    assertThat(module.log()).anyMatch(line -> line.endsWith("shows the errors in 1 file"));
  }

  @Test
  void decodesGzip() throws IOException {
    serve(server, "/", withHeader("Content-Encoding", "gzip", gzip("{\"required\": [\"a\"]}")));

    assertThat(fetch(QUICK).findings()).isEmpty();
    assertThat(Sandbox.rules(module.check())).containsExactly("schema/required");
  }

  @ParameterizedTest
  @CsvSource({
    "/a.yaml?ref=v1.json, application/json, 'required: [a]'",
    "/files/a%2Eyml/raw?ref=main, text/plain, 'required: [a]'",
    "/get?file=a.yaml, text/plain, 'required: [a]'",
    "/a, application/schema+yaml; charset=utf-8, 'required: [a]'",
    "/a, application/toml, 'required = [\"a\"]'",
    "/a.json?ref=b.toml, application/yaml, '{\"required\": [\"a\"]}'"
  })
  void takesTheSyntaxFromThePathOrTheContentType(String path, String type, String schema) {
    serve(server, "/", withHeader("Content-Type", type, schema.getBytes(UTF_8)));
    module.file("a.json", "{\"$schema\": \"" + url(server, path) + "\"}");

    assertThat(fetch(QUICK).findings()).isEmpty();
    assertThat(Sandbox.rules(module.check())).containsExactly("schema/required");
    Published.assertValid("lock", module.read(".jsongate/lock.json"));
  }

  @Test
  void namesAnInvalidHeaderWithoutItsValue() {
    headers = Map.of("Job-Token", "made\nup");

    assertThat(module.console(fetch(QUICK))).contains("\"Job-Token\"").doesNotContain("made");
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 401})
  void showsNoCredentialOfAUrl(int status) {
    serve(server, "/", exchange -> answer(exchange, status, "{\"required\": [\"a\"]}"));
    String url = url(server, "/a.json?private_token=quince").replace("//", "//me:quince@");
    module.file("a.json", "{\"$schema\": \"" + url + "\"}");

    for (RunResult run : List.of(module.check(), fetch(QUICK), module.check())) {
      assertThat(module.console(run) + module.render(ReportFormat.JSON, run))
          .doesNotContain("quince");
    }
    assertThat(module.log().toString()).contains("fetching").doesNotContain("quince");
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
