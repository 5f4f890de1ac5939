package weft.vhdl.value;

import weft.base.Problem;
import weft.elaborate.Abandoned;
import weft.netlist.Builder;

/** One call of a built-in subprogram. Arguments are in the order of the declaration. */
public interface Call {
  /** The number of parameters; defaults have been filled in. */
  int count();

  /** An argument. For a parameter of mode {@code out} it is the actual's present value. */
  Datum argument(int index);

  /** Assigns to the actual of an {@code out} or {@code inout} parameter. */
  void assign(int index, Datum value);

  /** Where cells go, already set to the place of the call. It makes none from constants. */
  Builder builder();

  /** Reports a problem at the call. */
  void report(Problem problem, Object... arguments);

  /** Reports an error at the call; the caller throws the result. */
  default Abandoned abandon(Problem problem, Object... arguments) {
    report(problem, arguments);
    return new Abandoned();
  }

  /** A {@code boolean}, {@code bit} or {@code std_ulogic} argument. */
  default Datum.Bit bit(int index) {
    return (Datum.Bit) argument(index);
  }

  /** An argument that is an array of those. */
  default Datum.Vector vector(int index) {
    return (Datum.Vector) argument(index);
  }

  /** An integer argument, or an enumeration other than a bit. */
  default Datum.Discrete discrete(int index) {
    return (Datum.Discrete) argument(index);
  }

  default double real(int index) {
    return ((Datum.Real) argument(index)).value();
  }

  /** A discrete argument that must be static, such as a size; abandons the call if it is not. */
  long whole(int index);

  /** An argument that is the length of the result; abandons the call if it is beyond the limit. */
  int size(int index);
}
