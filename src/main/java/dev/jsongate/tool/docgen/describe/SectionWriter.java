package dev.jsongate.tool.docgen.describe;

import dev.jsongate.document.tree.JsonWriter;
import dev.jsongate.report.Markdown;
import dev.jsongate.report.secret.MaskedText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Writes the parts of a section as blocks of Markdown. */
public final class SectionWriter {
  private final ExampleChooser examples;
  private final ValueDescriber describer;
  private final PropertyTable tables;

  /** The values of {@code secretKeys} are masked in defaults and examples. */
  public SectionWriter(
      Links links, ExampleSource source, Set<String> secretKeys, CredentialSchemas credentials) {
    MaskedText masked = new MaskedText(secretKeys);
    this.examples = new ExampleChooser(source, masked, credentials);
    this.describer =
        new ValueDescriber(links, new AnnotationRemarks(masked, credentials, examples));
    this.tables = new PropertyTable(describer, source.limits());
  }

  /** The deprecation, the title and the description. */
  public static List<String> prose(MergedSchema value, ValueLabel label) {
    return prose(value, AnnotationRemarks.title(value, label), value.description());
  }

  /** The same with the given title, which may be empty, and description. */
  public static List<String> prose(MergedSchema value, String title, String description) {
    List<String> blocks = new ArrayList<>();
    AnnotationRemarks.deprecation(value).forEach(remark -> blocks.add(remark.text()));
    if (!title.isEmpty()) {
      blocks.add(Markdown.lines(title));
    }
    blocks.addAll(Description.blocks(description));
    return blocks;
  }

  /**
   * The type, the tables and the constraints.
   *
   * @param isBranch whether the schema only adds to another, and so usually has no type of its own
   */
  public List<String> body(MergedSchema value, ValueLabel label, boolean isBranch) {
    List<String> blocks = new ArrayList<>();
    ValueDescription description = describer.inSection(value, label);
    if (!isBranch || !value.types().isEmpty() || description.remarks().isEmpty()) {
      blocks.add("**Type:** " + description.type());
    }
    if (!value.allowsNothing() && !ValueDescriber.isLinkOnly(value, label)) {
      blocks.addAll(tables.of(value, label));
    }
    if (!description.remarks().isEmpty()) {
      blocks.add(Remark.asList(description.remarks()));
    }
    return blocks;
  }

  /** A valid value, or a sentence that says that there is none. */
  public String example(MergedSchema value, ValueLabel label) {
    return examples
        .of(value, label)
        .map(example -> Markdown.jsonBlock(JsonWriter.pretty(example)))
        .orElse("No valid example was found.");
  }
}
