package weft.vhdl.tree;

import java.util.List;
import weft.base.Span;
import weft.elaborate.SourceInput;

/** What the text alone says about an entity or configuration. Later files may add to it. */
public interface UnitSummary {
  String name();

  Span span();

  SourceInput input();

  boolean isConfiguration();

  /** Whether it is an entity none of whose architectures has a statement. */
  boolean isEmpty();

  List<String> portNames();

  /** The names of an entity's architectures, in the order read. */
  List<String> architectureNames();

  /** The components, entities and configurations that it names, as they are written there. */
  List<String> instantiatedNames();
}
