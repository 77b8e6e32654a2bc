package dev.jsongate.schema.solver;

import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonType;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.model.StringFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a string for lengths, patterns and formats. What an automaton can't express is omitted from
 * it and tested on each candidate, so an empty automaton is still a proof.
 */
final class StringSolver {
  private static final int TRIES = 12;

  /** Strings like these tend to have no format, or only the wider of two. */
  private static final List<String> ODD =
      Stream.of(
              " ",
              "[%({]",
              "é",
              "^\\.\\./a$",
              "^é@example\\.com$",
              "^https://example\\.com/é$",
              "^\"a a\"@example\\.com$",
              "^\"a@a\"@example\\.com$",
              "^a@\\[192\\.0\\.2\\.1\\]$",
              "^2026-02-31",
              "^12:00:60")
          .toList();

  private final Formulas formulas;
  private final Budget budget;
  private final Evaluator evaluator;
  private final Languages languages;

  StringSolver(Formulas formulas, Budget budget, Evaluator evaluator) {
    this.formulas = formulas;
    this.budget = budget;
    this.evaluator = evaluator;
    this.languages = new Languages(formulas, budget);
  }

  Answer solve(List<Formula> atoms) {
    SizeRange lengths = SizeRange.of(atoms);
    if (lengths.isEmpty() || hasImpossibleFormat(atoms, lengths)) {
      return new Answer.Empty(atoms);
    }
    if (lengths.least() > Solver.LARGEST) {
      return Solver.tooLarge(JsonType.STRING, Solver.LARGEST);
    }
    JsonValue plain = plain(atoms, lengths);
    return plain != null ? new Answer.Witness(plain) : new Search(atoms, lengths).run();
  }

  /** Whether a wanted format is too short for the lengths, or implies an unwanted one. */
  private boolean hasImpossibleFormat(List<Formula> atoms, SizeRange lengths) {
    Predicate<StringFormat> isUnwanted =
        format -> atoms.contains(formulas.of(new Term.HasFormat(format)).not());
    return atoms.stream()
        .anyMatch(
            atom ->
                atom.isPositive()
                    && atom.term() instanceof Term.HasFormat has
                    && (lengths.least() > has.format().longest()
                        || has.format().wider().stream().anyMatch(isUnwanted)));
  }

  /**
   * Most cases are met by a format's example, or by a few letters that differ from the excluded
   * strings.
   */
  private @Nullable JsonValue plain(List<Formula> atoms, SizeRange lengths) {
    int excluded = 0;
    List<String> candidates = new ArrayList<>();
    for (Formula atom : atoms) {
      excluded += atom.term() instanceof Term.Among among ? among.values().size() : 0;
      if (atom.isPositive() && atom.term() instanceof Term.HasFormat has) {
        String example = has.format().example();
        candidates.add(example + "a".repeat((int) Math.max(0, lengths.least() - example.length())));
      }
    }
    for (int number : new int[] {0, 1, 2, excluded, excluded + 1}) {
      String word = number < 26 ? Character.toString('a' + number) : "a" + number;
      candidates.add("a".repeat((int) Math.max(0, lengths.least() - word.length())) + word);
    }
    return candidates.stream()
        .map(JsonString::of)
        .filter(candidate -> evaluator.holdAll(atoms, candidate))
        .findFirst()
        .orElse(null);
  }

  private final class Search {
    private final List<Formula> atoms;
    private final SizeRange lengths;
    private final List<Formula> regular = new ArrayList<>();
    private final List<Formula> likely = new ArrayList<>();
    private final List<String> untested = new ArrayList<>();
    private boolean exhausted;

    Search(List<Formula> atoms, SizeRange lengths) {
      this.atoms = atoms;
      this.lengths = lengths;
      atoms.forEach(this::read);
    }

    private void read(Formula atom) {
      if (atom.term() instanceof Term.Matches matches) {
        Formula language = languages.containing(matches.pattern().regex());
        if (Languages.isRegular(matches.pattern().regex())) {
          regular.add(language.signed(atom.isPositive()));
        } else {
          likely.add(language.signed(atom.isPositive()));
          untested.add(
              "the pattern "
                  + Words.shorten(matches.pattern().source(), 100)
                  + " has a back-reference or a lookbehind");
        }
      } else if (atom.term() instanceof Term.HasFormat has) {
        read(has.format(), atom.isPositive());
      }
    }

    private void read(StringFormat format, boolean wanted) {
      Formula shape = languages.containing("^(?:" + format.shape() + ")$");
      if (wanted || format.isAllShape()) {
        regular.add(shape.signed(wanted));
      }
      if (!format.isAllShape()) {
        likely.add(languages.containing("^(?:" + format.typical() + ")$").signed(wanted));
        untested.add("the format " + format.label() + " can only be tested, not reasoned about");
      }
    }

    Answer run() {
      if (!untested.isEmpty()
          && new StringSearch(languages, budget, formulas.and(regular)).shortest(lengths) == null) {
        return new Answer.Empty(atoms);
      }
      List<Formula> hints = new ArrayList<>(List.of(formulas.and(likely)));
      if (!untested.isEmpty()) {
        ODD.forEach(odd -> hints.add(languages.containing(odd)));
        hints.add(formulas.always());
      }
      for (Formula hint : hints) {
        JsonValue found = within(hint);
        if (found != null) {
          return new Answer.Witness(found);
        }
      }
      return exhausted ? new Answer.Empty(atoms) : new Answer.Unknown(untested.get(0));
    }

    /**
     * Tries the shortest strings in turn. An excluded string enters the automaton only once it has
     * come up.
     */
    private @Nullable JsonValue within(Formula hint) {
      Formula language = formulas.and(formulas.and(regular), hint);
      for (int failed = 0; failed < TRIES; ) {
        budget.step();
        String shortest = new StringSearch(languages, budget, language).shortest(lengths);
        exhausted = shortest == null;
        JsonString candidate = shortest == null ? null : JsonString.of(shortest);
        if (candidate == null || evaluator.holdAll(atoms, candidate)) {
          return candidate;
        }
        List<String> excluded = excludedWith(candidate);
        failed += excluded.isEmpty() ? 1 : 0;
        language =
            formulas.and(
                language,
                formulas
                    .or(
                        (excluded.isEmpty() ? List.of(candidate.value()) : excluded)
                            .stream().map(languages::exactly).toList())
                    .not());
      }
      if (untested.isEmpty()) {
        untested.add("a pattern's automaton and its matcher disagree");
      }
      return null;
    }

    private List<String> excludedWith(JsonString candidate) {
      return atoms.stream()
          .map(Formula::term)
          .filter(
              term ->
                  term instanceof Term.Among among
                      && among.values().containsKey(Values.key(candidate)))
          .flatMap(term -> ((Term.Among) term).values().values().stream())
          .map(value -> ((JsonString) value).value())
          .toList();
    }
  }
}
