package dev.jsongate.engine.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limit;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Located;
import dev.jsongate.schema.link.SchemaMapping;
import dev.jsongate.testing.Sandbox;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the values of single options are read, and what is said about a wrong one. */
class OptionValuesTest {
  private Sandbox module;

  @BeforeEach
  void createModule(@TempDir Path directory) {
    module = new Sandbox(directory);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          cacheDirectory=~/cache          | write ${user.home} in place of ~
          cacheDirectory=${top}/cache     | the property ${top} is not defined here
          threads=0                       | use a whole number from 1 to 1024
          width=wide                      | use a whole number from 1 to 100000
          indent=17                       | use a whole number from 0 to 16, or tab
          sampleCount=10001               | use a whole number from 1 to 10000
          sampleSeed=99999999999999999999 | fits into 64 bits
          limits=depth=100001             | use a whole number from 1 to 100000
          versionPattern=v(               | it is not a valid regular expression
          against=git:--output=x          | use dir:PATH, git:REF, release or release:VERSION
          against=release:                | use dir:PATH, git:REF, release or release:VERSION
          stringFormats=sku=              | write one, such as
          stringFormats=sku=(             | use JavaScript's syntax
          stringFormats=email=.*          | choose another name
          stringFormats=sku=a,sku=b       | remove one of the two
          rules=max-depth=error:deep      | use a whole number from 1
          rules=schema/type=off           | fix the errors, or exclude the file
          rules=format/sorted-keys=off    | did you mean "sorted-keys"?
          format.style=fit                | did you mean jsongate.style?
          """)
  void explainsAWrongValue(String property, String help) {
    assertThat(module.settings(property).findings())
        .singleElement()
        .extracting(Finding::help)
        .asString()
        .contains(help);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <schemaMappings><mapping><prefix>urn:a</prefix></mapping></schemaMappings> | <mapping> needs <directory>
          <compatibility><acceptedBreaks><acceptedBreak><schema>a</schema><place>/</place></acceptedBreak></acceptedBreaks></compatibility> | <acceptedBreak> needs <reason>
          <skip>true</skip><skip>false</skip>              | <skip> appears twice in <configuration>
          """)
  void namesAnElementThatIsMissingOrRepeated(String xml, String message) {
    assertThat(module.configure(xml).settings().findings())
        .extracting(Finding::message)
        .containsExactly(message);
  }

  @Test
  void anEmptyValueRestoresTheDefault() {
    module.configure("<failOn>never</failOn>");

    assertThat(module.settings().failOn()).isEqualTo(FailOn.NEVER);
    assertThat(module.settings("failOn=").failOn()).isEqualTo(FailOn.ERROR);
  }

  @Test
  void aSwitchThatIsAnUndefinedPropertyIsNotSet() {
    Settings settings =
        module.configure("<skip>${skipJson}</skip><cache>${useCache}</cache>").settings();

    assertThat(settings.findings()).isEmpty();
    assertThat(settings.switches().skip()).isFalse();
    assertThat(settings.switches().cache()).isTrue();
  }

  @Test
  void theLayersSetEachLimitOnItsOwn() {
    Limits limits =
        module
            .withPomProperty("limits=digits=5,exponent=6")
            .configure("<limits><depth>7</depth><digits>8</digits></limits>")
            .settings("limits=depth=9")
            .limits();

    assertThat(Stream.of(Limit.DEPTH, Limit.DIGITS, Limit.EXPONENT).map(limits::of))
        .containsExactly(9, 8, 6);
  }

  @Test
  void aCommaInsideAPathToIgnoreSplitsNothing() {
    assertThat(module.settings("ignore=$['a','b'],/c[,$.d").tasks().diff().ignore())
        .extracting(Located::value)
        .containsExactly("$['a','b']", "/c[", "$.d");
  }

  @Test
  void aMappingMayBeAPair() {
    assertThat(module.settings("schemaMappings=https://example.com/=vendor").schemas().mappings())
        .containsExactly(new SchemaMapping("https://example.com/", module.path("vendor")));
  }
}
