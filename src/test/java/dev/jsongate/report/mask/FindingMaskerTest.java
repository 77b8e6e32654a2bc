package dev.jsongate.report.mask;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.document.parse.Parser;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.finding.Family;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Fix;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Related;
import dev.jsongate.finding.Rule;
import dev.jsongate.report.Location;
import dev.jsongate.report.Preview;
import dev.jsongate.report.ReportedFinding;
import dev.jsongate.report.secret.SecretNames;
import dev.jsongate.source.Edit;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FindingMaskerTest {
  private static final Rule RULE = Rule.error(Family.LINT, "sample", "A sample.");
  private static final Rule FORMAT = Rule.error(Family.FORMAT, "sample", "A sample.");

  private static ReportedFinding report(Finding finding) {
    return new FindingMasker(Set.of(), "mvn fix").report(finding);
  }

  @Test
  void masksEveryTextOfAFindingThatDoesNotDeclareWhatItQuotes() {
    Source source = Source.named("a.json", "{\"token\": \"pear tree\"}");

    ReportedFinding reported =
        report(
            RULE.at(source.span(10, 21), "pear tree is too short")
                .withHelp("extend pear tree")
                .withRelated(source.span(1, 8), "the key of pear tree")
                .withFix(Fix.of("copy pear tree", new Edit(0, 0, "// pear tree\n"))));

    assertThat(reported.toString()).doesNotContain("pear");
    assertThat(reported.message()).isEqualTo("*** is too short");
    assertThat(reported.fixable()).isTrue();
  }

  @Test
  void masksASecretThatIsRepeatedElsewhere() {
    Source source = Source.named("a.yaml", "password: pear7tree\ncommand: login pear7tree now\n");

    assertThat(report(RULE.at(source.span(20, 27), "it uses pear7tree")).toString())
        .doesNotContain("pear7tree")
        .contains("login ********* now");
  }

  @Test
  void masksAFindingWithoutAPositionByItsPointerAndByValue() {
    Finding quoting = RULE.at(null, "\"pear\" is not a number").quoting("\"pear\"");

    assertThat(report(quoting.withPointer("/0/apiKey")).message()).isEqualTo("*** is not a number");
    assertThat(report(quoting.withPointer("/0/fruit")).message()).startsWith("\"pear\"");
    assertThat(report(RULE.at(null, "https://a:pear@host/s.json?token=pear failed")).message())
        .isEqualTo("https://a:***@host/s.json?token=*** failed");
  }

  @Test
  void masksTheUrlOfARemoteFile() {
    Source source = Source.named("https://host/s.json?private_token=pear", "{}");

    assertThat(report(RULE.at(source.span(0, 1), "a")).file())
        .isEqualTo("https://host/s.json?private_token=***");
  }

  @Test
  void doesNotRevealAPasswordThatEqualsItsKey() {
    Source source = Source.named("a.yaml", "password: password\n");
    Finding finding = RULE.at(source.span(10, 18), "/password is weak").withPointer("/password");

    assertThat(report(finding).message()).isEqualTo("/password is weak");
  }

  @Test
  void masksARepeatOfASecretThatStandsAfterTheFinding() {
    Source source = Source.named("a.yaml", "a: b\n" + "c: d\n".repeat(20) + "token: pear7tree\n");

    assertThat(report(RULE.at(source.span(3, 4), "not pear7tree or plum7tree")).message())
        .isEqualTo("not *** or plum7tree");
  }

  @Test
  void keepsTheOrdinaryPartOfAQuotedValue() {
    String url = "\"pg://ann:abc@db/shop\"";

    assertThat(messageQuoting("a: " + url, url)).isEqualTo("\"pg://ann:***@db/shop\" is wrong");
    assertThat(messageQuoting("a: \"abc\"", "\"abc\"")).isEqualTo("\"abc\" is wrong");
  }

  @Test
  void masksAllOfAQuotedValueThatIsCutOrIsSecretAsAWhole() {
    assertThat(messageQuoting("a: \"pg://a:abc@db?pwd=xyz\"", "\"pg://a:abc@db?p...\""))
        .isEqualTo("*** is wrong");
    assertThat(messageQuoting("token: \"pg://a:abc@db\"", "\"pg://a:abc@db\""))
        .isEqualTo("*** is wrong");
    assertThat(messageQuoting("token: \"a\"", "\"a\"")).isEqualTo("*** is wrong");
  }

  private static String messageQuoting(String text, String quoted) {
    Span value = Source.named("a.yaml", text).span(text.indexOf('"'), text.length());
    return report(RULE.at(value, quoted + " is wrong").quoting(quoted)).message();
  }

  @Test
  void masksAQuotedValueThatTheFileDoesNotShow() {
    assertThat(messageQuoting("a: \"${url}\"", "\"pg://a:abc@db\""))
        .isEqualTo("\"pg://a:***@db\" is wrong");
    assertThat(messageQuoting("a: \"${key}\"", "\"aB3dE5gH7jK9mN1p\""))
        .isEqualTo("\"***\" is wrong");
    assertThat(messageQuoting("id: \"aB3dE5gH7jK9mN1p\"", "\"aB3dE5gH7jK9mN1p\""))
        .isEqualTo("\"aB3dE5gH7jK9mN1p\" is wrong");
  }

  @Test
  void masksAQuotedValueWhoseSecretIsFarFromItsStart() {
    String value = "\"" + "a ".repeat(1_500) + "pg://a:abc@db\"";

    assertThat(messageQuoting("a: " + value, "\"a a ...\"")).isEqualTo("*** is wrong");
  }

  @Test
  void masksTheLongestQuotedPartFirst() {
    Span value = Source.named("a.yaml", "token: a.b").span(7, 10);

    assertThat(report(RULE.at(value, "a.b or a").quoting("a").quoting("a.b")).message())
        .isEqualTo("*** or ***");
  }

  @Test
  void masksAShortSecretAsAWordAndALongOneByItsStart() {
    Source source =
        Source.named("a.yaml", "secrets: [\"pear\", \"the pear tree in the old garden\"]");
    Span list = source.span(9, source.text().length());

    assertThat(
            report(RULE.at(list, "pear, spear, pears, xthe pear tree in the o..., pear")).message())
        .isEqualTo("***, spear, pears, x***..., ***");
  }

  @Test
  void masksThePartsOfABrokenStringThatASyntaxErrorQuotes() {
    Source source = Source.named("a.json", "{\"token\": \"ash\"elm\"an\"oak\"}");
    Rule syntax = Rule.error(Family.SYNTAX, "sample", "A sample.");

    assertThat(report(syntax.at(source.span(15, 18), "ash and oak need an end")).message())
        .isEqualTo("*** and *** need an end");
    assertThat(report(RULE.at(source.span(15, 18), "ash and oak")).message())
        .isEqualTo("ash and oak");
  }

  @Test
  void masksAValueThatIsQuotedFromARelatedPlace() {
    Span old = Source.named("old.yaml", "token: pear").span(7, 11);
    Finding finding = RULE.at(Source.named("a.yaml", "a: b").span(3, 4), "it was pear");

    assertThat(report(finding.withRelated(List.of(new Related(old, "here", true)))).message())
        .isEqualTo("it was ***");
    assertThat(report(finding.withRelated(old, "here")).message()).isEqualTo("it was pear");
  }

  @Test
  void masksACredentialInThePointerAndTheSubject() {
    ReportedFinding reported =
        report(RULE.at(null, "a").withPointer("/a/pg:~1~1b:pear@c").withSubject("pg://b:pear@c"));

    assertThat(reported.pointer()).isEqualTo("/a/pg:~1~1b:***@c");
    assertThat(reported.subject()).isEqualTo("pg://b:***@c");
  }

  @Test
  void showsANearMissButNeverACredentialInIt() {
    assertThat(lineWithNearMiss("token: «wirte»", "write")).isEqualTo("token: wirte");
    assertThat(lineWithNearMiss("a: «pg://a:pear@dv»", "pg://a:pear@db"))
        .isEqualTo("a: pg://a:****@dv");
  }

  @Test
  void aNearMissStaysReadableInItsMessage() {
    Span span = Source.named("a.yaml", "token: oauht2").span(7, 13);
    Finding finding = RULE.at(span, "oauht2 is not allowed").withMeant("oauth2");
    SecretNames names = new SecretNames(Set.of(), List.of(), List.of(finding));

    assertThat(new FindingMasker(names, "", true).report(finding).message())
        .isEqualTo("oauht2 is not allowed");
  }

  @Test
  void thePlacesOfOneFileNeitherShowNorHideTheTextOfAnother() {
    Source other = Source.named("b.yaml", "token: wirte, a: b");
    SecretNames names =
        new SecretNames(
            Set.of(),
            List.of(other.span(17, 18)),
            List.of(RULE.at(other.span(7, 12), "a").withMeant("write")));
    Source source = Source.named("a.yaml", "{token: pear, a: b}");

    assertThat(line(new FindingMasker(names, "", true).report(RULE.at(source.span(0, 1), "a"))))
        .isEqualTo("{token: ****, a: b}");
  }

  @Test
  void treatsAMisspeltKeyAsTheKeyThatWasMeant() {
    assertThat(lineWithNearMiss("«\"pdw\"»: pear", "pwd")).isEqualTo("\"pdw\": ****");
    assertThat(lineWithNearMiss("«snn»: pear", "ssn")).isEqualTo("snn: ****");
    assertThat(lineWithNearMiss("«prot»: pear", "port")).isEqualTo("prot: pear");
    assertThat(lineWithNearMiss("«tokenHaeder»: pear", "tokenHeader"))
        .isEqualTo("tokenHaeder: pear");
  }

  private static String lineWithNearMiss(String marked, String meant) {
    Source source = Source.named("a.yaml", marked.replaceAll("[«»]", ""));
    Span span = source.span(marked.indexOf('«'), marked.indexOf('»') - 1);
    Finding finding = RULE.at(span, "a").withMeant(meant);
    SecretNames names = new SecretNames(Set.of("ssn"), List.of(), List.of(finding));
    return line(new FindingMasker(names, "", true).report(finding));
  }

  private static String line(ReportedFinding finding) {
    return finding.excerpt().before() + finding.excerpt().marked() + finding.excerpt().after();
  }

  @Test
  void cutsALongLineAroundTheFindingWithoutSplittingACharacter() {
    String smile = Character.toString(0x1F600);
    Source source =
        Source.named("a.yaml", "a\n" + smile.repeat(100) + " b" + smile.repeat(100) + "\n");

    assertThat(report(RULE.at(source.span(203, 204), "a")).excerpt())
        .isEqualTo(
            new ReportedFinding.Excerpt(
                "..." + smile.repeat(29) + " ", "b", smile.repeat(50) + "..."));
  }

  @Test
  void showsALineOfTheGreatestLengthWhole() {
    String text = "a".repeat(160);
    Source source = Source.named("a.yaml", "b\n" + text + "\nc");

    assertThat(line(report(RULE.at(source.span(150, 164), "a")))).isEqualTo(text);
  }

  @Test
  void publishesOnlyAFixThatTouchesNoSecret() {
    Source source = Source.named("a.yaml", "a: b\ntoken: pear\n");
    Finding finding = RULE.at(source.span(3, 4), "a");

    assertThat(report(finding.withFix(Fix.of("write c", new Edit(3, 4, "c")))).remedy())
        .isEqualTo(
            new ReportedFinding.Remedy(
                "write c",
                List.of(new ReportedFinding.Replacement(Location.of(source.span(3, 4)), "c"))));
    assertThat(report(finding.withFix(Fix.of("cut it", new Edit(12, 14, "")))).remedy()).isNull();
    assertThat(report(finding).fixable()).isFalse();
  }

  @Test
  void publishesNoFixThatIsVeryLong() {
    Finding finding = RULE.at(Source.named("a.yaml", "a: b").span(3, 4), "a");
    String longest = "c ".repeat(10_000);

    assertThat(report(finding.withFix(Fix.of("a", new Edit(3, 4, longest)))).remedy()).isNotNull();
    assertThat(report(finding.withFix(Fix.of("a", new Edit(3, 4, longest + "c")))).remedy())
        .isNull();
  }

  @Test
  void aDiffShowsEachChangeWithOneLineAroundItAndNoSecret() {
    String before = "a\nb\nc\ntoken:pear\nd\ne\nf\ng\nh\ni\nj\nk\nl\n";
    String after = "a\nb\nc\ntoken: pear\nd\ne\nF\ng\nh\ni\nJ\nk\nl\n";
    List<String> diff =
        List.of(
            " c",
            "-token:****",
            "+token: ****",
            " d",
            " e",
            "-f",
            "+F",
            " g",
            " ...",
            " i",
            "-j",
            "+J",
            " k");

    assertThat(diff(before, after, List.of())).isEqualTo(diff);
    assertThat(diff(before.replace("\n", "\r\n"), after.replace("\n", "\r\n"), List.of()))
        .isEqualTo(diff);
  }

  @Test
  void aDiffStartsAtTheFirstChangeAndShowsAPartOfBothSides() {
    String same = "a\n".repeat(200);

    assertThat(String.join("", diff(same + "b\n".repeat(30), same + "c\n".repeat(30), List.of())))
        .isEqualTo(" a" + "-b".repeat(7) + " ..." + "+c".repeat(7) + " ...");
  }

  @Test
  void aDiffOfSixteenLinesIsShownWhole() {
    assertThat(String.join("", diff("b\n".repeat(8), "c\n".repeat(8), List.of())))
        .isEqualTo("-b".repeat(8) + "+c".repeat(8));
  }

  @Test
  void aDiffThatOnlyRemovesLinesShowsTheFirstOfThem() {
    assertThat(String.join("", diff("b\n".repeat(30), "", List.of())))
        .startsWith("-b".repeat(7) + " ...");
  }

  @Test
  void aDiffCutsLongLines() {
    assertThat(diff("b ".repeat(500), "c ".repeat(500), List.of()))
        .hasSize(2)
        .allSatisfy(line -> assertThat(line).hasSize(163).endsWith("..."));
  }

  @Test
  void aDiffOfAnExampleShowsNothingOfThePageAroundIt() {
    Source page = Source.named("a.md", "before\n[1,\n2]\nafter\n");
    Finding finding =
        FORMAT.at(page.span(7, 8), "a").withFix(Fix.of("a", new Edit(7, 13, "[1, 2]")));

    assertThat(report(finding).diff()).containsExactly("-[1,", "-2]", "+[1, 2]");
  }

  @Test
  void showsNoDiffIfASecretIsKnownOnlyByItsPlace() {
    Span secret = Source.named("a.yaml", "a:pear").span(2, 6);

    assertThat(diff("a:pear", "a:     pear", List.of(secret))).isEmpty();
  }

  private static List<String> diff(String before, String after, List<Span> secrets) {
    Finding finding =
        FORMAT
            .at(Source.named("a.yaml", before).span(0, 0), "a")
            .withFix(Fix.of("format it", new Edit(0, before.length(), after)));
    ReportedFinding reported =
        new FindingMasker(new SecretNames(Set.of(), secrets, List.of()), "mvn fix", true)
            .report(finding);
    assertThat(reported.help()).isEqualTo("to fix it, run mvn fix");
    return reported.diff();
  }

  @Test
  void aPreviewHasTheLinesAroundAFindingAndItsDocumentMasked() {
    Source source =
        Source.named(
            "a.yaml", "x: 1\n---\na: 1\ntoken: pear\nb: [c, d]\npg://a:pear@b: 2\ne: 3\nf: 4\n");
    int at = source.text().indexOf("[c");
    List<Document> documents = Parser.parse(Syntax.YAML, source, Limits.DEFAULTS).documents();

    Preview preview =
        new FindingMasker(Set.of(), "")
            .preview(source, List.of(source.span(at, at + 1)), documents);

    assertThat(preview.lines())
        .isEqualTo(
            Map.of(3, "a: 1", 4, "token: ****", 5, "b: [c, d]", 6, "pg://a:****@b: 2", 7, "e: 3"));
    assertThat(preview.trees())
        .singleElement()
        .extracting(Preview.Tree::json)
        .asString()
        .contains(
            "[\"token\",[\"string\",\"***\"]]",
            "[\"1\",[\"string\",\"\\\"d\\\"\"]]",
            "pg://a:***@b")
        .doesNotContain("pear");
  }

  @Test
  void aPreviewCutsLongLines() {
    String longest = "a ".repeat(100);

    assertThat(previewOf("# " + longest + "\n" + longest).lines())
        .isEqualTo(Map.of(1, "# " + longest.substring(0, 198) + "...", 2, longest));
  }

  @Test
  void aPreviewHasNoTreeOfADocumentWithVeryManyAliases() {
    assertThat(previewOf("- &a b\n" + "- *a\n".repeat(99)).trees()).hasSize(1);
    assertThat(previewOf("- &a b\n" + "- *a\n".repeat(100)).trees()).isEmpty();
  }

  private static Preview previewOf(String text) {
    Source source = Source.named("a.yaml", text);
    List<Document> documents = Parser.parse(Syntax.YAML, source, Limits.DEFAULTS).documents();
    return new FindingMasker(Set.of(), "").preview(source, List.of(source.span(0, 1)), documents);
  }
}
