package weft.vhdl.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.SourceFile;
import weft.base.Span;
import weft.elaborate.SourceInput;

/**
 * The VHDL units of one compilation. Files are parsed when read, and a unit is analysed when it is
 * first asked for, after the units that it needs, so the order of files does not matter.
 *
 * <p>Names are compared as VHDL does. A method that analyses throws {@link
 * weft.elaborate.Abandoned} if the unit or one that it needs has an error, which is reported once.
 * It is for one thread at a time.
 */
public interface Libraries {
  /** Parses files, and returns their entities and configurations in order. */
  List<UnitSummary> read(List<SourceInput> inputs);

  /** An entity as the top or under another language; one that needs a generic type is an error. */
  Entity entity(UnitSummary unit);

  /** The entity, architecture and bindings that a configuration gives. */
  Binding.ToEntity configuration(UnitSummary unit);

  /**
   * An architecture of an entity.
   *
   * @param name null for the last one read
   * @param usedAt where to report that there is none of that name
   * @return null if no name is given and the entity has no architecture
   */
  @Nullable Architecture architecture(Entity entity, @Nullable String name, Span usedAt);

  /** The default binding of a component to an entity, whose generics and ports meet by name. */
  Binding bind(Component component, UnitSummary entity, Span instance);

  /** Analyses text, such as a value from the command line, as a value for an entity's generic. */
  Expr expression(SourceFile text, Entity entity, Type type);

  StandardTypes standard();
}
