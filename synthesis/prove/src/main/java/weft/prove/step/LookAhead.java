package weft.prove.step;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.logic.Aig;
import weft.netlist.Register;
import weft.prove.frame.Frame;
import weft.prove.frame.Surroundings;
import weft.prove.logic.Gates;
import weft.prove.logic.Oracle;
import weft.prove.logic.Trit;

/**
 * The claim that a register is about to take what its image would take. Where two ranks go into a
 * block, the first often has no net of its own there, and this says all that is needed of it.
 */
final class LookAhead {
  private final Step step;
  private final Induction induction;
  private final Map<Moment, Frame> ticked = new EnumMap<>(Moment.class);

  LookAhead(Step step, Induction induction) {
    this.step = step;
    this.induction = induction;
  }

  /** The literal that holds if the claim about a register bit before fails. */
  int violation(int net, Moment moment) {
    Register register = (Register) step.before().cell(step.before().driverIndex(net));
    Frame before = induction.before.at(moment);
    Gates gates = induction.world.gates;
    Trit image =
        Reference.in(ticked.computeIfAbsent(moment, this::afterEveryEdge), step.images()[net]);
    int violation =
        gates.violation(before.get(register.data().get(step.before().bitOf(net))), image);
    // It has to hold while the register waits too, so the controls are taken as open.
    Oracle oracle = induction.world.oracle;
    violation = oracle.cofactor(violation, before.get(register.enable()).value());
    violation = oracle.cofactor(violation, Aig.not(before.get(register.reset().active()).value()));
    return oracle.cofactor(violation, Aig.not(before.get(register.load().active()).value()));
  }

  private Frame afterEveryEdge(Moment moment) {
    Frame present = induction.after.at(moment);
    return new Frame(
        step.after(),
        induction.world.gates,
        new Surroundings() {
          @Override
          public @Nullable Trit replacement(int net) {
            return null;
          }

          @Override
          public Trit input(String port, int bit) {
            return induction.world.input(moment, port, bit);
          }

          @Override
          public Trit held(int net) {
            return present.next(net, _ -> Trit.ONE);
          }

          @Override
          public Trit opaque(int net) {
            return present.get(net);
          }

          @Override
          public Trit[] read(int memory, Trit[] address) {
            return induction.after.word(memory, address, moment);
          }
        });
  }
}
