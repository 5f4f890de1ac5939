package weft.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import weft.base.Bits;
import weft.base.Bits.Bit;
import weft.formats.ModuleNames.Home;
import weft.formats.Wiring.Component;
import weft.formats.Wiring.Connection;
import weft.formats.Wiring.Terminal;
import weft.netlist.Direction;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.netlist.Value;

/**
 * Writes BLIF of the plain families. {@code LUT1} to {@code LUT6} become tables and {@code
 * WEFT_DFF} a latch, with one more table if it has an enable or reset, which BLIF's latch lacks.
 * Any other cell is a {@code .subckt} of a black box.
 */
public final class BlifWriter {
  private static final String FLIP_FLOP = "WEFT_DFF";

  private final WrittenModule design;
  private final ModuleNames names;
  private final Wiring wiring;
  private final Writer out;
  private final Namespace identifiers = Namespace.exact();
  private final String[] nets;
  private final boolean[] usedConstants = new boolean[2];

  private BlifWriter(WrittenModule design, Writer out) {
    this.design = design;
    this.names = design.names();
    this.wiring = names.wiring();
    this.out = out;
    this.nets = new String[wiring.wireCount()];
  }

  public static void write(NetlistNames names, Writer out) throws IOException {
    new BlifWriter(names.flat(), out).writeFile();
  }

  private void writeFile() throws IOException {
    out.write("# Written by Weft\n.model " + word(design.name()) + "\n");
    List<List<String>> portBits = namePorts();
    nameOtherWires();
    writePorts(".inputs", portBits, true);
    writePorts(".outputs", portBits, false);
    for (Component component : wiring.components()) {
      writeComponent(component);
    }
    for (int index = 0; index < portBits.size(); index++) {
      writeCopies(wiring.terminals().get(index), portBits.get(index));
    }
    for (int wire = Net.ZERO; wire <= Net.ONE; wire++) {
      if (usedConstants[wire]) {
        out.write(".names " + nets[wire] + (wire == Net.ONE ? "\n1\n" : "\n"));
      }
    }
    out.write(".end\n");
    for (CellType type : CellType.usedIn(List.of(design))) {
      if (type.isBlackBox() || !(isLut(type.name()) || type.name().equals(FLIP_FLOP))) {
        writeBlackBox(type);
      }
    }
  }

  private List<List<String>> namePorts() {
    List<List<String>> portBits = new ArrayList<>();
    for (Terminal port : wiring.terminals()) {
      List<String> bits = new ArrayList<>();
      for (int bit = 0; bit < port.width(); bit++) {
        bits.add(identifiers.claim(word(port.range().bitName(port.name(), bit))));
        Home home = names.home(port.wires().get(bit));
        if (home != null && home.port() == port && home.bit() == bit) {
          nets[port.wires().get(bit)] = bits.getLast();
        }
      }
      portBits.add(bits);
    }
    return portBits;
  }

  private void nameOtherWires() {
    for (int wire = 0; wire < nets.length; wire++) {
      if (names.isConnected(wire) && names.home(wire) == null) {
        nets[wire] = identifiers.claim(word(names.wire(wire)));
      }
    }
    nets[Net.ZERO] = identifiers.claim("$false");
    nets[Net.ONE] = identifiers.claim("$true");
  }

  private void writePorts(String keyword, List<List<String>> portBits, boolean inputs)
      throws IOException {
    out.write(keyword);
    for (int index = 0; index < portBits.size(); index++) {
      Direction direction = wiring.terminals().get(index).direction();
      if (inputs ? direction.reads() : direction.drives()) {
        for (String bit : portBits.get(index)) {
          out.write(" " + bit);
        }
      }
    }
    out.write("\n");
  }

  private void writeCopies(Terminal port, List<String> bits) throws IOException {
    for (int bit = 0; bit < bits.size(); bit++) {
      int wire = port.wires().get(bit);
      if (Net.isConstant(wire)) {
        out.write(".names " + bits.get(bit) + (wire == Net.ONE ? "\n1\n" : "\n"));
      } else if (!nets[wire].equals(bits.get(bit))) {
        out.write(".names " + nets[wire] + " " + bits.get(bit) + "\n1 1\n");
      }
    }
  }

  private void writeComponent(Component component) throws IOException {
    boolean isPrimitive = component.instance().kind() == Instance.Kind.PRIMITIVE;
    if (isPrimitive && isLut(component.type())) {
      writeLut(component);
    } else if (isPrimitive && component.type().equals(FLIP_FLOP)) {
      writeFlipFlop(component);
    } else {
      writeSubcircuit(component);
    }
  }

  private static boolean isLut(String type) {
    return type.length() == 4 && type.startsWith("LUT") && "123456".indexOf(type.charAt(3)) >= 0;
  }

  private void writeLut(Component lut) throws IOException {
    int inputs = lut.type().charAt(3) - '0';
    Signal address = Signal.generate(inputs, i -> lut.wire("I" + i, Net.ZERO));
    int output = lut.wire("O", Net.Z);
    if (output != Net.Z) {
      writeTable(address, parameter(lut, "INIT"), net(output));
    }
  }

  private void writeFlipFlop(Component flipFlop) throws IOException {
    int output = flipFlop.wire("Q", Net.Z);
    if (output == Net.Z) {
      return;
    }
    int data = flipFlop.wire("D", Net.ZERO);
    int enable = flipFlop.wire("E", Net.ZERO);
    int reset = flipFlop.wire("R", Net.ZERO);
    String next = net(data);
    if (enable != Net.ONE || reset != Net.ZERO) {
      // Over (R, E, D, Q), highest first: R gives the reset value, else E chooses D or Q.
      long truth = 0xCA | ((parameter(flipFlop, "RESET_VALUE") & 1) * 0xFF00);
      next = identifiers.claim(net(output) + "_next");
      writeTable(Signal.of(output, data, enable, reset), truth, next);
    }
    String edge = (parameter(flipFlop, "FALLING_EDGE") & 1) == 1 ? " fe " : " re ";
    out.write(".latch " + next + " " + net(output) + edge + net(flipFlop.wire("C", Net.ZERO)));
    out.write(" " + (parameter(flipFlop, "INIT") & 1) + "\n");
  }

  /** Constant and repeated inputs are folded into the rows, as some readers refuse them. */
  private void writeTable(Signal address, long truth, String output) throws IOException {
    List<Integer> inputs = new ArrayList<>();
    StringBuilder header = new StringBuilder(".names ");
    for (int i = 0; i < address.width(); i++) {
      if (!Net.isConstant(address.get(i)) && !inputs.contains(address.get(i))) {
        inputs.add(address.get(i));
        header.append(net(address.get(i))).append(' ');
      }
    }
    StringBuilder rows = new StringBuilder();
    for (int row = 0; row < 1 << inputs.size(); row++) {
      if (((truth >>> fullRow(address, inputs, row)) & 1) == 1) {
        for (int i = 0; i < inputs.size(); i++) {
          rows.append((row >> i) & 1);
        }
        rows.append(inputs.isEmpty() ? "1\n" : " 1\n");
      }
    }
    out.write((rows.isEmpty() ? ".names " : header) + output + "\n" + rows);
  }

  private static int fullRow(Signal address, List<Integer> inputs, int row) {
    int full = 0;
    for (int i = 0; i < address.width(); i++) {
      int wire = address.get(i);
      full |= (Net.isConstant(wire) ? wire : (row >> inputs.indexOf(wire)) & 1) << i;
    }
    return full;
  }

  private static long parameter(Component component, String name) {
    long value = 0;
    if (component.instance().parameters().get(name) instanceof Value.Vector(Bits bits, _)) {
      for (int i = 0; i < Math.min(bits.width(), Long.SIZE); i++) {
        value |= bits.get(i) == Bit.ONE ? 1L << i : 0;
      }
    }
    return value;
  }

  private void writeSubcircuit(Component component) throws IOException {
    out.write(".subckt " + word(component.type()));
    for (Connection connection : component.connections()) {
      Range range = Range.ofWidth(connection.wires().width());
      for (int bit = 0; bit < range.width(); bit++) {
        String pin = word(range.bitName(connection.pin(), bit));
        out.write(" " + pin + "=" + net(connection.wires().get(bit)));
      }
    }
    out.write("\n");
    for (Map.Entry<String, Value> entry : Properties.parameters(component.instance()).entrySet()) {
      Value value = entry.getValue();
      String text =
          value instanceof Value.Vector(Bits bits, _)
              ? bits.toString()
              : VerilogText.value(Value.of(value.asText()));
      out.write(".param " + word(entry.getKey()) + " " + text + "\n");
    }
  }

  private void writeBlackBox(CellType type) throws IOException {
    StringBuilder inputs = new StringBuilder(".inputs");
    StringBuilder outputs = new StringBuilder(".outputs");
    for (Pin pin : type.pins().values()) {
      for (int bit = 0; bit < pin.width(); bit++) {
        String name = word(Range.ofWidth(pin.width()).bitName(pin.name(), bit));
        (pin.direction() == Direction.OUTPUT ? outputs : inputs).append(' ').append(name);
      }
    }
    out.write("\n.model " + word(type.name()) + "\n" + inputs + "\n" + outputs + "\n");
    out.write(".blackbox\n.end\n");
  }

  private String net(int wire) {
    if (Net.isKnown(wire)) {
      usedConstants[wire] = true;
    }
    return nets[wire];
  }

  /** BLIF has no quoting, so the characters that it gives a meaning are replaced. */
  private static String word(String name) {
    return Ascii.visible(name).replace('#', '_').replace('=', '_').replace('\\', '_');
  }
}
