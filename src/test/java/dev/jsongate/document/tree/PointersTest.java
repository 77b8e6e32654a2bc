package dev.jsongate.document.tree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.testing.Json;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

class PointersTest {
  @Test
  void findsEachValueOfAWideDocumentByItsPlace() {
    for (int width = 0; width < 12; width++) {
      StringJoiner members = new StringJoiner(", ", "{", "}");
      for (int i = 0; i < width; i++) {
        members.add("\"a/%d\": [%s]".formatted(i, String.join(",", Collections.nCopies(i, "0"))));
      }
      JsonValue root = Json.value(members.toString());

      for (int i = 0; i < width; i++) {
        assertIsFound(root, "/a~1" + i);
        for (int item = 0; item < i; item++) {
          assertIsFound(root, "/a~1" + i + "/" + item);
        }
      }
    }
  }

  @Test
  void findsAKeyAsItsMember() {
    JsonObject root = (JsonObject) Json.value("{\"a\": 1, \"b\": 2, \"c\": 3}");

    assertThat(Pointers.of(root.member(1).key(), root)).isEqualTo("/b");
  }

  @Test
  void givesTheContainerOfAPlaceBetweenItsChildren() {
    JsonValue root = Json.value("{\"a\": [1,    2]}");

    assertThat(Pointers.of(new JsonNull(10, 11), root)).isEqualTo("/a");
  }

  @Test
  void findsTheValuesOfTomlTablesThatAreWrittenInTurns() {
    JsonValue root = Json.value(Syntax.TOML, "[a.x]\nk = 1\n[b]\nk = 2\n[a.y]\nk = 3\n");

    List.of("/a/x/k", "/b/k", "/a/y/k").forEach(pointer -> assertIsFound(root, pointer));
  }

  @Test
  void findsAValueThatYamlRepeatsWhereItIsWritten() {
    JsonValue root = Json.value(Syntax.YAML, "a: &a {k: 1}\nb: {z: 0, <<: *a, y: 2}\nc: [*a, 3]\n");

    List.of("/a/k", "/b/z", "/b/y", "/c/1").forEach(pointer -> assertIsFound(root, pointer));
    assertThat(Pointers.of(Pointers.find(root, "/b/k"), root)).isEqualTo("/a/k");
  }

  private static void assertIsFound(JsonValue root, String pointer) {
    assertThat(Pointers.of(Pointers.find(root, pointer), root)).isEqualTo(pointer);
  }
}
