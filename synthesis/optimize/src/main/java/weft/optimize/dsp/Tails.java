package weft.optimize.dsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import weft.device.DspUse.Adder;
import weft.device.DspUse.Arithmetic;
import weft.device.DspUse.Input;
import weft.device.DspUse.Interruption;
import weft.device.DspUse.Source;
import weft.device.DspUse.Stage;
import weft.netlist.Builder;
import weft.netlist.Cell;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Register;
import weft.netlist.Rewriter;
import weft.netlist.Signal;

/** Lists the tails that a product could have, whatever the block. */
final class Tails {
  private final Site site;
  private final Netlist netlist;
  private final Rewriter rewriter;
  private final Builder builder;
  private final Ranks ranks;
  private final Downstream downstream;

  Tails(Site site) {
    this.site = site;
    netlist = site.netlist();
    rewriter = site.rewriter();
    builder = rewriter.builder();
    ranks = site.ranks();
    downstream = site.downstream();
  }

  /** The tails of a product, the most worth first. The last is the product alone. */
  List<Tail> of(Product product) {
    Tap start = Tap.of(netlist.output(product.index()));
    List<Tail> tails = new ArrayList<>();
    Tap registered = downstream.registered(start);
    Stage stage = registered == null ? null : stageOf(registered);
    if (registered != null && stage != null) {
      addSums(tails, stage, registered, product);
      addResults(tails, new Tail(stage, null, null, registered));
    }
    addSums(tails, null, start, product);
    Tail alone = new Tail(null, null, null, start);
    addResults(tails, alone);
    tails.add(alone);
    return byWorth(tails);
  }

  /** The tails of an adder whose right operand stands for the product. */
  List<Tail> of(Addition addition) {
    List<Tail> tails = new ArrayList<>();
    Tap end = Tap.of(netlist.output(addition.cell()));
    addSum(tails, new Tail(null, sum(addition, false, 0), null, end));
    return byWorth(tails);
  }

  private static List<Tail> byWorth(List<Tail> tails) {
    return tails.stream().sorted(Comparator.comparingInt(tail -> -tail.worth())).toList();
  }

  @Nullable Stage stageOf(Tap registered) {
    Rank rank = ranks.of(registered.nets());
    return rank == null ? null : ranks.stage(rank);
  }

  /**
   * Adds the tails with an adder. It may leave out low bits of the product, as it does when those
   * of the addend are zeros; the block then passes them through its adder unchanged.
   */
  private void addSums(List<Tail> tails, @Nullable Stage stage, Tap tap, Product product) {
    int skipped = downstream.lowBitsBesideLogic(tap);
    Tap upper = tap.from(skipped);
    Downstream.Reached reached = downstream.added(upper);
    if (reached == null || !site.mayAbsorb(reached.adder())) {
      return;
    }
    IntPredicate isApart = net -> !reached.between().contains(net);
    Tap end =
        upper.hiding(reached.between()).then(netlist.output(reached.adder())).above(tap, skipped);
    for (Addition addition : Addition.readings(netlist, reached.adder())) {
      boolean isPlain = addition.subtracts() == Net.ZERO && addition.carry() == Net.ZERO;
      if (!Signal.of(addition.subtracts(), addition.carry()).all(isApart)) {
        continue;
      }
      if ((skipped == 0 || isPlain)
          && isExtension(addition.right(), skipped, tap, product)
          && addition.left().all(isApart)) {
        addSum(tails, new Tail(stage, sum(addition, false, skipped), null, end));
      } else if (addition.subtracts() == Net.ONE
          && isExtension(addition.left(), skipped, tap, product)
          && addition.right().all(isApart)) {
        addSum(tails, new Tail(stage, sum(addition, true, skipped), null, end));
      }
    }
  }

  private Tail.Sum sum(Addition addition, boolean reverses, int skipped) {
    Signal other = reverses ? addition.right() : addition.left();
    Term addend = Term.of(Signal.concat(Signal.filled(skipped, Net.ZERO), other));
    int subtracts = reverses ? Net.ZERO : rewriter.map(addition.subtracts());
    var arithmetic = new Arithmetic(subtracts, reverses, rewriter.map(addition.carry()), false);
    return new Tail.Sum(Adder.of(addend.input(rewriter), arithmetic), addition, addend, null);
  }

  /** Whether an adder's operand is the product, from some bit up, as a block extends it. */
  private static boolean isExtension(Signal operand, int skipped, Tap product, Product factors) {
    Interval values = factors.values();
    if (skipped + operand.width() > product.width() && values.width() > product.width()) {
      return false;
    }
    for (int bit = skipped; bit < skipped + operand.width(); bit++) {
      int net = operand.get(bit - skipped);
      boolean isDriven = bit < product.width() || values.isSigned();
      boolean matches =
          isDriven ? product.bit(net) == Math.min(bit, product.width() - 1) : net == Net.ZERO;
      if (!matches) {
        return false;
      }
    }
    return true;
  }

  private void addSum(List<Tail> tails, Tail unregistered) {
    addResults(tails, unregistered);
    tails.add(unregistered);
  }

  /** Adds each form of a tail with the register after it: with its reset on a pin, or loaded. */
  private void addResults(List<Tail> tails, Tail start) {
    Downstream.Choice choice = start.sum() == null ? null : downstream.chosen(start.end());
    Tap end = downstream.registered(choice == null ? start.end() : choice.after());
    Rank rank = end == null ? null : ranks.of(end.nets());
    if (end == null || rank == null) {
      return;
    }
    Stage withReset = ranks.stage(rank);
    Signal resetValue = rank.hasReset() ? resetValue(end) : null;
    for (Tail.Sum sum : withFeedback(start.sum(), end)) {
      Tail.Sum loading = choice == null ? sum : loading(sum, choice);
      if (loading == null) {
        continue;
      }
      if (withReset != null) {
        tails.add(new Tail(start.product(), isIdle(loading) ? null : loading, withReset, end));
      }
      Tail.Sum resetting = resetValue == null ? null : resetting(loading, rank, resetValue);
      if (resetting != null) {
        tails.add(new Tail(start.product(), resetting, ranks.stageBeforeReset(rank), end));
      }
    }
  }

  private static boolean isIdle(Tail.Sum sum) {
    return sum.addition() == null;
  }

  /** The sum with the register as its own addend, in each way that it is one, and then as it is. */
  private List<Tail.Sum> withFeedback(Tail.@Nullable Sum sum, Tap register) {
    Addition addition = sum == null ? null : sum.addition();
    if (sum == null || addition == null) {
      return List.of(new Tail.Sum(Adder.of(Input.ZERO, Arithmetic.ADD), null, Term.ZERO, null));
    }
    Signal addend = sum.adder().arithmetic().reverses() ? addition.right() : addition.left();
    if (register.is(addend)) {
      Adder adder = sum.adder().with(Source.RESULT, Input.ZERO);
      return List.of(new Tail.Sum(adder, addition, Term.ZERO, null), sum);
    }
    if (netlist.driver(addend.get(0)) instanceof Cell.Mux mux
        && addend.equals(netlist.output(netlist.driverIndex(addend.get(0))))
        && (register.is(mux.ifTrue()) || register.is(mux.ifFalse()))) {
      boolean level = register.is(mux.ifFalse());
      Term value = Term.of(level ? mux.ifTrue() : mux.ifFalse());
      var control = new Tail.Control(mux.select(), level);
      Adder adder =
          sum.adder()
              .with(Source.RESULT, value.input(rewriter))
              .with(new Interruption(Interruption.Kind.RESTART, Input.of(net(control))));
      return List.of(new Tail.Sum(adder, addition, value, control), sum);
    }
    return List.of(sum);
  }

  private int net(Tail.Control control) {
    int net = rewriter.map(control.net());
    return control.level() ? net : builder.not(net);
  }

  /** The sum with a multiplexer after it, if the addend port is free for the other value. */
  private Tail.@Nullable Sum loading(Tail.Sum sum, Downstream.Choice choice) {
    Term value = Term.of(choice.other());
    Adder adder = sum.adder();
    if (!canLoad(adder) || (adder.source() != Source.RESULT && !value.equals(sum.addend()))) {
      return null;
    }
    var control = new Tail.Control(choice.select(), choice.level());
    Adder loading =
        adder
            .with(adder.source(), value.input(rewriter))
            .with(new Interruption(Interruption.Kind.LOAD, Input.of(net(control))));
    return new Tail.Sum(loading, sum.addition(), value, control);
  }

  /** A load only drops the product, so nothing else may change the addend on its way. */
  private static boolean canLoad(Adder adder) {
    return adder.control(Interruption.Kind.RESTART) == Net.ZERO
        && !adder.arithmetic().reverses()
        && adder.arithmetic().carry() == Net.ZERO;
  }

  /** The sum with the register's synchronous reset as one more value to load. */
  private Tail.@Nullable Sum resetting(Tail.Sum sum, Rank rank, Signal resetValue) {
    Adder adder = sum.adder();
    boolean portIsFree =
        adder.source() == Source.RESULT
            || (adder.addend().isZero() && resetValue.unknownAsZero().isAll(Net.ZERO));
    if (!portIsFree || !canLoad(adder)) {
      return null;
    }
    int reset = rewriter.map(rank.reset());
    int load = adder.control(Interruption.Kind.LOAD);
    Signal value =
        load == Net.ZERO
            ? resetValue
            : builder.mux(reset, resetValue, adder.addend().extended(resetValue.width()));
    Adder resetting =
        adder
            .with(adder.source(), Input.of(value, false))
            .with(new Interruption(Interruption.Kind.LOAD, Input.of(builder.or(reset, load))));
    return new Tail.Sum(resetting, sum.addition(), Term.ZERO, null);
  }

  /** What the synchronous reset gives each bit; null if two copies of one bit differ. */
  private @Nullable Signal resetValue(Tap register) {
    int[] value = Signal.filled(register.width(), Net.X).toArray();
    for (int net : register.bits().keySet()) {
      Register bit = ranks.bitOf(net);
      int own = bit.reset().exists() ? bit.reset().value().only() : Net.ZERO;
      int known = value[register.bit(net)];
      if (Net.isKnown(known) && Net.isKnown(own) && known != own) {
        return null;
      }
      value[register.bit(net)] = Net.isKnown(own) ? own : known;
    }
    return Signal.of(value);
  }
}
