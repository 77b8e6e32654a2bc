package dev.jsongate.document.convert;

import static java.util.Objects.requireNonNull;

import dev.jsongate.document.parse.TextFile;
import dev.jsongate.document.parse.common.Parsed;
import dev.jsongate.document.parse.common.SyntaxRule;
import dev.jsongate.document.tree.Chars;
import dev.jsongate.document.tree.Document;
import dev.jsongate.document.tree.Syntax;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.FindingException;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Words;
import dev.jsongate.source.Source;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/**
 * Reads XML with the JDK's parser, without the DTD, so that a file can declare no entity and open
 * no other file.
 */
final class XmlInput {
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("<\\?xml[^>]*?encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");
  private static final String INERT = "\"[^\"]*+\"|'[^']*+'|<!--.*?-->";
  private static final Pattern DOCTYPE =
      Pattern.compile(
          "(?s)(?:\\s++|<\\?.*?\\?>|<!--.*?-->)*+(<!DOCTYPE(?:"
              + INERT
              + "|\\[(?:"
              + INERT
              + "|[^]])*+]|[^>])*+>)");

  /** Recent JDKs set these low against entities. Here there are none, and our own limits apply. */
  private static final List<String> JDK_LIMITS =
      List.of(
          "maxElementDepth",
          "elementAttributeLimit",
          "maxXMLNameLimit",
          "totalEntitySizeLimit",
          "maxGeneralEntitySizeLimit");

  private XmlInput() {}

  static Parsed read(TextFile file, Set<String> arrays, Limits limits) {
    Source source = decoded(file);
    String text = withoutDoctype(source.text());
    XmlTree tree = new XmlTree(source, text, arrays, limits);
    try {
      parser().parse(new InputSource(new StringReader(text)), tree);
    } catch (SAXParseException e) {
      int at =
          source.lines().offset(Math.max(1, e.getLineNumber()), Math.max(1, e.getColumnNumber()));
      String message = String.valueOf(e.getMessage());
      throw new FindingException(
          SyntaxRule.XML.at(
              source.span(at, at),
              "this is not well-formed XML: " + Words.shorten(message, 300),
              message.contains("but not declared")
                  ? "no DTD is read, so write the entity's text in its place"
                  : "check the tags and quotes; in text, write & as &amp; and < as &lt;"));
    } catch (SAXException | ParserConfigurationException | IOException e) {
      throw new FindingException(
          SyntaxRule.XML
              .rule()
              .at(
                  source.span(0, 0),
                  "this is not well-formed XML: it has a declaration at a place that allows none"));
    }
    return new Parsed(List.of(Document.of(source, Syntax.JSON, tree.root())), List.of());
  }

  /** Unlike JSON, XML may name a legacy encoding for itself. */
  private static Source decoded(TextFile file) {
    Matcher declared = DECLARED_ENCODING.matcher(file.source().text());
    if (file.encoding().isPlainUtf8()
        && declared.lookingAt()
        && !declared.group(1).matches("(?i)utf-?\\d+.*")
        && Charset.isSupported(declared.group(1))) {
      try {
        return Source.of(
            requireNonNull(file.source().file()),
            Charset.forName(declared.group(1))
                .newDecoder()
                .decode(ByteBuffer.wrap(file.bytes()))
                .toString());
      } catch (CharacterCodingException e) {
        throw new FindingException(
            SyntaxRule.INVALID_ENCODING.at(
                file.source().span(declared.start(1), declared.end(1)),
                "the file is not in the encoding that it names",
                "save it as UTF-8, and declare encoding=\"UTF-8\""));
      }
    }
    Finding malformed = file.malformed();
    if (malformed != null) {
      throw new FindingException(malformed);
    }
    return file.source();
  }

  /** Replaces the DOCTYPE with spaces, so that all positions stay the same. */
  private static String withoutDoctype(String text) {
    Matcher doctype = DOCTYPE.matcher(text);
    return doctype.lookingAt()
        ? text.substring(0, doctype.start(1))
            + Chars.blanked(doctype.group(1))
            + text.substring(doctype.end(1))
        : text;
  }

  private static SAXParser parser() throws ParserConfigurationException, SAXException {
    SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
    factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    SAXParser parser = factory.newSAXParser();
    parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
    for (String limit : JDK_LIMITS) {
      parser.setProperty(
          "http://www.oracle.com/xml/jaxp/properties/" + limit, String.valueOf(Integer.MAX_VALUE));
    }
    return parser;
  }
}
