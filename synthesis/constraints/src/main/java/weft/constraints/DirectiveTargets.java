package weft.constraints;

import java.util.Arrays;
import java.util.List;
import weft.attributes.DirectiveTable.Glob;
import weft.attributes.DirectiveTable.InstancePath;
import weft.attributes.DirectiveTable.Member;
import weft.attributes.DirectiveTable.NetPath;
import weft.attributes.DirectiveTable.Target;
import weft.attributes.DirectiveTable.Unit;
import weft.constraints.objects.Kind;
import weft.constraints.objects.Reference;
import weft.constraints.objects.Search;

/** Reads the names of objects while there is no design to look them up in. */
final class DirectiveTargets {
  private DirectiveTargets() {}

  /** The names in a list. */
  static List<String> names(String list) {
    return Arrays.stream(list.split("[\\s{}\"]+")).filter(name -> !name.isEmpty()).toList();
  }

  /** In a CDC file a bare name is that of a module. */
  static Target inDirectiveFile(String name) {
    return of(name, Kind.MODULE);
  }

  /** What a name stands for; one without a prefix is of the given kind. */
  static Target of(String name, Kind usual) {
    Reference reference = Reference.of(name, Search.PLAIN);
    String path = reference.pattern().replace("\\", "").replace('/', '.');
    // Until the design exists, a range of bits stands for the whole signal.
    path = path.replaceFirst("\\[-?\\d+:-?\\d+]$", "");
    if (!reference.module().isEmpty()) {
      return new Member(unit(reference.module()), Glob.of(path));
    }
    return switch (reference.kinds().isEmpty() ? usual : reference.kinds().getFirst()) {
      case MODULE -> unit(reference.pattern());
      case INSTANCE -> new InstancePath(Glob.of(path));
      case NET, PIN, PORT, CLOCK -> new NetPath(path);
    };
  }

  /** Reads {@code [library.]name[(architecture)]}; the architecture may also follow a dot. */
  private static Unit unit(String text) {
    List<String> parts = List.of(text.replaceFirst("\\((.*)\\)$", "").split("\\.", -1));
    String inBrackets = text.endsWith(")") ? text.replaceFirst(".*\\((.*)\\)$", "$1") : null;
    if (parts.size() == 1) {
      return new Unit(null, Glob.of(parts.getFirst()), inBrackets);
    }
    return new Unit(
        parts.getFirst(), Glob.of(parts.get(1)), parts.size() > 2 ? parts.get(2) : inBrackets);
  }
}
