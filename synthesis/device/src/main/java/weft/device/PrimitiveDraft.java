package weft.device;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weft.base.Bits;
import weft.base.Bits.Bit;
import weft.netlist.Builder;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Signal;
import weft.netlist.Value;

/** The parameters and pins of a primitive, gathered in order. Setting a name again replaces it. */
public final class PrimitiveDraft {
  private final String type;
  private final Map<String, Value> parameters = new LinkedHashMap<>();
  private final Map<String, Pin> pins = new LinkedHashMap<>();

  /** A primitive that has been added to a netlist. */
  public record Placed(Instance instance, Signal outputs) {
    public Signal get(String pin) {
      return instance.driven(pin, outputs);
    }

    /** The pins that {@link #numberedOutputs} made. */
    public Signal numbered(String prefix, int width) {
      return Signal.generate(width, bit -> get(prefix + bit).only());
    }
  }

  public PrimitiveDraft(String type) {
    this.type = type;
  }

  public void set(String name, String value) {
    parameters.put(name, Value.of(value));
  }

  public void set(String name, int value) {
    parameters.put(name, Value.of(value));
  }

  /** Unknown bits become 0, here and on inputs. */
  public void set(String name, Bits value) {
    parameters.put(
        name, Value.of(Bits.generate(value.width(), bit -> Bit.of(value.get(bit) == Bit.ONE))));
  }

  public void input(String name, int net) {
    input(name, Signal.of(net));
  }

  public void input(String name, Signal nets) {
    pins.put(name, Pin.input(name, nets.unknownAsZero()));
  }

  /** One pin for each bit, named {@code A0}, {@code A1} and so on. */
  public void numberedInputs(String prefix, Signal nets) {
    for (int bit = 0; bit < nets.width(); bit++) {
      input(prefix + bit, nets.get(bit));
    }
  }

  public void output(String name, int width) {
    pins.put(name, Pin.output(name, width));
  }

  public void numberedOutputs(String prefix, int width) {
    for (int bit = 0; bit < width; bit++) {
      output(prefix + bit, 1);
    }
  }

  /** Adds the primitive with the builder's current origin. */
  public Placed addTo(Builder builder) {
    Instance instance =
        Instance.primitive(type, new LinkedHashMap<>(parameters), List.copyOf(pins.values()));
    return new Placed(instance, builder.add(instance));
  }

  /** A name with a two-digit hexadecimal number, such as {@code INIT_3F}. */
  public static String numberedInHex(String prefix, int number) {
    return prefix + HexFormat.of().withUpperCase().toHexDigits((byte) number);
  }
}
