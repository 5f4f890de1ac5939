package weft.tests.random;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * Generated text in which parts are marked with a simpler form, so that a failing design can shrink
 * without ever breaking the generator's rules.
 */
record Reducible(String marked) {
  private static final char EXPRESSION = '‹';
  private static final char STATEMENT = '«';
  private static final char ITEM = '⟨';
  private static final char OTHERWISE = '¦';
  private static final char END = '»';

  /** The positions of a part's opening mark, and of the marks before and after its simpler form. */
  private record Part(int start, int otherwise, int end) {}

  /** An expression, which may also give way to one inside it. */
  static String expression(String text, String simpler) {
    return EXPRESSION + text + OTHERWISE + simpler + END;
  }

  /** A statement, which may become empty or give way to one inside it. */
  static String statement(String text) {
    return STATEMENT + text + OTHERWISE + ";" + END;
  }

  static String item(String text, String simpler) {
    return ITEM + text + OTHERWISE + simpler + END;
  }

  static String optional(String text) {
    return item(text, "");
  }

  /** The text without marks. */
  String plain() {
    return marked.replaceAll(
        "[" + EXPRESSION + STATEMENT + ITEM + "]|" + OTHERWISE + "[^" + END + "]*" + END, "");
  }

  /** The texts that are one step simpler, shortest first. */
  List<Reducible> simplifications() {
    List<Reducible> simpler = new ArrayList<>();
    List<Part> parts = parts();
    for (Part part : parts) {
      simpler.add(replace(part, marked.substring(part.otherwise() + 1, part.end())));
      char kind = marked.charAt(part.start());
      int covered = part.start();
      for (Part inner : parts) {
        boolean isChild = inner.start() > covered && inner.end() < part.end();
        if (isChild && kind != ITEM && marked.charAt(inner.start()) == kind) {
          simpler.add(replace(part, marked.substring(inner.start(), inner.end() + 1)));
          covered = inner.end();
        }
      }
    }
    simpler.sort(Comparator.comparingInt(text -> text.marked().length()));
    return simpler;
  }

  private Reducible replace(Part part, String text) {
    return new Reducible(
        marked.substring(0, part.start()) + text + marked.substring(part.end() + 1));
  }

  private List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    for (int at = 0; at < marked.length(); at++) {
      switch (marked.charAt(at)) {
        case EXPRESSION, STATEMENT, ITEM -> open.push(at);
        case OTHERWISE -> parts.add(new Part(open.pop(), at, marked.indexOf(END, at)));
        default -> {}
      }
    }
    parts.sort(Comparator.comparingInt(Part::start));
    return parts;
  }
}
