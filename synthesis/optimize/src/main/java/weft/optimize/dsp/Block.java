package weft.optimize.dsp;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.device.DspFeature;
import weft.device.DspKind;
import weft.device.DspUse;
import weft.device.DspUse.Adder;
import weft.device.DspUse.Input;
import weft.device.DspUse.Interruption;
import weft.device.DspUse.PreAdder;
import weft.device.DspUse.Stage;
import weft.netlist.Builder;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Rewriter;
import weft.netlist.Signal;

/** One DSP block in the making, which takes in what lies before its inputs as far as it can. */
final class Block {
  private static final String ADDER = "the adder";
  private static final String STAYS = " stays outside: ";

  private final Site site;
  private final DspKind kind;
  private final Set<String> obstacles = new LinkedHashSet<>();
  private DspUse use;

  /** What each port gets, in the nets of the source netlist and after the port's registers. */
  private final Map<Inlet, Term> terms = new EnumMap<>(Inlet.class);

  /** The ports of a block. */
  enum Inlet {
    A,
    B,
    BASE,
    ADDEND;

    Input of(DspUse use) {
      return switch (this) {
        case A -> use.a();
        case B -> use.b();
        case BASE -> Objects.requireNonNull(use.preAdder()).base();
        case ADDEND -> use.adderOrNone().addend();
      };
    }

    DspUse with(DspUse use, Input input) {
      return switch (this) {
        case A -> use.withA(input);
        case B -> use.withB(input);
        case BASE -> {
          PreAdder old = Objects.requireNonNull(use.preAdder());
          yield use.withPreAdder(new PreAdder(input, old.subtracts(), old.signed(), old.stage()));
        }
        case ADDEND -> use.withAdder(use.adderOrNone().with(use.adderOrNone().source(), input));
      };
    }
  }

  /** What another block holds at one port, and the cascade output on which it hands that on. */
  record Neighbour(Term held, Signal output) {}

  Block(Site site, DspKind kind, DspUse.Operation operation, Term a, Term b) {
    this.site = site;
    this.kind = kind;
    use = DspUse.of(operation, a.input(site.rewriter()), b.input(site.rewriter()));
    terms.put(Inlet.A, a);
    terms.put(Inlet.B, b);
  }

  DspKind kind() {
    return kind;
  }

  DspUse use() {
    return use;
  }

  Term term(Inlet inlet) {
    return terms.getOrDefault(inlet, Term.ZERO);
  }

  /** Takes a changed use if the block can do it, and else notes what stays outside and why. */
  boolean attempt(DspUse changed, String part) {
    Optional<String> objection = site.objection(kind, changed);
    objection.ifPresentOrElse(reason -> leaveOut(part, reason), () -> use = changed);
    return objection.isEmpty();
  }

  void leaveOut(String part, String reason) {
    obstacles.add(part + STAYS + reason);
  }

  /** Gives the reasons of another block for what stays outside, in place of its own. */
  void explainAs(Block other) {
    obstacles.clear();
    obstacles.addAll(other.obstacles);
  }

  /** Gives another reason for an adder that stays outside, if one does. */
  void explainAdder(String reason) {
    if (obstacles.removeIf(obstacle -> obstacle.startsWith(ADDER + STAYS))) {
      leaveOut(ADDER, reason);
    }
  }

  /** Takes the first tail that the block can do; the last must be one. */
  Tail takeTail(List<Tail> tails) {
    String firstRefusal = null;
    for (Tail tail : tails) {
      Optional<String> objection = site.objection(kind, tail.applyTo(use)).or(() -> overflow(tail));
      if (objection.isEmpty() || tail.equals(tails.getLast())) {
        if (firstRefusal != null) {
          noteLoss(tails.getFirst(), tail, firstRefusal);
        }
        use = tail.applyTo(use);
        terms.put(Inlet.ADDEND, tail.sum() == null ? Term.ZERO : tail.sum().addend());
        return tail;
      }
      firstRefusal = firstRefusal == null ? objection.get() : firstRefusal;
    }
    throw new IllegalArgumentException("no tail");
  }

  private Optional<String> overflow(Tail tail) {
    int width = kind.shape().resultWidth();
    return tail.addition() != null && tail.end().width() > width
        ? Optional.of("the sum is wider than " + width + " bits")
        : Optional.empty();
  }

  private void noteLoss(Tail best, Tail taken, String reason) {
    if (best.addition() != null && taken.addition() == null) {
      leaveOut(ADDER, reason);
    } else if (!best.end().bits().equals(taken.end().bits())) {
      leaveOut("a register after the multiplier", reason);
    }
  }

  /** Takes the sum that makes the first factor into the pre-adder, if it can. */
  @Nullable PreAddition takePreAddition(int usefulBits) {
    Term factor = term(Inlet.A);
    boolean squares = factor.equals(term(Inlet.B));
    for (PreAddition sum : PreAddition.of(factor, usefulBits, kind, site)) {
      Rewriter rewriter = site.rewriter();
      int subtracts = rewriter.map(sum.subtracts());
      DspUse changed =
          use.withA(sum.other().input(rewriter))
              .withPreAdder(
                  new PreAdder(
                      sum.base().input(rewriter), subtracts, factor.signed(), sum.stage()));
      if (squares) {
        changed = changed.withOperation(DspUse.Operation.SQUARE).withB(Input.ZERO);
      }
      if (attempt(changed, "the adder before the multiplier")) {
        terms.put(Inlet.A, sum.other());
        terms.put(Inlet.BASE, sum.base());
        terms.put(Inlet.B, squares ? Term.ZERO : term(Inlet.B));
        return sum;
      }
    }
    return null;
  }

  /** Sets the adder of a block that has no tail, with the source's nets for its addend. */
  void setAdder(Adder adder, Term addend) {
    use = use.withAdder(adder);
    terms.put(Inlet.ADDEND, addend);
  }

  /** Takes in the registers before each port, or reads them from a neighbour that has them. */
  void takeInputRegisters(Map<Inlet, Neighbour> neighbours) {
    if (kind.has(DspFeature.ADDEND_REGISTER)) {
      takeRegisters(Inlet.ADDEND, 1, null);
    }
    if (kind.shape().inputRanks() == 1) {
      takeBothFactors();
    }
    takeRegisters(Inlet.A, kind.shape().inputRanks(), neighbours.get(Inlet.A));
    takeRegisters(Inlet.B, kind.shape().inputRanks(), neighbours.get(Inlet.B));
    takeRegisters(Inlet.BASE, 1, null);
  }

  /** Some blocks take the registers of their factors only together. */
  private void takeBothFactors() {
    DspUse first = deeper(use, Inlet.A, term(Inlet.A).bits());
    DspUse both = first == null ? null : deeper(first, Inlet.B, term(Inlet.B).bits());
    if (both != null && site.objection(kind, both).isEmpty()) {
      use = both;
    }
  }

  private void takeRegisters(Inlet inlet, int most, @Nullable Neighbour neighbour) {
    Term term = term(inlet);
    Signal bits = term.bits();
    while (!bits.isConstant()) {
      if (neighbour != null && neighbour.held().equals(term.withBits(bits))) {
        use = inlet.with(use, inlet.of(use).from(neighbour.output()));
        return;
      }
      DspUse changed = inlet.of(use).stages().size() < most ? deeper(use, inlet, bits) : null;
      if (changed == null || !attempt(changed, "an input register")) {
        return;
      }
      bits = site.ranks().before(bits);
    }
  }

  /** The use with one more register at a port, if its bits come from one that is free. */
  private @Nullable DspUse deeper(DspUse start, Inlet inlet, Signal bits) {
    Ranks ranks = site.ranks();
    if (!ranks.areRegistered(bits) || !site.areFree(bits)) {
      return null;
    }
    Rank rank = ranks.of(bits);
    Stage stage = rank == null ? null : ranks.stage(rank);
    if (stage == null) {
      leaveOut(
          "an input register", ranks.obstacle(bits).orElse("it does not have one reset, to zero"));
      return null;
    }
    return inlet.with(
        start, inlet.of(start).before(stage, site.rewriter().map(ranks.before(bits))));
  }

  /**
   * Takes in the register on the control of an accumulator. Reset or not yet loaded, it makes the
   * block add nothing to nothing; that is right if the product and the total are then zero too.
   */
  void takeControlRegister(Tail.Control control) {
    Signal net = Signal.of(control.net());
    Rank rank = site.areFree(net) ? site.ranks().of(net) : null;
    Stage stage = rank == null ? null : site.ranks().stage(rank);
    Adder adder = use.adderOrNone();
    Interruption interruption = adder.interruption();
    if (rank == null
        || stage == null
        || interruption == null
        || !kind.has(DspFeature.CONTROL_REGISTER)) {
      return;
    }
    boolean addsNothing =
        adder.source() == DspUse.Source.RESULT
            && (control.level() || adder.addend().isZero())
            && adder.arithmetic().carry() == Net.ZERO
            && loadTogether(stage, use.product())
            && loadTogether(stage, use.result());
    if (addsNothing || !rank.hasConstants()) {
      int data = site.rewriter().map(site.ranks().before(net).only());
      Signal level = Signal.of(control.level() ? data : site.rewriter().builder().not(data));
      var registered =
          new Interruption(interruption.kind(), interruption.control().before(stage, level));
      attempt(use.withAdder(adder.with(registered)), "the register of the load control");
    }
  }

  private static boolean loadTogether(Stage stage, @Nullable Stage other) {
    return other != null && stage.enable() == other.enable() && stage.reset() == other.reset();
  }

  DspUse.Outputs build(Origin origin) {
    Builder builder = site.rewriter().builder();
    DspUse.Outputs outputs = kind.packer().build(builder.at(origin), use);
    builder.at(origin.anonymous());
    site.ranks()
        .cleanedBy(use)
        .ifPresent(
            asked ->
                site.context()
                    .diagnostics()
                    .report(DspProblem.CLEANED_RESET, asked.span(), origin.path()));
    return outputs;
  }

  /** What some blocks hold and what they could not take, for the log. */
  static String describe(List<Block> blocks) {
    Set<String> parts = new LinkedHashSet<>();
    Set<String> obstacles = new LinkedHashSet<>();
    for (Block block : blocks) {
      parts.addAll(block.parts());
      obstacles.addAll(block.obstacles);
    }
    String alone = blocks.getFirst().use.operation().multiplies() ? "multiplier alone" : "alone";
    String held = parts.isEmpty() ? alone : "with " + String.join(", ", parts);
    return obstacles.isEmpty() ? held : held + "; " + String.join("; ", obstacles);
  }

  private List<String> parts() {
    List<String> parts = new ArrayList<>();
    if (terms.keySet().stream().anyMatch(inlet -> !inlet.of(use).stages().isEmpty())) {
      parts.add("input registers");
    }
    if (use.preAdder() != null) {
      parts.add("pre-adder");
    }
    if (use.product() != null) {
      parts.add("product register");
    }
    Adder adder = use.adderOrNone();
    if (adder.source() == DspUse.Source.RESULT) {
      parts.add("accumulator");
      return parts;
    }
    if (adder.addend().cascaded()) {
      parts.add("adder on the cascade path");
    } else if (!adder.addend().isZero() && use.operation().multiplies()) {
      parts.add("adder");
    }
    if (use.result() != null) {
      parts.add("output register");
    }
    return parts;
  }
}
