package weft.constraints.objects;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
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
import weft.netlist.NamedSignal;
import weft.netlist.Origin;
import weft.timing.Point;

/** Finds objects in the graph that the clocks are traced on. */
public record Placement(Catalogue catalogue, Clocking clocking) {
  /** The point of an object whose name survives synthesis; null for nets, levels and clocks. */
  public static @Nullable Point pointOf(Catalogue catalogue, DesignObject object) {
    String path = catalogue.origin(object).path();
    return switch (object) {
      case PortBit bit -> new Point.PortBit(catalogue.port(bit).name(), bit.bit());
      case RegisterBit _, Block _ -> new Point.Whole(path);
      case BlockPin bit -> new Point.PinBit(path, catalogue.pin(bit).name(), bit.bit());
      case RegisterPin(_, String pin) ->
          switch (pin) {
            case "D" -> new Point.DataOf(path);
            case "C" -> new Point.ClockOf(path);
            default -> new Point.Whole(path);
          };
      case Level _, LevelPin _, NetBit _, Clock _, Definition _ -> null;
    };
  }

  /** The clocks that a port, pin or net carries, or that an instance puts out. */
  public IntList clocksOn(DesignObject object) {
    IntList clocks = new IntArrayList();
    for (int vertex : vertices(object).toIntArray()) {
      clocks.addAll(clocking.network().clocksAt(vertex));
    }
    return IntArrayList.toList(clocks.intStream().distinct());
  }

  private IntList vertices(DesignObject object) {
    Point point = pointOf(catalogue, object);
    if (point != null) {
      return clocking.points().outlets(point);
    }
    DesignObject net = object instanceof LevelPin(NetBit inside, _) ? inside : object;
    if (!(net instanceof NetBit bit)) {
      return IntList.of();
    }
    Origin origin = catalogue.origin(bit);
    IntList kept =
        clocking.points().all(new Point.KeptBit(new ObjectNames(catalogue).plain(bit), 0));
    if (!kept.isEmpty()) {
      return kept;
    }
    List<NamedSignal> names = clocking.points().graph().netlist().names();
    for (NamedSignal name : names) {
      if (name.origin().name().equals(origin.name())
          && name.origin().path().equals(origin.path())) {
        return IntList.of(name.signal().get(bit.bit()));
      }
    }
    return IntList.of();
  }
}
