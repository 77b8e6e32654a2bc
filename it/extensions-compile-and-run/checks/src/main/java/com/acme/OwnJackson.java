package com.acme;

import dev.jsongate.api.CustomRule;
import dev.jsongate.api.Node;
import dev.jsongate.api.Reporter;
import tools.jackson.core.json.PackageVersion;

/** Adds a finding to the build if this jar gets jsongate's Jackson in place of its own. */
public final class OwnJackson implements CustomRule {
  @Override
  public String name() {
    return "acme-own-jackson";
  }

  @Override
  public String summary() {
    return "An extension that doesn't get the library version that it declares.";
  }

  @Override
  public void check(Node document, Reporter reporter) {
    if (!PackageVersion.VERSION.toString().equals("3.0.0")) {
      reporter.report(document, "the extension got Jackson " + PackageVersion.VERSION, "");
    }
  }
}
