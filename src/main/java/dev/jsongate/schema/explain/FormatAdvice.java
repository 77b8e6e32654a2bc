package dev.jsongate.schema.explain;

import dev.jsongate.finding.Words;
import dev.jsongate.schema.evaluate.Formats;
import dev.jsongate.schema.model.StringFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Says which part of a date, time or duration is missing or wrong. It never repeats the value,
 * which may be a secret.
 */
final class FormatAdvice {
  private static final Pattern DAY =
      Pattern.compile("(?<day>\\d{4}-\\d\\d-\\d\\d)(?:(?<separator>[Tt ])(?<time>.+))?");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?<clock>\\d\\d:\\d\\d)(?<seconds>:\\d\\d(?:\\.\\d+)?)?(?<offset>[Zz]|[+-]\\d\\d(?<minutes>:?\\d\\d)?)?(?<zone>\\[.+])?");
  private static final Pattern DURATION =
      Pattern.compile(
          "(?<start>P?)(?<date>(?:[\\d.,]++[YMWD])*+)(?<separator>T?)(?<time>(?:[\\d.,]++[HMS])*+)");

  private FormatAdvice() {}

  static String of(StringFormat format, String text) {
    List<String> faults =
        switch (format) {
          case DATE_TIME -> inDateTime(text);
          case DATE -> inDate(text);
          case TIME -> inTime(text);
          case DURATION -> inDuration(text);
          default -> List.of();
        };
    return faults.isEmpty()
        ? "write it like " + Words.quote(format.example())
        : String.join("; ", faults) + ". Example: " + Words.quote(format.example());
  }

  private static List<String> inDate(String text) {
    Matcher parts = DAY.matcher(text);
    if (!parts.matches()) {
      return List.of();
    }
    List<String> faults = inDay(parts);
    if (parts.group("time") != null) {
      faults.add("a date has no time: remove the time");
    }
    return faults;
  }

  private static List<String> inDateTime(String text) {
    Matcher parts = DAY.matcher(text);
    if (!parts.matches()) {
      return List.of();
    }
    List<String> faults = inDay(parts);
    if (parts.group("time") == null) {
      faults.add("the time is missing: add T00:00:00Z for midnight in UTC");
      return faults;
    }
    if (parts.group("separator").equals(" ")) {
      faults.add("replace the space with T");
    }
    faults.addAll(inTime(parts.group("time")));
    return faults;
  }

  private static List<String> inDay(Matcher parts) {
    return new ArrayList<>(
        Formats.matches(StringFormat.DATE, parts.group("day"))
            ? List.of()
            : List.of("the calendar has no such day"));
  }

  private static List<String> inTime(String text) {
    Matcher parts = CLOCK.matcher(text);
    List<String> faults = new ArrayList<>();
    if (!parts.matches()) {
      return faults;
    }
    if (!Formats.matches(StringFormat.TIME, parts.group("clock") + ":00Z")) {
      faults.add("the hour or the minute is out of range");
    }
    if (parts.group("seconds") == null) {
      faults.add("the seconds are missing: add :00 after the minutes");
    }
    String offset = parts.group("offset");
    if (offset == null) {
      faults.add("the time zone offset is missing: add Z for UTC, or an offset such as +01:00");
    } else if (!offset.equalsIgnoreCase("Z") && !offset.contains(":")) {
      faults.add(
          parts.group("minutes") == null
              ? "the offset has no minutes: add :00 after it"
              : "add a colon between the hours and minutes of the offset");
    }
    if (parts.group("zone") != null) {
      faults.add("remove the zone name in [ ]");
    }
    return faults;
  }

  private static List<String> inDuration(String text) {
    Matcher parts = DURATION.matcher(text);
    List<String> faults = new ArrayList<>();
    if (!parts.matches() || text.length() < 2) {
      return faults;
    }
    String date = parts.group("date");
    String time = parts.group("time");
    if (parts.group("start").isEmpty()) {
      faults.add("the P is missing: add it at the start");
    }
    if (parts.group("separator").isEmpty() && !time.isEmpty()) {
      faults.add("the T is missing: add it before the hours, minutes and seconds");
    }
    if (skipsM(date, "Y", "D")) {
      faults.add("the months are missing: add 0M after the years");
    }
    if (skipsM(time, "H", "S")) {
      faults.add("the minutes are missing: add 0M after the hours");
    }
    if (date.contains("W")
        && (!time.isEmpty() || date.chars().filter(Character::isLetter).count() > 1)) {
      faults.add("weeks can't be combined with other units: write them as days");
    }
    if (text.contains(".") || text.contains(",")) {
      faults.add("a duration has no fractions: use whole numbers");
    }
    return faults;
  }

  /** RFC 3339 allows no gap between the units. */
  private static boolean skipsM(String units, String before, String after) {
    return units.contains(before) && units.contains(after) && !units.contains("M");
  }
}
