package dev.jsongate.report.secret;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A sample is a file's name and its text, with ⏎ for a line break and «» around what is hidden. */
class MarkedSecretsTest {
  private static final Pattern MARKED = Pattern.compile("«(.*?)»");

  /** They share a test, since PIT would start one for each sample and each mutant. */
  private static List<String> samples() throws IOException {
    try (InputStream in = MarkedSecretsTest.class.getResourceAsStream("/masking/marked.txt")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .toList();
    }
  }

  @Test
  void hidesExactlyTheMarkedText() throws IOException {
    samples().forEach(sample -> assertHidden(sample, Set.of()));
  }

  @Test
  void hidesTheSameIfOnlyOneCharacterIsShown() throws IOException {
    samples().forEach(sample -> assertShown(sample, MarkedSecretsTest::eachCharacterAlone));
  }

  private static String eachCharacterAlone(Source source) {
    SecretNames names = new SecretNames(Set.of());
    return IntStream.range(0, source.text().length())
        .mapToObj(at -> Secrets.in(source, names).starred(at, at + 1))
        .collect(joining());
  }

  @Test
  void hidesTheValuesOfDeclaredKeysAlsoIfTheyAreMisspelt() {
    assertHidden(
        "a.yaml a.path: «12»⏎path: true⏎bath: b⏎maidenNmae: «b»⏎madenName: «b»⏎maid: b⏎token:"
            + " «b»⏎tokens.: 12",
        Set.of("path", "maidenName"));
  }

  @Test
  void hidesEveryValueOfASecretDocument() {
    assertHidden("a.json {\"a\": «1», \"b\": [«\"c\"», true]}", Set.of(""));
  }

  @Test
  void findsARepeatAfterManyWordsThatAreNone() {
    String words = IntStream.range(100, 200).mapToObj(i -> "word" + i).collect(joining(" "));

    assertHidden("a.yaml a: " + words + " «pear7tree»⏎password: «pear7tree»", Set.of());
  }

  @Test
  void anUnclosedStringEndsAfterTwoHundredLines() {
    String text = "token: \"" + "pear\n".repeat(202);

    assertThat(Secrets.in(text, new SecretNames(Set.of())).masked())
        .isEqualTo("token: \"***\npear\n");
  }

  @Test
  void hidesEveryValueWhereAnchorsAreTooDeepToFollow() {
    String text = "a: pear\ntoken: *x\nb: " + "&x [".repeat(200);

    assertThat(Secrets.in(text, new SecretNames(Set.of())).masked()).startsWith("a: ***\n");
  }

  private static void assertHidden(String sample, Set<String> keys) {
    SecretNames names = new SecretNames(keys);
    assertShown(sample, source -> Secrets.in(source, names).starred(0, source.text().length()));
  }

  private static void assertShown(String sample, Function<Source, String> show) {
    String[] parts = sample.split(" ", 2);
    for (String lineBreak : List.of("\n", "\r\n")) {
      String marked = parts[1].replace("⏎", lineBreak);

      assertThat(show.apply(Source.named(parts[0], marked.replaceAll("[«»]", ""))))
          .as("%s", sample)
          .isEqualTo(MARKED.matcher(marked).replaceAll(run -> "*".repeat(run.group(1).length())));
    }
  }
}
