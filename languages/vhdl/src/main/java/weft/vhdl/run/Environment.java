package weft.vhdl.run;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import weft.vhdl.store.Layout;
import weft.vhdl.store.Reference;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Declaration;
import weft.vhdl.tree.Named;

/**
 * The live copies of the declarations of one region, call or loop. The environment of a call lies
 * inside that of its caller, so a subprogram finds the innermost copy of whatever it names.
 */
public final class Environment {
  private final @Nullable Environment parent;

  /** A reference for an object, a layout for a subtype or type, or the members of an instance. */
  private final IdentityHashMap<Object, Object> entries = new IdentityHashMap<>(4);

  /** What is declared further down, which the value of an attribute may already name. */
  private @Nullable IdentityHashMap<Declaration, Runnable> pending;

  public Environment(@Nullable Environment parent) {
    this.parent = parent;
  }

  public void bind(DataObject object, Reference reference) {
    entries.put(object, reference);
  }

  void bind(Named subtypeOrType, Layout layout) {
    entries.put(subtypeOrType, layout);
  }

  /** Binds a variable of a protected type to the copies of that type's members. */
  void bind(DataObject object, Environment members) {
    entries.put(object, members);
  }

  /** Records a declaration that is elaborated at its first use, or at {@link #settle}. */
  public void defer(Declaration declaration, Runnable elaboration) {
    if (pending == null) {
      pending = new IdentityHashMap<>();
    }
    pending.put(declaration, elaboration);
  }

  /** Elaborates a deferred declaration, unless that has begun. */
  public void settle(Declaration declaration) {
    Runnable elaboration = pending == null ? null : pending.remove(declaration);
    if (elaboration != null) {
      elaboration.run();
    }
  }

  @Nullable Object find(Named key) {
    for (Environment level = this; level != null; level = level.parent) {
      Object entry = level.entries.get(key);
      if (entry == null && level.pending != null && key instanceof Declaration declaration) {
        level.settle(declaration);
        entry = level.entries.get(key);
      }
      if (entry != null) {
        return entry;
      }
    }
    return null;
  }
}
