package dev.jsongate.transform.pipeline;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Outcome;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.model.SecretProperties;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.model.Uris;
import dev.jsongate.source.Span;
import dev.jsongate.transform.TransformRules;
import dev.jsongate.transform.path.Selector;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.JsonNumber;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import dev.jsongate.tree.Pointers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One object of a pipeline file, which its schema has accepted. */
record Options(JsonObject object, Context context) {
  /** What all the objects of one file share. */
  record Context(
      Document document,
      SchemaLoader loader,
      Consumer<Finding> problems,
      List<Mention> mentions,
      Set<String> secretKeys,
      List<Subschema> schemasInPlace) {}

  Options section(String name) {
    return new Options(
        object.get(name) instanceof JsonObject section ? section : JsonObject.of(List.of()),
        context);
  }

  boolean flag(String name, boolean fallback) {
    return object.has(name) ? object.isTrue(name) : fallback;
  }

  String text(String name, String fallback) {
    return requireNonNullElse(object.string(name), fallback);
  }

  int number(String name, int fallback) {
    return object.get(name) instanceof JsonNumber number ? number.decimal().intValue() : fallback;
  }

  <E extends Enum<E>> E choice(String name, E fallback) {
    return requireNonNullElse(choice(name, fallback.getDeclaringClass()), fallback);
  }

  <E extends Enum<E>> @Nullable E choice(String name, Class<E> type) {
    return Arrays.stream(type.getEnumConstants())
        .filter(constant -> Words.of(constant).equals(object.string(name)))
        .findFirst()
        .orElse(null);
  }

  /** The items of a list, the keys of a map, or the one string that stands for a list. */
  List<JsonString> strings(String name) {
    if (object.get(name) instanceof JsonString only) {
      return List.of(only);
    }
    return Stream.concat(
            object.itemsOf(name).stream().map(JsonString.class::cast),
            object.membersOf(name).stream().map(Member::key))
        .toList();
  }

  Keys keys(String name) {
    Map<String, Mention> keys = new LinkedHashMap<>();
    strings(name)
        .forEach(key -> keys.computeIfAbsent(key.value(), text -> mention("the key", key)));
    return new Keys(keys);
  }

  Paths paths() {
    List<Paths.Entry> entries = new ArrayList<>();
    for (JsonString path : strings("paths")) {
      try {
        entries.add(new Paths.Entry(Selector.of(path.value()), mention("the path", path)));
      } catch (IllegalArgumentException e) {
        reject(path, "this is no JSONPath that can be used: " + e.getMessage());
      }
    }
    return new Paths(entries);
  }

  Mention mention(String noun, JsonString text) {
    Mention mention =
        new Mention(noun + " " + Words.quote(text.value()), context.document().span(text));
    context.mentions().add(mention);
    return mention;
  }

  /**
   * The {@code schema}, by a reference or in place. It is null if there is none, or if it can't be
   * used, which is reported.
   */
  @Nullable Subschema schema() {
    JsonValue written = object.get("schema");
    if (written == null) {
      return null;
    }
    Document document = context.document();
    SchemaLoader loader = context.loader();
    String base = Uris.of(requireNonNull(document.source().file()));
    Span at = document.span(written);
    // One in place needs a URI of its own, beside the file's, for # to mean it.
    Outcome<Subschema> linked =
        written instanceof JsonString reference
            ? loader.link(base, reference.value(), at)
            : loader.link(
                Document.of(document.source(), document.syntax(), written),
                base + "@" + written.start(),
                "#",
                at);
    Outcome<Subschema> loaded = linked.value() == null ? linked : loader.checked(linked.value());
    loaded.findings().forEach(context.problems());
    Subschema schema = loaded.value();
    if (schema != null) {
      context.secretKeys().addAll(SecretProperties.of(schema));
    }
    if (schema != null && written instanceof JsonObject) {
      context
          .schemasInPlace()
          .addAll(
              requireNonNullElse(loader.subschemas(schema.resource().file()).value(), List.of()));
    }
    return schema;
  }

  void reject(JsonValue value, String message) {
    Document document = context.document();
    context
        .problems()
        .accept(
            TransformRules.INVALID_PIPELINE
                .at(document.span(value), message)
                .withPointer(Pointers.of(value, document.root())));
  }
}
