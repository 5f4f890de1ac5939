package weft.elaborate.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import weft.base.Bits;
import weft.base.Diagnostics;
import weft.netlist.Builder;
import weft.netlist.Origin;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.netlist.sim.Simulator;

/** Reads and writes at varying positions, against the definition applied bit by bit. */
class SelectionTest {
  private static final int CONTAINER = 21;
  private static final int INDEX = 4;

  private record Form(boolean signed, int stride, int offset, int width) {}

  @Test
  void everyFormOfSelectionReadsAndWritesItsBits() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int stride = (1 + random.nextInt(5)) * (random.nextBoolean() ? 1 : -1);
      Form form =
          new Form(random.nextBoolean(), stride, random.nextInt(60) - 25, 1 + random.nextInt(6));
      Simulator simulator = build(form);
      for (int index = 0; index < 1 << INDEX; index++) {
        check(
            form,
            simulator,
            index,
            random.nextInt(1 << CONTAINER),
            random.nextInt(1 << form.width()));
      }
    }
  }

  private static Simulator build(Form form) {
    Builder builder = new Builder(Origin.NONE.withName("top"));
    Signal container =
        builder.inputPort(Origin.NONE.withName("container"), Range.ofWidth(CONTAINER));
    Signal index = builder.inputPort(Origin.NONE.withName("index"), Range.ofWidth(INDEX));
    Signal data = builder.inputPort(Origin.NONE.withName("data"), Range.ofWidth(form.width()));
    ProcessState state =
        new ProcessState(builder, ProcessState.Mode.COMBINATIONAL, new Diagnostics());
    Place whole = Place.of(state.temporary(container));
    Place part =
        whole.select(
            Selection.at(index, form.signed(), form.stride(), form.offset(), form.width()));
    builder.outputPort(Origin.NONE.withName("read"), Range.ofWidth(form.width()), state.read(part));
    state.write(part, data, false);
    builder.outputPort(
        Origin.NONE.withName("written"), Range.ofWidth(CONTAINER), state.read(whole));
    return new Simulator(builder.build());
  }

  private static void check(Form form, Simulator simulator, int index, int container, int data) {
    simulator.set("container", container).set("index", index).set("data", data).settle();
    int number = form.signed() && index >= 1 << (INDEX - 1) ? index - (1 << INDEX) : index;
    int expected = container;
    for (int bit = 0; bit < form.width(); bit++) {
      int position = form.offset() + form.stride() * number + bit;
      if (position >= 0 && position < CONTAINER) {
        assertThat(simulator.get("read").get(bit))
            .as("%s at %d", form, number)
            .isEqualTo(Bits.Bit.of((container >> position & 1) != 0));
        expected = (expected & ~(1 << position)) | ((data >> bit & 1) << position);
      }
    }
    assertThat(simulator.get("written"))
        .as("%s at %d", form, number)
        .isEqualTo(Bits.of(CONTAINER, expected));
  }
}
