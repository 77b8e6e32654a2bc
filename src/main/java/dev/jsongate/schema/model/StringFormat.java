package dev.jsongate.schema.model;

import dev.jsongate.finding.Words;
import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The formats that the drafts define, which are asserted in every draft, and OpenAPI's base64. */
public enum StringFormat {
  DATE_TIME("2026-01-31T09:30:00Z"),
  DATE("2026-01-31"),
  TIME("09:30:00Z"),
  DURATION("P1DT12H"),
  EMAIL("name@example.com"),
  IDN_EMAIL("name@example.com"),
  HOSTNAME("example.com"),
  IDN_HOSTNAME("example.com"),
  IPV4("192.0.2.1"),
  IPV6("2001:db8::1"),
  URI("https://example.com/a"),
  URI_REFERENCE("../a"),
  IRI("https://example.com/a"),
  IRI_REFERENCE("../a"),
  URI_TEMPLATE("/users/{id}"),
  UUID("123e4567-e89b-42d3-a456-426614174000"),
  JSON_POINTER("/a/0"),
  RELATIVE_JSON_POINTER("1/a"),
  REGEX("^[a-z]+$"),
  /** Asserted only in API descriptions. */
  BYTE("SGVsbG8=");

  private static final String HEX = UriGrammar.HEX;
  private static final String BASE64 = "[A-Za-z0-9+/]";
  private static final String POINTER = "(?:/(?:[^/~]|~[01])*)*";
  private static final String DAY = "\\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\\d|3[01])";
  private static final String LINE_BREAKS = "\\n\\r\u2028\u2029";
  private static final String MINUTE = "(?:[01]\\d|2[0-3]):[0-5]\\d";
  private static final String CLOCK =
      MINUTE + ":(?:[0-5]\\d|60)(?:\\.\\d+)?(?:[Zz]|[+-]" + MINUTE + ")";
  private static final String SAFE_DAY = "20\\d\\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])";
  private static final String SAFE_CLOCK =
      "(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?(?:Z|[+-]0[1-9]:00)";
  private static final String SAFE_HOST = "[a-z0-9]{1,20}(?:\\.[a-z0-9]{1,20})*\\.[a-z]{2,20}";
  private static final String DURATION_TIME =
      "T(?:\\d+H(?:\\d+M(?:\\d+S)?)?|\\d+M(?:\\d+S)?|\\d+S)";
  private static final String DURATION_DATE = "(?:\\d+D|\\d+M(?:\\d+D)?|\\d+Y(?:\\d+M(?:\\d+D)?)?)";
  private static final String VARIABLE =
      "(?:\\w|%" + HEX + "{2})(?:\\.?(?:\\w|%" + HEX + "{2}))*(?::[1-9]\\d{0,3}|\\*)?";

  private final String example;
  private final String label = Words.of(this);

  StringFormat(String example) {
    this.example = example;
  }

  public static Optional<StringFormat> named(String name) {
    for (StringFormat format : values()) {
      if (format.label.equals(name)) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  /**
   * The names that a custom format can't have. API descriptions read the integer formats as bounds.
   */
  public static Set<String> reservedNames() {
    Set<String> names = new HashSet<>(Set.of("int32", "int64"));
    for (StringFormat format : values()) {
      names.add(format.label);
    }
    return names;
  }

  public String label() {
    return label;
  }

  public String example() {
    return example;
  }

  /**
   * A pattern that the whole of every string of the format matches. Validation tests it too, so
   * proofs can rely on it.
   */
  public String shape() {
    return switch (this) {
      case DATE_TIME -> DAY + "[Tt]" + CLOCK;
      case DATE -> DAY;
      case TIME -> CLOCK;
      case DURATION ->
          "P(?:" + DURATION_DATE + "(?:" + DURATION_TIME + ")?|" + DURATION_TIME + "|\\d+W)";
      case EMAIL, IDN_EMAIL -> "[^" + LINE_BREAKS + "]+@[^@" + LINE_BREAKS + "]+";
      case HOSTNAME -> "[a-zA-Z0-9](?:[a-zA-Z0-9.-]*[a-zA-Z0-9])?";
      case IPV4 -> UriGrammar.IPV4;
      case IPV6 -> UriGrammar.IPV6;
      case URI -> UriGrammar.URI.absolute();
      case URI_REFERENCE -> UriGrammar.URI.reference();
      case IRI -> UriGrammar.IRI.absolute();
      case IRI_REFERENCE -> UriGrammar.IRI.reference();
      case URI_TEMPLATE ->
          "(?:[^\\x00-\\x20\\x7F\"%<>\\\\^`{|}]|%"
              + HEX
              + "{2}|\\{[+#./;?&=,!@|]?"
              + VARIABLE
              + "(?:,"
              + VARIABLE
              + ")*\\})*";
      case UUID -> HEX + "{8}(?:-" + HEX + "{4}){3}-" + HEX + "{12}";
      case BYTE -> "(?:" + BASE64 + "{4})*(?:" + BASE64 + "{2}==|" + BASE64 + "{3}=)?";
      case JSON_POINTER -> POINTER;
      case RELATIVE_JSON_POINTER -> "(?:0|[1-9]\\d*)(?:#|" + POINTER + ")";
      case IDN_HOSTNAME, REGEX -> "[\\s\\S]*";
    };
  }

  /**
   * The most characters that a string of the format has. Validation tests it too. RFC 5321 allows
   * 64 before the at sign and 255 in a domain.
   */
  public int longest() {
    return switch (this) {
      case EMAIL, IDN_EMAIL -> 320;
      case HOSTNAME -> 253;
      case IDN_HOSTNAME -> 255;
      default -> Integer.MAX_VALUE;
    };
  }

  /** Whether every string that matches the shape has the format. */
  public boolean isAllShape() {
    return switch (this) {
      case DATE_TIME, DATE, TIME, EMAIL, IDN_EMAIL, HOSTNAME, IDN_HOSTNAME, REGEX -> false;
      default -> true;
    };
  }

  /** A pattern whose strings mostly have the format, for generating samples. */
  public String typical() {
    return switch (this) {
      case DATE_TIME -> SAFE_DAY + "T" + SAFE_CLOCK;
      case DATE -> SAFE_DAY;
      case TIME -> SAFE_CLOCK;
      case EMAIL, IDN_EMAIL -> "\\w{1,64}@" + SAFE_HOST;
      case HOSTNAME, IDN_HOSTNAME -> SAFE_HOST;
      case REGEX -> "[\\w./#:-]*";
      default -> shape();
    };
  }

  /** The formats that every string of this format also has. */
  public List<StringFormat> wider() {
    return switch (this) {
      case EMAIL -> List.of(IDN_EMAIL);
      case URI -> List.of(URI_REFERENCE, IRI, IRI_REFERENCE);
      case URI_REFERENCE, IRI -> List.of(IRI_REFERENCE);
      default -> List.of();
    };
  }
}
