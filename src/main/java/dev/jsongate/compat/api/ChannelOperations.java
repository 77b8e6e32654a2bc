package dev.jsongate.compat.api;

import dev.jsongate.apispec.model.ApiMessage;
import dev.jsongate.apispec.model.ApiOperation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Groups the operations of AsyncAPI as clients see them: all that one side sends to one address is
 * one operation, however the description divides and names it.
 */
final class ChannelOperations {
  private ChannelOperations() {}

  /** The operations, with those of one channel and direction as one. Others are unchanged. */
  static Versions<List<ApiOperation>> merged(Versions<List<ApiOperation>> declared) {
    Versions<List<ApiOperation>> merged = declared.map(ChannelOperations::merge);
    return new Versions<>(withDirections(merged.older(), merged.newer()), merged.newer());
  }

  private static List<ApiOperation> merge(List<ApiOperation> operations) {
    List<ApiOperation> merged = new ArrayList<>();
    Map<String, Integer> positions = new HashMap<>();
    for (ApiOperation operation : operations) {
      Integer first =
          operation.usesChannel() ? positions.putIfAbsent(operation.key(), merged.size()) : null;
      if (first == null) {
        merged.add(operation);
      } else {
        merged.set(first, withMessagesOf(operation, merged.get(first)));
      }
    }
    return merged;
  }

  private static ApiOperation withMessagesOf(ApiOperation other, ApiOperation operation) {
    Map<String, ApiMessage> messages = new LinkedHashMap<>();
    Stream.concat(operation.messages().stream(), other.messages().stream())
        .forEach(
            message ->
                messages.putIfAbsent(message.role() + " " + message.at().reference(), message));
    return operation.with(operation.action(), List.copyOf(messages.values()));
  }

  /** A channel that had no operation is compared with the first operation that it now has. */
  private static List<ApiOperation> withDirections(
      List<ApiOperation> older, List<ApiOperation> newer) {
    return older.stream()
        .map(
            channel ->
                channel.type() != ApiOperation.Type.CHANNEL
                    ? channel
                    : newer.stream()
                        .filter(
                            operation ->
                                operation.usesChannel()
                                    && operation.address().equals(channel.address()))
                        .findFirst()
                        .map(operation -> channel.with(operation.action(), channel.messages()))
                        .orElse(channel))
        .toList();
  }
}
