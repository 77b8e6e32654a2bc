package dev.jsongate.apispec.read;

import dev.jsongate.apispec.model.ApiDescription;
import dev.jsongate.apispec.model.ApiMessage;
import dev.jsongate.apispec.model.ApiOperation;
import dev.jsongate.apispec.model.ApiSchema;
import dev.jsongate.apispec.model.ApiValue;
import dev.jsongate.apispec.model.Sender;
import dev.jsongate.schema.model.ApiSpecification;
import dev.jsongate.tree.JsonString;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads the operations of an AsyncAPI description. An operation is identified by its channel's
 * address and by who sends, since that is all that a client sees.
 */
final class ChannelsReader {
  private final ApiValue root;
  private final ApiFiles files;
  private final ApiSpecification specification;
  private final AsyncApiMessages messages;
  private final SecurityReader security;
  private final List<ApiOperation> operations = new ArrayList<>();

  /** The channels' keys, by their references. */
  private final Map<String, String> channelNames = new HashMap<>();

  ChannelsReader(ApiValue root, ApiFiles files, ApiSpecification specification) {
    this.root = root;
    this.files = files;
    this.specification = specification;
    this.messages = new AsyncApiMessages(root, files, specification);
    this.security = new SecurityReader(root, files);
  }

  ApiDescription read() {
    ApiValue components = files.get(root, "components");
    List<ApiMessage> reusable = new ArrayList<>();
    for (ApiValue holder : Stream.concat(Stream.ofNullable(components), Stream.of(root)).toList()) {
      // Only the root's operations are published, and the root comes last.
      operations.forEach(operation -> reusable.addAll(operation.messages()));
      operations.clear();
      Map<String, ApiValue> channels = files.entries(holder, "channels");
      if (specification == ApiSpecification.ASYNCAPI_2) {
        channels.forEach(this::readVersion2);
      } else {
        readVersion3(channels, files.entries(holder, "operations"));
        channels
            .values()
            .forEach(
                channel ->
                    reusable.addAll(messagesOf(channel, ApiMessage.Role.MESSAGE, Sender.EITHER)));
      }
    }
    if (components != null) {
      reusable.addAll(messagesOf(components, ApiMessage.Role.MESSAGE, Sender.EITHER));
      reusable.add(messages.address(components, ""));
    }
    Map<String, ApiSchema> schemas = new LinkedHashMap<>();
    ApiFiles.children(files.get(components, "schemas"))
        .forEach((name, schema) -> schemas.put(name, messages.schema(schema, null)));
    return new ApiDescription(specification, root, operations, reusable, schemas);
  }

  /** Version 2 says what clients may do: they publish, or they subscribe. */
  private void readVersion2(String address, ApiValue channel) {
    for (Sender sender : List.of(Sender.CLIENT, Sender.SERVER)) {
      String action = sender == Sender.CLIENT ? "publish" : "subscribe";
      ApiValue operation = files.get(channel, action);
      if (operation != null) {
        ApiValue message = files.get(operation, "message");
        Collection<ApiValue> alternatives =
            message != null && message.child("oneOf") != null
                ? files.entries(message, "oneOf").values()
                : Stream.ofNullable(message).toList();
        List<ApiMessage> sent =
            alternatives.stream()
                .map(each -> messages.read(each, ApiMessage.Role.MESSAGE, sender))
                .toList();
        add(action + " " + address, address, operation, channel, sender, sent);
      }
    }
  }

  /** Version 3 says what the server does: it sends, or it receives. */
  private void readVersion3(Map<String, ApiValue> channels, Map<String, ApiValue> declared) {
    channels.forEach((name, channel) -> channelNames.put(channel.reference(), name));
    Set<String> used = new HashSet<>();
    declared.forEach(
        (name, operation) -> {
          ApiValue channel = files.get(operation, "channel");
          if (channel == null) {
            return;
          }
          Sender sender = "send".equals(operation.string("action")) ? Sender.SERVER : Sender.CLIENT;
          List<ApiMessage> sent =
              new ArrayList<>(
                  messagesOf(
                      operation.child("messages") == null ? channel : operation,
                      ApiMessage.Role.MESSAGE,
                      sender));
          ApiValue reply = files.get(operation, "reply");
          ApiValue replyChannel = files.get(reply, "channel");
          if (reply != null) {
            ApiValue holder =
                reply.child("messages") == null && replyChannel != null ? replyChannel : reply;
            sent.addAll(messagesOf(holder, ApiMessage.Role.REPLY, sender.opposite()));
          }
          used.add(channel.reference());
          Stream.ofNullable(replyChannel).forEach(other -> used.add(other.reference()));
          String address = addressOf(channel);
          add(name + " on " + address, address, operation, channel, sender, sent);
        });
    for (ApiValue channel : channels.values()) {
      if (!used.contains(channel.reference())) {
        String address = addressOf(channel);
        add(
            "channel " + address,
            address,
            channel,
            channel,
            Sender.EITHER,
            messagesOf(channel, ApiMessage.Role.MESSAGE, Sender.EITHER));
      }
    }
  }

  /** A channel whose address is only known at run time is identified by its key. */
  private String addressOf(ApiValue channel) {
    String address = channel.string("address");
    return address != null
        ? address
        : channelNames.getOrDefault(
            channel.reference(), channel.label() instanceof JsonString key ? key.value() : "");
  }

  private List<ApiMessage> messagesOf(ApiValue holder, ApiMessage.Role role, Sender sender) {
    return files.entries(holder, "messages").values().stream()
        .map(message -> messages.read(message, role, sender))
        .toList();
  }

  private void add(
      String name,
      String address,
      ApiValue operation,
      ApiValue channel,
      Sender sender,
      List<ApiMessage> sent) {
    List<ApiMessage> all = new ArrayList<>(List.of(messages.address(channel, address)));
    all.addAll(sent);
    operations.add(
        new ApiOperation(
            name,
            sender + " " + PathTemplates.key(address),
            operation,
            channel,
            null,
            Sender.CLIENT,
            security.ofChannel(messages.withMember(operation, "security"), channel),
            all));
  }
}
