package weft.constraints.objects;

import java.util.List;
import java.util.Optional;
import weft.timing.ClockNetwork;
import weft.timing.PointIndex;
import weft.timing.Timer;

/** The clocks as they stand when a query runs. */
public interface Clocking {
  /** The names that constraints gave to clocks, which cost no tracing to know. */
  List<String> declaredNames();

  /** The graph that {@link #network} is traced on. Its netlist may have more kept nets. */
  PointIndex points();

  ClockNetwork network();

  /** The analysis of the catalogue's own netlist, once it is mapped. */
  Optional<Timer> timer();
}
