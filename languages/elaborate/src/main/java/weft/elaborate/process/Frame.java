package weft.elaborate.process;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntSupplier;

/** One open branch of a process. It saves what it overwrites, so that it can be undone. */
final class Frame {
  static final int NOT_COMPUTED = -1;

  /** Some bits of one slot, in the order of their first write. */
  static final class Changes {
    final IntArrayList bits = new IntArrayList();
    final IntArrayList values = new IntArrayList();
    final IntArrayList assigned = new IntArrayList();
    private final IntArrayList savedIn = new IntArrayList();
  }

  final int id;

  /** Builds the condition of this branch within the one around it, if anything asks. */
  final IntSupplier condition;

  int pathCondition = NOT_COMPUTED;

  private final Map<Slot, Changes> saved = new LinkedHashMap<>();

  Frame(int id, IntSupplier condition) {
    this.id = id;
    this.condition = condition;
  }

  void write(Slot slot, int bit, int value, int assigned) {
    if (slot.home != id && slot.savedIn(bit) != id) {
      Changes old = saved.computeIfAbsent(slot, _ -> new Changes());
      old.bits.add(bit);
      old.values.add(slot.value(bit));
      old.assigned.add(slot.assigned(bit));
      old.savedIn.add(slot.savedIn(bit));
    }
    slot.set(bit, value, assigned, id);
  }

  /** Puts everything back as it was, and returns what the branch had made of it. */
  Map<Slot, Changes> undo() {
    saved.forEach(
        (slot, changes) -> {
          for (int i = 0; i < changes.bits.size(); i++) {
            int bit = changes.bits.getInt(i);
            int oldValue = changes.values.set(i, slot.value(bit));
            int oldAssigned = changes.assigned.set(i, slot.assigned(bit));
            slot.set(bit, oldValue, oldAssigned, changes.savedIn.getInt(i));
          }
        });
    return saved;
  }
}
