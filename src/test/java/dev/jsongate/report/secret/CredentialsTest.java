package dev.jsongate.report.secret;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CredentialsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dbPassword DB_PASS_PROD passwordReplica clientSecret githubPat secrets.db | LIKELY
          pasword secert api_kye db.credentails                                     | LIKELY
          auth accessToken api_key acess_key MAILER_KEY token.value                 | LIKELY_OR_GROUP
          tokenHeader mailerKey useToken app.allow-credentials secrets.user         | POSSIBLE
          port passport taken tokenUrl maxTokens sortKey SORT_KEY key gitPath       | NONE
          """)
  void ratesANameByItsWords(String names, Secrecy expected) {
    for (String name : names.split(" ", -1)) {
      assertThat(Credentials.rate(name)).as(name).isEqualTo(expected);
      assertThat(Credentials.rate("0".repeat(300) + name))
          .as("%s, in a name that is too long to be remembered", name)
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({"GH_PAT: pear, GH_PAT: ***", "gh_pat_1: pear, gh_pat_1: ***", "gh_pat, gh_pat"})
  void findsTheShortNameOfAPersonalAccessToken(String text, String masked) {
    assertThat(new MaskedText(Set.of()).of(text)).isEqualTo(masked);
  }
}
