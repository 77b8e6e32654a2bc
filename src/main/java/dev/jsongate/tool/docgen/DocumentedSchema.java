package dev.jsongate.tool.docgen;

import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.schema.model.ApiSpecification;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.tool.docgen.describe.MergedSchema;
import dev.jsongate.tool.docgen.describe.ValueLabel;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** A schema file that gets a page, with the sections that other pages can link to. */
final class DocumentedSchema {
  private final SchemaSource source;
  private final String page;
  private final PageSection root;
  private final List<PageSection> definitions = new ArrayList<>();

  DocumentedSchema(SchemaSource source, String page) {
    this.source = source;
    this.page = page;
    this.root = new PageSection(MergedSchema.of(source.root()), ValueLabel.ROOT, "", false);
    IdentityHashMap<JsonValue, Subschema> byNode = new IdentityHashMap<>();
    source.subschemas().forEach(schema -> byNode.put(schema.node(), schema));
    Anchors anchors = new Anchors("def");
    for (Member member : definitionMembers()) {
      // A YAML alias can give one definition several names.
      Subschema schema = byNode.remove(member.value());
      if (schema != null) {
        definitions.add(
            new PageSection(
                MergedSchema.of(schema),
                ValueLabel.named(member.name()),
                anchors.next(member.name()),
                false));
      }
    }
  }

  private List<Member> definitionMembers() {
    List<Member> members = new ArrayList<>();
    ApiSpecification api = ApiSpecification.of(source.root().node());
    if (api != null
        && Pointers.find(source.root().node(), api.schemasPointer())
            instanceof JsonObject schemas) {
      members.addAll(schemas.distinctMembers());
    }
    source.subschemas().forEach(schema -> members.addAll(schema.definitions()));
    return members;
  }

  SchemaSource source() {
    return source;
  }

  /** The page's path in the output directory. */
  String page() {
    return page;
  }

  PageSection root() {
    return root;
  }

  List<PageSection> definitions() {
    return definitions;
  }

  /** Whether the file only holds definitions, as an API description does. */
  boolean isLibrary() {
    return !definitions.isEmpty()
        && source.root().linkErrors().isEmpty()
        && source.root().clauses().stream().allMatch(clause -> clause.keyword() == Keyword.TYPE);
  }

  String title() {
    String title = rootText("title").strip().replaceAll("\\s+", " ");
    return title.isEmpty() ? source.path().substring(source.path().lastIndexOf('/') + 1) : title;
  }

  String description() {
    return ApiSpecification.of(source.root().node()) == null
        ? root.schema().description()
        : rootText("description");
  }

  private String rootText(String key) {
    JsonValue node = source.root().node();
    String pointer = (ApiSpecification.of(node) == null ? "/" : "/info/") + key;
    return Pointers.find(node, pointer) instanceof JsonString text ? text.value() : "";
  }
}
