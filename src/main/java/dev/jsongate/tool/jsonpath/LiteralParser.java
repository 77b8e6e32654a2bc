package dev.jsongate.tool.jsonpath;

import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonBoolean;
import dev.jsongate.document.tree.JsonNull;
import dev.jsongate.document.tree.JsonNumber;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Parses the literals of a filter. Only the extended dialect has arrays and objects. */
final class LiteralParser {
  private static final Pattern NUMBER = Pattern.compile("[-.\\d][-+.\\deE]*+");
  private static final Pattern UNQUOTED_ITEM =
      Pattern.compile("(?!(?:true|false|null)\\s*+[,\\]])\\p{L}[^,\\[\\]'\"]*+");

  private final PathScanner scanner;

  LiteralParser(PathScanner scanner) {
    this.scanner = scanner;
  }

  JsonValue literal() {
    if (scanner.seesString()) {
      return JsonString.of(scanner.string());
    }
    if (scanner.sees("[") || scanner.sees("{")) {
      return container();
    }
    if (scanner.take("true")) {
      return JsonBoolean.of(true);
    }
    if (scanner.take("false")) {
      return JsonBoolean.of(false);
    }
    return scanner.take("null") ? JsonNull.MADE : number();
  }

  private JsonNumber number() {
    int start = scanner.position();
    String text = scanner.takeText(NUMBER);
    if (text == null) {
      throw scanner.expected("a path, a function, a quoted string, a number, true, false or null");
    }
    BigDecimal value = ValueComparer.parseNumber(text);
    if (value == null || !(scanner.isExtended() || Numbers.isJson(text))) {
      throw scanner.error(start, "this number is malformed or too large");
    }
    return new JsonNumber(value.toString(), 0, 0);
  }

  private JsonValue container() {
    if (!scanner.isExtended()) {
      throw scanner.notStandard(
          scanner.position(), "an array or object in a filter", "compare its values one by one");
    }
    return scanner.sees("[")
        ? JsonArray.of(elements("]", this::item))
        : JsonObject.of(elements("}", this::member));
  }

  private <T> List<T> elements(String closer, Supplier<T> element) {
    return scanner.enclosed(
        closer,
        () -> {
          List<T> elements = new ArrayList<>();
          for (boolean more = true; more && !scanner.sees(closer); more = scanner.takeSpaced(",")) {
            elements.add(element.get());
          }
          return elements;
        });
  }

  private JsonValue item() {
    String unquoted = scanner.takeText(UNQUOTED_ITEM);
    return unquoted == null ? literal() : JsonString.of(unquoted.strip());
  }

  private Member member() {
    if (!scanner.seesString()) {
      throw scanner.expected("a quoted key");
    }
    String key = scanner.string();
    if (!scanner.takeSpaced(":")) {
      throw scanner.expected("a colon");
    }
    return Member.of(key, literal());
  }
}
