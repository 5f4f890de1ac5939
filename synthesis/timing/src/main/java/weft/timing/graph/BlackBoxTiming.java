package weft.timing.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Instance.PinBit;
import weft.netlist.Origin;

/**
 * The arcs that the directives {@code syn_tpd}, {@code syn_tsu} and {@code syn_tco} give a black
 * box, as in {@code syn_tco1="!ck->dout[7:0]=3"}.
 *
 * @param clockPins the pins with {@code syn_isclock}
 * @param faults the directives, or names in them, that cannot be used
 */
public record BlackBoxTiming(List<Arc> arcs, List<String> clockPins, List<Fault> faults) {
  private static final double LONGEST_DELAY = 1e9;

  /** The three directives. */
  public enum Kind {
    THROUGH,
    SETUP,
    LAUNCH
  }

  /** One directive; the clock is {@code to} of a setup and {@code from} of a launch. */
  public record Arc(Kind kind, List<PinBit> from, List<PinBit> to, boolean rising, int delay) {}

  /** Why a directive, or part of it, has no effect. */
  public record Fault(Attribute directive, String reason) {}

  public static BlackBoxTiming of(Instance box, Origin origin) {
    Attribute clocks = origin.attributes().find(Attributes.CLOCK_PINS);
    List<String> clockPins =
        clocks == null ? List.of() : List.of(clocks.value().asText().split(",", -1));
    BlackBoxTiming timing = new BlackBoxTiming(new ArrayList<>(), clockPins, new ArrayList<>());
    for (Attribute attribute : origin.attributes().all()) {
      Kind kind = kindOf(attribute.name());
      if (kind != null && attribute.equals(origin.attributes().find(attribute.name()))) {
        timing.read(box, kind, attribute);
      }
    }
    return timing;
  }

  /**
   * The bits of a list such as {@code "PAD,D[3:0]"}; a name that is no connected pin gives none.
   */
  public static List<PinBit> pinsNamed(Instance box, String names) {
    List<PinBit> bits = new ArrayList<>();
    for (String name : names.replaceAll("\\s", "").split(",", -1)) {
      bits.addAll(slice(box, name));
    }
    return bits;
  }

  private static @Nullable Kind kindOf(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (!lower.startsWith("syn_t") || !lower.matches("syn_t(pd|su|co)\\d+")) {
      return null;
    }
    if (lower.startsWith("syn_tpd")) {
      return Kind.THROUGH;
    }
    return lower.startsWith("syn_tsu") ? Kind.SETUP : Kind.LAUNCH;
  }

  private void read(Instance box, Kind kind, Attribute directive) {
    String text = directive.value().asText().replaceAll("\\s", "");
    Matcher parts =
        Pattern.compile("(!?)([^=>]+)->(!?)([^=>]+)=(-?\\d*\\.?\\d+\\.?)").matcher(text);
    double delay = parts.matches() ? nanoseconds(parts.group(5)) * 1000 : Double.NaN;
    if (!(Math.abs(delay) <= LONGEST_DELAY)) {
      faults.add(new Fault(directive, "it does not have the form \"pins->pins=nanoseconds\""));
      return;
    }
    List<PinBit> from = bundle(box, parts.group(2), true, directive);
    List<PinBit> to = bundle(box, parts.group(4), kind == Kind.SETUP, directive);
    boolean rising = parts.group(kind == Kind.SETUP ? 3 : 1).isEmpty();
    arcs.add(new Arc(kind, from, to, rising, (int) Math.round(delay)));
  }

  private static double nanoseconds(String number) {
    return Double.parseDouble(
        number.endsWith(".") ? number.substring(0, number.length() - 1) : number);
  }

  private List<PinBit> bundle(Instance box, String names, boolean inputs, Attribute directive) {
    List<PinBit> bits = new ArrayList<>();
    for (String name : names.split(",", -1)) {
      List<PinBit> slice = slice(box, name);
      Direction direction = slice.isEmpty() ? null : slice.getFirst().pin().direction();
      if (direction == null || !(inputs ? direction.reads() : direction.drives())) {
        String side = inputs ? "input" : "output";
        faults.add(new Fault(directive, "'" + name + "' is not a connected " + side));
      } else {
        bits.addAll(slice);
      }
    }
    return bits;
  }

  private static List<PinBit> slice(Instance box, String name) {
    Matcher parts =
        Pattern.compile("(.+?)(?:[\\[(](\\d{1,9})(?::(\\d{1,9}))?[\\])])?").matcher(name);
    Pin pin = parts.matches() ? pinOf(box, parts.group(1)) : null;
    List<PinBit> bits = new ArrayList<>();
    if (pin != null) {
      int left = parts.group(2) == null ? pin.width() - 1 : Integer.parseInt(parts.group(2));
      int right = parts.group(2) == null ? 0 : left;
      right = parts.group(3) == null ? right : Integer.parseInt(parts.group(3));
      addSlice(bits, pin, Math.min(left, right), Math.max(left, right));
    }
    return bits;
  }

  /** A slice as wide as its pin is the whole pin, wherever the declared range starts. */
  private static void addSlice(List<PinBit> bits, Pin pin, int low, int high) {
    int base = high - low + 1 >= pin.width() ? low : 0;
    for (int bit = low - base; bit <= Math.min(high - base, pin.width() - 1); bit++) {
      bits.add(new PinBit(pin, bit));
    }
  }

  private static @Nullable Pin pinOf(Instance box, String name) {
    Pin exact = box.pin(name);
    if (exact != null) {
      return exact;
    }
    return box.pins().stream()
        .filter(pin -> pin.name().equalsIgnoreCase(name))
        .findFirst()
        .orElse(null);
  }
}
