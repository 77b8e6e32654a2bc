package dev.jsongate.schema.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UrisTest {
  /** The first rows are examples of RFC 3986, section 5.4. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          http://a/b/c/d;p?q, g:h, g:h
          http://a/b/c/d;p?q, ./g, http://a/b/c/g
          http://a/b/c/d;p?q, //g, http://g
          http://a/b/c/d;p?q, ?y, http://a/b/c/d;p?y
          http://a/b/c/d;p?q, g?y/./x#s/../x, http://a/b/c/g?y/./x#s/../x
          http://a/b/c/d;p?q, ../../../g, http://a/g
          http://a/b/c/d;p?q, .., http://a/b/
          HTTP://A?x/y, b/c:d, http://a/b/c:d
          urn:x:a, '#/b', urn:x:a#/b
          file:///p/conf/a.json, ..\\s.json#/a\\b, file:///p/s.json#/a\\b
          file:///C:/p/a.json, D:\\s.json, file:///D:/s.json
          mvn:g:a:1!/x/y.json, /z.json, mvn:g:a:1!/z.json
          """)
  void resolves(String base, String reference, String expected) {
    assertThat(Uris.resolve(base, reference)).isEqualTo(expected);
  }
}
