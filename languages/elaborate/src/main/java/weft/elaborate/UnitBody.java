package weft.elaborate;

import org.jspecify.annotations.Nullable;
import weft.netlist.EntityHeader;
import weft.netlist.Netlist;

/** A unit with its parameters settled, on its way to a netlist. */
public interface UnitBody {
  /** Equal for bodies of one unit that come out alike. */
  Object parameterKey();

  /** What an instance in another language connects to. Builds no logic. */
  Boundary boundary();

  /** Builds the logic, and asks the hierarchy for the bodies of the instances. */
  void elaborate();

  /**
   * Whether this body can serve other instances too. One that refers to anything outside itself, or
   * is referred to, cannot; that may only turn out during elaboration.
   */
  boolean isShareable();

  /** Adds the ports for references to other bodies, once all are elaborated. */
  void link();

  /** The typed generics and ports of a top. */
  default EntityHeader header() {
    return EntityHeader.NONE;
  }

  /** Finishes the netlist; null for a black box or primitive, which has none. */
  @Nullable Netlist seal();
}
