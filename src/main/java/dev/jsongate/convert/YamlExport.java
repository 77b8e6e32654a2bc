package dev.jsongate.convert;

import dev.jsongate.format.ResolvedFormat;
import dev.jsongate.tree.Document;
import dev.jsongate.tree.JsonArray;
import dev.jsongate.tree.JsonNumber;
import dev.jsongate.tree.JsonObject;
import dev.jsongate.tree.JsonString;
import dev.jsongate.tree.JsonValue;
import dev.jsongate.tree.Member;
import dev.jsongate.tree.Values;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.StreamDataWriter;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.emitter.Emitter;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/**
 * YAML in block style. A string is quoted unless it is a string to readers of YAML 1.1 and 1.2
 * alike.
 */
public record YamlExport(ResolvedFormat form) implements Export {
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?!(?i:y|n|yes|no|on|off|true|false|null|e[+-]?\\d+)$)\\p{L}[\\p{L}\\p{N} _./@:+-]*");

  private static final Pattern LACKS_POINT = Pattern.compile("^(-?\\d++)(?=[eE])");
  private static final Pattern LACKS_SIGN = Pattern.compile("(?<=[eE])(?=\\d)");

  @Override
  public void single(Document value, Consumer<String> out) {
    StringBuilder text = new StringBuilder();
    Emitter emitter =
        new Emitter(
            DumpSettings.builder()
                .setSplitLines(false)
                .setBestLineBreak(form.lineEnding().in(""))
                .build(),
            new Into(text));
    emitter.emit(new StreamStartEvent());
    emitter.emit(new DocumentStartEvent(false, Optional.empty(), Map.of()));
    emit(value.root(), value, emitter);
    emitter.emit(new DocumentEndEvent(false));
    emitter.emit(new StreamEndEvent());
    out.accept(text.toString());
  }

  /** Block sequences that follow each other are one. */
  @Override
  public void array(Batches batches, Consumer<String> out) {
    AtomicBoolean empty = new AtomicBoolean(true);
    batches.forEach(
        batch -> {
          if (!Values.children(batch.root()).isEmpty()) {
            empty.set(false);
            single(batch, out);
          }
        });
    if (empty.get()) {
      out.accept("[]" + form.lineEnding().in(""));
    }
  }

  private static void emit(JsonValue value, Document document, Emitter emitter) {
    if (value instanceof JsonObject object) {
      emitter.emit(
          new MappingStartEvent(Optional.empty(), Optional.empty(), true, FlowStyle.BLOCK));
      for (Member member : object.members()) {
        emit(member.key(), document, emitter);
        emit(member.value(), document, emitter);
      }
      emitter.emit(new MappingEndEvent());
    } else if (value instanceof JsonArray array) {
      emitter.emit(
          new SequenceStartEvent(Optional.empty(), Optional.empty(), true, FlowStyle.BLOCK));
      array.items().forEach(item -> emit(item, document, emitter));
      emitter.emit(new SequenceEndEvent());
    } else if (value instanceof JsonString string) {
      String text = Refusals.wellFormed(string.value(), string, document);
      emitter.emit(
          scalar(
              text, PLAIN.matcher(text).matches() ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED));
    } else {
      emitter.emit(
          scalar(
              value instanceof JsonNumber number ? spelt(number) : Values.text(value),
              ScalarStyle.PLAIN));
    }
  }

  /**
   * To YAML 1.1, a number with an exponent is a string unless it has a point, and the exponent a
   * sign.
   */
  private static String spelt(JsonNumber number) {
    String pointed = LACKS_POINT.matcher(number.text()).replaceFirst("$1.0");
    return LACKS_SIGN
        .matcher(pointed)
        .replaceFirst("+")
        .replace("Infinity", ".inf")
        .replace("NaN", ".nan");
  }

  private static ScalarEvent scalar(String text, ScalarStyle style) {
    return new ScalarEvent(
        Optional.empty(), Optional.empty(), new ImplicitTuple(true, true), text, style);
  }

  private record Into(StringBuilder text) implements StreamDataWriter {
    @Override
    public void write(String part) {
      text.append(part);
    }

    @Override
    public void write(String part, int offset, int length) {
      text.append(part, offset, offset + length);
    }
  }
}
