package weft.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import weft.tcl.Call;

/** Reads the many ways in which projects write macros and parameters. */
final class Assignments {
  private static final Pattern NAME = Pattern.compile("[A-Za-z_][\\w$.]*+");

  private Assignments() {}

  /** {@code A B=2}, in one word or several. A macro with no value is 1. */
  static Map<String, String> macros(List<String> words, Call call) {
    Map<String, String> macros = new LinkedHashMap<>();
    for (String item : items(String.join(" ", words))) {
      put(macros, item.contains("=") ? item : item + "=1", call, "NAME or NAME=VALUE");
    }
    return macros;
  }

  /** {@code N V}, {@code N=V} or several of either, in one word or several. */
  static Map<String, String> parameters(List<String> words, Call call) {
    Map<String, String> parameters = new LinkedHashMap<>();
    String form = "NAME VALUE or NAME=VALUE";
    List<String> pairs = words.size() == 1 ? pieces(words.getFirst()) : words;
    if (pairs.size() % 2 == 0 && namesAlternate(pairs)) {
      for (int i = 0; i < pairs.size(); i += 2) {
        parameters.put(pairs.get(i).strip(), pairs.get(i + 1));
      }
    } else {
      items(String.join(" ", words)).forEach(item -> put(parameters, item, call, form));
    }
    return parameters;
  }

  private static boolean namesAlternate(List<String> words) {
    for (int i = 0; i < words.size(); i += 2) {
      if (!NAME.matcher(words.get(i).strip()).matches()) {
        return false;
      }
    }
    return true;
  }

  private static void put(Map<String, String> values, String item, Call call, String form) {
    int equals = item.indexOf('=');
    if (equals < 0 || !NAME.matcher(item.substring(0, equals)).matches()) {
      throw call.error(ProjectProblem.BAD_ASSIGNMENT, item.replaceFirst("=1$", ""), form);
    }
    values.put(item.substring(0, equals), item.substring(equals + 1).strip());
  }

  /** The assignments in a text. A piece that cannot start one continues the value before it. */
  private static List<String> items(String text) {
    List<String> items = new ArrayList<>();
    boolean afterEquals = false;
    for (String piece : pieces(text)) {
      String last = items.isEmpty() ? "" : items.getLast();
      boolean startsItem = NAME.matcher(piece.split("=", 2)[0]).matches();
      if (!items.isEmpty() && (piece.startsWith("=") || afterEquals)) {
        items.set(items.size() - 1, last + piece);
      } else if (last.contains("=") && !startsItem) {
        items.set(items.size() - 1, last + " " + piece);
      } else {
        items.add(piece);
      }
      afterEquals = piece.equals("=");
    }
    return items;
  }

  /** Splits at white space and commas that stand outside quotes and brackets. */
  private static List<String> pieces(String text) {
    List<String> pieces = new ArrayList<>();
    boolean quoted = false;
    int depth = 0;
    int start = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '"') {
        quoted = !quoted;
      } else if (quoted) {
        at += c == '\\' ? 1 : 0;
      } else if ("([{".indexOf(c) >= 0) {
        depth++;
      } else if (")]}".indexOf(c) >= 0) {
        depth--;
      } else if (depth <= 0 && (c == ',' || Character.isWhitespace(c))) {
        pieces.add(text.substring(start, at));
        start = at + 1;
      }
    }
    pieces.add(text.substring(start));
    pieces.removeIf(String::isEmpty);
    return pieces;
  }
}
