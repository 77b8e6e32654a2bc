package dev.jsongate.schema.lint;

import dev.jsongate.finding.SpellingIndex;
import dev.jsongate.schema.model.Dialect;
import dev.jsongate.schema.model.Keyword;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The keys that are not JSON Schema keywords, but that other tools read. Jsongate accepts them, and
 * doesn't validate them.
 */
final class KnownKeywords {
  private static final String EDITORS =
      """
      allowComments allowTrailingCommas defaultSnippets deprecationMessage doNotSuggest enumDescriptions
      enumItemLabels enumSortTexts markdownDeprecationMessage markdownDescription markdownEnumDescriptions
      patternErrorMessage suggestSortText
      """;
  private static final String JSONSCHEMA2POJO =
      """
      customDatePattern customDateTimePattern customPattern customTimePattern customTimezone
      deserializationClassProperty excludedFromEqualsAndHashCode existingJavaType extends
      extendsJavaClass javaEnumNames javaEnums javaInterfaces javaJsonView javaName javaOptional
      javaType media
      """;
  private static final String AJV =
      """
      $async $merge $patch allRequired anyRequired deepProperties deepRequired discriminator
      dynamicDefaults errorMessage exclusiveRange formatExclusiveMaximum formatExclusiveMinimum
      formatMaximum formatMinimum instanceof oneRequired patternRequired prohibited range regexp select
      selectCases selectDefault transform typeof uniqueItemProperties
      """;
  private static final String KAFKA_CONNECT = "connect.* confluent:* ";
  private static final String SNOWPLOW = "self $supersededBy $supersedes ";

  /** This also covers the keys of Kubernetes, which start with {@code x-kubernetes-}. */
  private static final String EXTENSIONS = "x-*";

  private static final Set<String> OF_API_SCHEMAS =
      Set.of("example", "externalDocs", "nullable", "xml");

  /** A separate class, so that the index is built only for a finding. */
  private static final class Spellings {
    static final SpellingIndex INDEX = new SpellingIndex(Keyword.spellings());
  }

  /** A schema with an unknown key usually has it many times. */
  private final Map<String, Optional<String>> closest = new ConcurrentHashMap<>();

  private final Set<String> names = new HashSet<>();
  private final List<String> prefixes = new ArrayList<>();

  /** A name that ends with {@code *} is a prefix. */
  KnownKeywords(List<String> configured) {
    String builtIn = EDITORS + JSONSCHEMA2POJO + AJV + KAFKA_CONNECT + SNOWPLOW + EXTENSIONS;
    for (String name : builtIn.replace('\n', ' ').split(" ", -1)) {
      add(name);
    }
    for (String name : configured) {
      add(name);
    }
  }

  private void add(String name) {
    if (name.endsWith("*")) {
      prefixes.add(name.substring(0, name.length() - 1));
    } else {
      names.add(name);
    }
  }

  boolean contains(String name, Dialect dialect) {
    for (String prefix : prefixes) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return names.contains(name) || (dialect.isApi() && OF_API_SCHEMAS.contains(name));
  }

  /** The JSON Schema keyword that a name is probably a misspelling of. */
  Optional<String> closestStandard(String name) {
    return closest.computeIfAbsent(name, Spellings.INDEX::closest);
  }
}
