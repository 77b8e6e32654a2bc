package dev.jsongate.tool.export;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jsongate.check.format.FormatCheck;
import dev.jsongate.check.format.ResolvedFormat;
import dev.jsongate.check.format.Style;
import dev.jsongate.document.parse.Parser;
import dev.jsongate.document.parse.common.Parsed;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.JsonArray;
import dev.jsongate.document.tree.JsonValue;
import dev.jsongate.document.tree.JsonWriter;
import dev.jsongate.document.tree.Pointers;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.document.tree.Values;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** JSON in one of the styles of {@code canonicalize}. */
public record JsonExport(ResolvedFormat form) implements Export {
  @Override
  public void single(Document value, Consumer<String> out) {
    out.accept(print(value, Syntax.JSON, form));
  }

  /** Each batch is printed as an array, and the text between its brackets is kept. */
  @Override
  public void array(Batches batches, Consumer<String> out) {
    StringBuilder closing = new StringBuilder();
    batches.forEach(
        batch -> {
          if (!Values.children(batch.root()).isEmpty()) {
            String text = print(batch, Syntax.JSON, form);
            String items = text.substring(1, text.lastIndexOf(']')).stripTrailing();
            out.accept((closing.isEmpty() ? "[" : ",") + items);
            closing.replace(0, closing.length(), text.substring(1 + items.length()));
          }
        });
    out.accept(
        closing.isEmpty()
            ? print(
                Document.of(Source.named("", ""), Syntax.JSON, JsonArray.of(List.of())),
                Syntax.JSON,
                form)
            : closing.toString());
  }

  @Override
  public boolean streams() {
    return form.style() != Style.FIT;
  }

  /** The printers work from a text, so the value is written plainly first. */
  static String print(Document value, Syntax syntax, ResolvedFormat form) {
    UnrepresentableValues.requireFinite(value.root(), value);
    Source plain = Source.named("", JsonWriter.compact(value.root()));
    Parsed parsed = Parser.parse(syntax, plain, Limits.HIGHEST);
    List<Finding> errors = new ArrayList<>(parsed.errors());
    String text = FormatCheck.print(plain, parsed.documents(), form).reportTo(errors);
    if (text != null && errors.isEmpty()) {
      return text;
    }
    // The error is in the plain text, and its pointer leads to the value in the input.
    Finding error = errors.get(0);
    Span at = requireNonNull(error.span());
    String pointer =
        parsed.documents().isEmpty() ? "" : Pointers.at(at, parsed.documents().get(0).root());
    JsonValue place = Pointers.find(value.root(), pointer);
    throw new FindingException(error.withSpan(value.span(requireNonNullElse(place, value.root()))));
  }
}
