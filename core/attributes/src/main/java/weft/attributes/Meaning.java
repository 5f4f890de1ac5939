package weft.attributes;

import java.util.List;
import java.util.Set;
import weft.netlist.Attribute;
import weft.netlist.Range;
import weft.netlist.Value;

/** Gives the canonical names and values that one attribute stands for. */
@FunctionalInterface
interface Meaning {
  /**
   * An attribute where it stands.
   *
   * @param attribute as it is spelt, with its value made canonical
   * @param range the bits of the port that it is on
   */
  record Use(
      Attribute attribute, Value written, Set<ObjectKind> kinds, Range range, Dialect dialect) {
    boolean isOn() {
      return attribute.isOn();
    }

    boolean is(ObjectKind kind) {
      return kinds.contains(kind);
    }

    String word() {
      return attribute.keyword();
    }

    /** The attribute itself, for a later tool that knows this spelling. */
    Setting forwarded() {
      return new Setting(attribute.name(), written);
    }
  }

  /**
   * What a use comes to.
   *
   * @throws BadValue if the value does not suit the object
   */
  List<Setting> of(Use use);

  /** The same value under a name. */
  static Meaning as(String name) {
    return use -> List.of(new Setting(name, use.attribute().value()));
  }

  /** A flag that says the opposite of another. */
  static Meaning not(String name) {
    return use -> List.of(Setting.of(name, !use.isOn()));
  }
}
