package dev.jsongate.check.kubernetes;

import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonNull;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Finding;
import dev.jsongate.schema.model.SchemaRules;
import dev.jsongate.source.Locations;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values files of a Helm chart. Helm validates them only after it has merged them with those of
 * the user, so each is a partial document.
 */
public final class ChartValues {
  private ChartValues() {}

  /** The files that must exist for a file to be a chart's values; none if its name says no. */
  public static List<Path> evidenceFor(Path file) {
    String name = Locations.name(file);
    return name.startsWith("values") && Syntax.ofName(name) == Syntax.YAML
        ? List.of(file.resolveSibling("values.schema.json"), file.resolveSibling("Chart.yaml"))
        : List.of();
  }

  /** The chart's schema, or null if the file is not the values of a chart that has one. */
  public static @Nullable Path schemaOf(Path file) {
    List<Path> evidence = evidenceFor(file);
    return !evidence.isEmpty() && evidence.stream().allMatch(Files::isRegularFile)
        ? evidence.get(0)
        : null;
  }

  /** The values as Helm reads them, where a null removes its key and an empty file is no error. */
  public static Document read(Document values) {
    JsonValue root = ClusterReading.withoutSchema(values);
    return values.withRoot(
        root instanceof JsonNull ? Trees.object(root, List.of()) : withoutNulls(root));
  }

  private static JsonValue withoutNulls(JsonValue value) {
    if (!(value instanceof JsonObject object)) {
      return value;
    }
    List<Member> members = new ArrayList<>(object.members());
    members.removeIf(member -> member.value() instanceof JsonNull);
    return Values.mapChildren(Trees.object(object, members), ChartValues::withoutNulls);
  }

  /** Whether the error is about an empty string, which charts write where the user must choose. */
  public static boolean isLeftToUser(Finding error, Document values) {
    String pointer = error.pointer();
    return pointer != null
        && Pointers.find(values.root(), pointer) instanceof JsonString text
        && text.value().isEmpty()
        && values.span(text).equals(error.span())
        && !error.is(SchemaRules.violationOf("type"));
  }
}
