package weft.attributes;

import java.util.Set;
import weft.netlist.Range;

/**
 * An object that has attributes.
 *
 * @param path its name in messages and in the report
 * @param range its bits, if it is a port
 */
record Subject(String path, Set<ObjectKind> kinds, Range range) {
  Subject(String path, Set<ObjectKind> kinds) {
    this(path, kinds, Range.SCALAR);
  }
}
