package dev.jsongate.check.compat.diff;

import static java.util.Objects.requireNonNull;

import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Values;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Links the constraints of one node: each constraint of either version is in exactly one link. */
final class NodeComparer {
  /** Constraints that may correspond to each other. */
  private record Topic(Keyword keyword, String key) {}

  /** The constraints of one topic in both versions. */
  private record Group(List<Constraint> older, List<Constraint> newer) {}

  private final SchemaDiff diff;
  private final DiffNode node;
  private final Conjunction older;
  private final Conjunction newer;

  /** For the owners of the old version, those of the new one; and the reverse. */
  private final Map<Subschema, Subschema> newOwners = new HashMap<>();

  private final Map<Subschema, Subschema> oldOwners = new HashMap<>();

  NodeComparer(SchemaDiff diff, DiffNode node, Conjunction older, Conjunction newer) {
    this.diff = diff;
    this.node = node;
    this.older = older;
    this.newer = newer;
    OwnerPairing.of(older, newer, diff.equivalence())
        .forEach(
            (oldOwner, newOwner) -> {
              newOwners.put(oldOwner, newOwner);
              oldOwners.put(newOwner, oldOwner);
            });
  }

  /** The keyword that stands for all that replace each other, or that work only together. */
  static Keyword topicOf(Keyword keyword) {
    return switch (keyword) {
      case CONST -> Keyword.ENUM;
      case EXCLUSIVE_MINIMUM -> Keyword.MINIMUM;
      case EXCLUSIVE_MAXIMUM -> Keyword.MAXIMUM;
      case ONE_OF -> Keyword.ANY_OF;
      case THEN, ELSE -> Keyword.IF;
      case MIN_CONTAINS, MAX_CONTAINS -> Keyword.CONTAINS;
      default -> keyword;
    };
  }

  void compare() {
    Map<Topic, Group> groups = new LinkedHashMap<>();
    newer.constraints().forEach(constraint -> groupOf(constraint, groups).newer().add(constraint));
    older.constraints().forEach(constraint -> groupOf(constraint, groups).older().add(constraint));
    groups.forEach(
        (topic, group) -> {
          if (topic.keyword() == Keyword.PROPERTIES) {
            link(group.older(), group.newer());
          } else {
            linkByOwner(topic.keyword(), group);
          }
        });
    Renames.find(node.edits, diff.equivalence());
  }

  private static Group groupOf(Constraint constraint, Map<Topic, Group> groups) {
    Keyword keyword = topicOf(constraint.keyword());
    return groups.computeIfAbsent(
        new Topic(keyword, keyword == Keyword.ANY_OF ? "" : constraint.key()),
        topic -> new Group(new ArrayList<>(1), new ArrayList<>(1)));
  }

  private void linkByOwner(Keyword topic, Group group) {
    boolean isAssertion = topic.holds() == Keyword.Holds.ASSERTION;
    Group open = isAssertion ? withoutSame(group) : group;
    List<List<Constraint>> olds = units(open.older());
    List<List<Constraint>> news = units(open.newer());
    List<List<Constraint>> left = new ArrayList<>();
    for (List<Constraint> unit : olds) {
      Subschema partner = newOwners.get(unit.get(0).owner());
      List<Constraint> other =
          news.stream()
              .filter(each -> each.get(0).owner().equals(partner))
              .findFirst()
              .orElse(null);
      if (other == null) {
        left.add(unit);
      } else {
        news.remove(other);
        linkUnits(topic, unit, other);
      }
    }
    if (left.size() == 1 && news.size() == 1) {
      linkUnits(topic, left.get(0), news.get(0));
    } else {
      left.forEach(unit -> link(unit, List.of()));
      news.forEach(unit -> link(List.of(), unit));
    }
  }

  /** Links the assertions that both versions have, and returns the others. */
  private Group withoutSame(Group group) {
    Set<String> same =
        group.older().stream().map(NodeComparer::meaning).collect(Collectors.toSet());
    same.retainAll(group.newer().stream().map(NodeComparer::meaning).collect(Collectors.toSet()));
    if (same.isEmpty()) {
      return group;
    }
    Map<Boolean, List<Constraint>> olds = split(group.older(), same);
    Map<Boolean, List<Constraint>> news = split(group.newer(), same);
    node.links.add(
        new Link.Same(olds.getOrDefault(true, List.of()), news.getOrDefault(true, List.of())));
    return new Group(olds.getOrDefault(false, List.of()), news.getOrDefault(false, List.of()));
  }

  private static Map<Boolean, List<Constraint>> split(List<Constraint> all, Set<String> meanings) {
    return all.stream().collect(Collectors.partitioningBy(one -> meanings.contains(meaning(one))));
  }

  /** A text that two assertions share if they differ at most in the order of their values. */
  private static String meaning(Constraint constraint) {
    Clause clause = constraint.clause();
    return switch (clause.keyword()) {
      case TYPE -> new TreeSet<>(clause.names()).toString();
      case ENUM, CONST ->
          new TreeSet<>(clause.allowed().stream().map(Values::key).toList()).toString();
      default -> clause.keyword() + Values.key(constraint.value());
    };
  }

  /** Splits the constraints of a topic into those that are added or removed together. */
  @SuppressWarnings("ReferenceEquality") // Comparing clauses would compare all their children.
  private static List<List<Constraint>> units(List<Constraint> constraints) {
    List<List<Constraint>> units = new ArrayList<>();
    Constraint last = null;
    for (Constraint constraint : constraints) {
      Keyword topic = topicOf(constraint.keyword());
      boolean continues =
          last != null
              && last.owner().equals(constraint.owner())
              && (topic == Keyword.IF
                  || topic == Keyword.CONTAINS
                  || last.clause() == constraint.clause());
      if (!continues) {
        units.add(new ArrayList<>());
      }
      units.get(units.size() - 1).add(constraint);
      last = constraint;
    }
    return units;
  }

  private void linkUnits(Keyword topic, List<Constraint> olds, List<Constraint> news) {
    if (topic == Keyword.ANY_OF) {
      linkAlternatives(olds, news);
    } else if (topic == Keyword.IF || topic == Keyword.CONTAINS) {
      Set<Keyword> keywords = new TreeSet<>();
      olds.forEach(constraint -> keywords.add(constraint.keyword()));
      news.forEach(constraint -> keywords.add(constraint.keyword()));
      for (Keyword keyword : keywords) {
        linkWithin(olds.get(0), only(olds, keyword), news.get(0), only(news, keyword));
      }
    } else {
      link(olds, news);
    }
  }

  private static List<Constraint> only(List<Constraint> constraints, Keyword keyword) {
    return constraints.stream().filter(constraint -> constraint.keyword() == keyword).toList();
  }

  private void linkAlternatives(List<Constraint> olds, List<Constraint> news) {
    Constraint oldChoice = olds.get(0);
    Constraint newChoice = news.get(0);
    List<Subschema> oldOptions = oldChoice.clause().schemas();
    List<Subschema> newOptions = newChoice.clause().schemas();
    int[] partners = SubschemaPairing.of(oldOptions, newOptions, diff.equivalence());
    boolean[] oldContested = Choices.contested(oldOptions);
    boolean[] newContested = Choices.contested(newOptions);
    Set<Integer> paired = new HashSet<>();
    for (int i = 0; i < partners.length; i++) {
      int j = partners[i];
      if (j == SubschemaPairing.NONE) {
        linkWithin(oldChoice, List.of(olds.get(i)), newChoice, List.of());
      } else {
        paired.add(j);
        nest(List.of(olds.get(i)), List.of(news.get(j)), oldContested[i] || newContested[j]);
      }
    }
    for (int j = 0; j < newOptions.size(); j++) {
      if (!paired.contains(j)) {
        linkWithin(oldChoice, List.of(), newChoice, List.of(news.get(j)));
      }
    }
    List<Constraint> oldExclusion = olds.subList(oldOptions.size(), olds.size());
    List<Constraint> newExclusion = news.subList(newOptions.size(), news.size());
    if (oldChoice.keyword() == newChoice.keyword()) {
      node.links.add(new Link.Same(oldExclusion, newExclusion));
    } else {
      linkWithin(oldChoice, oldExclusion, newChoice, newExclusion);
    }
  }

  /** Links constraints that belong to two keywords which are known to correspond. */
  private void linkWithin(
      Constraint oldHead, List<Constraint> olds, Constraint newHead, List<Constraint> news) {
    if (!linkUnedited(olds, news)) {
      Function<Side, Span> gap = side -> containerOf(side.of(oldHead, newHead));
      Edit edit = diff.edit(node, Edit.Type.CONSTRAINT, first(olds), first(news), gap);
      node.links.add(new Link.Edited(olds, news, edit, into(oldHead, news), into(newHead, olds)));
    }
  }

  private static Span containerOf(Constraint head) {
    return head.keyword().isChoice() ? head.owner().span(head.clause()) : head.owner().span();
  }

  private static List<Link.Placement> into(Constraint head, List<Constraint> constraints) {
    return constraints.stream()
        .map(
            moved ->
                head.keyword().isChoice()
                    ? new Constraint(head.owner(), head.clause(), moved.key(), moved.child())
                    : moved)
        .map(moved -> new Link.Placement(head.owner(), moved))
        .toList();
  }

  private void link(List<Constraint> olds, List<Constraint> news) {
    if (!linkUnedited(olds, news)) {
      Function<Side, Span> gap = side -> gap(side, side.of(news, olds).get(0));
      Edit edit = diff.edit(node, Edit.Type.CONSTRAINT, whole(olds), whole(news), gap);
      node.links.add(
          new Link.Edited(
              olds, news, edit, place(Side.OLD, olds, news), place(Side.NEW, news, olds)));
    }
  }

  /** Links the constraints if both versions have them, with subschemas or with equal values. */
  private boolean linkUnedited(List<Constraint> olds, List<Constraint> news) {
    if (olds.isEmpty() || news.isEmpty()) {
      return false;
    }
    Constraint before = olds.get(0);
    Constraint after = news.get(0);
    if (before.child() == null) {
      return meaning(before).equals(meaning(after)) && node.links.add(new Link.Same(olds, news));
    }
    boolean opensOrCloses =
        after.keyword().holds() == Keyword.Holds.ONE
            && after.keyword().appliesTo() != null
            && before.schema().isFalse() != after.schema().isFalse();
    if (!opensOrCloses) {
      nest(olds, news, false);
    }
    return !opensOrCloses;
  }

  private void nest(List<Constraint> olds, List<Constraint> news, boolean isContested) {
    DiffNode child = diff.child(node, children(olds), children(news));
    node.links.add(new Link.Nested(olds, news, child, isContested));
  }

  private static List<Subschema> children(List<Constraint> constraints) {
    return constraints.stream().map(Constraint::schema).distinct().toList();
  }

  private static @Nullable Constraint first(List<Constraint> constraints) {
    return constraints.isEmpty() ? null : constraints.get(0);
  }

  /** The constraint that stands for a unit in its edit. */
  private static @Nullable Constraint whole(List<Constraint> unit) {
    Constraint head = first(unit);
    if (head != null && head.keyword().isChoice()) {
      return new Constraint(head.owner(), head.clause(), Edit.WHOLE_CHOICE, null);
    }
    return unit.stream().filter(each -> each.child() != null).findFirst().orElse(head);
  }

  /** Where a version would have a constraint that only the other version has. */
  private Span gap(Side side, Constraint missing) {
    Subschema host = hostIn(side, missing);
    Clause clause = host.clause(missing.keyword());
    if (clause != null
        && clause.keyword() == Keyword.PROPERTIES
        && clause.value() instanceof JsonObject written
        && written.has(missing.key())) {
      return host.span(hidingMark(requireNonNull(written.member(missing.key()))));
    }
    if (clause == null && !side.of(oldOwners, newOwners).containsKey(missing.owner())) {
      clause = host.clause(Keyword.ALL_OF);
    }
    return clause == null ? host.span() : host.span(clause);
  }

  /** The key that hides a written property from an API's message, or else the property's name. */
  private static JsonValue hidingMark(Member property) {
    return Stream.of("readOnly", "writeOnly")
        .map(mark -> property.value() instanceof JsonObject own ? own.member(mark) : null)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(property)
        .key();
  }

  private Subschema hostIn(Side side, Constraint foreign) {
    Subschema partner = side.of(oldOwners, newOwners).get(foreign.owner());
    return partner != null ? partner : side.of(older, newer).parts().get(0);
  }

  /** Where the other version's constraints go in one version, in place of its own. */
  private List<Link.Placement> place(Side side, List<Constraint> own, List<Constraint> foreign) {
    if (foreign.isEmpty()) {
      return List.of();
    }
    Constraint head = foreign.get(0);
    Keyword keyword = head.keyword();
    Subschema host = own.isEmpty() ? hostIn(side, head) : own.get(0).owner();
    boolean isIndependent =
        keyword.holds() == Keyword.Holds.ASSERTION
            || keyword.appliesTo() == null
            || keyword == Keyword.CONTAINS
            || keyword == Keyword.PROPERTY_NAMES;
    if (isIndependent) {
      // It could collide with the same keyword in an owner, so it gets a subschema of its own.
      Subschema alone = SchemaBuilder.emptyAt(head.owner());
      return foreign.stream().map(each -> new Link.Placement(alone, each)).toList();
    }
    List<Subschema> hosts = new ArrayList<>(List.of(host));
    if (keyword == Keyword.PROPERTIES) {
      hosts.addAll(side.of(older, newer).ownersOf(Keyword.ADDITIONAL_PROPERTIES));
      head = head.withChild(SchemaBuilder.allOf(children(foreign)));
    }
    Constraint placed = head;
    return hosts.stream().distinct().map(each -> new Link.Placement(each, placed)).toList();
  }
}
