package dev.jsongate.schema.validate;

import java.util.concurrent.ConcurrentHashMap;
import dev.jsongate.pattern.EcmaPattern;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.function.Predicate;
import dev.jsongate.schema.StringFormat;
import java.net.URI;
import java.util.UUID;

import com.networknt.schema.ExecutionContext;
import com.networknt.schema.format.DateFormat;
import com.networknt.schema.format.DateTimeFormat;
import com.networknt.schema.format.EmailFormat;
import com.networknt.schema.format.Format;
import com.networknt.schema.format.IPv6Format;
import com.networknt.schema.format.IdnEmailFormat;
import com.networknt.schema.format.IdnHostnameFormat;
import com.networknt.schema.format.IriFormat;
import com.networknt.schema.format.IriReferenceFormat;
import com.networknt.schema.format.TimeFormat;
import com.networknt.schema.format.UriFormat;
import com.networknt.schema.format.UriReferenceFormat;

/** Tests strings for formats: with networknt's checks, and with the RFC's grammar where those stray from it. */
public final class Formats {
  private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
  private static final String POINTER = "(/([^/~]|~[01])*+)*+";
  private static final String DURATION_TIME = "T(\\d+H(\\d+M(\\d+S)?)?|\\d+M(\\d+S)?|\\d+S)";
  private static final String DURATION_DATE = "(\\d+D|\\d+M(\\d+D)?|\\d+Y(\\d+M(\\d+D)?)?)";
  private static final String VARIABLE_CHARACTER = "(\\w|%\\p{XDigit}{2})";
  private static final String VARIABLE = VARIABLE_CHARACTER + "(\\.?" + VARIABLE_CHARACTER + ")*+(:[1-9]\\d{0,3}|\\*)?";
  private static final String LABEL = "\\p{Alnum}([\\p{Alnum}-]{0,61}\\p{Alnum})?";

  private static final Map<StringFormat, Predicate<String>> CHECKS = new ConcurrentHashMap<>();

  private Formats() {}

  public static boolean matches(StringFormat format, String text) {
    return CHECKS.computeIfAbsent(format, Formats::check).test(text);
  }

  private static Predicate<String> check(StringFormat format) {
    return switch (format) {
      case DATE_TIME -> library(new DateTimeFormat());
      case DATE -> library(new DateFormat());
      case TIME -> library(new TimeFormat());
      case EMAIL -> library(new EmailFormat());
      case IDN_EMAIL -> library(new IdnEmailFormat());
      case IDN_HOSTNAME -> library(new IdnHostnameFormat());
      case IPV6 -> library(new IPv6Format());
      case URI -> library(new UriFormat());
      case URI_REFERENCE -> library(new UriReferenceFormat());
      case IRI -> library(new IriFormat());
      case IRI_REFERENCE -> library(new IriReferenceFormat());
      case HOSTNAME -> grammar("(?=.{1,253}\\z)" + LABEL + "(\\." + LABEL + ")*").and(Formats::hasValidPunycode);
      case DURATION -> grammar("P(" + DURATION_DATE + "(" + DURATION_TIME + ")?|" + DURATION_TIME + "|\\d+W)");
      case IPV4 -> grammar(OCTET + "(\\." + OCTET + "){3}");
      case UUID -> grammar("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
      case JSON_POINTER -> grammar(POINTER);
      case RELATIVE_JSON_POINTER -> grammar("(0|[1-9]\\d*)(#|" + POINTER + ")");
      case URI_TEMPLATE -> grammar("([^\\x00-\\x20\\x7F\"%<>\\\\^`{|}]|%\\p{XDigit}{2}|\\{[+#./;?&=,!@|]?" + VARIABLE + "(," + VARIABLE + ")*+})*+");
      case REGEX -> EcmaPattern::isValid;
    };
  }

  private static boolean hasValidPunycode(String hostname) {
    return !hostname.toLowerCase(Locale.ROOT).contains("xn--") || matches(StringFormat.IDN_HOSTNAME, hostname);
  }

  private static Predicate<String> grammar(String regex) {
    return Pattern.compile(regex).asMatchPredicate();
  }

  private static Predicate<String> library(Format format) {
    ExecutionContext unused = new ExecutionContext();
    return text -> format.matches(unused, text);
  }
}
