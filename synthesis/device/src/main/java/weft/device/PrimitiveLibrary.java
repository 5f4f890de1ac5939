package weft.device;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.base.SourceFile;
import weft.base.SourceLibrary;

/**
 * The primitives of a target, and the built-in modules, as Verilog. A model comes before a
 * declaration of its name.
 */
public final class PrimitiveLibrary implements SourceLibrary {
  private static final String KEYWORD = "\nmodule ";

  private static final String MODULES = "built_in_modules.v";

  private final Target target;
  private final Map<String, SourceFile> models = new LinkedHashMap<>();
  private @Nullable Set<String> names;

  public PrimitiveLibrary(Target target) {
    this.target = target;
  }

  @Override
  public synchronized Set<String> names() {
    if (names == null) {
      target.models().forEach(this::index);
      ModelFiles.load(PrimitiveLibrary.class, MODULES).forEach(this::index);
      names = new LinkedHashSet<>(models.keySet());
      names.addAll(target.declarations().names());
    }
    return Collections.unmodifiableSet(names);
  }

  @Override
  public @Nullable SourceFile find(String name) {
    if (!names().contains(name)) {
      return null;
    }
    Declaration declared = models.containsKey(name) ? null : target.declarations().find(name);
    return declared == null
        ? models.get(name)
        : SourceFile.of("<built-in>/" + name + ".v", declared.verilog());
  }

  @Override
  public boolean hasPrimitives(SourceFile file) {
    return !file.name().endsWith(MODULES);
  }

  /** Finds the modules of a file without parsing it: each starts a line. */
  private void index(SourceFile file) {
    String text = "\n" + file.text();
    for (int at = text.indexOf(KEYWORD); at >= 0; at = text.indexOf(KEYWORD, at + 1)) {
      int start = at + KEYWORD.length();
      int end = start;
      while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
        end++;
      }
      models.put(text.substring(start, end), file);
    }
  }
}
