package weft.base;

import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Verilog modules that ship with Weft. Nothing is read until it is asked for. */
public interface SourceLibrary {
  SourceLibrary EMPTY = of(Map.of());

  /** The name of every module, in a stable order. */
  Set<String> names();

  /** A file that declares the module, perhaps among others. */
  @Nullable SourceFile find(String name);

  /** Whether the modules of one of its files are primitives, of which only the header counts. */
  default boolean hasPrimitives(SourceFile file) {
    return true;
  }

  /** A library of files that are at hand, by the names of their modules. */
  static SourceLibrary of(Map<String, SourceFile> files) {
    SortedMap<String, SourceFile> sorted = new TreeMap<>(files);
    return new SourceLibrary() {
      @Override
      public Set<String> names() {
        return sorted.keySet();
      }

      @Override
      public @Nullable SourceFile find(String name) {
        return sorted.get(name);
      }
    };
  }
}
