package dev.jsongate.gate;

import dev.jsongate.schema.model.Draft;
import dev.jsongate.schema.model.SecretProperties;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Source;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The keys whose values the schemas of a file mark {@code writeOnly} or {@code format: password}.
 * It goes by the file's text, which may not parse, and by every schema that might judge it.
 */
final class SecretKeys {
  private static final Pattern NAMED =
      Pattern.compile("(?:\\$schema[\"']?\\s*[:=]|#:schema\\s|schema=)\\s*[\"']?([^\\s\"'>]+)");
  private static final int MOST_NAMED = 200;

  private final Job job;
  private final Target target;
  private final Set<String> keys = new HashSet<>();
  private final Set<String> seen = new HashSet<>();

  SecretKeys(Job job, Target target) {
    this.job = job;
    this.target = target;
    target.sets().stream()
        .map(job::schemaOf)
        .filter(Objects::nonNull)
        .flatMap(schema -> schema.names().stream())
        .forEach(this::add);
    Optional.ofNullable(job.catalog().schemaOf(target.file())).ifPresent(this::add);
  }

  Set<String> in(Source text, FileOutcome outcome) {
    for (Matcher named = NAMED.matcher(text.text()); seen.size() < MOST_NAMED && named.find(); ) {
      if (Draft.ofMetaschema(named.group(1)).isEmpty()) {
        add(
            new SchemaName(
                Uris.of(target.file()), named.group(1), text.span(named.start(1), named.end(1))));
      }
    }
    outcome.schemasUsed().forEach(schema -> add(SchemaName.of(schema.uri())));
    outcome.otherSchemas().forEach(schema -> keys.addAll(SecretProperties.of(schema)));
    return keys;
  }

  private void add(SchemaName name) {
    if (seen.add(name.uri())) {
      keys.addAll(job.schemas().secretKeysOf(name));
    }
  }
}
