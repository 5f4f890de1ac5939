package weft.netlist.text;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Direction;
import weft.netlist.NamedSignal;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Port;
import weft.netlist.Range;
import weft.netlist.Signal;

/** Reads one module. */
final class ModuleParser {
  private final Tokens tokens;
  private final Builder builder;
  private final OriginText origins = new OriginText();
  private final Map<String, Signal> labels = new HashMap<>();

  /** A module with the name by which instances refer to it. */
  record Parsed(String key, Netlist netlist) {}

  private ModuleParser(Tokens tokens, String key) {
    this.tokens = tokens;
    this.builder = new Builder(origins.parse(tokens, key));
  }

  static Parsed parse(Tokens tokens) {
    tokens.expect("module");
    String key = tokens.next();
    return new Parsed(key, new ModuleParser(tokens, key).body());
  }

  private Netlist body() {
    tokens.expect("{");
    declareLabels();
    while (!tokens.accept("}")) {
      if (tokens.accept("%")) {
        cell();
      } else if (tokens.accept("scope")) {
        origins.parseScope(tokens);
      } else if (tokens.accept("name")) {
        name();
      } else {
        port(tokens.oneOf(Direction.values()));
      }
    }
    return builder.build();
  }

  /** Looks ahead for every definition, so that a label can be used before it. */
  private void declareLabels() {
    int start = tokens.position();
    int depth = 1;
    while (depth > 0) {
      if (tokens.accept("%")) {
        String label = tokens.next();
        if (tokens.accept(":") && labels.put(label, builder.wire(tokens.number())) != null) {
          throw tokens.error("%" + label + " is defined twice");
        }
      } else {
        depth += (tokens.at("{") ? 1 : 0) - (tokens.at("}") ? 1 : 0);
        tokens.next();
      }
    }
    tokens.moveTo(start);
  }

  private void cell() {
    String label = tokens.next();
    int width = width();
    tokens.expect("=");
    Cell cell = new CellParser(tokens, labels).parse(label, width);
    if (cell.width() != width) {
      throw tokens.error("%" + label + " has " + cell.width() + " bits, not " + width);
    }
    define(label, cell, origins.parse(tokens, ""));
  }

  private Signal define(String label, Cell cell, Origin origin) {
    Signal output = builder.at(origin).append(cell);
    builder.connect(Objects.requireNonNull(labels.get(label)), output);
    return output;
  }

  private int width() {
    tokens.expect(":");
    return tokens.number();
  }

  private void port(Direction direction) {
    if (direction.reads()) {
      tokens.expect("%");
    }
    String name = tokens.next();
    int width = direction.reads() ? width() : 0;
    Range stated = range();
    boolean signed = tokens.accept("signed");
    Signal drive = direction.drives() ? assigned() : Signal.EMPTY;
    Origin origin = origins.parse(tokens, name);
    Signal value =
        direction.reads() ? define(name, new Cell.Input(name, width), origin) : Signal.EMPTY;
    Range range = stated == null ? Range.ofWidth(Math.max(width, drive.width())) : stated;
    builder.port(new Port(origin, direction, range, signed, value, drive));
  }

  private void name() {
    String name = tokens.next();
    Range stated = range();
    Signal signal = assigned();
    Range range = stated == null ? Range.ofWidth(signal.width()) : stated;
    builder.name(new NamedSignal(origins.parse(tokens, name), range, signal));
  }

  private @Nullable Range range() {
    if (!tokens.accept("[")) {
      return null;
    }
    int left = tokens.number();
    tokens.expect(":");
    int right = tokens.number();
    tokens.expect("]");
    return Range.of(left, right);
  }

  private Signal assigned() {
    tokens.expect("=");
    return SignalText.parse(tokens, labels);
  }
}
