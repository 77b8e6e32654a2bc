package dev.jsongate.tool.docgen.describe;

import dev.jsongate.finding.Words;
import java.util.List;

/**
 * What a table row or a list item says about a value.
 *
 * @param types the kinds of value that are allowed, in Markdown
 */
record ValueDescription(List<String> types, List<Remark> remarks) {
  String type() {
    return Words.fullSeries(types, "or");
  }

  /** The type as the end of a phrase such as "array of". */
  String elementType() {
    return types.size() == 1 ? type() : "(" + type() + ")";
  }

  ValueDescription without(Remark remark) {
    return new ValueDescription(
        types, remarks.stream().filter(each -> !each.equals(remark)).toList());
  }
}
