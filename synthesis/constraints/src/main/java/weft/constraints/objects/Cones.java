package weft.constraints.objects;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.constraints.objects.DesignObject.Block;
import weft.constraints.objects.DesignObject.BlockPin;
import weft.constraints.objects.DesignObject.Clock;
import weft.constraints.objects.DesignObject.Definition;
import weft.constraints.objects.DesignObject.Level;
import weft.constraints.objects.DesignObject.LevelPin;
import weft.constraints.objects.DesignObject.NetBit;
import weft.constraints.objects.DesignObject.PortBit;
import weft.constraints.objects.DesignObject.RegisterBit;
import weft.constraints.objects.DesignObject.RegisterPin;
import weft.netlist.Cell;
import weft.netlist.Instance;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Register;
import weft.timing.graph.Site;
import weft.timing.graph.TimingGraph;

/** How objects are connected, read from the timing graph of the catalogue's netlist. */
public final class Cones {
  private static final int UNREACHED = Integer.MAX_VALUE;

  private final Catalogue catalogue;
  private final Supplier<TimingGraph> graphMaker;
  private final Map<DesignObject, IntList> verticesByOwner = new HashMap<>();
  private final Map<String, Integer> portPositions = new HashMap<>();
  private final BitSet clockPins = new BitSet();
  private final BitSet clockedCells = new BitSet();
  private @Nullable TimingGraph graph;

  /** The graph is made only if a query needs it. */
  public Cones(Catalogue catalogue, Supplier<TimingGraph> graphMaker) {
    this.catalogue = catalogue;
    this.graphMaker = graphMaker;
  }

  private TimingGraph graph() {
    if (graph == null) {
      graph = graphMaker.get();
      index(graph);
    }
    return graph;
  }

  private void index(TimingGraph made) {
    catalogue
        .netlist()
        .ports()
        .forEach(port -> portPositions.put(port.name(), portPositions.size()));

    made.clockPins().intStream().forEach(clockPins::set);
    for (int vertex = 0; vertex < made.vertexCount(); vertex++) {
      Site site = made.site(vertex);
      DesignObject owner = site == null ? null : ownerAt(site);
      if (site != null && owner != null) {
        verticesByOwner.computeIfAbsent(owner, _ -> new IntArrayList(2)).add(vertex);
        if (clockPins.get(vertex)) {
          clockedCells.set(site.cell());
        }
      }
    }
  }

  private @Nullable DesignObject ownerAt(Site site) {
    if (site.isPort()) {
      return new PortBit(portPositions.getOrDefault(site.pin(), 0), site.bit());
    }
    Cell cell = catalogue.netlist().cell(site.cell());
    if (cell instanceof Register || cell instanceof Cell.Latch) {
      return new RegisterBit(site.cell(), site.bit());
    }
    return cell instanceof Instance || cell instanceof Memory ? new Block(site.cell()) : null;
  }

  int fanout(int net) {
    return graph().fanout(net);
  }

  boolean isClocked(int cell) {
    graph();
    return clockedCells.get(cell);
  }

  /** The vertices of an object; for an instance those of all its pins. */
  IntList vertices(DesignObject object) {
    TimingGraph made = graph();
    IntList ofOwner = verticesByOwner.getOrDefault(catalogue.owner(object), IntList.of());
    int net = catalogue.net(object);
    return switch (object) {
      case PortBit _, RegisterBit _, Block _ -> ofOwner;
      case RegisterPin _, BlockPin _ ->
          IntArrayList.toList(ofOwner.intStream().filter(vertex -> made.netAt(vertex) == net));
      case NetBit _, LevelPin _ -> Net.isConstant(net) ? IntList.of() : IntList.of(net);
      case Level _ -> {
        IntList nets = new IntArrayList();
        pinsOf(List.of(object)).forEach(pin -> nets.addAll(vertices(pin)));
        yield nets;
      }
      case Clock _, Definition _ -> IntList.of();
    };
  }

  private List<DesignObject> pinsOf(List<DesignObject> owners) {
    Set<DesignObject> wanted = new HashSet<>(owners);
    return catalogue.all(Kind.PIN).stream()
        .filter(pin -> wanted.contains(catalogue.owner(pin)))
        .toList();
  }

  /**
   * The objects of a kind that are attached to others: an instance's pins, a pin's net and so on.
   */
  public List<DesignObject> attached(Kind kind, List<DesignObject> others) {
    List<DesignObject> touching = new ArrayList<>(others);
    touching.addAll(
        pinsOf(others.stream().filter(other -> other.kind() == Kind.INSTANCE).toList()));
    BitSet nets = new BitSet();
    for (DesignObject other : touching) {
      boolean byNet = kind == Kind.NET || other.kind() == Kind.NET || other.kind() == Kind.PORT;
      if (byNet && !Net.isConstant(catalogue.net(other))) {
        nets.set(catalogue.net(other));
      }
    }
    Kind searched = kind == Kind.INSTANCE ? Kind.PIN : kind;
    List<DesignObject> found =
        new ArrayList<>(touching.stream().filter(other -> other.kind() == searched).toList());
    catalogue.all(searched).stream()
        .filter(object -> nets.get(catalogue.net(object)))
        .forEach(found::add);
    return found.stream()
        .map(object -> kind == Kind.INSTANCE ? catalogue.owner(object) : object)
        .distinct()
        .toList();
  }

  /**
   * The vertices that some objects lead to, or that lead to them, up to registers and ports.
   *
   * @param levels the most cells to cross
   */
  public BitSet cone(List<DesignObject> objects, boolean forward, int levels) {
    TimingGraph made = graph();
    int[] depths = new int[made.vertexCount()];
    Arrays.fill(depths, UNREACHED);
    for (DesignObject object : objects) {
      boolean isInstance = object instanceof RegisterBit || object instanceof Block;
      for (int vertex : vertices(object).toIntArray()) {
        if (!isInstance || (made.isNet(vertex) == forward && !clockPins.get(vertex))) {
          depths[vertex] = 0;
        }
      }
    }
    for (int place = 0; place < depths.length; place++) {
      int vertex = made.vertexAt(forward ? place : depths.length - 1 - place);
      for (int position = 0; position < made.faninCount(vertex); position++) {
        int source = made.source(made.fanin(vertex, position));
        int from = forward ? source : vertex;
        int to = forward ? vertex : source;
        if (depths[from] != UNREACHED) {
          depths[to] = Math.min(depths[to], depths[from] + (made.isNet(vertex) ? 1 : 0));
        }
      }
    }
    BitSet cone = new BitSet();
    for (int vertex = 0; vertex < depths.length; vertex++) {
      cone.set(vertex, depths[vertex] != UNREACHED && depths[vertex] <= levels);
    }
    return cone;
  }

  /** The objects of a kind that have a vertex in a cone. */
  public List<DesignObject> within(Kind kind, BitSet cone) {
    return catalogue.all(kind).stream()
        .filter(
            object ->
                !(object instanceof Level) && vertices(object).intStream().anyMatch(cone::get))
        .toList();
  }
}
