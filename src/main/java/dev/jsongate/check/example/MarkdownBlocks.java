package dev.jsongate.check.example;

import dev.jsongate.document.tree.MarkupFormat;
import dev.jsongate.source.Source;
import dev.jsongate.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;

/** Finds the code blocks of a Markdown page with commonmark. */
final class MarkdownBlocks extends AbstractVisitor {
  /** A directive of MyST, and its argument. */
  private static final Pattern DIRECTIVE = Pattern.compile("\\{([\\w:-]++)}\\s*+(\\S*+).*");

  private static final Pattern LANGUAGE =
      Pattern.compile("(?:\\{\\s*+\\.?+)?+([\\w+#-]*+).*", Pattern.DOTALL);

  private static final Pattern INNER_FENCE = Pattern.compile("(?m)^[ \\t]*+(?:```|~~~)");

  /** Each level is parsed again, so directives that are never closed would take quadratic time. */
  private static final int DEEPEST_DIRECTIVE = 8;

  private final Source page;
  private final int depth;
  private final List<Block> blocks = new ArrayList<>();

  private MarkdownBlocks(Source page, int depth) {
    this.page = page;
    this.depth = depth;
  }

  static List<Block> of(Source page, boolean mdx) {
    List<Block> blocks = of(page, mdx, 0);
    return page.text().contains("highlight") || page.text().contains(":::{")
        ? HighlightTags.addTo(blocks, page)
        : blocks;
  }

  private static List<Block> of(Source page, boolean mdx, int depth) {
    // Inline content contains no block, and parsing it is most of the work.
    Parser.Builder parser =
        Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS)
            .inlineParserFactory(context -> (lines, node) -> {});
    if (mdx) {
      // MDX has neither indented code nor HTML blocks, so a fence may be anywhere.
      parser
          .enabledBlockTypes(
              new LinkedHashSet<>(
                  List.of(
                      BlockQuote.class,
                      Heading.class,
                      FencedCodeBlock.class,
                      ThematicBreak.class,
                      ListBlock.class)))
          .customBlockParserFactory((state, matched) -> DeepFence.tryStart(state));
    } else {
      BitSet nested = NestedRegions.in(page.lines());
      parser.customBlockParserFactory((state, matched) -> startNested(state, nested));
    }
    MarkdownBlocks visitor = new MarkdownBlocks(page, depth);
    parser.build().parse(page.text()).accept(visitor);
    return visitor.blocks;
  }

  private static BlockStart startNested(ParserState state, BitSet nested) {
    if (!nested.get(state.getLine().getSourceSpan().getLineIndex() + 1)) {
      return BlockStart.none();
    }
    BlockStart fence = DeepFence.tryStart(state);
    return fence != null ? fence : PlainLine.tryStart(state);
  }

  @Override
  public void visit(FencedCodeBlock code) {
    Span opener = firstLine(code);
    List<Span> lines = content(code.getLiteral(), lineOf(code) + 1);
    Matcher directive = DIRECTIVE.matcher(code.getInfo());
    String name = directive.matches() ? directive.group(1) : "";
    if (name.equals("eval-rst")) {
      blocks.addAll(RstBlocks.in(lines));
    } else if (name.equals("literalinclude")) {
      blocks.add(RstBlocks.inclusion(opener, directive.group(2), lines));
    } else if (!name.isEmpty() && name.matches(RstBlocks.CODE_DIRECTIVE)) {
      blocks.add(new Block(opener, directive.group(2), withoutOptions(lines)));
    } else if (!name.isEmpty()
        && depth < DEEPEST_DIRECTIVE
        && INNER_FENCE.matcher(code.getLiteral()).find()) {
      blocks.addAll(
          of(
              new Listing(new Block(opener, "", lines), MarkupFormat.MARKDOWN).source(),
              false,
              depth + 1));
    } else {
      String language = LANGUAGE.matcher(code.getInfo()).replaceFirst("$1");
      blocks.add(new Block(opener, language, lines));
    }
  }

  /** MyST also allows the options as YAML, between two lines of hyphens. */
  private static List<Span> withoutOptions(List<Span> body) {
    List<String> texts = body.stream().map(line -> line.text().strip()).toList();
    int closer = texts.indexOf("---") == 0 ? texts.subList(1, texts.size()).indexOf("---") : -1;
    return RstBlocks.withoutOptions(closer < 0 ? body : body.subList(closer + 2, body.size()));
  }

  @Override
  public void visit(IndentedCodeBlock code) {
    blocks.add(
        new Block(firstLine(code), Block.INDENTED, content(code.getLiteral(), lineOf(code))));
  }

  private static int lineOf(Node code) {
    return code.getSourceSpans().get(0).getLineIndex() + 1;
  }

  private Span firstLine(Node code) {
    SourceSpan first = code.getSourceSpans().get(0);
    return page.span(first.getInputIndex(), first.getInputIndex() + first.getLength());
  }

  /**
   * Each line of a block's content is the end of a line of the page, except for a tab that was
   * split into spaces.
   */
  private List<Span> content(String literal, int firstLine) {
    List<Span> lines = new ArrayList<>();
    for (String content : literal.lines().toList()) {
      int line = firstLine + lines.size();
      String written = page.lines().text(line).replace('\0', '\uFFFD');
      int kept = Math.min(content.length(), written.length());
      while (!written.endsWith(content.substring(content.length() - kept))) {
        kept--;
      }
      lines.add(page.span(page.lines().end(line) - kept, page.lines().end(line)));
    }
    return lines;
  }
}
