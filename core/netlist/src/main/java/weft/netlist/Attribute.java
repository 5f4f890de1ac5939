package weft.netlist;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import weft.base.Span;

/**
 * One attribute or directive. A bare name has the value 1.
 *
 * <p>A name may end in an index, as in {@code LOC[3]}, for one bit of a port, or in {@code @} and
 * the name of a pin, for that pin of a black box.
 */
public record Attribute(String name, Value value, @Nullable Span span, Rank rank) {
  /** Starts the names that Weft sets for its own passes, which are never written out. */
  public static final String PRIVATE = "$weft_";

  /** Stands between a name and the pin that it is meant for. */
  public static final char PIN_MARK = '@';

  /** Where an attribute was set. On one object a later rank beats an earlier one. */
  public enum Rank {
    OPTION,
    MODULE_SOURCE,
    MODULE_DIRECTIVE_FILE,
    MODULE_CONSTRAINT_FILE,
    SOURCE,
    DIRECTIVE_FILE,
    CONSTRAINT_FILE
  }

  /** An attribute of the source. */
  public Attribute(String name, Value value, @Nullable Span span) {
    this(name, value, span, Rank.SOURCE);
  }

  /** The value in lower case, for comparing with keywords. */
  public String keyword() {
    return value.asText().strip().toLowerCase(Locale.ROOT);
  }

  /** False for the spellings of "off", true for anything else. */
  public boolean isOn() {
    return switch (keyword()) {
      case "0", "false", "off", "no" -> false;
      default -> true;
    };
  }

  /** The value of an attribute that is known to be a number. */
  public int number() {
    return Integer.parseInt(keyword());
  }

  /** The items of a value such as {@code "block_ram, no_rw_check"}, in lower case. */
  public List<String> items() {
    String text = keyword().replaceAll("\\s*=\\s*", "=");
    return Arrays.stream(text.split("[,\\s]+")).filter(item -> !item.isEmpty()).toList();
  }

  /** The names in a list of pins such as {@code "PAD,D[3:0]"}, in lower case and without bits. */
  public List<String> pins() {
    return withValue(Value.of(keyword().replaceAll("[\\[(][^\\])]*[\\])]", ""))).items();
  }

  /** Whether it is only for Weft's passes, or for one pin, so that no netlist file shows it. */
  public boolean isInternal() {
    return name.startsWith(PRIVATE) || name.indexOf(PIN_MARK) >= 0;
  }

  /** Whether it is for one bit of a port. */
  public boolean isOfBit() {
    return name.endsWith("]");
  }

  /** Whether an instance has it from its module, or a signal from its type. */
  public boolean isOfModule() {
    return rank.compareTo(Rank.SOURCE) < 0;
  }

  public Attribute withName(String changed) {
    return new Attribute(changed, value, span, rank);
  }

  public Attribute withValue(Value changed) {
    return new Attribute(name, changed, span, rank);
  }

  /** A module's attribute as an instance of the module has it, where the instance's own win. */
  public Attribute ofModule() {
    Rank lowered =
        switch (rank) {
          case SOURCE -> Rank.MODULE_SOURCE;
          case DIRECTIVE_FILE -> Rank.MODULE_DIRECTIVE_FILE;
          case CONSTRAINT_FILE -> Rank.MODULE_CONSTRAINT_FILE;
          case OPTION, MODULE_SOURCE, MODULE_DIRECTIVE_FILE, MODULE_CONSTRAINT_FILE -> rank;
        };
    return new Attribute(name, value, span, lowered);
  }
}
