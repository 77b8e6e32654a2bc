package dev.jsongate.check.example.http;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the words around a block say about it. */
class CaptionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          **Example request**    | REQUEST  | ``
          Request body (JSON)    | REQUEST  | ``
          Sample response        | RESPONSE | success
          Response (201 Created) | RESPONSE | 201
          Error response         | RESPONSE | failure
          400 Bad Request        | RESPONSE | 400
          Request and response   | NEUTRAL  | ``
          Example                | NEUTRAL  | ``
          Response headers       | OTHER    | ``
          Request a refund       | UNKNOWN  | ``
          """)
  void aLabelNamesNoTopic(String label, Caption.Subject subject, String status) {
    assertThat(Caption.ofLabel(label)).isEqualTo(new Caption(subject, status));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Send the following payload:                      | REQUEST  | ``
          The response looks like this:                    | RESPONSE | success
          This request returns:                            | RESPONSE | success
          If the token is invalid, the server responds with 401: | RESPONSE | 401
          It can fail. The result is:                      | RESPONSE | success
          Send this request to get the response:           | UNKNOWN  | ``
          Each element of the response looks like this:    | OTHER    | ``
          The response looks like this.                    | UNKNOWN  | ``
          """)
  void aSentenceAnnouncesTheBlockAfterItsColon(
      String line, Caption.Subject subject, String status) {
    assertThat(Caption.ofSentence(line)).isEqualTo(new Caption(subject, status));
  }
}
