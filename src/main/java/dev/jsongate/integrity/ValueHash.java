package dev.jsongate.integrity;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsongate.convert.Input;
import dev.jsongate.convert.InputOptions;
import dev.jsongate.source.Sha256;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.JsonString;
import java.nio.file.Path;
import java.security.MessageDigest;

/** The SHA-256 of a file's value, which may come a few records at a time. */
public final class ValueHash {
  private final MessageDigest digest = Sha256.start();
  private final CanonicalForm form = new CanonicalForm(text -> digest.update(text.getBytes(UTF_8)));

  private final boolean takesText;

  /** XML is sealed as its text, since its value lacks the order of an element's content. */
  public ValueHash(Path file, InputOptions options) {
    this.takesText = options.foreignOf(file) == InputOptions.Foreign.XML;
  }

  public void add(Input input) {
    if (takesText) {
      form.write(
          JsonString.of(
              input.document().source().text().replace("\r\n", "\n").replace('\r', '\n')));
      return;
    }
    for (Document document : input.documents()) {
      form.write(document.root());
      if (input.hasRecords()) {
        digest.update((byte) '\n');
      }
    }
  }

  public String finish() {
    return Sha256.finish(digest);
  }
}
