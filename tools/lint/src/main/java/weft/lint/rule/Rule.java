package weft.lint.rule;

import java.util.List;
import weft.base.Span;

/** Something that can report. The catalogue's rules are the constants of enums. */
public interface Rule {
  RuleSpec spec();

  default String id() {
    return spec().id();
  }

  /**
   * A place where this rule fires.
   *
   * @param object the name, within its unit, of what is at fault; empty if it has none
   * @param message names no instance and no line, so that equal hits merge
   */
  default Hit at(Span span, String object, String message) {
    return new Hit(spec(), span, object, message, List.of(), List.of());
  }
}
