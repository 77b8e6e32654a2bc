package dev.jsongate.transform.diff;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Related;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Words;
import dev.jsongate.transform.TransformRules;
import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonNull;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import dev.jsongate.tree.Pointers;
import dev.jsongate.tree.Values;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/** Compares two documents by value. Each difference is a finding, and a step of the patch. */
public final class ValueDiff {
  private final Pairing pairing;
  private final Consumer<Finding> findings;
  private final Patch patch = new Patch();

  /** The items of arrays are paired by the first of the {@code arrayKeys} that all of them have. */
  public ValueDiff(List<String> arrayKeys, Consumer<Finding> findings) {
    this.pairing = new Pairing(arrayKeys, findings);
    this.findings = findings;
  }

  public Patch patch() {
    return patch;
  }

  public boolean hasPairedBy(String key) {
    return pairing.hasUsed(key);
  }

  public void compare(DiffSide from, DiffSide to) {
    if (from.isIgnored() || to.isIgnored()) {
      return;
    }
    if (from.value() instanceof JsonObject older && to.value() instanceof JsonObject newer) {
      compareMembers(from, older, to, newer);
    } else if (from.value() instanceof JsonArray && to.value() instanceof JsonArray) {
      compareItems(from, to);
    } else if (!Values.same(from.value(), to.value())) {
      changed(from, to);
      patch.replace(from.pointer(), to.value());
    }
  }

  private void compareMembers(DiffSide from, JsonObject older, DiffSide to, JsonObject newer) {
    for (Member member : older.distinctMembers()) {
      Member partner = newer.member(member.name());
      if (partner != null) {
        compare(from.at(member), to.at(partner));
      } else if (!from.at(member).isIgnored()) {
        remove(from.at(member), to);
      }
    }
    for (Member member : newer.distinctMembers()) {
      if (!older.has(member.name()) && !to.at(member).isIgnored()) {
        add(to.at(member), from, Pointers.child(from.pointer(), member.name()));
      }
    }
  }

  /**
   * Items are changed where they were, then removed from the back, and then put in their new order
   * from the front.
   */
  private void compareItems(DiffSide from, DiffSide to) {
    int[] partners = pairing.of(from, to);
    BitSet paired = new BitSet();
    for (int i = 0; i < partners.length; i++) {
      if (partners[i] != Pairing.NEW) {
        paired.set(partners[i]);
        compare(from.at(partners[i]), to.at(i));
      }
    }
    BitSet remaining = (BitSet) paired.clone();
    for (int i = paired.previousClearBit(from.items().size() - 1);
        i >= 0;
        i = paired.previousClearBit(i - 1)) {
      if (from.at(i).isIgnored()) {
        remaining.set(i);
      } else {
        remove(from.at(i), to);
      }
    }
    arrange(from, to, partners, remaining);
  }

  /**
   * The old items that are still {@code waiting} stand after those that are placed, in their old
   * order.
   */
  private void arrange(DiffSide from, DiffSide to, int[] partners, BitSet waiting) {
    int placed = 0;
    int first = waiting.nextSetBit(0);
    for (int i = 0; i < partners.length; i++) {
      if (partners[i] != Pairing.NEW) {
        if (partners[i] != first) {
          int ahead = waiting.get(first, partners[i]).cardinality();
          patch.move(
              Pointers.child(from.pointer(), placed + ahead),
              Pointers.child(from.pointer(), placed));
        }
        waiting.clear(partners[i]);
        first = waiting.nextSetBit(first);
        placed++;
      } else if (!to.at(i).isIgnored()) {
        add(to.at(i), from, Pointers.child(from.pointer(), placed++));
      }
    }
  }

  private void changed(DiffSide from, DiffSide to) {
    String older = Values.show(from.value());
    String newer = Values.show(to.value());
    boolean retyped = from.value().type() != to.value().type();
    String change =
        retyped
            ? " changed its type, from " + typed(from.value()) + " to " + typed(to.value())
            : " changed from " + older + " to " + newer;
    Finding finding = report(retyped ? TransformRules.RETYPED : TransformRules.CHANGED, to, change);
    findings.accept(
        quoting(quoting(finding, from), to)
            .withRelated(List.of(new Related(from.span(), "it was here", true))));
  }

  /** A container is shown by its type, which is no secret. */
  private static Finding quoting(Finding finding, DiffSide side) {
    return Values.isContainer(side.value()) ? finding : finding.quoting(Values.show(side.value()));
  }

  private static String typed(JsonValue value) {
    return Values.isContainer(value) || value instanceof JsonNull
        ? value.type().phrase()
        : "the " + Words.of(value.type()) + " " + Values.show(value);
  }

  private void add(DiffSide added, DiffSide oldParent, String path) {
    String shown = Values.show(added.value());
    findings.accept(
        quoting(report(TransformRules.ADDED, added, " was added: " + shown), added)
            .withRelated(oldParent.span(), "it was not in this"));
    patch.add(path, added.value());
  }

  private void remove(DiffSide removed, DiffSide newParent) {
    String shown = Values.show(removed.value());
    findings.accept(
        quoting(report(TransformRules.REMOVED, removed, " was removed: " + shown), removed)
            .withRelated(newParent.span(), "it is no longer in this"));
    patch.remove(removed.pointer());
  }

  private static Finding report(Rule rule, DiffSide side, String predicate) {
    return rule.at(side.span(), Pointers.show(side.pointer()) + predicate)
        .withPointer(side.pointer());
  }
}
