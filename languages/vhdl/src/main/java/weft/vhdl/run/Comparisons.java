package weft.vhdl.run;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import weft.netlist.Builder;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Packing;
import weft.vhdl.store.Run;
import weft.vhdl.store.RunProblem;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Datum.Discrete;
import weft.vhdl.value.Datum.Whole;
import weft.vhdl.value.Integers;
import weft.vhdl.value.Logic;

/** The predefined relations. Static values compare exactly; nets are only ever '0' or '1'. */
final class Comparisons {
  private final Run run;
  private final IntArrayList left = new IntArrayList(0);
  private final IntArrayList right = new IntArrayList(0);

  Comparisons(Run run) {
    this.run = run;
  }

  int equal(Datum a, Datum b) {
    left.clear();
    right.clear();
    if (!mayBeEqual(a, b)) {
      return Net.ZERO;
    }
    return left.isEmpty()
        ? Net.ONE
        : run.builder().equal(Signal.of(left.toIntArray()), Signal.of(right.toIntArray()));
  }

  /** Collects the nets that have to agree; false if something static already differs. */
  private boolean mayBeEqual(Datum a, Datum b) {
    return switch (a) {
      case Datum.Bit(int code) -> mayBeEqual(code, ((Datum.Bit) b).code());
      case Datum.Vector(_, Signal codes) -> mayBeEqual(codes, ((Datum.Vector) b).codes());
      case Whole(long x) when b instanceof Whole(long y) -> x == y;
      case Discrete x when b instanceof Discrete y -> {
        int width = Integers.commonWidth(x, y);
        yield mayBeEqual(Integers.nets(x, width), Integers.nets(y, width));
      }
      case Discrete _ -> mayBeEqual(b, a);
      case Datum.Coded coded ->
          switch (b) {
            case Whole(long position) ->
                mayBeEqual(run.packing().isAt(coded, (int) position), Net.ONE);
            case Datum.Coded other -> mayBeEqual(coded.nets(), other.nets());
            default -> mayBeEqual(run.packing().decoded(coded), b);
          };
      case Datum.Array array -> mayBeEqual(array.elements(), ((Datum.Array) b).elements());
      case Datum.Fields(var values) -> mayBeEqual(values, ((Datum.Fields) b).values());
      case Datum.Real(double x) -> x == ((Datum.Real) b).value();
      case Datum.Pointer _, Datum.Handle _ -> a.equals(b);
    };
  }

  private boolean mayBeEqual(List<Datum> a, List<Datum> b) {
    boolean agree = a.size() == b.size();
    for (int i = 0; agree && i < a.size(); i++) {
      agree = mayBeEqual(a.get(i), b.get(i));
    }
    return agree;
  }

  private boolean mayBeEqual(Signal a, Signal b) {
    boolean agree = a.width() == b.width();
    for (int i = 0; agree && i < a.width(); i++) {
      agree = mayBeEqual(a.get(i), b.get(i));
    }
    return agree;
  }

  private boolean mayBeEqual(int a, int b) {
    if (Logic.isStatic(a) && Logic.isStatic(b)) {
      return a == b;
    }
    if (a == Logic.DONT_CARE || b == Logic.DONT_CARE) {
      run.report(RunProblem.METAVALUE, "-");
    }
    left.add(Logic.net(a));
    right.add(Logic.net(b));
    return !Logic.isMetavalue(a) && !Logic.isMetavalue(b);
  }

  /** The code of {@code a ?= b}, for bits or vectors of one length. */
  int match(Datum a, Datum b) {
    Signal x = codesOf(a);
    Signal y = codesOf(b);
    if (x.width() != y.width()) {
      run.violation(RunProblem.WRONG_LENGTH, y.width(), x.width());
      return Net.X;
    }
    left.clear();
    right.clear();
    int unknown = Net.ONE;
    for (int i = 0; i < x.width(); i++) {
      int first = x.get(i);
      int second = y.get(i);
      if (first == Logic.DONT_CARE || second == Logic.DONT_CARE) {
        continue;
      }
      if (first == Logic.UNINITIALISED || second == Logic.UNINITIALISED) {
        unknown = Logic.UNINITIALISED;
      } else if (Logic.isMetavalue(first) || Logic.isMetavalue(second)) {
        unknown = unknown == Net.ONE ? Net.X : unknown;
      } else {
        left.add(Logic.net(first));
        right.add(Logic.net(second));
      }
    }
    int rest = run.builder().equal(Signal.of(left.toIntArray()), Signal.of(right.toIntArray()));
    if (unknown == Net.ONE || rest == Net.ZERO) {
      return rest;
    }
    return rest == Net.ONE ? unknown : Net.ZERO;
  }

  private static Signal codesOf(Datum value) {
    return value instanceof Datum.Bit(int code) ? Signal.of(code) : ((Datum.Vector) value).codes();
  }

  /** Arrays compare as words in a dictionary do. */
  int less(Datum a, Datum b) {
    if (a instanceof Datum.Real(double x)) {
      return Net.of(x < ((Datum.Real) b).value());
    }
    Builder builder = run.builder();
    if (a instanceof Datum.Vector x
        && b instanceof Datum.Vector y
        && !(x.isStatic() && y.isStatic())) {
      int common = Math.min(x.length(), y.length());
      Signal first = x.nets().from(x.length() - common);
      Signal second = y.nets().from(y.length() - common);
      return x.length() < y.length()
          ? builder.not(builder.less(second, first, false))
          : builder.less(first, second, false);
    }
    if (a instanceof Datum.Indexed x && b instanceof Datum.Indexed y) {
      int result = Net.of(x.length() < y.length());
      for (int i = Math.min(x.length(), y.length()) - 1; i >= 0; i--) {
        result = builder.mux(equal(x.at(i), y.at(i)), result, less(x.at(i), y.at(i)));
      }
      return result;
    }
    if (a instanceof Datum.Bit x && b instanceof Datum.Bit y && !(x.isStatic() && y.isStatic())) {
      return builder.and(builder.not(x.net()), y.net());
    }
    // A bit or boolean is ordered as '0' and '1' of std_ulogic are.
    Packing packing = run.packing();
    return Integers.less(
        builder, packing.position(Layout.Kind.LOGIC, a), packing.position(Layout.Kind.LOGIC, b));
  }
}
