package weft.optimize.map;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.device.Declaration;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Cell;
import weft.netlist.Instance;
import weft.netlist.NamedSignal;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;
import weft.netlist.Value;
import weft.optimize.PassContext;

/**
 * Obeys {@code INIT} on a register, where it beats an initialiser, and {@code INIT} or {@code
 * INIT_xx} on a primitive, where it becomes the parameter of its name.
 */
public final class InitAttributes {
  private static final Pattern SIZED = Pattern.compile("\\d*'([bodh])(\\p{XDigit}+)");

  private final Netlist netlist;
  private final PassContext context;

  /** For each net of a variable with the attribute, its start value. */
  private final Int2IntMap starts = new Int2IntOpenHashMap();

  private InitAttributes(Netlist netlist, PassContext context) {
    this.netlist = netlist;
    this.context = context;
  }

  public static Netlist run(Netlist netlist, PassContext context) {
    Map<String, Attribute> byPath = new HashMap<>();
    boolean isAsked = false;
    for (int index = 0; index < netlist.cellCount(); index++) {
      Origin origin = netlist.origin(index);
      Attribute init = origin.attributes().find("INIT");
      if (init != null && !(netlist.cell(index) instanceof Instance)) {
        byPath.put(origin.path(), init);
      }
      isAsked |= !origin.attributes().only(InitAttributes::isInit).isEmpty();
    }
    if (!isAsked) {
      return netlist;
    }
    InitAttributes pass = new InitAttributes(netlist, context);
    netlist.names().forEach(name -> pass.read(name, byPath.get(name.origin().path())));
    return Rewriter.rewrite(netlist, pass::replace);
  }

  private static boolean isInit(Attribute attribute) {
    return attribute.name().equals("INIT") || attribute.name().startsWith("INIT_");
  }

  private void read(NamedSignal variable, @Nullable Attribute init) {
    Signal nets = variable.signal();
    Bits value = init == null ? null : bits(init, nets.width(), variable.origin());
    for (int bit = 0; value != null && bit < nets.width(); bit++) {
      starts.put(nets.get(bit), Net.of(value.get(bit)));
    }
  }

  private @Nullable Signal replace(int index, Rewriter rewriter) {
    Origin origin = netlist.origin(index);
    Attributes asked = origin.attributes().only(InitAttributes::isInit);
    if (asked.isEmpty()) {
      return null;
    }
    Cell changed =
        switch (rewriter.mappedCell(index)) {
          case Register register -> register.withInit(start(index, register.init()));
          case Cell.Latch latch ->
              new Cell.Latch(
                  latch.enable(), latch.data(), start(index, latch.init()), latch.names());
          case Instance instance when instance.kind() == Instance.Kind.PRIMITIVE ->
              withParameters(instance, asked, origin);
          default -> null;
        };
    Attributes others = origin.attributes().only(attribute -> !isInit(attribute));
    return changed == null ? null : rewriter.builder().add(changed, origin.withAttributes(others));
  }

  private Signal start(int index, Signal before) {
    int first = netlist.firstNet(index);
    return Signal.generate(
        before.width(), bit -> starts.getOrDefault(first + bit, before.get(bit)));
  }

  private Instance withParameters(Instance primitive, Attributes asked, Origin origin) {
    Map<String, Value> parameters = new LinkedHashMap<>(primitive.parameters());
    for (Attribute attribute : asked.all()) {
      Value value = parameter(primitive, attribute, origin);
      if (value != null) {
        parameters.put(attribute.name(), value);
      }
    }
    return new Instance(primitive.kind(), primitive.type(), parameters, primitive.pins());
  }

  /** A declaration gives the parameter's width; without one, the digits do. */
  private @Nullable Value parameter(Instance primitive, Attribute attribute, Origin origin) {
    Declaration declared = context.target().declarations().find(primitive.type());
    String usual = declared == null ? "" : declared.defaults().get(attribute.name());
    if (usual == null) {
      context.unmet(attribute, origin.path(), primitive.type() + " has no such parameter");
      return null;
    }
    if (usual.startsWith("\"")) {
      return attribute.value();
    }
    int width =
        usual.contains("'")
            ? Integer.parseInt(usual, 0, usual.indexOf('\''), 10)
            : attribute.value() instanceof Value.Vector(Bits bits, _)
                ? bits.width()
                : 4 * attribute.keyword().length();
    Bits bits = bits(attribute, width, origin);
    return bits == null ? null : Value.of(bits);
  }

  private @Nullable Bits bits(Attribute attribute, int width, Origin origin) {
    BigInteger number =
        attribute.value() instanceof Value.Vector(Bits bits, _)
            ? bits.toUnsigned()
            : number(attribute.keyword().replace("_", ""), width);
    if (number == null || number.bitLength() > width) {
      context.unmet(attribute, origin.path(), "its value is not a number of " + width + " bits");
      return null;
    }
    return Bits.of(width, number);
  }

  /** A string is R or S, a Verilog number, a digit for each bit, or else hexadecimal. */
  private static @Nullable BigInteger number(String text, int width) {
    if (text.equals("r") || text.equals("s")) {
      return new BigInteger((text.equals("s") ? "1" : "0").repeat(width), 2);
    }
    Matcher sized = SIZED.matcher(text);
    try {
      if (sized.matches()) {
        int[] radixes = {2, 8, 10, 16};
        return new BigInteger(sized.group(2), radixes["bodh".indexOf(sized.group(1))]);
      }
      boolean isBinary = text.length() == width && text.matches("[01]+");
      return text.startsWith("-")
          ? null
          : new BigInteger(text.replaceFirst("^0x", ""), isBinary ? 2 : 16);
    } catch (NumberFormatException _) {
      return null;
    }
  }
}
