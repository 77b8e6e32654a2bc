package dev.jsongate.schema.model;

/**
 * The grammars of RFC 3986 and RFC 3987 as patterns, which mean the same to JavaScript and to Java.
 */
final class UriGrammar {
  static final String HEX = "[0-9a-fA-F]";
  private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
  static final String IPV4 = OCTET + "(?:\\." + OCTET + "){3}";
  static final String IPV6 = ipv6();

  static final UriGrammar URI = new UriGrammar("", "");
  static final UriGrammar IRI =
      new UriGrammar(
          "\\xA0-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFEF\\uD800\\uDC00-\\uDB7F\\uDFFD",
          "\\uE000-\\uF8FF\\uDB80\\uDC00-\\uDBFF\\uDFFD");

  private final String plain;
  private final String inQuery;

  private UriGrammar(String beyondAscii, String privateUse) {
    this.plain = "\\w.~!$&'()*+,;=\\-" + beyondAscii;
    this.inQuery = privateUse;
  }

  /** With {@code ::} in the address, the number of groups before it limits the number after it. */
  private static String ipv6() {
    String group = HEX + "{1,4}";
    String lastTwo = "(?:" + group + ":" + group + "|" + IPV4 + ")";
    StringBuilder forms = new StringBuilder("(?:(?:" + group + ":){6}" + lastTwo);
    for (int before = 0; before <= 7; before++) {
      String head =
          before == 0 ? "" : "(?:(?:" + group + ":){0," + (before - 1) + "}" + group + ")?";
      forms
          .append('|')
          .append(head)
          .append("::")
          .append(
              before <= 5
                  ? "(?:" + group + ":){" + (5 - before) + "}" + lastTwo
                  : before == 6 ? group : "");
    }
    return forms.append(')').toString();
  }

  String absolute() {
    return "[a-zA-Z][a-zA-Z0-9+.-]*:" + afterScheme();
  }

  /** A relative path has no colon in its first segment, or that would be a scheme. */
  String reference() {
    return "(?:" + absolute() + "|(?![^/?#]*:)" + afterScheme() + ")";
  }

  private String afterScheme() {
    String inPath = ":@/";
    String host =
        "(?:\\[(?:" + IPV6 + "|[vV]" + HEX + "+\\.[\\w.~!$&'()*+,;=:-]+)\\]|" + run("") + ")";
    String withAuthority =
        "//(?:" + run(":") + "@)?" + host + "(?::\\d*)?(?:/" + run(inPath) + ")?";
    return "(?:"
        + withAuthority
        + "|(?!//)"
        + run(inPath)
        + ")(?:\\?"
        + run(inPath + "?" + inQuery)
        + ")?(?:#"
        + run(inPath + "?")
        + ")?";
  }

  /** Written so that a matcher has only one way through it. */
  private String run(String more) {
    return "[" + plain + more + "]*(?:%" + HEX + "{2}[" + plain + more + "]*)*";
  }
}
