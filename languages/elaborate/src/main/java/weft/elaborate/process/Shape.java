package weft.elaborate.process;

import java.util.List;
import weft.netlist.Range;

/**
 * How the bits of a net or variable are numbered. An array lies flat, with its leftmost element
 * most significant.
 *
 * @param dimensions those of an array, outermost first; none for a vector
 */
public record Shape(List<Range> dimensions, Range word) {
  public int wordCount() {
    int count = 1;
    for (Range dimension : dimensions) {
      count *= dimension.width();
    }
    return count;
  }

  public int width() {
    return wordCount() * word.width();
  }

  /** The name of a word by its position, such as {@code table[2][5]}. */
  String wordName(String name, int position) {
    StringBuilder indices = new StringBuilder();
    int rest = position;
    for (Range dimension : dimensions.reversed()) {
      indices.insert(0, "[" + dimension.index(rest % dimension.width()) + "]");
      rest /= dimension.width();
    }
    return name + indices;
  }

  String bitName(String name, int bit) {
    return word.bitName(wordName(name, bit / word.width()), bit % word.width());
  }
}
