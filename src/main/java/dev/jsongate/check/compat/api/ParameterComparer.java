package dev.jsongate.check.compat.api;

import static java.util.function.Predicate.not;

import dev.jsongate.check.apispec.model.ApiContent;
import dev.jsongate.check.apispec.model.ApiMessage;
import dev.jsongate.check.apispec.model.ApiParameter;
import dev.jsongate.check.apispec.model.ApiSchema;
import dev.jsongate.check.apispec.model.ApiValue;
import dev.jsongate.check.apispec.model.MediaType;
import dev.jsongate.check.compat.contract.Part;
import dev.jsongate.finding.Change.Kind;
import dev.jsongate.schema.model.ApiSpecification;
import dev.jsongate.schema.model.MergedView;
import dev.jsongate.schema.model.Subschema;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares the parameters, headers and form fields of one message in two versions. */
record ParameterComparer(MessageParts parts, ApiDifferences differences) {
  /**
   * OpenAPI 3 ignores these as parameters, since media types and security schemes describe them.
   */
  private static final Set<String> IGNORED_IN_REQUESTS =
      Set.of("accept", "content-type", "authorization");

  void compareAll(Versions<ApiMessage> messages) {
    StepwisePairing<ApiParameter> pairing =
        new StepwisePairing<>(messages.map(this::effective))
            .by(ApiParameter::identity)
            .by(ApiParameter::name);
    report(pairing, messages.newer().at().childOrSelf("parameters", "headers"));
  }

  /** The fields of a form only count here if they move. */
  private void report(StepwisePairing<ApiParameter> pairing, ApiValue container) {
    pairing.pairs().stream()
        .filter(pair -> !pair.older().isField() || !pair.newer().isField())
        .forEach(
            pair ->
                differences.within(
                    differences.scope().inside(pair.older().at()), () -> compare(pair)));
    pairing.removed().stream()
        .filter(not(ApiParameter::isField))
        .forEach(parameter -> reportRemoved(parameter, container));
    pairing.added().stream().filter(not(ApiParameter::isField)).forEach(this::reportAdded);
  }

  /** An operation's parameter overrides that of its path, which comes first. */
  private List<ApiParameter> effective(ApiMessage message) {
    Map<String, ApiParameter> byIdentity = new LinkedHashMap<>();
    for (ApiParameter parameter : message.parameters()) {
      if (!isIgnored(parameter)) {
        byIdentity.put(parameter.identity(), parameter);
      }
    }
    for (ApiContent content : message.body().contents()) {
      if (content.isSwaggerForm()) {
        content.fields().forEach(field -> byIdentity.put(field.identity(), field));
      }
    }
    return List.copyOf(byIdentity.values());
  }

  /** Swagger ignores none, but they can't be compared with a version that does. */
  private boolean isIgnored(ApiParameter parameter) {
    Versions<Boolean> isSwagger =
        differences
            .versions()
            .map(version -> version.description().specification() == ApiSpecification.SWAGGER_2);
    return parameter.isHeader()
        && !(isSwagger.older() && isSwagger.newer())
        && (parts.message().role() == ApiMessage.Role.RESPONSE
            ? parameter.key().equals("content-type")
            : IGNORED_IN_REQUESTS.contains(parameter.key()));
  }

  void reportRemoved(ApiParameter parameter, ApiValue container) {
    // The variable is still in the path, and only its declaration is gone.
    if (parameter.isInPath()) {
      return;
    }
    Part part = parts.parameter(parameter);
    ApiChange change =
        ApiChange.removed(part, part.subject(""), parameter.at(), container)
            .orWarning(
                parameter.isHeader()
                    ? ApiCompatRules.REMOVED_HEADER
                    : ApiCompatRules.REMOVED_PARAMETER);
    differences.addRemoval(
        parameter.required()
            ? change.breakingReceiver(parts.sender(), false, parts.without(part.subject("")))
            : change,
        parameter.at());
  }

  private void reportAdded(ApiParameter parameter) {
    Part part = parts.parameter(parameter);
    if (parameter.isInPath()) {
      // The variable was in the path before, where it could be any text.
      ApiSchema anyText = new ApiSchema.AnyString(parameter.at());
      differences.compareSchemas(
          part,
          parts.sender(),
          new Versions<>(anyText, parameter.content().schema()),
          textOf(parameter));
    } else if (parameter.required()) {
      differences.add(
          ApiChange.added(part, "the required " + part.role(), parameter.at())
              .breakingReceiver(parts.sender(), true, parts.without(part.subject(""))));
    } else {
      differences.add(ApiChange.added(part, "the optional " + part.role(), parameter.at()));
    }
  }

  private void compare(Versions<ApiParameter> parameters) {
    Part part = parts.parameter(parameters.newer());
    String subject = part.subject("");
    Versions<ApiValue> at = parameters.map(ApiParameter::at);
    if (hasMoved(parameters)) {
      reportMoved(parameters);
      return;
    }
    differences.compareRequired(
        part,
        subject,
        parts.sender(),
        parameters.map(ApiParameter::required),
        at,
        parts.without(subject));
    differences.compareLifecycle(part, subject, at);
    Versions<ApiSchema> schemas = parameters.map(parameter -> parameter.content().schema());
    if (parameters.map(Serialization::of).differ()) {
      compareSerialization(
          part,
          parameters,
          Stream.ofNullable(differences.versions().older().link(schemas.older())).toList());
    }
    if (parameters.newer().location().equals("query")) {
      comparePermission(part, at, "allowEmptyValue", "an empty value");
      comparePermission(part, at, "allowReserved", "reserved characters without percent-encoding");
    }
    differences.compareSchemas(part, parts.sender(), schemas, textOf(parameters.newer()));
  }

  /** A parameter in JSON keeps its types. */
  private @Nullable WireText textOf(ApiParameter parameter) {
    return Serialization.of(parameter).isMediaType()
        ? null
        : new WireText(differences.prover(), parameter);
  }

  /** A path parameter that its path doesn't mention has no position. */
  private static boolean hasMoved(Versions<ApiParameter> parameters) {
    return parameters.map(ApiParameter::location).differ()
        || (parameters.map(ApiParameter::key).differ()
            && parameters.older().key().startsWith("{")
            && parameters.newer().key().startsWith("{"));
  }

  private void reportMoved(Versions<ApiParameter> parameters) {
    Part part = parts.parameter(parameters.older());
    Versions<String> locations = parameters.map(ApiParameter::location);
    String target = locations.differ() ? "the " + locations.newer() : "another position";
    differences.add(
        ApiChange.edited(
                part,
                Kind.CHANGED,
                part.subject("") + " moved to " + target,
                parameters.map(parameter -> parameter.at().childOrSelf("in")))
            .breakingItsUsers("a call with " + part.subject("")));
  }

  /** Compares how the fields of a form are written. Their values are part of the body's schema. */
  void compareFields(Versions<ApiContent> forms) {
    if (!forms.newer().mediaType().isForm()) {
      return;
    }
    report(
        new StepwisePairing<>(forms.map(ApiContent::partHeaders)).by(ApiParameter::identity),
        forms.newer().at().childOrSelf("encoding"));
    Set<String> names = new LinkedHashSet<>();
    Stream.concat(forms.older().fields().stream(), forms.newer().fields().stream())
        .forEach(field -> names.add(field.name()));
    for (String name : names) {
      Versions<List<Subschema>> declared =
          differences.versions().zip(forms, (version, form) -> declarations(version, form, name));
      if (!declared.older().isEmpty() && !declared.newer().isEmpty()) {
        Versions<ApiParameter> fields = forms.map(form -> form.field(name));
        Part part = parts.parameter(fields.newer());
        compareSerialization(part, fields, declared.older());
        Versions<ApiValue> at = fields.map(ApiParameter::at);
        comparePermission(
            part, at, "allowReserved", "reserved characters without percent-encoding");
        compareContentTypes(part, at);
      }
    }
  }

  private static List<Subschema> declarations(ApiVersion version, ApiContent form, String name) {
    Subschema schema = version.link(form.schema());
    return schema == null ? List.of() : MergedView.possibly(schema).property(name).parts();
  }

  /** The content types of a field are only compared where both versions list them. */
  private void compareContentTypes(Part part, Versions<ApiValue> fields) {
    Versions<List<MediaType>> types =
        fields.map(
            field ->
                Stream.ofNullable(field.string("contentType"))
                    .flatMap(list -> Arrays.stream(list.split(",", -1)))
                    .map(MediaType::of)
                    .toList());
    for (MediaType older : types.newer().isEmpty() ? List.<MediaType>of() : types.older()) {
      if (types.newer().stream().noneMatch(newer -> newer.includes(older))) {
        String subject = part.subject("");
        differences.add(
            ApiChange.restricted(
                    part,
                    true,
                    subject + " no longer allows " + older.text(),
                    fields.map(field -> field.childOrSelf("contentType")))
                .breakingReceiver(parts.sender(), true, subject + " in " + older.text()));
      }
    }
  }

  private void compareSerialization(
      Part part, Versions<ApiParameter> parameters, List<Subschema> oldSchemas) {
    Versions<Serialization> written = parameters.map(Serialization::of);
    if (written.older().writesDifferently(written.newer(), oldSchemas)) {
      String subject = part.subject("");
      String edited = written.map(Serialization::style).differ() ? "style" : "explode";
      differences.add(
          ApiChange.edited(
                  part,
                  Kind.CHANGED,
                  subject
                      + " is now serialized with "
                      + written.newer().describe()
                      + " instead of "
                      + written.older().describe(),
                  parameters.map(
                      parameter ->
                          parameter.at().childOrSelf(edited, "collectionFormat", "content")))
              .breakingItsUsers(subject + ", serialized with " + written.older().describe()));
    }
  }

  private void comparePermission(Part part, Versions<ApiValue> at, String key, String permitted) {
    Versions<Boolean> allowed = at.map(parameter -> parameter.isTrue(key));
    if (allowed.differ()) {
      String subject = part.subject("");
      String message =
          subject + (allowed.newer() ? " now allows " : " no longer allows ") + permitted;
      differences.add(
          ApiChange.restricted(
                  part, allowed.older(), message, at.map(parameter -> parameter.childOrSelf(key)))
              .breakingReceiver(parts.sender(), allowed.older(), subject + " with " + permitted));
    }
  }
}
