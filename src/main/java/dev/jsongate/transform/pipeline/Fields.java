package dev.jsongate.transform.pipeline;

import dev.jsongate.finding.Words;
import dev.jsongate.transform.TransformRules;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds an object in which no value takes the place of another. */
final class Fields {
  private final JsonValue place;
  private final Work work;
  private final Map<String, Member> members = new LinkedHashMap<>();

  Fields(JsonValue place, Work work) {
    this.place = place;
    this.work = work;
  }

  void add(Member member) {
    Member first = members.putIfAbsent(member.name(), member);
    if (first != null) {
      collide(member.name(), first, member, work);
    }
  }

  static void collide(String key, Member first, Member second, Work work) {
    work.report(
        work.at(
                TransformRules.KEY_COLLISION,
                second.key(),
                "two values would stand under the key " + Words.quote(key))
            .withHelp("rename or omit one in an earlier step")
            .withRelated(work.document().span(first.key()), "this is the other"));
  }

  JsonObject build() {
    return Trees.object(List.copyOf(members.values()), place);
  }
}
