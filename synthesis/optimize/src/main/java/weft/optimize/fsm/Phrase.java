package weft.optimize.fsm;

/** A condition as text, with just the parentheses that it needs. */
record Phrase(String text, Binding binding) {
  static final Phrase ALWAYS = new Phrase("1", Binding.ATOM);
  static final Phrase NEVER = new Phrase("0", Binding.ATOM);

  /** Shared logic can spell out to a length that doubles with each level. */
  private static final int LONGEST = 400;

  /** How tightly the outermost operator binds, the loosest first. */
  enum Binding {
    OR,
    AND,
    RELATION,
    NEGATION,
    ATOM
  }

  static Phrase atom(String text) {
    return new Phrase(text, Binding.ATOM);
  }

  static Phrase relation(Phrase left, String operator, Phrase right) {
    return joined(
        left.inside(Binding.NEGATION), operator, right.inside(Binding.NEGATION), Binding.RELATION);
  }

  /** One of two conditions, as a third decides. */
  static Phrase choice(Phrase test, Phrase ifTrue, Phrase ifFalse) {
    if (ifTrue.equals(ifFalse)) {
      return ifTrue;
    }
    if (ifTrue.equals(ALWAYS)) {
      return test.or(ifFalse);
    }
    return ifFalse.equals(ALWAYS)
        ? test.not().or(ifTrue)
        : test.and(ifTrue).or(test.not().and(ifFalse));
  }

  Phrase not() {
    if (equals(ALWAYS) || equals(NEVER)) {
      return equals(ALWAYS) ? NEVER : ALWAYS;
    }
    if (binding == Binding.NEGATION) {
      return atom(text.substring(1));
    }
    if (binding == Binding.RELATION && text.indexOf('(') < 0) {
      String[][] opposites = {{" == ", " != "}, {" != ", " == "}, {" < ", " >= "}, {" >= ", " < "}};
      for (String[] pair : opposites) {
        if (text.contains(pair[0])) {
          return new Phrase(text.replace(pair[0], pair[1]), binding);
        }
      }
    }
    return new Phrase("!" + inside(Binding.ATOM), Binding.NEGATION);
  }

  Phrase and(Phrase other) {
    if (equals(NEVER) || other.equals(ALWAYS)) {
      return this;
    }
    return equals(ALWAYS) || other.equals(NEVER)
        ? other
        : joined(inside(Binding.AND), "&&", other.inside(Binding.AND), Binding.AND);
  }

  Phrase or(Phrase other) {
    if (equals(ALWAYS) || other.equals(NEVER)) {
      return this;
    }
    return equals(NEVER) || other.equals(ALWAYS)
        ? other
        : joined(text, "||", other.text, Binding.OR);
  }

  private String inside(Binding outer) {
    return binding.compareTo(outer) < 0 ? "(" + text + ")" : text;
  }

  private static Phrase joined(String left, String operator, String right, Binding binding) {
    String text = left + " " + operator + " " + right;
    return new Phrase(text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text, binding);
  }
}
