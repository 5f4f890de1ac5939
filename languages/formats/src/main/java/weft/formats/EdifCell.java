package weft.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import weft.formats.EdifText.Name;
import weft.netlist.Attributes;
import weft.netlist.Direction;
import weft.netlist.Range;

/** The declaration of one EDIF cell, which says how to refer to each bit of its ports. */
final class EdifCell {
  private final Name name;
  private final String library;
  private final PortStyle style;
  private final Writer out;
  private final Namespace identifiers = Namespace.ignoringCase();
  private final Map<String, List<String>> references = new HashMap<>();

  /** Writes the start of the cell, up to where its ports are listed. */
  EdifCell(Name name, String library, PortStyle style, Writer out) throws IOException {
    this.name = name;
    this.library = library;
    this.style = style;
    this.out = out;
    out.write("    (cell " + name.definition() + " (cellType GENERIC)\n");
    out.write("      (view netlist (viewType NETLIST)\n        (interface");
  }

  /** Writes a port. Member 0 of an array is its leftmost bit. */
  void writePort(String port, Direction direction, Range range, Attributes attributes)
      throws IOException {
    List<String> bits = new ArrayList<>();
    if (style.splitsBuses() && !range.scalar()) {
      for (int bit = range.width() - 1; bit >= 0; bit--) {
        Name single = Name.claim(identifiers, style.bit(port, range, bit));
        write(single.definition(), direction, attributes.ofBit(range, bit));
        bits.add(single.identifier());
      }
    } else {
      String identifier = Name.claim(identifiers, style.stem(port, range)).identifier();
      String definition = new Name(identifier, style.whole(port, range)).definition();
      String array = "(array " + definition + " " + range.width() + ")";
      write(range.scalar() ? definition : array, direction, Properties.ofPort(attributes, range));
      for (int member = 0; member < range.width(); member++) {
        bits.add(range.scalar() ? identifier : "(member " + identifier + " " + member + ")");
      }
    }
    references.put(port, bits.reversed());
  }

  private void write(String definition, Direction direction, Attributes attributes)
      throws IOException {
    out.write("\n          (port " + definition + " (direction " + direction.name() + ")");
    out.write(EdifText.properties(Map.of(), Properties.attributes(attributes)) + ")");
  }

  String reference() {
    return "(cellRef " + name.identifier() + " (libraryRef " + library + "))";
  }

  String portReference(String port, int bit) {
    return Objects.requireNonNull(references.get(port)).get(bit);
  }
}
