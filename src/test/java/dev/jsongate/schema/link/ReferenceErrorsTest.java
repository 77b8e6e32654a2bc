package dev.jsongate.schema.link;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.finding.Finding;
import dev.jsongate.schema.model.Draft;
import dev.jsongate.testing.InMemorySchemas;
import dev.jsongate.testing.Json;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceErrorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {address: {}}        | did you mean "address"?
          {user: {}}           | there is only user
          {user: {}, role: {}} | there are user and role
          """)
  void theHelpForAMissingDefinitionNamesThoseThatExist(String definitions, String help) {
    List<Finding> findings = new ArrayList<>();

    new InMemorySchemas(Draft.DRAFT_2020_12, false)
        .load(Json.of("{$ref: '#/$defs/adress', $defs: " + definitions + "}"), findings::add);

    assertThat(findings).extracting(Finding::help).containsExactly(help);
  }
}
