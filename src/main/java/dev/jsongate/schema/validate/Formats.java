package dev.jsongate.schema.validate;

import java.util.Arrays;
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
import dev.jsongate.pattern.EcmaPattern;
import dev.jsongate.schema.StringFormat;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Tests strings for formats: with networknt's checks, and with the RFC's grammar where those stray
 * from it.
 */
public final class Formats {
  private static final String LABEL = "\\p{Alnum}([\\p{Alnum}-]{0,61}\\p{Alnum})?";

  private static final Map<StringFormat, Predicate<String>> CHECKS = new ConcurrentHashMap<>();

  private Formats() {}

  public static boolean matches(StringFormat format, String text) {
    if (CHECKS.computeIfAbsent(format, Formats::withShape).test(text)) {
      return true;
    }
    return Arrays.stream(StringFormat.values()).anyMatch(narrower -> narrower.wider().contains(format) && matches(narrower, text));
  }

  private static Predicate<String> withShape(StringFormat format) {
    return grammar(format.shape()).and(check(format));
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
      case HOSTNAME -> grammar(LABEL + "(\\." + LABEL + ")*").and(Formats::hasValidPunycode);
      case DURATION, IPV4, UUID, JSON_POINTER, RELATIVE_JSON_POINTER, URI_TEMPLATE -> text -> true;
      case REGEX -> EcmaPattern::isValid;
    };
  }

  private static boolean hasValidPunycode(String hostname) {
    return !hostname.toLowerCase(Locale.ROOT).contains("xn--")
        || matches(StringFormat.IDN_HOSTNAME, hostname);
  }

  private static Predicate<String> grammar(String regex) {
    return Pattern.compile(regex).asMatchPredicate();
  }

  private static Predicate<String> library(Format format) {
    ExecutionContext unused = new ExecutionContext();
    return text -> format.matches(unused, text);
  }
}
