package weft.device.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weft.device.ClockBuffers;
import weft.device.Declarations;
import weft.device.PadRegisters;
import weft.device.PadRegisters.Role;
import weft.device.Pads;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Builder;
import weft.netlist.Instance;
import weft.netlist.Instance.Pin;
import weft.netlist.Net;
import weft.netlist.Register;
import weft.netlist.Signal;
import weft.netlist.Value;

/**
 * {@code TRELLIS_IO}, or on Nexus {@code IB}, {@code OB}, {@code OBZ} and {@code BB}. The router
 * gives out the clock networks, so a clock buffer is inserted only on request.
 */
public record LatticePads(Slice slice, Declarations declarations) implements Pads, ClockBuffers {
  @Override
  public Sides build(Builder builder, Use use) {
    boolean isBoth = use.drives() && use.isRead();
    boolean hasControl = use.isTristate() || isBoth;
    List<Pin> pins = new ArrayList<>();
    if (slice.isTrellis() || isBoth) {
      pins.add(Pin.inout("B", Signal.of(use.pin())));
    } else if (use.drives()) {
      pins.add(Pin.output("O", 1));
    } else {
      pins.add(Pin.input("I", use.pin()));
    }
    if (use.drives()) {
      pins.add(Pin.input("I", use.data()));
    }
    if (hasControl) {
      pins.add(Pin.input("T", builder.not(use.enable())));
    }
    boolean reads = isBoth || !use.drives();
    if (reads) {
      pins.add(Pin.output("O", 1));
    }
    String direction = isBoth ? "BIDIR" : use.drives() ? "OUTPUT" : "INPUT";
    String vendors = isBoth ? "BB" : !use.drives() ? "IB" : hasControl ? "OBZ" : "OB";
    Signal outputs =
        builder.add(
            slice.isTrellis()
                ? Instance.primitive("TRELLIS_IO", Map.of("DIR", Value.of(direction)), pins)
                : Instance.primitive(vendors, Map.of(), pins));
    return new Sides(use.drives() ? outputs.get(0) : Net.Z, reads ? outputs.top() : Net.X);
  }

  @Override
  public boolean controlDisables() {
    return true;
  }

  @Override
  public boolean has(Pull pull) {
    return true;
  }

  @Override
  public boolean isPackagePin(Instance instance, String pin) {
    return declarations.isPackagePin(instance.type(), pin);
  }

  @Override
  public Optional<Buffer> buffer(Instance instance) {
    return switch (instance.type()) {
      case "IB", "IBPU", "IBPD" -> Optional.of(new Buffer("O", "", ""));
      case "OB", "OBZ", "OBZPU", "OBZPD" -> Optional.of(new Buffer("", "I", "T"));
      case "BB", "BBPU", "BBPD", "TRELLIS_IO" -> Optional.of(new Buffer("O", "I", "T"));
      case "ILVDS" -> Optional.of(new Buffer("Z", "", ""));
      case "OLVDS" -> Optional.of(new Buffer("", "A", ""));
      default -> Optional.empty();
    };
  }

  @Override
  public boolean placerAddsPlainPads() {
    return slice.isTrellis();
  }

  @Override
  public PadRegisters registers() {
    return new Registers();
  }

  @Override
  public ClockBuffers clockBuffers() {
    return this;
  }

  @Override
  public Automatic automatic() {
    return Automatic.NONE;
  }

  @Override
  public List<String> kinds() {
    return List.of(slice.isTrellis() ? "DCCA" : "DCC");
  }

  @Override
  public int build(Builder builder, String kind, int net) {
    List<Pin> pins =
        List.of(Pin.input("CLKI", net), Pin.input("CE", Net.ONE), Pin.output("CLKO", 1));
    return builder.add(Instance.primitive(kind, Map.of(), pins)).only();
  }

  @Override
  public boolean isClockPin(Instance instance, String pin) {
    return declarations.isClockPin(instance.type(), pin);
  }

  /** Ordinary flip-flops with the property {@code syn_useioff}; those of a pad share controls. */
  private static final class Registers implements PadRegisters {
    @Override
    public boolean arePartOfPad() {
      return false;
    }

    @Override
    public boolean leavesDirectInput() {
      return false;
    }

    @Override
    public boolean needLocation() {
      return true;
    }

    @Override
    public Optional<String> objection(Role role, Register bit, Map<Role, Register> others) {
      if (bit.reset().exists() && bit.load().exists()) {
        return Optional.of("it has two kinds of reset");
      }
      int forced = (bit.load().exists() ? bit.load().value() : bit.reset().value()).only();
      int start = bit.init().only();
      if (Net.isKnown(forced) && Net.isKnown(start) && forced != start) {
        return Optional.of("it starts at another value than it is reset to");
      }
      return others.values().stream().allMatch(other -> PadRegisters.shareControls(bit, other))
          ? Optional.empty()
          : Optional.of("its clock, enable or reset differs from that of the pad's other register");
    }

    @Override
    public Attributes properties(Role role, Packing packing) {
      if (packing == Packing.NEVER) {
        return Attributes.NONE;
      }
      Value side = Value.of(role == Role.INPUT ? "input" : "output");
      return Attributes.NONE
          .plus(new Attribute("syn_useioff", Value.of(1), null))
          .plus(new Attribute("ioff_dir", side, null));
    }
  }
}
