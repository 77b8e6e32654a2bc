package dev.jsongate.transform.pipeline;

import dev.jsongate.convert.CsvExport;
import dev.jsongate.convert.Export;
import dev.jsongate.convert.JsonExport;
import dev.jsongate.convert.LinesExport;
import dev.jsongate.convert.XmlExport;
import dev.jsongate.convert.YamlExport;
import dev.jsongate.format.ResolvedFormat;
import dev.jsongate.transform.step.StepOptions;

/** The syntax that a pipeline writes. */
enum OutputSyntax {
  JSON,
  JSONL,
  YAML,
  CSV,
  XML;

  Export export(StepOptions pipeline, ResolvedFormat form) {
    StepOptions csv = pipeline.section("csv");
    StepOptions xml = pipeline.section("xml");
    return switch (this) {
      case JSON -> new JsonExport(form);
      case JSONL -> new LinesExport(form);
      case YAML -> new YamlExport(form);
      case CSV ->
          new CsvExport(
              csv.text("delimiter", ",").charAt(0), csv.flag("byteOrderMark", false), form);
      case XML -> new XmlExport(xml.object().string("root"), xml.text("item", "item"), form);
    };
  }
}
