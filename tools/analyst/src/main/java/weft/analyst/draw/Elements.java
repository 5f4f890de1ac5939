package weft.analyst.draw;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weft.analyst.model.Bit;
import weft.analyst.model.End;
import weft.analyst.model.Item;
import weft.analyst.model.Target;
import weft.analyst.scene.Targets;
import weft.analyst.scene.Tracer;
import weft.canvas.Shape;

/** What each element of a drawing stands for, by its id, so that a selection can light it up. */
public final class Elements {
  private final Map<String, List<Item>> symbols = new LinkedHashMap<>();
  private final Map<String, Set<Bit>> nets = new LinkedHashMap<>();
  private final Map<String, List<End>> pins = new LinkedHashMap<>();

  /**
   * The ids to light up.
   *
   * @param holders closed instances with something selected inside
   */
  public record Lit(List<String> selected, List<String> holders) {}

  void add(Block block) {
    if (block.shape() != Shape.ENTRY && block.shape() != Shape.EXIT) {
      symbols.put(block.id(), block.items());
      block.leads().forEach(lead -> pins.put(lead.id(), lead.ends()));
    }
  }

  void addNet(String id, List<Bit> bits) {
    nets.computeIfAbsent(id, _ -> new HashSet<>()).addAll(bits);
  }

  /** Every item that has a symbol, alone or in a group. */
  public List<Item> items() {
    return symbols.values().stream().flatMap(List::stream).toList();
  }

  public Lit litBy(List<Target> targets) {
    Set<Item> items = new HashSet<>();
    Set<Item> around = new HashSet<>();
    Set<End> ends = new HashSet<>();
    List<Bit> bits = new ArrayList<>();
    for (Target target : targets) {
      switch (target) {
        case Item item -> items.add(item);
        case Target.PinBits _ -> ends.addAll(Targets.ends(target));
        case Target.NetBits _ -> bits.addAll(Targets.bits(target));
      }
      for (Item outer = target.level().instance(); outer != null && around.add(outer); ) {
        outer = outer.level().instance();
      }
    }
    List<String> selected = new ArrayList<>(meeting(symbols, items));
    selected.addAll(meeting(pins, ends));
    selected.addAll(meeting(nets, new Tracer(_ -> true).everywhere(bits)));
    return new Lit(selected, meeting(symbols, around));
  }

  private static <T> List<String> meeting(
      Map<String, ? extends Collection<T>> elements, Set<T> wanted) {
    return elements.entrySet().stream()
        .filter(entry -> entry.getValue().stream().anyMatch(wanted::contains))
        .map(Map.Entry::getKey)
        .toList();
  }
}
