package com.acme;

import dev.jsongate.api.CustomRule;
import dev.jsongate.api.Node;
import dev.jsongate.api.Reporter;

public record ForbiddenHost(String host) implements CustomRule {
  public ForbiddenHost() {
    this("localhost");
  }

  @Override
  public String name() {
    return "acme-host";
  }

  @Override
  public String summary() {
    return "A URL whose host must not be used in production.";
  }

  @Override
  public CustomRule withOption(String option) {
    if (!option.matches("[a-z0-9.-]+")) {
      throw new IllegalArgumentException("write a host name, such as localhost");
    }
    return new ForbiddenHost(option);
  }

  @Override
  public void check(Node document, Reporter reporter) {
    for (Node node : document.walk()) {
      if (node.asString().orElse("").contains("://" + host)) {
        reporter.report(node, "this URL points at " + host, "use the production host");
      }
    }
  }
}
