package dev.jsongate.tool.jsonpath;

import dev.jsongate.document.tree.JsonString;
import dev.jsongate.finding.Spelling;
import dev.jsongate.finding.Words;
import dev.jsongate.tool.jsonpath.Expression.Condition;
import dev.jsongate.tool.jsonpath.Expression.ContainerLength;
import dev.jsongate.tool.jsonpath.Expression.Literal;
import dev.jsongate.tool.jsonpath.Expression.NodeList;
import dev.jsongate.tool.jsonpath.Expression.Operand;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses a filter, and checks the types of its parts (RFC 9535, section 2.4.3).
 *
 * <pre>
 * filter = and { "||" and }
 * and    = basic { "&amp;&amp;" basic }
 * basic  = [ "!" ] ( "(" filter ")" | term ) | term operator term
 * term   = query | literal | function "(" term { "," term } ")"
 * </pre>
 */
final class FilterParser {
  private static final List<String> FUNCTIONS =
      List.of("length", "count", "match", "search", "value");
  private static final Pattern FUNCTION_NAME = Pattern.compile("[A-Za-z]\\w*+(?=\\()");
  private static final Pattern OPERATOR = Pattern.compile("[=!]==?|[<>]=?|=~?|[A-Za-z]++");

  private final PathScanner scanner;
  private final Supplier<Query> queries;
  private final LiteralParser literals;
  private final List<String> invalidPatterns = new ArrayList<>();

  FilterParser(PathScanner scanner, Supplier<Query> queries) {
    this.scanner = scanner;
    this.queries = queries;
    this.literals = new LiteralParser(scanner);
  }

  List<String> invalidPatterns() {
    return invalidPatterns;
  }

  Condition condition() {
    return junction("||", true, () -> junction("&&", false, this::basic));
  }

  /** Operands joined by an operator, whose result the first {@code decisive} operand settles. */
  private Condition junction(String operator, boolean decisive, Supplier<Condition> operand) {
    List<Condition> operands = new ArrayList<>();
    do {
      operands.add(operand.get());
    } while (scanner.takeSpaced(operator));
    return (current, context) -> {
      for (Condition each : operands) {
        context.spend(1);
        if (each.test(current, context) == decisive) {
          return decisive;
        }
      }
      return !decisive;
    };
  }

  private Condition basic() {
    if (!scanner.takeSpaced("!")) {
      return scanner.sees("(") ? scanner.enclosed(")", this::condition) : comparisonOrTest();
    }
    boolean negated = true;
    while (scanner.isExtended() && scanner.takeSpaced("!")) {
      negated = !negated;
    }
    int start = scanner.position();
    Condition inner =
        scanner.sees("(") ? scanner.enclosed(")", this::condition) : asCondition(term(), start);
    return negated ? (current, context) -> !inner.test(current, context) : inner;
  }

  private Condition comparisonOrTest() {
    int leftStart = scanner.position();
    Expression leftTerm = term();
    Operator operator = operator();
    if (operator == null) {
      return asCondition(leftTerm, leftStart);
    }
    int rightStart = scanner.position();
    Operand left = asOperandOf(operator, leftTerm, leftStart);
    Operand right = asOperandOf(operator, term(), rightStart);
    boolean loose = scanner.isExtended();
    return (current, context) ->
        operator.test(
            left.evaluate(current, context),
            right.evaluate(current, context),
            new ValueComparer(loose, context));
  }

  private @Nullable Operator operator() {
    scanner.skipBlanks();
    int start = scanner.position();
    String spelling = scanner.takeText(OPERATOR);
    if (spelling == null) {
      return null;
    }
    Operator operator = Operator.spelled(spelling);
    if (operator == null) {
      throw scanner.error(
          start,
          spelling.equals("=~")
              ? "=~ is not supported; use a function, as in match(@.id, '[a-z]+')"
              : Words.quote(spelling) + " is not an operator; use ==, !=, <, <=, >, >=, && or ||");
    }
    if (!operator.isStandard() && !scanner.isExtended()) {
      throw scanner.notStandard(
          start, spelling, "use == or !=, with || for a list, as in @.a == 1 || @.a == 2");
    }
    scanner.skipBlanks();
    return operator;
  }

  private Expression term() {
    if (scanner.sees("@") || scanner.sees("$")) {
      return queryTerm();
    }
    int start = scanner.position();
    String function = scanner.takeText(FUNCTION_NAME);
    if (function == null) {
      return new Literal(literals.literal());
    }
    return scanner.enclosed(")", () -> call(function, start));
  }

  private Expression queryTerm() {
    NodeList nodes = new NodeList(queries.get());
    int start = scanner.position();
    if (!scanner.take(".length()") && !scanner.take(".size()")) {
      return nodes;
    }
    if (!scanner.isExtended()) {
      throw scanner.notStandard(start, ".length()", "use a function, as in length(@.tags)");
    }
    if (!nodes.query().isSingular()) {
      throw scanner.error(start, "to count the matches of a path, use count(), as in count(@.*)");
    }
    return new ContainerLength(nodes);
  }

  private Expression call(String function, int start) {
    return switch (function) {
      case "length" -> Functions.length(valueArgument());
      case "count" -> (Operand) queryArgument()::count;
      case "value" -> (Operand) queryArgument()::onlyValue;
      case "match", "search" -> regexCall(function.equals("match"));
      default ->
          throw scanner.error(
              start,
              Words.quote(function)
                  + " is not a function; "
                  + Spelling.suggest(function, FUNCTIONS));
    };
  }

  private Condition regexCall(boolean wholeText) {
    Operand text = valueArgument();
    if (!scanner.takeSpaced(",")) {
      throw scanner.expected("a comma and a regular expression");
    }
    int start = scanner.position();
    Operand pattern = valueArgument();
    if (pattern instanceof Literal literal && literal.value() instanceof JsonString source) {
      checkPattern(source.value(), start);
    }
    return Functions.matches(text, pattern, wholeText);
  }

  /** The standard forbids rejecting an invalid pattern, so there it is only recorded. */
  private void checkPattern(String source, int start) {
    String reason = IRegexp.of(source, false).error();
    if (reason == null) {
      return;
    }
    String message = "the regular expression " + Words.quote(source) + " is invalid: " + reason;
    if (scanner.isExtended()) {
      throw scanner.error(start, message);
    }
    invalidPatterns.add(message);
  }

  private Operand valueArgument() {
    int start = scanner.position();
    return asOperand(term(), start);
  }

  private NodeList queryArgument() {
    int start = scanner.position();
    if (term() instanceof NodeList nodes) {
      return nodes;
    }
    throw scanner.error(start, "the argument of this function must be a path, such as @.*");
  }

  private Condition asCondition(Expression term, int start) {
    if (term instanceof Condition condition) {
      return condition;
    }
    if (term instanceof NodeList nodes) {
      return nodes::exists;
    }
    if (term instanceof ContainerLength length) {
      return length.container()::exists;
    }
    throw scanner.error(start, "this value must be compared with something, as in @.a == 1");
  }

  private Operand asOperandOf(Operator operator, Expression term, int start) {
    if (operator.takesLists() && term instanceof NodeList nodes && !nodes.query().isSingular()) {
      return nodes.asList();
    }
    return asOperand(term, start);
  }

  private Operand asOperand(Expression term, int start) {
    if (term instanceof Operand operand) {
      return operand;
    }
    if (!(term instanceof NodeList nodes)) {
      throw scanner.error(
          start, "match() and search() are conditions, so they can't be compared or passed on");
    }
    if (!nodes.query().isSingular()) {
      throw scanner.error(
          start,
          "a path that may match several values can't be compared or used as a value; test the"
              + " values in a nested filter, as in @.tags[?@ == 'a']");
    }
    return nodes::onlyValue;
  }
}
