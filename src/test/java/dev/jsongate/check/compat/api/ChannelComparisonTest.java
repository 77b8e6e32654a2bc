package dev.jsongate.check.compat.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.finding.Changelog;
import dev.jsongate.finding.Comparison;
import dev.jsongate.report.RunResult;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Single edits of AsyncAPI descriptions. */
class ChannelComparisonTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          {payload: {«|required: [a]»}} => breaking => safe
          {payload: {«required: [a]|»}} => safe => breaking
          {payload: {enum: [a«|, b»]}} => safe => new-enum-value
          {headers: {«|required: [id]»}} => breaking => safe
          {traits: [{headers: {«required: [id]|»}}]} => safe => breaking
          {«headers: {required: [id]}|traits: [{headers: {required: [id]}}]»} => safe => safe
          {contentType: application/«json|xml»} => breaking => breaking
          {correlationId: {location: '$message.header#/«a|b»'}} => breaking => breaking
          {name: «a|b», payload: {type: string}} => safe => safe
          """)
  void dependsOnWhoSends(String message, String fromClient, String fromServer) {
    String version2 = "{asyncapi: 2.6.0, channels: {a: {%s: {message: %s}}}}";
    String version3 =
        "{asyncapi: 3.0.0, operations: {o: {action: %s, channel: {$ref: '#/channels/a'}}},"
            + " channels: {a: {messages: {m: %s}}}}";
    EditedApi api = EditedApi.in(directory);

    api.assertFinding(version2.formatted("publish", message), fromClient);
    api.assertFinding(version2.formatted("subscribe", message), fromServer);
    api.assertFinding(version3.formatted("receive", message), fromClient);
    api.assertFinding(version3.formatted("send", message), fromServer);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          send => address: «a|b» => removed: o on a: the operation was removed
          «send|receive» => address: a => removed: o on a
          send => address: '{«a|b»}', parameters: {«a|b»: {}} => safe
          send => address: '{a}', parameters: {a: {enum: [x«, y|»]}} => breaking: o on {a}: the address parameter a
          send => messages: {m: {payload: {type: string}}«|, n: {payload: {type: object}}»} => breaking: o on c: the n message was added
          receive => messages: {m: {payload: {type: string}}«|, n: {payload: {type: object}}»} => safe
          send => messages: {m: {payload: {type: string}}«, n: {payload: {type: object}}|»} => message-removed
          receive => messages: {m: {payload: {type: string}}«, n: {payload: {type: object}}|»} => breaking: o on c: the n message was removed
          receive, reply: {messages: [{payload: {«required: [a]|»}}]} => address: a => breaking: o on a: the reply payload's /a
          receive, reply: {address: {location: '$message.header#/«a|b»'}} => address: a => breaking: o on a: the reply address changed
          receive«|, security: [{type: userPassword}]» => address: a => breaking: o on a: a call with no credentials
          """)
  void comparesChannels(String action, String channel, String expected) {
    EditedApi.in(directory)
        .assertFinding(
            "{asyncapi: 3.0.0, operations: {o: {channel: {$ref: '#/channels/c'}, action: %s}}, channels: {c: {%s}}}"
                .formatted(action, channel),
            expected);
  }

  @Test
  void reportsARemovedChannelThatNoOperationUses() {
    EditedApi.in(directory)
        .assertFinding(
            "{asyncapi: 3.0.0, channels: {a: {}«, b: {}|»}}",
            "removed: channel b: the channel was removed");
  }

  @Test
  void movingFromVersion2To3IsNoChange() {
    EditedApi.in(directory)
        .assertFinding(
            """
            «asyncapi: 2.6.0
            channels:
              gates/open: {subscribe: {message: {payload: {type: integer}}}}|asyncapi: 3.0.0
            channels:
              gates: {address: gates/open, messages: {opened: {payload: {type: integer}}}}
            operations:
              announce: {action: send, channel: {$ref: '#/channels/gates'}}»
            """,
            "safe");
  }

  @ParameterizedTest
  @CsvSource({"int, COMPATIBLE, PATCH", "«int|long», UNDECIDED, MAJOR"})
  void neverCallsAChangedAvroSchemaCompatible(
      String type, Comparison.Verdict verdict, Changelog.Bump bump) {
    RunResult run =
        EditedApi.in(directory)
            .file("gate.avsc", "{\"type\": \"%s\"}".formatted(type))
            .compare(
                """
                asyncapi: 2.6.0
                channels:
                  a:
                    publish:
                      message:
                        schemaFormat: application/vnd.apache.avro;version=1.9.0
                        payload: {$ref: gate.avsc}
                """);

    assertThat(run.comparisons()).extracting(Comparison::verdict).containsExactly(verdict);
    assertThat(run.comparisons()).extracting(Comparison::bump).containsExactly(bump);
    assertThat(Sandbox.rules(run)).contains("example/unsupported-api");
    assertThat(Sandbox.rules(run).contains("compat/undecided"))
        .isEqualTo(verdict == Comparison.Verdict.UNDECIDED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          o: {ON [M]}«, p: {ON [N]}|» => removed: p on c: the operation was removed
          «o: {ON [M]}, p: {ON [N]}|o: {ON [M, N]}» => safe
          «o: {ON [M, N]}|p: {ON [N]}, q: {ON [M]}» => safe
          o: {ON [M]}«|, p: {ON [N]}» => breaking: o on c: the n message was added
          o: {ON [M]}, p: {ON [N]«|, KEY»} => breaking: p on c: a call with no credentials
          «o: {ON [M]}, p: {ON [N], KEY}|p: {ON [N], KEY}, o: {ON [M]}» => safe
          """)
  void comparesSeveralOperationsOfOneChannel(String operations, String expected) {
    String written =
        operations
            .replace("ON", "action: send, channel: {$ref: '#/channels/c'}, messages:")
            .replace("KEY", "security: [{type: userPassword}]")
            .replace("M", "{$ref: '#/channels/c/messages/m'}")
            .replace("N", "{$ref: '#/channels/c/messages/n'}");
    EditedApi.in(directory)
        .assertFinding(
            """
            asyncapi: 3.0.0
            operations: {%s}
            channels: {c: {messages: {m: {payload: {type: string}}, n: {payload: {type: object}}}}}
            """
                .formatted(written),
            expected);
  }

  @Test
  void pairsMessagesWithoutNamesByTheirType() {
    EditedApi.in(directory)
        .assertFinding(
            "{asyncapi: 2.6.0, channels: {a: {publish: {message: {oneOf: [«|{payload: {type:"
                + " integer}}, »{payload: {type: string«, maxLength: 3|»}}]}}}}}",
            "safe");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          kafka: {topic: «a|b»} => `` => kafka => breaking: tell on lit: the Kafka topic changed from "a" to "b"
          kafka: {«|topic: b»} => `` => kafka => breaking: tell on lit: the Kafka topic changed from "lit" to "b"
          kafka: {«|topic: lit»} => `` => kafka => safe
          amqp: {exchange: {name: «a|b»}} => `` => amqp => breaking: tell on lit: the AMQP exchange changed
          amqp: {queue: {name: a, durable: «true|false»}} => `` => amqp => safe
          `` => key: {type: «string|integer»} => kafka => breaking: tell on lit: the lit key must now be an integer
          `` => «|key: {type: string}» => kafka => safe
          `` => `` => «kafka|mqtt» => breaking: server main: the protocol changed from "kafka" to "mqtt"
          """)
  void comparesHowClientsReachAChannel(
      String channel, String kafka, String protocol, String expected) {
    EditedApi.in(directory)
        .assertFinding(
            """
            asyncapi: 3.0.0
            servers: {main: {host: example.com, protocol: %s}}
            channels:
              lit:
                address: lit
                bindings: {$ref: '#/components/channelBindings/lit'}
                messages: {lit: {bindings: {kafka: {%s}}}}
            operations: {tell: {action: send, channel: {$ref: '#/channels/lit'}}}
            components: {channelBindings: {lit: {%s}}}
            """
                .formatted(protocol, kafka, channel),
            expected);
  }

  @Test
  void noticesWhichOfTwoAvroTypesAFieldRepeats() {
    RunResult run =
        EditedApi.in(directory)
            .compare(
                """
                asyncapi: 2.6.0
                x-types: {A: int, B: string}
                channels:
                  a:
                    publish:
                      message:
                        schemaFormat: application/vnd.apache.avro;version=1.9.0
                        payload: {fields: [{$ref: '#/x-types/A'}, {$ref: '#/x-types/B'}, {$ref: '#/x-types/«A|B»'}]}
                """);

    assertThat(Sandbox.rules(run)).contains("compat/undecided");
  }

  @Test
  void anInternalOperationDoesNotExemptAnotherOnItsChannel() {
    RunResult run =
        EditedApi.in(directory)
            .compare(
                """
                asyncapi: 3.0.0
                channels:
                  c: {messages: {m: {payload: {type: string}}, n: {payload: {type: integer, maximum: «9|5»}}}}
                operations:
                  o: {action: receive, x-internal: true, channel: {$ref: '#/channels/c'}, messages: [{$ref: '#/channels/c/messages/m'}]}
                  p: {action: receive, channel: {$ref: '#/channels/c'}, messages: [{$ref: '#/channels/c/messages/n'}]}
                  «|q: {action: receive, channel: {$ref: '#/channels/c'}, messages: [{$ref: '#/channels/c/messages/m'}]}»
                """);

    assertThat(Sandbox.rules(run)).contains("compat/breaking");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          «message: {payload: {}}|summary: None.» => breaking:
          «summary: None.|message: {payload: {}}» => safe
          message: {bindings: {kafka: {key: {type: record, name: K, fields: [«|{name: a, type: int}»]}}}} => undecided:
          """)
  void comparesTheOnlyMessageAndItsKey(String operation, String expected) {
    List<String> findings =
        EditedApi.findings(
            EditedApi.in(directory)
                .compare(
                    "{asyncapi: 2.6.0, channels: {a: {subscribe: {%s}}}}".formatted(operation)));

    assertThat(findings.isEmpty() ? List.of("safe") : findings)
        .first()
        .asString()
        .startsWith(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          «test|live»: {url: a, protocol: kafka} => safe
          «test|live»: {url: a, protocol: «kafka|amqp»} => breaking: server test: the protocol changed from "kafka" to "amqp"
          «test: {url: a, protocol: kafka}, |»live: {url: b, protocol: kafka} => safe
          """)
  void pairsARenamedServerByItsProtocol(String servers, String expected) {
    EditedApi.in(directory)
        .assertFinding(
            "{asyncapi: 2.6.0, servers: {%s}, channels: {a: {publish: {}}}}".formatted(servers),
            expected);
  }
}
