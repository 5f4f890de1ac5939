package weft.vhdl.store;

import java.util.List;
import weft.vhdl.value.Datum;

/** What a {@link Reference} leads into. The bounds of what is read need only have their lengths. */
abstract sealed class Root permits Constant, Variable, Stored, Split, Lasting, Nowhere {
  abstract Datum read(Run run, List<Step> steps);

  abstract void write(Run run, List<Step> steps, Datum value);
}
