package weft.optimize.dsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weft.device.DspKind;
import weft.device.DspUse;
import weft.device.DspUse.Adder;
import weft.device.DspUse.Arithmetic;
import weft.device.DspUse.Operation;
import weft.device.DspUse.Stage;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Signal;
import weft.optimize.blocks.Allowance;

/** Packs narrow adders with equal controls side by side, two or four to a block. */
final class Lanes {
  private final Site site;
  private final Netlist netlist;
  private final Allowance allowance;

  /** For each kind of lane, the block that is being filled. */
  private final Map<Key, Group> open = new HashMap<>();

  private final List<Group> groups = new ArrayList<>();

  /** What adders must have in common to share a block. */
  private record Key(
      String style,
      int count,
      int subtracts,
      @Nullable Rank left,
      @Nullable Rank right,
      @Nullable Rank result) {}

  private record Lane(Addition addition, Tap end) {}

  private record Group(Key key, DspKind kind, List<Lane> lanes) {}

  Lanes(Site site, Allowance allowance) {
    this.site = site;
    this.allowance = allowance;
    netlist = site.netlist();
  }

  /** Gives an adder a lane; false if it is too wide, has a carry input, or no block is left. */
  boolean add(int cell, Styles.Request request, DspKind kind) {
    Addition addition = Addition.readings(netlist, cell).getFirst();
    int width = kind.shape().resultWidth();
    int count = fits(addition, width / 4) ? 4 : 2;
    if (!fits(addition, width / count) || addition.carry() != Net.ZERO) {
      return false;
    }
    Tap sum = Tap.of(netlist.output(cell));
    Tap registered = site.downstream().registered(sum);
    Rank result = registered == null ? null : heldRank(registered.nets(), kind);
    Key key =
        new Key(
            request.attribute().keyword(),
            count,
            addition.subtracts(),
            heldRank(addition.left(), kind),
            heldRank(addition.right(), kind),
            result);
    Group group = open.get(key);
    if (group == null || group.lanes().size() == count) {
      if (allowance.left(netlist.origin(cell)) < 1) {
        return false;
      }
      allowance.take(netlist.origin(cell), 1);
      group = new Group(key, kind, new ArrayList<>());
      open.put(key, group);
      groups.add(group);
    }
    Lane lane = new Lane(addition, registered == null || result == null ? sum : registered);
    group.lanes().addFirst(lane);
    site.claim(lane.end());
    site.claimAdder(cell);
    return true;
  }

  /** The carry out of a lane is one more bit of an unsigned sum. */
  private static boolean fits(Addition addition, int lane) {
    return addition.width() <= lane
        || (addition.width() == lane + 1
            && addition.subtracts() == Net.ZERO
            && addition.left().top() == Net.ZERO
            && addition.right().top() == Net.ZERO);
  }

  private @Nullable Rank heldRank(Signal bits, DspKind kind) {
    Rank rank = site.ranks().of(bits);
    Stage stage = rank == null ? null : site.ranks().stage(rank);
    DspUse use = DspUse.of(Operation.PASS, DspUse.Input.ZERO, DspUse.Input.ZERO);
    return rank != null && stage != null && site.objection(kind, use.withResult(stage)).isEmpty()
        ? rank.controls()
        : null;
  }

  boolean isEmpty() {
    return groups.isEmpty();
  }

  void build() {
    groups.forEach(this::build);
  }

  private void build(Group group) {
    Key key = group.key();
    int width = group.kind().shape().resultWidth() / key.count();
    Term addend = joined(group, width, Addition::left);
    Operation operation = key.count() == 2 ? Operation.PASS_TWO_LANES : Operation.PASS_FOUR_LANES;
    Block block =
        new Block(site, group.kind(), operation, joined(group, width, Addition::right), Term.ZERO);
    var arithmetic = new Arithmetic(site.rewriter().map(key.subtracts()), false, Net.ZERO, false);
    block.setAdder(Adder.of(addend.input(site.rewriter()), arithmetic), addend);
    Stage result = key.result() == null ? null : site.ranks().stage(key.result());
    if (result != null) {
      block.attempt(block.use().withResult(result), "the output register");
    }
    block.takeInputRegisters(Map.of());

    Lane first = group.lanes().getFirst();
    DspUse.Outputs outputs = block.build(site.originFor(first.addition().cell(), first.end()));
    for (int index = 0; index < group.lanes().size(); index++) {
      Signal sum =
          Signal.concat(
              outputs.result().slice(index * width, width), outputs.carries().slice(index, 1));
      site.deliver(group.lanes().get(index).end(), sum, 0);
    }
    String shape = group.lanes().size() + " adders in " + width + "-bit lanes";
    site.report(
        first.addition().cell(),
        shape,
        group.kind().primitive(),
        1,
        Block.describe(List.of(block)));
  }

  private static Term joined(Group group, int width, Function<Addition, Signal> operand) {
    List<Signal> parts =
        group.lanes().stream()
            .map(lane -> operand.apply(lane.addition()).resized(width, false))
            .toList();
    return new Term(Signal.concat(parts), 0, false);
  }
}
