package dev.jsongate.transform.path;

import com.jayway.jsonpath.Configuration;
import com.jayway.jsonpath.JsonPathException;
import com.jayway.jsonpath.TypeRef;
import com.jayway.jsonpath.spi.json.AbstractJsonProvider;
import com.jayway.jsonpath.spi.mapper.MappingProvider;
import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonBoolean;
import dev.jsongate.tree.JsonNull;
import dev.jsongate.tree.JsonNumber;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.JsonWriter;
import dev.jsongate.tree.Member;
import dev.jsongate.tree.Values;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lets the library walk our tree, with each value as a {@link Match}. Its own results are plain
 * lists and maps.
 */
final class TreeProvider extends AbstractJsonProvider {
  /** Gives a filter the arrays and objects that it compares. */
  static final class Mapping implements MappingProvider {
    @Override
    public <T> @Nullable T map(Object source, Class<T> type, Configuration configuration) {
      return type.cast(source instanceof Match match ? plain(match.value()) : source);
    }

    @Override
    public <T> T map(Object source, TypeRef<T> type, Configuration configuration) {
      throw new UnsupportedOperationException("filters map only to classes");
    }
  }

  @Override
  public boolean isArray(Object node) {
    return node instanceof Match match ? match.value() instanceof JsonArray : super.isArray(node);
  }

  @Override
  public boolean isMap(Object node) {
    return node instanceof Match match ? match.value() instanceof JsonObject : super.isMap(node);
  }

  @Override
  public int length(Object node) {
    if (!(node instanceof Match match)) {
      return super.length(node);
    }
    return match.value() instanceof JsonString string
        ? string.value().codePointCount(0, string.value().length())
        : Values.children(match.value()).size();
  }

  @Override
  public Object getArrayIndex(Object node, int index) {
    return node instanceof Match match
        ? match.child(Integer.toString(index), Values.children(match.value()).get(index))
        : super.getArrayIndex(node, index);
  }

  @Override
  public Iterable<?> toIterable(Object node) {
    return node instanceof Match match ? match.children() : super.toIterable(node);
  }

  @Override
  public Object getMapValue(Object node, String key) {
    if (!(node instanceof Match match)) {
      return super.getMapValue(node, key);
    }
    JsonValue value = ((JsonObject) match.value()).get(key);
    return value == null ? UNDEFINED : match.child(key, value);
  }

  @Override
  public Collection<String> getPropertyKeys(Object node) {
    return node instanceof Match match && match.value() instanceof JsonObject object
        ? object.members().stream().map(Member::name).toList()
        : super.getPropertyKeys(node);
  }

  /** A scalar as a filter compares it, and a container as it is. */
  @Override
  public @Nullable Object unwrap(Object node) {
    return node instanceof Match match && !Values.isContainer(match.value())
        ? plain(match.value())
        : node;
  }

  private static @Nullable Object plain(JsonValue value) {
    if (value instanceof JsonObject object) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      object.members().forEach(member -> members.put(member.name(), plain(member.value())));
      return members;
    }
    if (value instanceof JsonArray array) {
      return array.items().stream().map(TreeProvider::plain).toList();
    }
    if (value instanceof JsonNumber number && number.isFinite()) {
      return number.decimal().stripTrailingZeros();
    }
    return value instanceof JsonNull
        ? null
        : value instanceof JsonBoolean flag ? (Object) flag.value() : Values.text(value);
  }

  @Override
  public Object createArray() {
    return new ArrayList<>();
  }

  @Override
  public Object createMap() {
    return new LinkedHashMap<>();
  }

  @Override
  public Object parse(String json) {
    throw new JsonPathException("a function can't take JSON");
  }

  @Override
  public Object parse(InputStream json, String charset) {
    return parse("");
  }

  @Override
  public String toJson(Object node) {
    return node instanceof Match match ? JsonWriter.compact(match.value()) : String.valueOf(node);
  }
}
