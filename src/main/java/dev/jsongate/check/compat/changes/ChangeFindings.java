package dev.jsongate.check.compat.changes;

import static java.util.Objects.requireNonNull;

import dev.jsongate.check.compat.diff.Side;
import dev.jsongate.document.tree.JsonWriter;
import dev.jsongate.finding.Comparison;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Rule;
import dev.jsongate.finding.Words;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one finding of each change, however many places and pairs of files it shows in. */
public final class ChangeFindings {
  private static final int LONGEST_COUNTEREXAMPLE = 400;
  private static final int SAMPLE_OF_PLACES = 8;

  /**
   * How findings name a pair.
   *
   * @param remedies the ways to allow a break other than accepting it, each as an imperative
   */
  public record PairNames(String older, String newer, List<String> remedies) {}

  private record Use(PairNames pair, DetectedChange change, List<Site> open) {}

  private final Map<Object, List<Use>> byIdentity = new LinkedHashMap<>();

  public void add(PairNames pair, DetectedChange change) {
    List<Site> open = change.sites().stream().filter(Site::isOpen).toList();
    if (!open.isEmpty()) {
      byIdentity
          .computeIfAbsent(change.identity(), key -> new ArrayList<>())
          .add(new Use(pair, change, open));
    }
  }

  /** The findings, by the identity of their change. */
  public Map<Object, Finding> findings() {
    Map<Object, Finding> findings = new LinkedHashMap<>();
    byIdentity.forEach((identity, uses) -> findings.put(identity, finding(mostSerious(uses))));
    return findings;
  }

  /** A change may be an error at one place and only a warning at another. */
  private static List<Use> mostSerious(List<Use> uses) {
    Rule rule =
        uses.stream()
            .flatMap(use -> use.open().stream())
            .min(
                Comparator.comparing((Site site) -> requireNonNull(site.rule()).level().severity())
                    .thenComparing(site -> !site.isBreak()))
            .map(Site::rule)
            .orElseThrow();
    return uses.stream()
        .map(
            use ->
                new Use(
                    use.pair(),
                    use.change(),
                    use.open().stream().filter(site -> rule.equals(site.rule())).toList()))
        .filter(use -> !use.open().isEmpty())
        .toList();
  }

  private static Finding finding(List<Use> uses) {
    Use use = uses.get(0);
    Site site = use.open().get(0);
    DetectedChange change = use.change();
    Site.Evidence evidence = site.evidence();
    String help =
        Stream.of(site.detail(), counterexample(use.pair(), evidence), places(uses), remedy(uses))
            .filter(Objects::nonNull)
            .collect(Collectors.joining(" "));
    // The colon keeps a subject apart from those in OldBaselineKeys, which mean something else.
    String subject =
        Stream.of(
                evidence == null ? "" : Words.of(evidence.direction()),
                change.subject(),
                site.part().label())
            .filter(word -> !word.isEmpty())
            .collect(Collectors.joining(": "));
    Finding finding =
        requireNonNull(site.rule())
            .at(change.at(), DetectedChange.message(use.open()))
            .withPointer(site.pointer())
            .withSubject(subject.isEmpty() ? null : subject)
            .withHelp(help);
    Span before = change.before();
    return before == null ? finding : finding.withRelated(before, "the old version is here");
  }

  private static @Nullable String counterexample(PairNames pair, Site.@Nullable Evidence evidence) {
    if (evidence == null) {
      return null;
    }
    Side rejecting = evidence.rejecting();
    String document =
        Words.shorten(JsonWriter.compact(evidence.document()), LONGEST_COUNTEREXAMPLE);
    return rejecting == null
        ? "This worked with "
            + (evidence.direction() == Comparison.Direction.BACKWARD ? pair.older() : pair.newer())
            + ": "
            + document
            + "."
        : "%s accepts %s, which %s rejects."
            .formatted(
                rejecting.of(pair.newer(), pair.older()),
                document,
                rejecting.of(pair.older(), pair.newer()));
  }

  private static @Nullable String places(List<Use> uses) {
    List<String> places = placesOf(uses.get(0));
    List<String> sentences = new ArrayList<>();
    DetectedChange change = uses.get(0).change();
    if (!change.further().isEmpty()
        || (change.origin() != null && places.size() > SAMPLE_OF_PLACES)) {
      sentences.add(
          "The places that it affects include "
              + String.join(", ", places.subList(0, Math.min(places.size(), SAMPLE_OF_PLACES)))
              + ".");
    } else if (places.size() > 1) {
      sentences.add("It affects " + Words.fullSeries(places, "and") + ".");
    }
    List<String> others = uses.stream().map(use -> use.pair().newer()).distinct().skip(1).toList();
    if (!others.isEmpty()) {
      sentences.add("It also affects " + Words.series(others, "and") + ".");
    }
    return sentences.isEmpty() ? null : String.join(" ", sentences);
  }

  private static List<String> placesOf(Use use) {
    return use.open().stream().map(Site::place).distinct().toList();
  }

  private static List<String> placesToAccept(Use use) {
    DetectedChange change = use.change();
    List<String> places = change.further().isEmpty() ? placesOf(use) : change.further();
    return places.size() > 1 && change.origin() != null ? List.of(change.origin()) : places;
  }

  private static String remedy(List<Use> uses) {
    Use first = uses.get(0);
    boolean isBreak = first.open().get(0).isBreak();
    List<String> entries = new ArrayList<>();
    for (Use use : uses) {
      List<String> named = placesToAccept(use);
      boolean areListed = entries.isEmpty() && use.change().further().isEmpty();
      String which =
          named.size() == 1
              ? "the place " + named.get(0)
              : areListed ? "each of these places" : "the places " + Words.series(named, "and");
      entries.add(which + " of " + use.pair().newer());
    }
    List<String> remedies = new ArrayList<>(isBreak ? first.pair().remedies() : List.of());
    remedies.add(
        0,
        "add "
            + Words.series(entries.stream().distinct().toList(), "and")
            + " to <acceptedBreaks>");
    return "If the "
        + (isBreak ? "break" : "change")
        + " is intended, "
        + String.join("; or ", remedies);
  }
}
