package dev.jsongate.check.apispec.read;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.check.apispec.model.ApiBody;
import dev.jsongate.check.apispec.model.ApiDescription;
import dev.jsongate.check.apispec.model.ApiMessage;
import dev.jsongate.check.apispec.model.ApiMessage.Role;
import dev.jsongate.check.apispec.model.ApiOperation;
import dev.jsongate.check.apispec.model.ApiSchema;
import dev.jsongate.check.apispec.model.ApiServers;
import dev.jsongate.check.apispec.model.ApiValue;
import dev.jsongate.check.apispec.model.Sender;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.schema.model.ApiSpecification;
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
    List<ApiOperation> reusable =
        new ArrayList<>(components == null ? List.of() : operationsOf(components));
    for (String section : List.of("messages", "messageTraits")) {
      reusable.addAll(
          files.components(
              components, section, (name, at) -> messages.read(at, Role.MESSAGE, Sender.CLIENT)));
    }
    if (components != null) {
      reusable.add(
          ApiOperation.component("parameters", components, messages.address(components, "")));
    }
    if (specification == ApiSpecification.ASYNCAPI_3) {
      // A channel may list messages that none of its operations uses.
      files
          .entries(root, "channels")
          .values()
          .forEach(
              channel ->
                  reusable.addAll(
                      files.components(
                          channel,
                          "messages",
                          (name, at) -> messages.read(at, Role.MESSAGE, Sender.EITHER))));
    }
    Map<String, ApiSchema> schemas = new LinkedHashMap<>();
    ApiFiles.children(files.get(components, "schemas"))
        .forEach((name, schema) -> schemas.put(name, messages.schema(schema, null)));
    return new ApiDescription(
        specification, root, ApiInfo.version(root, files), operationsOf(root), reusable, schemas);
  }

  private List<ApiOperation> operationsOf(ApiValue holder) {
    operations.clear();
    Map<String, ApiValue> channels = files.entries(holder, "channels");
    if (specification == ApiSpecification.ASYNCAPI_2) {
      channels.forEach(this::readVersion2);
    } else {
      readVersion3(channels, files.entries(holder, "operations"));
    }
    return List.copyOf(operations);
  }

  /** Version 2 says what clients may do: they publish, or they subscribe. */
  private void readVersion2(String address, ApiValue channel) {
    if (channel.child("publish") == null && channel.child("subscribe") == null) {
      addUnused(address, channel);
    }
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
            alternatives.stream().map(each -> messages.read(each, Role.MESSAGE, sender)).toList();
        add(action + " " + address, address, operation, channel, sender, sent);
      }
    }
  }

  /** Version 3 says what the server does: it sends, or it receives. */
  private void readVersion3(Map<String, ApiValue> channels, Map<String, ApiValue> declared) {
    channels.forEach((name, channel) -> channelNames.put(channel.reference(), name));
    Set<String> used = new HashSet<>();
    declared.forEach((name, operation) -> readVersion3(name, operation, used));
    for (ApiValue channel : channels.values()) {
      if (!used.contains(channel.reference())) {
        addUnused(addressOf(channel), channel);
      }
    }
  }

  private void readVersion3(String name, ApiValue operation, Set<String> usedChannels) {
    // Without a channel it is invalid, but its messages can still be checked.
    ApiValue channel = requireNonNullElse(files.get(operation, "channel"), operation);
    usedChannels.add(channel.reference());
    Sender sender = "send".equals(operation.string("action")) ? Sender.SERVER : Sender.CLIENT;
    ApiValue holder = operation.child("messages") == null ? channel : operation;
    List<ApiMessage> sent = new ArrayList<>(messagesOf(holder, Role.MESSAGE, sender));
    ApiValue reply = files.get(operation, "reply");
    if (reply != null) {
      ApiValue replyChannel = requireNonNullElse(files.get(reply, "channel"), channel);
      usedChannels.add(replyChannel.reference());
      boolean listsAll = reply.child("messages") == null && reply.child("channel") != null;
      sent.addAll(messagesOf(listsAll ? replyChannel : reply, Role.REPLY, sender.opposite()));
      sent.add(replyAddress(reply, replyChannel, sender.opposite()));
    }
    String address = addressOf(channel);
    add(name + " on " + address, address, operation, channel, sender, sent);
  }

  /** A reply goes to the address in a part of the request, or else to that of its channel. */
  private ApiMessage replyAddress(ApiValue reply, ApiValue channel, Sender sender) {
    ApiValue location = files.get(files.get(reply, "address"), "location");
    ApiValue at = location != null ? location : channel.childOrSelf("address");
    String address = at.value() instanceof JsonString text ? PathTemplates.key(text.value()) : "";
    return new ApiMessage(Role.REPLY_ADDRESS, address, sender, at, List.of(), ApiBody.none(at));
  }

  private void addUnused(String address, ApiValue channel) {
    add(
        "channel " + address,
        address,
        channel,
        channel,
        Sender.EITHER,
        messagesOf(channel, Role.MESSAGE, Sender.EITHER));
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
            sender == Sender.EITHER ? ApiOperation.Type.CHANNEL : ApiOperation.Type.OPERATION,
            name,
            sender.name(),
            PathTemplates.key(address),
            operation,
            null,
            Sender.CLIENT,
            ApiServers.none(channel),
            security.ofChannel(messages.withMember(operation, "security"), channel),
            all));
  }
}
