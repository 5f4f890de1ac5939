package weft.constraints.query;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weft.constraints.objects.DesignObject;
import weft.constraints.objects.NameIndex;
import weft.constraints.objects.Properties;
import weft.constraints.objects.Search;
import weft.tcl.Argument;
import weft.tcl.Call;
import weft.tcl.Option;
import weft.tcl.ValueType;

/** Reads the expression of {@code -filter}, such as {@code @view == dff && !(@fanout < 8)}. */
final class Filter {
  static final Option<String> OPTION =
      Option.text("-filter", "EXPRESSION", "Keep the objects for which this holds");

  private static final int DEEPEST = 200;
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*+(&&|\\|\\||[=!]~|[=!<>]=|[<>!()@]|\\{[^}]*+}|\"[^\"]*+\"|(?:[^\\s&|=!<>()@{\"]|\\|(?!\\|))++)");
  private static final List<String> COMPARISONS =
      List.of("==", "!=", "=~", "!~", "<", "<=", ">", ">=");

  /** A call's words, with the expression apart from the others. */
  record Words(List<String> others, String expression) {
    /**
     * Tcl splits an expression that is not in braces, so the words that continue it are its own.
     */
    static Words of(Call call) {
      List<String> others = new ArrayList<>();
      String expression = "";
      boolean follows = false;
      for (Argument argument : call.arguments()) {
        String text = argument.text();
        if (OPTION.equals(argument.option())) {
          expression = text;
          follows = true;
        } else if (argument.option() != null) {
          follows = false;
        } else if (follows
            && (expression.matches("(?s).*[&|=~!<>(@]") || text.matches("(?s)[&|=!<>)].*"))) {
          expression += " " + text;
        } else {
          others.add(text);
          follows = false;
        }
      }
      return new Words(others, expression);
    }
  }

  private final Function<String, RuntimeException> failure;
  private final String expression;
  private final Properties properties;
  private final List<String> tokens = new ArrayList<>();
  private int next;

  private Filter(
      String expression, Properties properties, Function<String, RuntimeException> failure) {
    this.failure = failure;
    this.expression = expression;
    this.properties = properties;
  }

  static Predicate<DesignObject> parse(Call call, String expression, Properties properties) {
    return parse(
        expression,
        properties,
        reason -> call.error(QueryProblem.BAD_FILTER, expression.strip(), reason));
  }

  static Predicate<DesignObject> parse(
      String expression, Properties properties, Function<String, RuntimeException> failure) {
    if (expression.isBlank()) {
      return _ -> true;
    }
    Filter filter = new Filter(expression.strip(), properties, failure);
    filter.scan();
    Predicate<DesignObject> test = filter.alternatives(0);
    if (filter.next < filter.tokens.size()) {
      throw filter.error("'" + filter.tokens.get(filter.next) + "' is not expected");
    }
    return test;
  }

  private void scan() {
    Matcher token = TOKEN.matcher(expression);
    for (int at = 0; at < expression.length(); at = token.end()) {
      if (!token.region(at, expression.length()).lookingAt()) {
        throw error("'" + expression.substring(at).strip() + "' is not expected");
      }
      tokens.add(token.group(1));
    }
  }

  private Predicate<DesignObject> alternatives(int depth) {
    List<Predicate<DesignObject>> tests = new ArrayList<>();
    do {
      tests.add(conjunction(depth));
    } while (accept("||"));
    return object -> tests.stream().anyMatch(test -> test.test(object));
  }

  private Predicate<DesignObject> conjunction(int depth) {
    List<Predicate<DesignObject>> tests = new ArrayList<>();
    do {
      tests.add(operand(depth));
    } while (accept("&&"));
    return object -> tests.stream().allMatch(test -> test.test(object));
  }

  private Predicate<DesignObject> operand(int depth) {
    if (depth > DEEPEST) {
      throw error("it is nested deeper than the limit of " + DEEPEST);
    }
    if (accept("!")) {
      return operand(depth + 1).negate();
    }
    if (accept("(")) {
      Predicate<DesignObject> inner = alternatives(depth + 1);
      if (!accept(")")) {
        throw error("a ')' is missing");
      }
      return inner;
    }
    accept("@");
    String property = word("a property");
    if (next == tokens.size() || !COMPARISONS.contains(tokens.get(next))) {
      return object -> isSet(properties.of(object, property));
    }
    String operator = tokens.get(next++);
    String value = word("a value");
    return object -> compare(properties.of(object, property), operator, value);
  }

  private static boolean isSet(List<String> values) {
    return !values.isEmpty() && !values.getFirst().isEmpty() && !values.getFirst().equals("0");
  }

  private static boolean compare(List<String> values, String operator, String wanted) {
    Double left = values.isEmpty() ? null : ValueType.NUMBER.parser().apply(values.getFirst());
    Double right = ValueType.NUMBER.parser().apply(wanted);
    if (left != null && right != null) {
      int order = Double.compare(left + 0.0, right + 0.0);
      return switch (operator) {
        case "<" -> order < 0;
        case "<=" -> order <= 0;
        case ">" -> order > 0;
        case ">=" -> order >= 0;
        default -> (order == 0) == operator.startsWith("=");
      };
    }
    boolean isEqual = !NameIndex.matching(wanted, Search.PLAIN, values).isEmpty();
    return operator.startsWith("=") ? isEqual : operator.startsWith("!") && !isEqual;
  }

  private boolean accept(String token) {
    boolean isNext = next < tokens.size() && tokens.get(next).equals(token);
    next += isNext ? 1 : 0;
    return isNext;
  }

  private String word(String what) {
    if (next == tokens.size() || "&|=!<>()@".indexOf(tokens.get(next).charAt(0)) >= 0) {
      throw error(what + " is missing");
    }
    String word = tokens.get(next++);
    return word.startsWith("{") || word.startsWith("\"")
        ? word.substring(1, word.length() - 1)
        : word;
  }

  private RuntimeException error(String reason) {
    return failure.apply(reason);
  }
}
