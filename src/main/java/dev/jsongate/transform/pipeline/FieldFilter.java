package dev.jsongate.transform.pipeline;

import static java.util.Objects.requireNonNull;

import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import java.util.List;

/**
 * Keeps or drops the listed fields of each record. Those that are picked come in the order of the
 * list.
 */
record FieldFilter(Keys fields, boolean picks) implements Rewrite {
  @Override
  public Reach reach() {
    return Reach.RECORDS;
  }

  @Override
  public JsonValue apply(JsonValue value, Work work) {
    return Trees.eachRecord(
        value, record -> Trees.object(picks ? picked(record) : others(record), record));
  }

  private List<Member> picked(JsonObject record) {
    return fields.names().stream()
        .filter(name -> record.has(name) && fields.meet(name))
        .map(name -> requireNonNull(record.member(name)))
        .toList();
  }

  private List<Member> others(JsonObject record) {
    return record.distinctMembers().stream().filter(member -> !fields.meet(member.name())).toList();
  }
}
