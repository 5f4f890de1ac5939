package weft.elaborate.process;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.base.Span;
import weft.netlist.Attributes;
import weft.netlist.Builder;
import weft.netlist.Clock;
import weft.netlist.Origin;
import weft.netlist.Register;
import weft.netlist.Signal;

/** The flip-flops that one process makes of one variable. Like bits of a word share a register. */
final class FlipFlops {
  private record Bit(int position, int data, int loadValue) {}

  private record Group(Clock clock, int word, int loadActive) {}

  private final Builder builder;
  private final Span span;
  private final Storage storage;
  private final Attributes attributes;
  private final Map<Group, List<Bit>> groups = new LinkedHashMap<>();

  FlipFlops(Builder builder, Span span, Storage storage, @Nullable SourceMarks marks) {
    this.builder = builder;
    this.span = span;
    this.storage = storage;
    attributes =
        storage
            .origin()
            .attributes()
            .plus(marks == null ? Attributes.NONE : marks.ofRegisters(storage));
  }

  void add(Clock clock, int position, int data, int loadActive, int loadValue) {
    Group group = new Group(clock, position / storage.shape().word().width(), loadActive);
    groups.computeIfAbsent(group, _ -> new ArrayList<>()).add(new Bit(position, data, loadValue));
  }

  /** Makes the registers, and drives the variable with them. */
  void build() {
    groups.forEach(this::register);
  }

  private void register(Group group, List<Bit> bits) {
    int[] positions = Signal.generate(bits.size(), i -> bits.get(i).position()).toArray();
    Signal data = Signal.generate(positions.length, i -> bits.get(i).data());
    Signal loaded = Signal.generate(positions.length, i -> bits.get(i).loadValue());
    Register register =
        Register.plain(group.clock(), data, storage.startOf(positions), storage.namesOf(positions))
            .withLoad(new Register.Load(group.loadActive(), loaded));
    String name = storage.shape().wordName(storage.name(), group.word());
    Signal output = builder.add(register, Origin.named(span, name, attributes));
    storage.add(
        Driver.always(new Driver.Source(Driver.Kind.PROCESS, span), positions, output, false));
  }
}
