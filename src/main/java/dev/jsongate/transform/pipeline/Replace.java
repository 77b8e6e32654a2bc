package dev.jsongate.transform.pipeline;

import static java.util.Objects.requireNonNull;

import dev.jsongate.transform.TransformRules;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Values;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Replaces text in strings or keys, or the values of the keys that hold some text.
 *
 * @param template the replacement, if that is a string
 * @param sought under {@code set}, where a misspelling would let a secret through
 */
record Replace(
    Mode mode,
    Pattern search,
    JsonValue replacement,
    @Nullable Template template,
    @Nullable Mention sought)
    implements Rewrite {
  /** What is replaced. */
  enum Mode {
    SET,
    VALUE,
    KEY
  }

  static Replace of(Options options) {
    int anyCase =
        options.flag("caseSensitive", false) ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
    Mode mode = options.choice("mode", Mode.VALUE);
    JsonValue replacement = requireNonNull(options.object().get("replacement"));
    Template template = null;
    if (replacement instanceof JsonString text) {
      try {
        template = TemplateParser.parse(text.value());
      } catch (IllegalArgumentException e) {
        options.reject(text, "this template can't be read: " + e.getMessage());
      }
    } else if (mode != Mode.SET) {
      options.reject(replacement, "only the mode \"set\" takes a replacement that is no string");
    }
    return new Replace(
        mode,
        Pattern.compile(options.text("search", ""), Pattern.LITERAL | anyCase),
        replacement,
        template,
        mode == Mode.SET ? options.mention("the search", options.strings("search").get(0)) : null);
  }

  @Override
  public Reach reach() {
    return mode == Mode.KEY ? Reach.KEYS : Reach.VALUES;
  }

  @Override
  public JsonValue apply(JsonValue value, Work work) {
    return switch (mode) {
      case SET ->
          Trees.eachField(
              value,
              work,
              field ->
                  field.with(
                      search.matcher(field.name()).find()
                          ? whole(field.value(), work)
                          : apply(field.value(), work)));
      case VALUE ->
          Trees.eachScalar(
              value,
              scalar ->
                  scalar instanceof JsonString string
                      ? Trees.string(within(string, work), string)
                      : scalar);
      case KEY ->
          Trees.eachField(
              value,
              work,
              field -> field.named(within(field.key(), work)).with(apply(field.value(), work)));
    };
  }

  private JsonValue whole(JsonValue old, Work work) {
    requireNonNull(sought).meet();
    return template == null
        ? Trees.placed(replacement, old)
        : Trees.string(fill(Values.text(old), old, work), old);
  }

  private String within(JsonString text, Work work) {
    return search
        .matcher(text.value())
        .replaceAll(match -> Matcher.quoteReplacement(fill(match.group(), text, work)));
  }

  private String fill(String old, JsonValue place, Work work) {
    try {
      return requireNonNull(template).apply(old);
    } catch (Template.NoSuchPart e) {
      work.report(
          work.at(
                  TransformRules.INCONVERTIBLE,
                  place,
                  "the replacement can't be worked out for this: " + e.getMessage())
              .withHelp("fix the value, or leave it out by paths"));
      return old;
    }
  }
}
