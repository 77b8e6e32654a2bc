package dev.jsongate.check.compat.api;

import dev.jsongate.check.apispec.model.ApiContent;
import dev.jsongate.check.apispec.model.ApiMessage;
import dev.jsongate.check.apispec.model.ApiMessage.Role;
import dev.jsongate.check.apispec.model.ApiOperation;
import dev.jsongate.check.apispec.model.ApiValue;
import dev.jsongate.check.compat.contract.Part;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.document.tree.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pairs the messages of an operation in two versions, and compares each pair. */
record MessageComparer(ApiDifferences differences) {

  private void compareResponses(
      Versions<ApiOperation> operations, Versions<List<ApiMessage>> responses) {
    ApiValue older = operations.older().at();
    boolean hasGap =
        differences.flawsIn(older.file(), Pointers.step(older.value(), "responses")) > 0;
    differences.within(
        hasGap ? differences.scope().withGap() : differences.scope(),
        new ResponseComparer(operations.newer(), responses, this, differences)::compare);
  }

  void compareAll(Versions<ApiOperation> operations) {
    for (Role role : Role.values()) {
      Versions<List<ApiMessage>> messages = operations.map(operation -> operation.messages(role));
      ApiOperation operation = operations.newer();
      switch (role) {
        case REQUEST, ADDRESS ->
            new StepwisePairing<>(messages)
                .inOrder()
                .pairs()
                .forEach(pair -> compare(operation, pair));
        case RESPONSE -> compareResponses(operations, messages);
        case MESSAGE, REPLY -> compareAlternatives(operation, messages);
        case REPLY_ADDRESS ->
            new StepwisePairing<>(messages)
                .by(ApiMessage::name)
                .inOrder()
                .pairs()
                .forEach(pair -> compareReplyAddress(operation, pair));
      }
    }
  }

  private void compare(ApiOperation operation, Versions<ApiMessage> messages) {
    compare(new MessageParts(operation.name(), messages.newer()), messages);
  }

  void compare(MessageParts parts, Versions<ApiMessage> messages) {
    differences.within(
        differences.scope().inside(messages.older().at()), () -> compareParts(parts, messages));
  }

  private void compareParts(MessageParts parts, Versions<ApiMessage> messages) {
    if (!parts.isHttp()) {
      new BindingComparer(differences).compareKeys(parts, messages.map(ApiMessage::at));
    }
    new ParameterComparer(parts, differences).compareAll(messages);
    new BodyComparer(parts, differences).compare(messages.map(ApiMessage::body));
    differences.compareNames(
        parts.whole(),
        "the correlation ID",
        messages.older().correlationId(),
        messages.newer().correlationId());
    ApiContent oldHeaders = messages.older().headers();
    ApiContent newHeaders = messages.newer().headers();
    if (oldHeaders != null && newHeaders != null) {
      differences.compareSchemas(
          parts.headers(),
          parts.sender(),
          new Versions<>(oldHeaders, newHeaders).map(ApiContent::schema));
    }
  }

  /** Any one of the messages may be sent. Their names are not sent, so they only help to pair. */
  private void compareAlternatives(ApiOperation operation, Versions<List<ApiMessage>> messages) {
    StepwisePairing<ApiMessage> pairing =
        new StepwisePairing<>(messages)
            .by(message -> message.name() + payloadOf(message))
            .by(MessageComparer::payloadOf)
            .by(message -> message.name() + " " + typeOf(message))
            .by(ApiMessage::name)
            .byPosition();
    pairing.pairs().forEach(pair -> compare(operation, pair));
    for (ApiMessage removed : pairing.removed()) {
      MessageParts parts = new MessageParts(operation.name(), removed);
      ApiChange change =
          ApiChange.removed(
              parts.whole(),
              parts.subject(),
              removed.at(),
              operation.at().childOrSelf("messages", "message"));
      differences.addRemoval(
          messages.newer().isEmpty()
              ? change.breakingItsUsers(parts.subject())
              : change
                  .breakingReceiver(parts.sender(), true, parts.subject())
                  .orWarning(ApiCompatRules.REMOVED_MESSAGE),
          removed.at());
    }
    for (ApiMessage added : pairing.added()) {
      MessageParts parts = new MessageParts(operation.name(), added);
      ApiChange change = ApiChange.added(parts.whole(), parts.subject(), added.at());
      differences.add(
          messages.older().isEmpty()
              ? change.breakingItsUsers(parts.subject())
              : change.breakingReceiver(parts.sender(), false, parts.subject()));
    }
  }

  private static String payloadOf(ApiMessage message) {
    return Values.key(message.at().childOrSelf("payload").value());
  }

  private static @Nullable String typeOf(ApiMessage message) {
    return message.at().childOrSelf("payload").string("type");
  }

  private void compareReplyAddress(ApiOperation operation, Versions<ApiMessage> addresses) {
    differences.compareNames(
        new Part(operation.name(), "reply address"),
        "the reply address",
        addresses.map(ApiMessage::name),
        addresses.map(ApiMessage::at));
  }
}
