package weft.attributes;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Value;

/** The attributes that files other than the HDL set, and that are needed to build the design. */
public record DirectiveTable(List<Directive> directives) {
  public static final DirectiveTable NONE = new DirectiveTable(List.of());

  /** Starts the name of the directive on a net that takes its value from another level. */
  public static final String READER = Attribute.PRIVATE + "reader ";

  /** The directive on the net that such a value is taken from. */
  public static final String WRITER = Attribute.PRIVATE + "writer";

  /**
   * One attribute, and what it is for.
   *
   * @param object as the user wrote it
   */
  public record Directive(Target target, Attribute attribute, String object) {}

  /** What a directive is for. Names may hold the wildcards {@code *} and {@code ?}. */
  public sealed interface Target {}

  /** A module or entity, and so all its instances. Null stands for any. */
  public record Unit(@Nullable String library, Glob name, @Nullable String architecture)
      implements Target {
    boolean matches(String itsLibrary, String itsName, @Nullable String itsArchitecture) {
      boolean inAnyBody =
          architecture == null || itsArchitecture == null || itsArchitecture.isEmpty();
      return (library == null || library.equalsIgnoreCase(itsLibrary))
          && name.matches(itsName, itsArchitecture != null)
          && (inAnyBody || itsArchitecture.equalsIgnoreCase(architecture));
    }
  }

  /** A net, register, port or instance within a unit. */
  public record Member(Unit unit, Glob name) implements Target {}

  /** One instance, register or memory, by its path from the top. */
  public record InstancePath(Glob path) implements Target {}

  /**
   * One net, by its path from the top.
   *
   * @param leaf the last step of the path
   */
  public record NetPath(Glob path, Glob leaf) implements Target {
    public NetPath(String path) {
      this(Glob.of(path), Glob.of(path.substring(path.lastIndexOf('.') + 1).replace("**", "*")));
    }
  }

  /** A name with wildcards, of which only {@code **} goes past a dot. */
  public record Glob(Pattern exactCase, Pattern anyCase) {
    public static Glob of(String text) {
      StringBuilder regex = new StringBuilder();
      for (String part : text.splitWithDelimiters("\\*\\*+\\.?|[*?]", -1)) {
        regex.append(
            switch (part.replaceFirst("^\\*\\*+", "**")) {
              case "**" -> ".*";
              case "**." -> "(?:.*\\.)?";
              case "*" -> "[^.]*";
              case "?" -> "[^.]";
              default -> Pattern.quote(part);
            });
      }
      String whole = regex + "(?:\\[-?\\d++])*+";
      return new Glob(Pattern.compile(whole), Pattern.compile(whole, Pattern.CASE_INSENSITIVE));
    }

    boolean matches(String name, boolean ignoresCase) {
      return (ignoresCase ? anyCase : exactCase).matcher(name).matches();
    }
  }

  /**
   * The directives for a unit. Only VHDL, whose names ignore case, has an architecture; it is empty
   * where there is none to name.
   */
  public Attributes ofUnit(String library, String name, @Nullable String architecture) {
    List<Attribute> found = new ArrayList<>();
    for (Directive directive : directives) {
      if (directive.target() instanceof Unit unit && unit.matches(library, name, architecture)) {
        found.add(directive.attribute());
      }
    }
    return new Attributes(List.copyOf(found));
  }

  /**
   * The directives for an object of a unit. A net that a path may lead to is marked to stay apart
   * from its driver until the design is flattened, as instances share their elaborated body.
   */
  public Attributes ofObject(String library, String unit, String name, boolean ignoresCase) {
    if (directives.isEmpty()) {
      return Attributes.NONE;
    }
    List<Attribute> found = new ArrayList<>();
    String leaf = name.substring(name.lastIndexOf('.') + 1);
    for (Directive directive : directives) {
      if (directive.target() instanceof Member(Unit holder, Glob member)
          && holder.matches(library, unit, ignoresCase ? "" : null)
          && member.matches(name, ignoresCase)) {
        found.add(directive.attribute());
      } else if (directive.target() instanceof NetPath net && net.leaf().matches(leaf, true)) {
        found.add(new Attribute(Attributes.HELD_APART, Value.of(1), null));
      }
    }
    return new Attributes(List.copyOf(found));
  }

  /** The directives for the instance, register or memory at a path. */
  public Attributes ofInstanceAt(String path) {
    List<Attribute> found = new ArrayList<>();
    for (Directive directive : directives) {
      if (directive.target() instanceof InstancePath(Glob glob) && glob.matches(path, true)) {
        found.add(directive.attribute());
      }
    }
    return new Attributes(List.copyOf(found));
  }

  /** The directives for the net at a path. */
  public Attributes ofNetAt(String path) {
    List<Attribute> found = new ArrayList<>();
    for (Directive directive : directives) {
      if (directive.target() instanceof NetPath net && net.path().matches(path, true)) {
        found.add(directive.attribute());
      }
    }
    return new Attributes(List.copyOf(found));
  }

  public boolean isEmpty() {
    return directives.isEmpty();
  }
}
