package dev.jsongate.check.compat.api;

import static java.util.stream.Collectors.toSet;

import dev.jsongate.check.apispec.model.ApiValue;
import dev.jsongate.check.apispec.model.Sender;
import dev.jsongate.check.compat.contract.CompatRules;
import dev.jsongate.check.compat.contract.Conventions;
import dev.jsongate.check.compat.contract.Part;
import dev.jsongate.check.compat.contract.StructureChange;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.ObjectBuilder;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Change.Kind;
import dev.jsongate.finding.Comparison.Direction;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Words;
import dev.jsongate.source.Span;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A change outside the schemas. It is safe until it is said to break.
 *
 * @param breaks the directions in which it breaks; backward, existing clients stop working
 * @param example the call or message that only one of the versions allows
 * @param warning the rule that applies where it doesn't break
 * @param ownRule the rule that replaces any other
 */
record ApiChange(
    Part part,
    Kind kind,
    String message,
    Span at,
    @Nullable Span before,
    Set<Direction> breaks,
    String example,
    @Nullable Rule warning,
    @Nullable Rule ownRule) {
  private ApiChange(Part part, Kind kind, String message, Span at, @Nullable Span before) {
    this(part, kind, message, at, before, Set.of(), "", null, null);
  }

  static ApiChange added(Part part, String subject, ApiValue added) {
    return new ApiChange(part, Kind.ADDED, subject + " was added", added.entrySpan(), null);
  }

  /** The {@code container} is what held the removed thing, in the new version. */
  static ApiChange removed(Part part, String subject, ApiValue removed, ApiValue container) {
    return new ApiChange(
        part, Kind.REMOVED, subject + " was removed", container.span(), removed.entrySpan());
  }

  static ApiChange edited(Part part, Kind kind, String message, Versions<ApiValue> at) {
    return new ApiChange(part, kind, message, at.newer().span(), at.older().span());
  }

  /** The change of a member that holds a text, or null if it is the same in both versions. */
  static @Nullable ApiChange ofMember(
      Part part, String subject, Versions<ApiValue> holders, String key) {
    Versions<Optional<String>> texts =
        holders.map(
            holder -> Optional.ofNullable(holder.child(key)).map(at -> Values.text(at.value())));
    Versions<String> shown = texts.map(text -> text.map(Words::quote).orElse(""));
    String statement =
        shown.newer().isEmpty()
            ? " no longer has the " + key + " " + shown.older()
            : " now has the "
                + key
                + " "
                + shown.newer()
                + (shown.older().isEmpty() ? "" : " instead of " + shown.older());
    return texts.differ()
        ? edited(
            part, Kind.CHANGED, subject + statement, holders.map(holder -> holder.childOrSelf(key)))
        : null;
  }

  /** A change that allows less than before if it is {@code stricter}, and otherwise more. */
  static ApiChange restricted(Part part, boolean stricter, String message, Versions<ApiValue> at) {
    return edited(part, stricter ? Kind.TIGHTENED : Kind.LOOSENED, message, at);
  }

  /** Clients of the version that has the thing depend on it, whoever sends it. */
  ApiChange breakingItsUsers(String call) {
    return breaking(
        switch (kind) {
          case ADDED -> Set.of(Direction.FORWARD);
          case REMOVED -> Set.of(Direction.BACKWARD);
          default -> Set.of(Direction.BACKWARD, Direction.FORWARD);
        },
        call);
  }

  /**
   * The new version allows fewer messages if it is {@code stricter}, and otherwise more. A stricter
   * version rejects what existing clients send, and a looser version sends what they reject.
   */
  ApiChange breakingReceiver(Sender sender, boolean stricter, String call) {
    return breaking(
        sender == Sender.EITHER
            ? Set.of(Direction.BACKWARD, Direction.FORWARD)
            : Set.of(
                (sender == Sender.CLIENT) == stricter ? Direction.BACKWARD : Direction.FORWARD),
        call);
  }

  private ApiChange breaking(Set<Direction> directions, String call) {
    return new ApiChange(part, kind, message, at, before, directions, call, warning, ownRule);
  }

  ApiChange orWarning(Rule rule) {
    return new ApiChange(part, kind, message, at, before, breaks, example, rule, ownRule);
  }

  /** The rule of a ruling, if it has one, replaces that of any finding that the change gets. */
  ApiChange under(Conventions.@Nullable Ruling ruling) {
    return ruling == null
        ? this
        : new ApiChange(
            part,
            kind,
            message + ruling.remark(),
            at,
            before,
            breaks,
            example,
            warning,
            ruling.rule());
  }

  /** The change as it counts in a comparison in the given directions. */
  StructureChange in(Collection<Direction> directions, Scope scope) {
    boolean mayBeOld = scope.hasGap() && kind == Kind.ADDED;
    Set<Direction> broken =
        directions.stream()
            .filter(direction -> !mayBeOld && breaks.contains(direction))
            .collect(toSet());
    Rule usual = broken.isEmpty() ? warning : ruleOfBreak(scope);
    Rule rule = usual != null && ownRule != null && !scope.isUnused() ? ownRule : usual;
    JsonValue call =
        broken.isEmpty()
            ? null
            : new ObjectBuilder().put("operation", part.name()).put("call", example).build();
    return new StructureChange(
        part, kind, message, at, before, broken, rule, call, scope.exemption());
  }

  private Rule ruleOfBreak(Scope scope) {
    if (kind == Kind.REMOVED && part.role().isEmpty()) {
      return scope.isUnused() ? CompatRules.REMOVED_DEFINITION : CompatRules.REMOVED;
    }
    return scope.isUnused() ? CompatRules.BREAKING_DEFINITION : CompatRules.BREAKING;
  }
}
