package dev.jsongate.maven;

import dev.jsongate.engine.config.Goal;
import dev.jsongate.engine.config.OptionReference;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;

/**
 * A step of the plugin's own build. It makes the descriptor, which {@code help:describe} and IDEs
 * read, say what the option table says: which options each goal has, and what they are for.
 */
public final class DescriptorWriter {
  private DescriptorWriter() {}

  /** The argument is the path of {@code plugin.xml}. */
  public static void main(String[] arguments) throws IOException, XmlPullParserException {
    Path file = Path.of(arguments[0]);
    Xpp3Dom descriptor = Xpp3DomBuilder.build(new StringReader(Files.readString(file)));
    for (Xpp3Dom mojo : descriptor.getChild("mojos").getChildren()) {
      Goal.named(mojo.getChild("goal").getValue()).ifPresent(goal -> describe(mojo, goal));
    }
    Files.writeString(file, descriptor.toString());
  }

  private static void describe(Xpp3Dom mojo, Goal goal) {
    Map<String, OptionReference> used = new HashMap<>();
    OptionReference.of(goal).forEach(reference -> used.put(reference.path(), reference));
    Xpp3Dom parameters = mojo.getChild("parameters");
    for (int i = parameters.getChildCount() - 1; i >= 0; i--) {
      Xpp3Dom parameter = parameters.getChild(i);
      OptionReference reference = used.get(parameter.getChild("name").getValue());
      if (reference != null) {
        parameter.getChild("description").setValue(html(reference));
      } else if (parameter.getChild("editable").getValue().equals("true")) {
        parameters.removeChild(i);
      }
    }
  }

  /** The readers of a descriptor take its descriptions for HTML. */
  private static String html(OptionReference reference) {
    return String.join("\n", reference.lines())
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace("\n", "<br>\n");
  }
}
