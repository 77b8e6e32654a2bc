package com.acme;

import dev.jsongate.api.CustomKeyword;
import dev.jsongate.api.Node;
import dev.jsongate.api.Reporter;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

public final class MaxDays implements CustomKeyword {
  @Override
  public String name() {
    return "maxDays";
  }

  @Override
  public void checkArgument(Node argument, Reporter reporter) {
    if (argument.asNumber().isEmpty()) {
      reporter.report(argument, "maxDays must be a number", "");
    }
  }

  @Override
  public void check(Node value, Node argument, Reporter reporter) {
    Optional<LocalDate> from = date(value, "from");
    Optional<LocalDate> to = date(value, "to");
    if (from.isEmpty() || to.isEmpty()) {
      return; // The keywords required and format report that.
    }
    long most = argument.asNumber().orElseThrow().longValue();
    long days = ChronoUnit.DAYS.between(from.get(), to.get());
    if (days > most) {
      reporter.report(
          value.members().get("to"),
          "the range has " + days + " days, but at most " + most + " are allowed",
          "end it on " + from.get().plusDays(most) + " or earlier");
    }
  }

  private static Optional<LocalDate> date(Node range, String key) {
    try {
      return range.member(key).flatMap(Node::asString).map(LocalDate::parse);
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }
}
