package dev.jsongate.tool.transform;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.document.convert.Input;
import dev.jsongate.document.convert.InputOptions;
import dev.jsongate.engine.Stages;
import dev.jsongate.engine.Task;
import dev.jsongate.engine.config.FileSet;
import dev.jsongate.engine.config.Settings;
import dev.jsongate.engine.select.Project;
import dev.jsongate.finding.ConfigRules;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Level;
import dev.jsongate.finding.Outcome;
import dev.jsongate.finding.RuleSettings;
import dev.jsongate.finding.Words;
import dev.jsongate.schema.lint.SchemaLinter;
import dev.jsongate.source.Sha256;
import dev.jsongate.tool.ValueReader;
import dev.jsongate.tool.transform.pipeline.Pipeline;
import dev.jsongate.tool.transform.pipeline.PipelineReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The goal {@code transform}. It writes all its outputs and removes those that it no longer
 * produces, or it fails and changes none.
 */
public record TransformTask(TransformExecution execution) implements Task {
  public static Path directoryOf(Settings settings, Project project) {
    return requireNonNullElse(
        settings.tasks().outputDirectory(),
        project.buildDirectory().resolve("jsongate/transformed"));
  }

  public static boolean hasPipeline(FileSet set) {
    return set.pipeline() != null;
  }

  @Override
  public void run(Stages stages) {
    Path directory = directoryOf(stages.settings(), stages.project());
    OutputManifest manifest = new OutputManifest(stages.project(), stages::log);
    ConversionPlan plan = plan(new ConversionPlan(directory, manifest), stages);
    OutputConflicts conflicts =
        new OutputConflicts(
            stages.project(), stages.selection(), plan.sources(), manifest, execution);
    List<Finding> refused = new ArrayList<>();
    List<Conversion> conversions =
        plan.conversions().stream()
            .flatMap(conversion -> Stream.ofNullable(conflicts.claim(conversion).reportTo(refused)))
            .toList();
    stages.collector().addAll(refused);
    try (StagingDirectory staging = new StagingDirectory(stages.project().buildDirectory())) {
      convert(conversions, staging, stages);
      if (!stages.hasFailed()) {
        stages.collector().addAll(plan.unmatched());
        List<OutputManifest.Output> outputs = checkOutputs(conversions, staging, conflicts, stages);
        if (!stages.hasFailed()) {
          OutputPublisher publisher = new OutputPublisher(manifest, execution, staging);
          stages.collector().addAll(publisher.publish(outputs, plan.sources()));
          stages.log("wrote " + Words.count(outputs.size(), "file") + " into " + directory);
          return;
        }
      }
    } catch (IOException e) {
      stages.collector().add(ConfigRules.unwritable(directory, e));
    }
    stages.log("nothing was written, and the outputs of the last run are unchanged");
  }

  private static ConversionPlan plan(ConversionPlan plan, Stages stages) {
    List<FileSet> sets =
        stages.settings().fileSets().stream().filter(TransformTask::hasPipeline).toList();
    PipelineReader reader =
        new PipelineReader(stages.schemas().loader(), stages.schemas().validator());
    sets.forEach(
        set ->
            plan.add(
                set,
                stages.selection().pathsOf(set),
                named ->
                    Optional.ofNullable(
                        ValueReader.ofNamed(
                            stages,
                            named,
                            "the pipeline",
                            file -> readAndLint(file, reader, stages)))));
    stages.schemas().loader().filesInUse().stream()
        .flatMap(schema -> Stream.ofNullable(schema.document().source().file()))
        .forEach(plan::addSource);
    stages.collector().addAll(plan.findings());
    boolean mayBeEmpty =
        sets.isEmpty()
            ? stages.settings().switches().allowEmpty()
            : sets.stream().allMatch(FileSet::allowEmpty);
    if (plan.conversions().isEmpty() && !mayBeEmpty) {
      stages.reportNothingToDo(
          sets.isEmpty() ? "transform has no pipeline" : "transform has no input file",
          "give a file set <includes> and a <pipeline>, or use -Djsongate.includes and"
              + " -Djsongate.pipeline");
    }
    return plan;
  }

  private static @Nullable Pipeline readAndLint(
      ValueReader file, PipelineReader reader, Stages stages) {
    Input input = file.read(InputOptions.of(null));
    if (input == null) {
      return null;
    }
    Outcome<Pipeline> pipeline = reader.read(input.document());
    file.findings().addAll(pipeline.findings());
    if (pipeline.value() != null) {
      file.findings().addAll(lint(pipeline.value(), file.file().options().rules(), stages));
    }
    return pipeline.value();
  }

  /** An inline schema doesn't have to name its draft. */
  private static List<Finding> lint(Pipeline pipeline, RuleSettings rules, Stages stages) {
    RuleSettings own =
        rules.overriddenBy(
            new RuleSettings(
                Map.of("schema-lint/missing-draft", new RuleSettings.Setting(Level.OFF, null))));
    return SchemaLinter.check(
        pipeline.source().inlineSchemas(),
        stages.schemas().loader(),
        stages.schemas().validator(),
        own::isOn,
        stages.settings().limits());
  }

  private static void convert(
      List<Conversion> conversions, StagingDirectory staging, Stages stages) {
    stages
        .fileRunner()
        .runAll(conversions.stream().map(conversion -> conversion.work(stages, staging)).toList());
  }

  private List<OutputManifest.Output> checkOutputs(
      List<Conversion> conversions,
      StagingDirectory staging,
      OutputConflicts conflicts,
      Stages stages)
      throws IOException {
    List<OutputManifest.Output> outputs = new ArrayList<>();
    for (Conversion conversion : conversions) {
      OutputManifest.Output output =
          new OutputManifest.Output(
              conversion.output(), Sha256.ofFile(staging.of(conversion.output())), execution.id());
      outputs.add(output);
      stages
          .collector()
          .addAll(
              conflicts.checkOwner(
                  conversion.input(), output, stages.settings().tasks().overwrite()));
    }
    return outputs;
  }
}
