package dev.jsongate.document.parse.yaml;

import dev.jsongate.document.parse.common.SyntaxRule;
import dev.jsongate.document.parse.yaml.YamlNode.Scalar;
import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonNull;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.document.tree.YamlDetails.Unmerged;
import dev.jsongate.finding.FindingException;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the merge keys of one mapping. Its own members win, then those of the earlier source.
 */
final class MergeKeys {
  private static final String KEY = "<<";

  private final Source source;
  private final String pointer;
  private final Map<String, Span> aliases;
  private final List<Unmerged> unmerged;
  private final List<Member> keys = new ArrayList<>();
  private final List<MergeSource> sources = new ArrayList<>();

  /** A mapping to merge, and the alias that refers to it unless it is written in place. */
  private record MergeSource(JsonObject mapping, String pointer, @Nullable Span alias) {}

  /** The merge adds to the document's {@code aliases} and {@code unmerged}. */
  MergeKeys(Source source, String pointer, Map<String, Span> aliases, List<Unmerged> unmerged) {
    this.source = source;
    this.pointer = pointer;
    this.aliases = aliases;
    this.unmerged = unmerged;
  }

  /**
   * Whether the key is the merge key {@code <<}. With a value such as {@code !include base.yaml},
   * only the file's own program knows what to merge, so the member stays as it is.
   */
  static boolean merges(YamlNode key, YamlNode value) {
    return isKey(key) && !(value instanceof Scalar tagged && tagged.properties().tag() != null);
  }

  static boolean isKey(YamlNode key) {
    return key instanceof Scalar scalar
        && scalar.text().equals(KEY)
        && scalar.isPlain()
        && !(YamlTags.STANDARD + "str").equals(scalar.properties().tag());
  }

  void add(Member member, @Nullable Span alias) {
    keys.add(member.with(JsonNull.MADE));
    String at = Pointers.child(pointer, KEY);
    if (!(member.value() instanceof JsonArray list)) {
      addSource(member.value(), at, alias);
      return;
    }
    for (int i = 0; i < list.items().size(); i++) {
      String item = Pointers.child(at, i);
      addSource(list.items().get(i), item, alias != null ? alias : aliases.get(item));
    }
  }

  private void addSource(JsonValue value, String at, @Nullable Span alias) {
    if (!(value instanceof JsonObject mapping)) {
      throw new FindingException(
          SyntaxRule.YAML.at(
              alias != null ? alias : source.span(value.start(), value.end()),
              "<< can only merge mappings, not " + value.type().phrase(),
              "if << is meant as an ordinary key, put it in quotes"));
    }
    sources.add(new MergeSource(mapping, at, alias));
  }

  void mergeInto(List<Member> members) {
    if (keys.size() > 1) {
      unmerged.add(new Unmerged(pointer, JsonObject.of(keys)));
    }
    Set<String> names = new HashSet<>();
    members.forEach(member -> names.add(member.name()));
    for (MergeSource from : sources) {
      if (from.alias() == null) {
        keepIfDuplicates(from.mapping(), from.pointer());
      }
      for (Member member : from.mapping().members()) {
        if (from.mapping().isVisible(member) && names.add(member.name())) {
          members.add(member);
          if (from.alias() != null) {
            aliases.put(Pointers.child(pointer, member.name()), from.alias());
          }
        } else if (from.alias() == null) {
          keepOverridden(member.value(), Pointers.child(from.pointer(), member.name()));
        }
      }
    }
  }

  /** An overridden value is not part of the tree, so the linter would not see its keys. */
  private void keepOverridden(JsonValue value, String at) {
    if (aliases.containsKey(at)) {
      return;
    }
    if (value instanceof JsonObject object) {
      keepIfDuplicates(object, at);
      for (Member member : object.members()) {
        keepOverridden(member.value(), Pointers.child(at, member.name()));
      }
    } else if (value instanceof JsonArray array) {
      for (int i = 0; i < array.items().size(); i++) {
        keepOverridden(array.items().get(i), Pointers.child(at, i));
      }
    }
  }

  private void keepIfDuplicates(JsonObject mapping, String at) {
    if (mapping.hasDuplicates()) {
      unmerged.add(new Unmerged(at, mapping));
    }
  }
}
