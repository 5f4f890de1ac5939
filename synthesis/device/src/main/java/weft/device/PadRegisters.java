package weft.device;

import java.util.Map;
import java.util.Optional;
import weft.netlist.Attributes;
import weft.netlist.Register;

/** The flip-flops that a family has at each pad. */
public interface PadRegisters {
  /** What a flip-flop does at its pad. An {@code ENABLE} stores the level of the control pin. */
  enum Role {
    INPUT,
    OUTPUT,
    ENABLE
  }

  /** What the user wants of a flip-flop that is next to a pad. */
  enum Packing {
    NEVER,
    WANTED,
    FORCED
  }

  /** Whether the pad primitive holds them; otherwise they are flip-flops with a property. */
  boolean arePartOfPad();

  /** Whether logic can still read a pad directly when it has an input register. */
  boolean leavesDirectInput();

  /** Whether a placer may refuse a pad register on a port that has no location. */
  default boolean needLocation() {
    return false;
  }

  /** Why one bit cannot be at a pad that already has other registers, if there is a reason. */
  Optional<String> objection(Role role, Register bit, Map<Role, Register> others);

  /** The properties that tell the placer what is wanted of a flip-flop. */
  Attributes properties(Role role, Packing packing);

  /** Whether two registers can be on the same clock, enable and reset pins. */
  static boolean shareControls(Register first, Register second) {
    return first.clock().equals(second.clock())
        && first.controls().equals(second.controls())
        && (!first.reset().exists() || first.reset().needsEnable() == second.reset().needsEnable());
  }
}
