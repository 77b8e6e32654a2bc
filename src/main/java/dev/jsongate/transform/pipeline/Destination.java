package dev.jsongate.transform.pipeline;

import dev.jsongate.convert.CsvExport;
import dev.jsongate.convert.Export;
import dev.jsongate.convert.JsonExport;
import dev.jsongate.convert.LinesExport;
import dev.jsongate.convert.XmlExport;
import dev.jsongate.convert.YamlExport;
import dev.jsongate.format.ResolvedFormat;

/** The syntax that a pipeline writes. */
enum Destination {
  JSON,
  JSONL,
  YAML,
  CSV,
  XML;

  Export export(Options pipeline, ResolvedFormat form) {
    Options csv = pipeline.section("csv");
    Options xml = pipeline.section("xml");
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
