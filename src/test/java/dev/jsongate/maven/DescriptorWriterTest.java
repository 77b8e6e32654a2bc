package dev.jsongate.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsongate.engine.config.Option;
import dev.jsongate.engine.config.OptionTable;
import java.io.StringReader;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The mojos share all parameters, and the descriptor gives each goal those that it uses. */
class DescriptorWriterTest {
  @TempDir Path directory;

  @Test
  void declaresEveryOptionButThePrivateKeyAsAParameter() {
    assertThat(
            Arrays.stream(ConfiguredMojo.class.getDeclaredFields())
                .filter(field -> field.getType() == PlexusConfiguration.class)
                .map(Field::getName))
        .containsExactlyInAnyOrderElementsOf(
            OptionTable.CONFIGURATION.children().stream()
                .map(Option::name)
                .filter(name -> !name.equals("privateKey"))
                .toList());
  }

  @Test
  void removesTheOptionsThatAGoalDoesNotUse() throws Exception {
    assertThat(written("diff").keySet()).containsExactly("from", "session", "to");
    assertThat(written("lint").keySet()).containsExactly("fileSets", "fix", "session");
  }

  @Test
  void describesAnOptionInHtml() throws Exception {
    assertThat(written("lint").get("fix"))
        .endsWith("Type: true or false<br>\nDefault: false<br>\nProperty: jsongate.fix");
    assertThat(written("lint").get("fileSets")).contains("list of &lt;fileSet>");
  }

  @Test
  void leavesTheGoalHelpAsItIs() throws Exception {
    assertThat(written("help")).hasSize(5);
  }

  /** The descriptions that are left of a mojo's parameters, by their names. */
  private Map<String, String> written(String goal) throws Exception {
    StringBuilder parameters = new StringBuilder();
    for (String name : List.of("fileSets", "fix", "from", "session", "to")) {
      parameters.append(
          "<parameter><name>%s</name><editable>%s</editable><description/></parameter>"
              .formatted(name, !name.equals("session")));
    }
    Path file =
        Files.writeString(
            directory.resolve("plugin.xml"),
            "<plugin><mojos><mojo><goal>%s</goal><parameters>%s</parameters></mojo></mojos></plugin>"
                .formatted(goal, parameters));

    DescriptorWriter.main(new String[] {file.toString()});

    Xpp3Dom mojo =
        Xpp3DomBuilder.build(new StringReader(Files.readString(file)))
            .getChild("mojos")
            .getChild(0);
    Map<String, String> descriptions = new LinkedHashMap<>();
    for (Xpp3Dom parameter : mojo.getChild("parameters").getChildren()) {
      descriptions.put(
          parameter.getChild("name").getValue(), parameter.getChild("description").getValue());
    }
    return descriptions;
  }
}
