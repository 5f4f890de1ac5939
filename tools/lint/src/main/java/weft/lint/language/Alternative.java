package weft.lint.language;

import weft.lint.node.NodeKind;
import weft.lint.node.Word;

/** Something that a value may be. */
sealed interface Alternative {
  record OfTemplate(Template template) implements Alternative {}

  record OfKind(NodeKind kind) implements Alternative {}

  record OfWord(Word word) implements Alternative {}

  record OfNumber(Constant number) implements Alternative {}

  /** An operator, which is compared whole. */
  record OfSymbol(Constant symbol) implements Alternative {}

  /**
   * A regular expression.
   *
   * @param names what the references in its text may mean
   */
  record OfPattern(Constant pattern, Definitions names) implements Alternative {}
}
