package dev.jsongate.report.secret;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.JsonWriter;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.report.ReportFormat;
import dev.jsongate.report.RunResult;
import dev.jsongate.testing.Corpora;
import dev.jsongate.testing.Json;
import dev.jsongate.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each sample is written in every syntax, and every scalar in it gets a finding. The secrets have
 * no digit, so that each has to be found where it stands, and all of them are made up.
 */
class PlantedSecretsTest {
  private static final String SECRET = "quinceBough";
  private static final String ORDINARY = "walnutShade";
  private static final String PADDING = "Aa1".repeat(8);
  private static final String REJECT_SCALARS =
      Json.of("{type: ['object', 'array'], additionalProperties: {$ref: '#'}, items: {$ref: '#'}}");

  @TempDir Path directory;

  static Stream<String> secrets() {
    Stream<String> names =
        Stream.of(
                ("password DB_PASSWORD dbPwd passwd storepass keypass PGPASSWORD MAILER_KEY"
                     + " stripeKey api-key x-api-key apiKeys client_secret refreshToken"
                     + " Authorization SECRET_KEY_BASE client-key-data tls.key wifiPsk"
                     + " connectionString spring.datasource.password cookie creds passWord pwdHash"
                     + " otp_seed GITHUB_PAT SENDGRID_KEY_PROD DB_PASS_PROD pwd_admin"
                     + " basic.auth.user.info")
                    .split(" "))
            .map(name -> "{'" + name + "': '§'}");
    Stream<String> values =
        Stream.of(
                "postgres://shop:§@db.example.com/shop",
                "redis://:§@cache:6379",
                "amqp://a@b:x@§@host/",
                "mysql://root:x/§@host/db",
                "https://" + "u".repeat(50) + ":§" + "x".repeat(40) + "@host",
                "https://§" + PADDING + "@git.example.com/a.git",
                "mongodb://a:b@one,mongodb://c:§@two",
                "jdbc:postgresql://db/shop?user=a&password=§&ssl=true",
                "jdbc:sqlserver://db;user=a;password={a;§};encrypt=true",
                "jdbc:oracle:thin:scott/§@db:1521/x",
                "Server=db;User Id=a;Pwd=§;",
                "Password=§;Server=db",
                "DefaultEndpointsProtocol=https;AccountName=a;AccountKey=§==",
                "https://example.com/a?sv=1&sig=§",
                "https://example.com/a?X-Amz-Signature=§",
                "https://example.com/a?access_token=§",
                "https://hooks.slack.com/services/T0/B0/§",
                "Bearer §",
                "curl -H \\'Authorization: Token §\\' host",
                "Basic §AAA==",
                "ey" + "JhbGciOiJub25lIn0.§.c2ln",
                "-----BEGIN RSA PRIVATE" + " KEY-----\\n§\\n-----END RSA PRIVATE KEY-----",
                "-----BEGIN OPENSSH PRIVATE" + " KEY-----\\n§",
                base64("-----BEGIN EC PRIVATE" + " KEY-----") + "§",
                base64("-----BEGIN PRIVATE" + " KEY-----") + "§",
                base64("-----BEGIN RSA PRIVATE" + " KEY-----") + "§",
                "gh" + "p_§" + PADDING,
                "glp" + "at-§" + PADDING,
                "xo" + "xb-1-§" + PADDING,
                "sk" + "_live_§" + PADDING,
                "$2b$10$§" + PADDING,
                "DB_PASSWORD=§",
                "-Djavax.net.ssl.keyStorePassword=§ -Xmx1g",
                "redis-server --requirepass §",
                "curl -s -u ann:§ example.com",
                "mysql -uroot -p§ shop",
                "docker login -u ann -p §",
                "https://a.webhook.office.com/webhookb2/a@b/IncomingWebhook/§/c",
                "https://api.telegram.org/bot123:§/send",
                "keytool -storepass § -list",
                "app --api-token \"a §\"",
                "{\"password\": \"§\"}")
            .map(value -> "{setting: '" + value + "'}");
    Stream<String> contexts =
        Stream.of(
            "{env: [{name: 'DB_PASSWORD', value: '§'}, {name: 'REGION', value: '¶'}]}",
            "{env: [{value: '¶', name: 'REGION'}, {value: '§', name: 'DB_PASSWORD'}]}",
            "{header: [{key: 'X-Api-Key', meta: {a: '}'}, description: '¶', value: '§'}]}",
            "{values: [{key: 'any', value: '§', type: 'secret'}]}",
            "{list: [{ParameterKey: 'DbPassword', ParameterValue: '§'}]}",
            "{patch: [{op: 'add', path: '/db/password', value: '§'}]}",
            "{data: {any: '§'}, kind: 'Secret', metadata: {name: '¶'}}",
            "{encrypt: {key: '§'}, cache: {key: '¶'}}",
            "{mailer: {key: '" + PADDING + "§'}}",
            "{kty: 'EC', x: '¶', d: '§'}",
            "{door: {format: 'password', example: '§'}, colour: {example: '¶'}}",
            "{parameter: {example: '§', schema: {writeOnly: true}}}",
            "{args: ['--password', '§', '--region', '¶']}",
            "{credentials: {list: [{type: '¶'}, '§']}}",
            "{mirrors: {'https://a:§@host/': 1}}");
    return Stream.of(names, values, contexts).flatMap(samples -> samples);
  }

  static Stream<String> ordinaryValues() {
    return Stream.concat(
        Stream.of(
                ("key sortKey primaryKey PARTITION_KEY messageKey i18nKey routing-key publicKey"
                     + " keywords monkey bypass author tokenUrl secretName passwordFile maxTokens"
                     + " total_tokens imagePullSecrets tokenizer keyStoreType contentKey"
                     + " clusteringKey credentialsId sortKeyOld pathPattern pat")
                    .split(" "))
            .map(name -> "{'" + name + "': '¶'}"),
        Stream.of(
            "{url: 'https://¶:8080/a@b?page=¶'}",
            "{url: 'ssh://git@¶/a.git'}",
            "{url: 'postgres://shop:§@¶/shop'}",
            "{url: 'https://example.com/?token=§&page=¶'}",
            "{url: 'Server=db;Password=§;Database=¶'}",
            "{password: '${¶}'}",
            "{auth: {mode: '¶', value: '§'}}",
            "{run: 'docker run -p ¶:80 mysql'}",
            "{token: '${{ secrets.¶ }}'}",
            "{text: 'send a Bearer token to ¶'}",
            "{text: '-----BEGIN CERTIFICATE-----\\n¶\\n-----END CERTIFICATE-----'}",
            "{prompt: 'Password: ', next: '¶'}",
            "{paths: {'/oauth/token': {post: {summary: '¶'}}}}",
            "{env: [{name: 'DB_PASSWORD', valueFrom: {secretKeyRef: {name: '¶'}}}]}",
            "{env: [{name: 'DB_PASSWORD'}, {value: '¶'}]}",
            "{kind: 'ConfigMap', data: {a: '¶'}}"));
  }

  @ParameterizedTest
  @MethodSource({"secrets", "ordinaryValues"})
  void aSecretReachesNoOutputAndAnOrdinaryValueStaysReadable(String sample) throws IOException {
    Sandbox module = moduleWith(sample);
    String ordinary = sample.contains("¶") ? ORDINARY : "lastValue";

    RunResult run =
        module.check("includes=a.*,flow.yaml", "schema=s.json", "reports=html,sarif", "threads=1");

    assertThat(outputs(module, run)).doesNotContain(SECRET);
    assertThat(cacheOf(module)).contains(ordinary).doesNotContain(SECRET);
    assertThat(run.findingsByFile())
        .hasSize(7)
        .allSatisfy(
            (file, findings) ->
                assertThat(findings)
                    .as(module.read(file))
                    .anyMatch(finding -> finding.message().contains(ordinary)));
  }

  @ParameterizedTest
  @MethodSource("secrets")
  void aDiffShowsTheSecretOfNeitherSide(String sample) {
    Sandbox module = moduleWith(sample);

    assertThat(
            module.console(module.diff("from=old.json", "to=a.yaml"))
                + module.console(module.diff("from=a.toml", "to=old.json")))
        .contains("[diff/")
        .doesNotContain(SECRET);
  }

  private static String cacheOf(Sandbox module) throws IOException {
    StringBuilder stored = new StringBuilder();
    for (Path file : Corpora.files(module.path("target/jsongate/cache"))) {
      stored.append(new String(Files.readAllBytes(file), UTF_8));
    }
    return stored.toString().replace("\0", "");
  }

  private Sandbox moduleWith(String sample) {
    String json5 = sample.replace("¶", ORDINARY).replaceFirst("}$", ", last: 'lastValue'}");
    JsonValue value = Json.value(Syntax.JSON5, json5.replace("§", SECRET));
    return new Sandbox(directory)
        .file("s.json", REJECT_SCALARS)
        .file("old.json", Json.of(json5.replace("§", "x" + SECRET)))
        .file("a.json", JsonWriter.pretty(value))
        .file("a.jsonl", JsonWriter.compact(value) + "\n")
        .file("a.json5", json5.replace("§", SECRET))
        .file("a.yaml", blockYaml(value, "") + "\n")
        .file("flow.yaml", inline(value, ": ") + "\n")
        .file("a.toml", members((JsonObject) value, " = ").collect(joining("\n", "", "\n")))
        .file("a.md", "# Page\n\n```json\n" + JsonWriter.pretty(value) + "\n```\n");
  }

  private static String outputs(Sandbox module, RunResult run) {
    assertThat(run.findings()).isNotEmpty();
    return module.console(run)
        + module.log()
        + Stream.of(ReportFormat.values())
            .map(format -> module.render(format, run))
            .collect(joining());
  }

  private static String blockYaml(JsonValue value, String indent) {
    if (value instanceof JsonObject object) {
      return object.members().stream()
          .map(member -> key(member) + ":" + nestedYaml(member.value(), indent))
          .collect(joining("\n" + indent));
    }
    if (value instanceof JsonArray array) {
      return array.items().stream()
          .map(item -> "- " + blockYaml(item, indent + "  "))
          .collect(joining("\n" + indent));
    }
    String json = JsonWriter.compact(value);
    if (json.contains("\\n")) {
      return ("|\\n" + json.replace("\"", "")).replace("\\n", "\n" + indent + "  ");
    }
    return json.matches("\"[\\w-][^\\\\]*\"") && !json.contains(": ")
        ? json.substring(1, json.length() - 1)
        : json;
  }

  private static String nestedYaml(JsonValue value, String indent) {
    boolean isContainer = value instanceof JsonObject || value instanceof JsonArray;
    return (isContainer ? "\n  " + indent : " ") + blockYaml(value, indent + "  ");
  }

  private static String inline(JsonValue value, String separator) {
    if (value instanceof JsonObject object) {
      return members(object, separator).collect(joining(", ", "{", "}"));
    }
    if (value instanceof JsonArray array) {
      List<String> items = array.items().stream().map(item -> inline(item, separator)).toList();
      return "[" + String.join(", ", items) + "]";
    }
    String json = JsonWriter.compact(value);
    return separator.equals(": ") && json.matches("\"\\w+\"") ? json.replace("\"", "") : json;
  }

  private static Stream<String> members(JsonObject object, String separator) {
    return object.members().stream()
        .map(member -> key(member) + separator + inline(member.value(), separator));
  }

  private static String key(Member member) {
    return member.name().matches("[\\w-]+") ? member.name() : JsonWriter.quote(member.name());
  }

  private static String base64(String text) {
    return Base64.getEncoder().withoutPadding().encodeToString(text.getBytes(UTF_8));
  }
}
