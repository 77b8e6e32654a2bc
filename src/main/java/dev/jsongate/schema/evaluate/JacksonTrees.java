package dev.jsongate.schema.evaluate;

import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonBoolean;
import dev.jsongate.tree.JsonNumber;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Our values as the trees that networknt reads. Equal numbers become equal nodes, with every digit.
 */
final class JacksonTrees {
  static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private static final int DIGITS_OF_A_LONG = 18;

  private JacksonTrees() {}

  static JsonNode of(JsonValue value) {
    if (value instanceof JsonString string) {
      return NODES.stringNode(string.value());
    }
    if (value instanceof JsonObject object) {
      ObjectNode node = NODES.objectNode();
      for (Member member : object.members()) {
        node.set(member.name(), of(member.value()));
      }
      return node;
    }
    if (value instanceof JsonArray array) {
      ArrayNode node = NODES.arrayNode(array.items().size());
      for (JsonValue item : array.items()) {
        node.add(of(item));
      }
      return node;
    }
    if (value instanceof JsonNumber number) {
      return number(number);
    }
    return value instanceof JsonBoolean flag ? NODES.booleanNode(flag.value()) : NODES.nullNode();
  }

  private static JsonNode number(JsonNumber number) {
    if (!number.isFinite()) {
      return NODES.numberNode(Double.parseDouble(number.text()));
    }
    if (number.isPlainInteger() && number.text().length() <= DIGITS_OF_A_LONG) {
      return NODES.numberNode(Long.parseLong(number.text()));
    }
    return number.isInteger()
        ? NODES.numberNode(number.decimal().toBigInteger())
        : NODES.numberNode(number.decimal());
  }
}
