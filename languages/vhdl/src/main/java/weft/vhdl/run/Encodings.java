package weft.vhdl.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.vhdl.store.RunProblem;
import weft.vhdl.tree.AttributeValue;
import weft.vhdl.tree.Identifiers;
import weft.vhdl.tree.Type;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Integers;

/** The codes that an attribute or option gives the literals of an enumeration. */
record Encodings(Evaluator evaluator) {
  /** A one-hot code for more literals than this would take memory out of all proportion. */
  private static final int MAX_ONE_HOT = 1024;

  /** The code of each literal; null if it is the position. */
  @Nullable List<Signal> of(Type.EnumerationType type) {
    int count = type.literals().size();
    AttributeValue given = find(type, "syn_enum_encoding");
    given = given == null ? find(type, "enum_encoding") : given;
    if (given == null || !(evaluator.value(given.value()) instanceof Datum.Array text)) {
      return named(evaluator.context().workspace().options().vhdl().enumEncoding(), count);
    }
    String encoding = text.text().strip().toLowerCase(Locale.ROOT);
    evaluator.run().at(given.span());
    return switch (encoding) {
      case "default", "sequential", "binary", "onehot", "one-hot", "one_hot", "gray", "johnson" ->
          named(encoding, count);
      default -> listed(encoding, count);
    };
  }

  private static @Nullable AttributeValue find(Type type, String name) {
    for (AttributeValue attribute : type.attributes()) {
      if (Identifiers.same(attribute.name(), name)) {
        return attribute;
      }
    }
    return null;
  }

  private static @Nullable List<Signal> named(String style, int count) {
    List<Signal> codes = new ArrayList<>();
    int half = Math.ceilDiv(count, 2);
    for (int i = 0; i < count; i++) {
      int position = i;
      if (style.equals("gray")) {
        codes.add(Signal.constant(Integers.widthOf(0, count - 1), position ^ (position >> 1)));
      } else if (style.startsWith("one") && count <= MAX_ONE_HOT) {
        codes.add(Signal.generate(count, bit -> Net.of(bit == position)));
      } else if (style.equals("johnson") && count <= MAX_ONE_HOT) {
        codes.add(Signal.generate(half, bit -> Net.of(bit < position && bit >= position - half)));
      } else {
        return null;
      }
    }
    return codes;
  }

  private @Nullable List<Signal> listed(String encoding, int count) {
    List<String> words = List.of(encoding.split("[\\s,]+", -1));
    String fault = null;
    if (!words.stream().allMatch(word -> word.matches("[01]+"))) {
      fault = "it is neither a known style nor a list of binary codes";
    } else if (words.size() != count) {
      fault = "the type has " + count + " literals";
    } else if (words.stream().anyMatch(word -> word.length() != words.getFirst().length())) {
      fault = "its codes differ in length";
    } else if (words.stream().distinct().count() < count) {
      fault = "two literals have one code";
    }
    if (fault != null) {
      evaluator.run().report(RunProblem.BAD_ENCODING, encoding, fault);
      return null;
    }
    return words.stream().map(word -> Signal.of(Bits.parse(word))).toList();
  }
}
