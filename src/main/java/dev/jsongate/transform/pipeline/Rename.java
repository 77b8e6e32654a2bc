package dev.jsongate.transform.pipeline;

import dev.jsongate.lint.KeyStyle;
import dev.jsongate.tree.JsonValue;
import org.jspecify.annotations.Nullable;

/** Renames keys at any depth: those that are listed by the list, and the others to a style. */
record Rename(Keys keys, Options names, @Nullable KeyStyle style) implements Rewrite {
  static Rename of(Options options) {
    return new Rename(
        options.keys("keys"),
        options.section("keys"),
        KeyStyle.named(options.text("case", "")).orElse(null));
  }

  @Override
  public Reach reach() {
    return Reach.KEYS;
  }

  @Override
  public JsonValue apply(JsonValue value, Work work) {
    return Trees.eachField(
        value, work, field -> field.named(renamed(field.name())).with(apply(field.value(), work)));
  }

  private String renamed(String key) {
    return keys.meet(key) ? names.text(key, key) : style == null ? key : style.respell(key);
  }
}
