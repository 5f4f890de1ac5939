package weft.vhdl.tree;

/**
 * The package whose text declares something directly.
 *
 * @param library in lower case
 * @param name in lower case; for an instance of a generic package, that of the generic package
 * @param path the expanded name that reaches a global package or instance, library first
 * @param isBuiltIn whether the text comes with Weft
 * @param isGlobal whether the package is a library unit or part of one, and so has one copy
 */
public record Home(String library, String name, String path, boolean isBuiltIn, boolean isGlobal) {
  /** Of whatever no package declares directly. */
  public static final Home LOCAL = new Home("", "", "", false, false);

  public boolean isBuiltIn(String wantedLibrary, String wantedName) {
    return isBuiltIn && library.equals(wantedLibrary) && name.equals(wantedName);
  }
}
