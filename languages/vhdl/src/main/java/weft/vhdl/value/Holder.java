package weft.vhdl.value;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.netlist.Signal;

/**
 * A value that can be changed in place, so that assigning an element does not copy its array. A
 * composite is taken apart when a part of it is first assigned, and put together when it is read.
 */
public final class Holder {
  private final @Nullable Holder parent;

  /** The value; while {@link #isStale}, only its bounds are right. */
  private Datum value;

  private boolean isStale;
  private Holder @Nullable [] parts;
  private int @Nullable [] codes;

  public Holder(Datum value) {
    this(null, value);
  }

  private Holder(@Nullable Holder parent, Datum value) {
    this.parent = parent;
    this.value = value;
  }

  public Datum get() {
    if (isStale) {
      value = assembled();
      isStale = false;
    }
    return value;
  }

  private Datum assembled() {
    if (codes != null) {
      return new Datum.Vector(((Datum.Vector) value).bounds(), Signal.of(codes.clone()));
    }
    List<Datum> members = new ArrayList<>(members());
    for (int i = 0; parts != null && i < parts.length; i++) {
      if (parts[i] != null) {
        members.set(i, parts[i].get());
      }
    }
    return value instanceof Datum.Array array
        ? new Datum.Array(array.bounds(), members)
        : new Datum.Fields(members);
  }

  private List<Datum> members() {
    return value instanceof Datum.Array array ? array.elements() : ((Datum.Fields) value).values();
  }

  /** A value with the bounds of this one at every level, but perhaps older elements. */
  public Datum outline() {
    return value;
  }

  /** Whether some part has been assigned since the whole was last read. */
  public boolean isApart() {
    return isStale;
  }

  public void set(Datum changed) {
    value = changed;
    parts = null;
    codes = null;
    isStale = false;
    if (parent != null) {
      parent.touch();
    }
  }

  private void touch() {
    for (Holder holder = this; holder != null && !holder.isStale; holder = holder.parent) {
      holder.isStale = true;
    }
  }

  /** A field of a record, or the element of an {@link Datum.Array} at a distance from the left. */
  public Holder part(int offset) {
    if (parts == null) {
      parts = new Holder[members().size()];
    }
    if (parts[offset] == null) {
      parts[offset] = new Holder(this, members().get(offset));
    }
    return parts[offset];
  }

  /** The code at a distance from the left of a {@link Datum.Vector}. */
  public int code(int offset) {
    Signal frozen = ((Datum.Vector) value).codes();
    int position = frozen.width() - 1 - offset;
    return codes == null ? frozen.get(position) : codes[position];
  }

  public void setCode(int offset, int code) {
    if (codes == null) {
      codes = ((Datum.Vector) value).codes().toArray();
    }
    codes[codes.length - 1 - offset] = code;
    touch();
  }
}
