package dev.jsongate.check.apispec.structure;

import static java.util.Objects.requireNonNull;

import dev.jsongate.check.apispec.model.ApiValue;
import dev.jsongate.check.apispec.read.ApiFiles;
import dev.jsongate.check.apispec.read.ApiRules;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonBoolean;
import dev.jsongate.document.tree.JsonObject;
import dev.jsongate.document.tree.JsonString;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.Member;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Rule;
import dev.jsongate.schema.Validator;
import dev.jsongate.schema.evaluate.Leniency;
import dev.jsongate.schema.evaluate.Patterns;
import dev.jsongate.schema.model.Clause;
import dev.jsongate.schema.model.Keyword;
import dev.jsongate.schema.model.SchemaRules;
import dev.jsongate.schema.model.Subschema;
import dev.jsongate.schema.model.Uris;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the objects of a description in all its files, and validates each against the schema of its
 * kind. A reference may stand for any value, since bundlers follow it there.
 */
public final class DescriptionObjects {
  private static final String SCHEMA = "Schema";
  private static final Pattern MISSPELT_REF = Pattern.compile("(?i)\\W?(ref|rfe|refs)");
  private static final Pattern DATA_FILE = Pattern.compile("(?i)#|\\.(json|ya?ml)$");

  /** A value to validate. It has no {@code kind} if it is only a part of an object. */
  private record Visit(ApiValue at, Subschema schema, String kind) {}

  private final ApiValue root;
  private final ApiFiles files;
  private final Validator validator;
  private final ObjectSchemas schemas;
  private final Deque<Visit> pending = new ArrayDeque<>();
  private final IdentityHashMap<JsonValue, List<Visit>> visits = new IdentityHashMap<>();
  private final IdentityHashMap<JsonValue, ApiValue> targets = new IdentityHashMap<>();
  private final Map<String, List<ApiValue>> byKind = new HashMap<>();
  private final Set<JsonValue> flawed = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Finding> findings = new ArrayList<>();

  /** Validates the description. Its dead references become problems of the {@code files}. */
  public DescriptionObjects(ApiValue root, ApiFiles files, Validator validator, Limits limits) {
    this.root = root;
    this.files = files;
    this.validator = validator;
    this.schemas = new ObjectSchemas(root.value(), limits);
    visitAll(visitOf(root, "Root"));
  }

  /** What the schemas of the objects have found so far. */
  public List<Finding> findings() {
    return findings;
  }

  /** Where OpenAPI and Swagger expect a schema. References are not followed there. */
  public List<ApiValue> schemas() {
    return all(SCHEMA);
  }

  /** Validates the keywords that the specification adds to those of JSON Schema. */
  public void checkKeywords(Subschema schema, Supplier<ApiValue> place) {
    Subschema keywords = schemas.of("SchemaKeywords");
    // Finding the place takes a search through the file.
    if (!accepts(keywords, schema.resource().file().document(), schema.node())) {
      visitAll(new Visit(place.get(), keywords, ""));
    }
  }

  ApiValue root() {
    return root;
  }

  ApiFiles files() {
    return files;
  }

  List<ApiValue> all(String kind) {
    return byKind.getOrDefault(kind, List.of());
  }

  boolean is(ApiValue object, String kind) {
    return visits.getOrDefault(object.value(), List.of()).stream()
        .anyMatch(visit -> visit.kind().equals(kind));
  }

  /** Whether an object has an error, so that what it seems to lack may only be misspelt. */
  boolean isFlawed(@Nullable ApiValue object) {
    return object != null && flawed.contains(object.value());
  }

  /** Whether a member may be misspelt, malformed or unreadable, so that its entries are unknown. */
  boolean mayHide(ApiValue holder, String key) {
    ApiValue member = holder.child(key);
    if (member != null) {
      return isFlawed(holder) || isFlawed(member);
    }
    return isFlawed(holder)
        && (!(holder.value() instanceof JsonObject object) || object.closestKey(key).isPresent());
  }

  /** The value, or what it was found to refer to. References in extensions are not followed. */
  @Nullable ApiValue targetOf(ApiValue written) {
    return ApiFiles.referenceIn(written) == null ? written : targets.get(written.value());
  }

  /** Whether it is a parameter or header of Swagger, or the items of one. */
  public boolean isText(ApiValue object) {
    List<String> steps = Pointers.steps(object.pointer().replaceFirst("(/items)+$", ""));
    return object.child("in") != null
        || (steps.size() > 1
            && List.of("parameters", "headers").contains(steps.get(steps.size() - 2)));
  }

  private Visit visitOf(ApiValue at, String kind) {
    return new Visit(at, schemas.of(kind), kind);
  }

  /** References come last, so that a value's own place decides its kind. */
  private void visitAll(Visit first) {
    for (pending.add(first); !pending.isEmpty(); ) {
      Visit visit = pending.remove();
      // The metaschemas have no say in whether true and false are schemas.
      if (visit.kind().equals(SCHEMA) && !(visit.at().value() instanceof JsonBoolean)) {
        isFirst(visit);
      } else if (ApiFiles.referenceIn(visit.at()) == null) {
        check(visit);
      } else {
        follow(visit);
      }
    }
  }

  private void follow(Visit visit) {
    JsonString reference = requireNonNull(ApiFiles.referenceIn(visit.at()));
    Clause type = visit.schema().clause(Keyword.TYPE);
    if (type != null
        && type.names().contains("string")
        && !DATA_FILE.matcher(reference.value()).find()) {
      // A description may be a file of Markdown, which only has to exist.
      files.textOfFile(visit.at(), reference);
      return;
    }
    if (visit.schema().named(Keyword.PROPERTIES).containsKey("$ref")) {
      check(visit);
    }
    ApiValue target = files.resolve(visit.at());
    if (target == null) {
      flawed.add(visit.at().value());
    } else if (visit.kind().isEmpty() || !isOfOtherKind(target, visit)) {
      targets.put(visit.at().value(), target);
      check(new Visit(target, visit.schema(), visit.kind()));
    }
  }

  /** A reference to the wrong kind of object is one finding, and not one for each field. */
  private boolean isOfOtherKind(ApiValue target, Visit visit) {
    List<Visit> earlier = visits.get(target.value());
    if (earlier == null
        || is(target, visit.kind())
        || accepts(visit.schema(), target.file(), target.value())) {
      return false;
    }
    ApiValue reference = visit.at().childOrSelf("$ref");
    findings.add(
        Findings.atValue(
            ApiRules.INVALID,
            reference,
            "this reference must lead to "
                + Findings.nameOf(visit.kind())
                + ", but leads to "
                + Findings.nameOf(earlier.get(0).kind()),
            "refer to a component of the right kind"));
    flawed.add(visit.at().value());
    return true;
  }

  private boolean accepts(Subschema schema, Document file, JsonValue value) {
    return validator.validate(schema, file.withRoot(value), Leniency.NONE).isEmpty();
  }

  private boolean isFirst(Visit visit) {
    List<Visit> earlier = visits.computeIfAbsent(visit.at().value(), key -> new ArrayList<>(1));
    for (Visit other : earlier) {
      if (other.schema().equals(visit.schema())) {
        return false;
      }
    }
    earlier.add(visit);
    byKind.computeIfAbsent(visit.kind(), kind -> new ArrayList<>()).add(visit.at());
    return true;
  }

  private void check(Visit visit) {
    if (!isFirst(visit)) {
      return;
    }
    ApiValue at = visit.at();
    List<String> references = new ArrayList<>(0);
    Subschema schema = isBrokenReference(visit) ? schemas.of("Reference") : visit.schema();
    addParts(at, schema, references);
    if (report(at, schema, ApiRules.INVALID, references)) {
      flawed.add(at.value());
    } else if (!visit.kind().isEmpty()) {
      Subschema recommended = schemas.recommendedFor(visit.kind());
      if (recommended != null) {
        report(at, recommended, ApiRules.DOUBTFUL, references);
      }
    }
  }

  private static boolean isBrokenReference(Visit visit) {
    Subschema others = visit.schema().child(Keyword.ADDITIONAL_PROPERTIES);
    return visit.at().value() instanceof JsonObject object
        && others != null
        && others.isFalse()
        && (object.has("$ref")
            ? object.string("$ref") == null
            : object.size() == 1 && MISSPELT_REF.matcher(object.member(0).name()).matches());
  }

  /** Queues the parts that are validated by themselves, and notes those that are references. */
  private void addParts(ApiValue parent, Subschema schema, List<String> references) {
    if (parent.value() instanceof JsonObject object) {
      for (Member member : object.distinctMembers()) {
        List<Subschema> declaring = Patterns.declaring(schema, member.name(), Limits.DEFAULTS);
        Subschema ofMember =
            declaring.isEmpty() ? schema.child(Keyword.ADDITIONAL_PROPERTIES) : declaring.get(0);
        if (mayHaveParts(member.value(), ofMember)) {
          addPart(requireNonNull(parent.child(member.name())), ofMember, references);
        }
      }
    } else if (parent.value() instanceof JsonArray array) {
      Subschema ofItems = schema.child(Keyword.ITEMS);
      for (int i = 0; i < array.items().size(); i++) {
        if (mayHaveParts(array.items().get(i), ofItems)) {
          addPart(parent.item(i), ofItems, references);
        }
      }
    }
  }

  private static boolean mayHaveParts(JsonValue value, @Nullable Subschema schema) {
    return schema != null
        && (schema.clauses().isEmpty()
            ? ObjectSchemas.kindNamedBy(schema) != null
            : Values.isContainer(value));
  }

  private void addPart(ApiValue part, @Nullable Subschema schema, List<String> references) {
    String kind = ObjectSchemas.kindNamedBy(requireNonNull(schema));
    boolean isReference = ApiFiles.referenceIn(part) != null;
    if (isReference) {
      references.add(part.pointer());
      pending.addLast(kind == null ? new Visit(part, schema, "") : visitOf(part, kind));
    } else if (kind != null) {
      pending.addFirst(visitOf(part, kind));
    } else {
      addParts(part, schema, references);
    }
  }

  /** Returns whether there is a finding outside the {@code references}. */
  private boolean report(ApiValue at, Subschema schema, Rule rule, List<String> references) {
    if (Uris.isRemote(at.uri())) {
      // The user can't fix a fetched file.
      return false;
    }
    int before = findings.size();
    Document document = at.file().withRoot(at.value()).withoutAliases();
    Leniency leniency = at.pointer().isEmpty() ? Leniency.FILE : Leniency.NONE;
    for (Finding found : validator.validate(schema, document, leniency, at.pointer())) {
      String pointer = requireNonNull(found.pointer());
      if (!isInReference(found, pointer, at, references) && !isProjectVersion(found)) {
        findings.add(found.as(rule, found.message()).withRelated(List.of()));
      }
    }
    return findings.size() > before;
  }

  /** A version from the POM is text, also in a release whose version looks like the number 1.0. */
  private static boolean isProjectVersion(Finding finding) {
    return finding.is(SchemaRules.violationOf("type"))
        && "/info/version".equals(finding.pointer())
        && requireNonNull(finding.span()).text().matches("[@$].+");
  }

  /** The key of a reference is not part of it, and may be one that isn't allowed. */
  private static boolean isInReference(
      Finding finding, String pointer, ApiValue object, List<String> references) {
    int start = requireNonNull(finding.span()).start();
    return references.stream()
        .filter(reference -> Pointers.isWithin(pointer, reference))
        .map(reference -> requireNonNull(Pointers.find(object.file().root(), reference)))
        .anyMatch(reference -> start >= reference.start());
  }
}
