package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.jsongate.api.Node;
import dev.jsongate.api.Reporter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ChecksTest {
  private final List<String> reported = new ArrayList<>();
  private final Reporter reporter = (at, message, help) -> reported.add(at.pointer());

  @Test
  void findsTheHost() {
    Node document = Node.of(Map.of("urls", List.of("https://acme.test", "http://localhost")));
    new ForbiddenHost().check(document, reporter);
    assertEquals(List.of("/urls/1"), reported);
  }

  @Test
  void rejectsAWrongCheckDigit() {
    assertFalse(new CustomerNumber().matches("C-1002"));
  }

  @Test
  void rejectsALongRange() {
    Node range = Node.of(Map.of("from", "2026-01-01", "to", "2026-06-01"));
    new MaxDays().check(range, Node.of(90), reporter);
    assertEquals(List.of("/to"), reported);
  }
}
