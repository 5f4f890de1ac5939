package weft.prove.frame;

import java.util.Collections;
import org.jspecify.annotations.Nullable;
import weft.netlist.Memory;
import weft.netlist.Netlist;
import weft.prove.logic.Trit;

/** Every input, state and opaque result is X. */
record Unknown(Netlist netlist) implements Surroundings {
  @Override
  public @Nullable Trit replacement(int net) {
    return null;
  }

  @Override
  public Trit input(String port, int bit) {
    return Trit.X;
  }

  @Override
  public Trit held(int net) {
    return Trit.X;
  }

  @Override
  public Trit opaque(int net) {
    return Trit.X;
  }

  @Override
  public Trit[] read(int memory, Trit[] address) {
    return word(((Memory) netlist.cell(netlist.driverIndex(memory))).wordWidth());
  }

  private static Trit[] word(int width) {
    return Collections.nCopies(width, Trit.X).toArray(Trit[]::new);
  }
}
