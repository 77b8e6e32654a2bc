package dev.jsongate.document.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file that users commit for us is never read in part. */
class StoredFileTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"version": 1, "names": [«»}                | this file is damaged: the array is not closed
          «[]»                                        | this file is damaged: "version" is missing
          «{"version": "1"}»                          | this file is damaged: "version" must be a whole number above 0
          «{"version": 0}»                            | this file is damaged: "version" must be a whole number above 0
          {"version": «3»}                            | version 3 of this file needs a later jsongate
          «{"version": 2, "names": {}}»               | this file is damaged: "names" must be an array
          {"version": 2, "names": [«{"name": null}»]} | this file is damaged: "name" must be a string
          """)
  void saysWhereItIsDamaged(String marked, String message) throws IOException {
    Path file = Files.writeString(directory.resolve("a.json"), marked.replaceAll("[«»]", ""));

    Finding finding = assertThrows(FindingException.class, () -> names(file)).finding();

    assertThat(finding.rule()).isEqualTo(ConfigRules.INVALID_FILE);
    assertThat(finding.message()).isEqualTo(message);
    assertThat(finding.span().start()).isEqualTo(marked.indexOf('«'));
    assertThat(finding.fix()).isNull();
  }

  @Test
  void readsAnEarlierVersionAsWindowsSavesIt() throws IOException {
    Path file =
        Files.writeString(
            directory.resolve("a.json"),
            "\uFEFF{\"version\": 1,\r\n\"names\": [{\"name\": \"a\"}]}\r\n");

    assertThat(names(file)).containsExactly("a");
  }

  private static List<String> names(Path file) {
    StoredFile stored = StoredFile.read(file, 2, "restore it");
    return stored.items(stored.root(), "names").stream()
        .map(item -> stored.string(item, "name"))
        .toList();
  }
}
