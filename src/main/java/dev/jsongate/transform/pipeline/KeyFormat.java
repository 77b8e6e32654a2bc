package dev.jsongate.transform.pipeline;

import dev.jsongate.lint.KeyStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How the keys on the way to a value make one key: with a delimiter, or as words in a style. */
record KeyFormat(Pattern delimiter, @Nullable KeyStyle style, int mostParts) {
  static KeyFormat of(Options options) {
    return new KeyFormat(
        Pattern.compile(options.text("delimiter", "."), Pattern.LITERAL),
        KeyStyle.named(options.text("keyFormat", "")).orElse(null),
        options.number("maxDepth", Integer.MAX_VALUE));
  }

  String join(List<String> parts) {
    return style == null
        ? String.join(delimiter.pattern(), parts)
        : style.respell(String.join("_", parts));
  }

  List<String> split(String key) {
    if (style == null) {
      return List.of(delimiter.split(key, mostParts));
    }
    List<String> words = KeyStyle.split(key);
    if (words.size() <= mostParts) {
      return words;
    }
    List<String> parts = new ArrayList<>(words.subList(0, mostParts - 1));
    parts.add(join(words.subList(mostParts - 1, words.size())));
    return parts;
  }
}
