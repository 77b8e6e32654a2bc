package dev.jsongate.check.compat.api;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.check.apispec.model.ApiMessage;
import dev.jsongate.check.apispec.model.ApiOperation;
import dev.jsongate.check.apispec.model.ApiSchema;
import dev.jsongate.check.apispec.model.ApiValue;
import dev.jsongate.check.compat.contract.Part;
import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.document.tree.Values;
import dev.jsongate.schema.model.ApiSpecification;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares how the clients of an AsyncAPI description reach its channels. */
record BindingComparer(ApiDifferences differences) {
  /** What clients must name alike, by its pointer in a channel's bindings. */
  private static final Map<String, String> NAMES =
      new TreeMap<>(
          Map.of(
              "/amqp/exchange/name",
              "the AMQP exchange",
              "/amqp/exchange/type",
              "the type of the AMQP exchange",
              "/amqp/exchange/vhost",
              "the virtual host of the AMQP exchange",
              "/amqp/queue/name",
              "the AMQP queue",
              "/amqp/queue/vhost",
              "the virtual host of the AMQP queue",
              "/amqp/is",
              "the kind of AMQP channel"));

  void compareChannels(Versions<ApiOperation> operations) {
    Part part = new Part(operations.newer().name(), "binding");
    Versions<ApiValue> channels =
        operations.map(operation -> operation.messages(ApiMessage.Role.ADDRESS).get(0).at());
    NAMES.forEach(
        (pointer, subject) ->
            differences.compareNames(
                part,
                subject,
                binding(versions().older(), channels.older(), pointer),
                binding(versions().newer(), channels.newer(), pointer)));
    Versions<ApiValue> topics = versions().zip(channels, BindingComparer::topicOf);
    // Without a topic of its own, a channel's address is the topic.
    differences.compareNames(
        part,
        "the Kafka topic",
        topics.map(
            topic ->
                topic.value() instanceof JsonString name
                    ? name.value().replaceAll("\\{[^{}]*}", "{}")
                    : operations.newer().address()),
        topics);
  }

  private static ApiValue topicOf(ApiVersion version, ApiValue channel) {
    return requireNonNullElse(binding(version, channel, "/kafka/topic"), channel);
  }

  void compareKeys(MessageParts parts, Versions<ApiValue> messages) {
    differences.compareSchemas(
        parts.key(), parts.sender(), versions().zip(messages, BindingComparer::keyOf));
  }

  /** In version 2 the last trait that has a key wins, and in version 3 the message itself. */
  private static ApiSchema keyOf(ApiVersion version, ApiValue message) {
    ApiValue traits = version.find(message, "traits");
    List<ApiValue> layers = new ArrayList<>();
    for (int i = 0;
        traits != null && traits.value() instanceof JsonArray list && i < list.items().size();
        i++) {
      layers.add(traits.item(i));
    }
    layers.add(
        version.description().specification() == ApiSpecification.ASYNCAPI_2 ? 0 : layers.size(),
        message);
    ApiValue key =
        layers.stream()
            .flatMap(layer -> Stream.ofNullable(binding(version, layer, "/kafka")))
            .flatMap(kafka -> Stream.ofNullable(kafka.child("key")))
            .reduce((overridden, effective) -> effective)
            .orElse(null);
    if (key == null) {
      return ApiSchema.absent(message);
    }
    boolean isAvro =
        "record".equals(requireNonNullElse(version.find(key), key).string("type"))
            || requireNonNullElse(key.string("$ref"), "").contains(".avsc");
    return isAvro
        ? new ApiSchema.Unsupported(key, "application/vnd.apache.avro")
        : new ApiSchema.Written(key);
  }

  /** A server is paired by its name, or else with one that speaks its protocol, or else any. */
  void compareProtocols() {
    Versions<Map<String, ApiValue>> protocols = versions().map(BindingComparer::protocolsOf);
    Collection<ApiValue> offered = protocols.newer().values();
    protocols
        .older()
        .forEach(
            (server, older) -> {
              ApiValue newer = protocols.newer().get(server);
              if (newer == null
                  && offered.stream()
                      .noneMatch(other -> Values.same(other.value(), older.value()))) {
                newer = offered.stream().findFirst().orElse(null);
              }
              differences.compareNames(
                  Part.named("server " + server), "the protocol", older, newer);
            });
  }

  private static Map<String, ApiValue> protocolsOf(ApiVersion version) {
    ApiValue servers = version.find(version.description().root(), "servers");
    Map<String, ApiValue> protocols = new LinkedHashMap<>();
    if (servers != null && servers.value() instanceof JsonObject named) {
      named
          .names()
          .forEach(
              name ->
                  protocols.compute(name, (same, none) -> version.find(servers, name, "protocol")));
    }
    return protocols;
  }

  private static @Nullable ApiValue binding(ApiVersion version, ApiValue holder, String pointer) {
    return version.find(holder, Pointers.steps("/bindings" + pointer).toArray(String[]::new));
  }

  private Versions<ApiVersion> versions() {
    return differences.versions();
  }
}
