package weft.constraints.objects;

import weft.netlist.Direction;
import weft.netlist.Scope;
import weft.timing.Edges;

/** Something that a constraint can name. Numbers are positions in the netlist's lists. */
public sealed interface DesignObject {
  /** One bit of a top-level port. */
  record PortBit(int port, int bit) implements DesignObject {}

  /** One bit of a register or latch that is not mapped yet. */
  record RegisterBit(int cell, int bit) implements DesignObject {}

  /** A primitive, black box or memory. */
  record Block(int cell) implements DesignObject {}

  /** An instance of a module. */
  record Level(Scope scope) implements DesignObject {}

  /** The pin D, C or Q of a register bit. */
  record RegisterPin(RegisterBit register, String pin) implements DesignObject {}

  /** One bit of a pin of a primitive or black box. */
  record BlockPin(int cell, int pin, int bit) implements DesignObject {}

  /** One bit of a port of a module's instance. */
  record LevelPin(NetBit inside, Direction direction) implements DesignObject {}

  /** One bit of a net of the source. */
  record NetBit(int name, int bit) implements DesignObject {}

  /** A clock, or one of its edges. */
  record Clock(String name, Edges edges) implements DesignObject {}

  /** A module or black box, and so all its instances. */
  record Definition(String name) implements DesignObject {}

  default Kind kind() {
    return switch (this) {
      case PortBit _ -> Kind.PORT;
      case RegisterBit _, Block _, Level _ -> Kind.INSTANCE;
      case RegisterPin _, BlockPin _, LevelPin _ -> Kind.PIN;
      case NetBit _ -> Kind.NET;
      case Clock _ -> Kind.CLOCK;
      case Definition _ -> Kind.MODULE;
    };
  }
}
