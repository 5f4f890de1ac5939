package weft.flow.views;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.Bits;
import weft.base.SourceFile;
import weft.base.Span;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Net;
import weft.netlist.Origin;
import weft.netlist.Scope;
import weft.netlist.Value;

/** Reads what {@link OriginWriter} writes. A file comes back as blank lines under its full path. */
final class OriginReader {
  private final Decoder in;
  private final Path folder;
  private final List<SourceFile> files = new ArrayList<>();
  private final List<Scope> scopes = new ArrayList<>(List.of(Scope.ROOT));
  private Origin previous = Origin.NONE;

  OriginReader(Decoder in, Path folder) {
    this.in = in;
    this.folder = folder.toAbsolutePath();
  }

  Origin origin() {
    if (!in.flag()) {
      previous = new Origin(scope(), span(), in.text(), attributes());
    }
    return previous;
  }

  private Scope scope() {
    int known = in.count();
    if (known != 0) {
      return scopes.get(known - 1);
    }
    Scope parent = in.optional(this::scope);
    String name = in.text();
    String module = in.text();
    Span span = span();
    Attributes attributes = attributes();
    scopes.add(
        parent == null
            ? Scope.top(Origin.named(span, module, attributes))
            : parent.child(name, module, span, attributes));
    return scopes.getLast();
  }

  @Nullable Span span() {
    int file = in.count();
    if (file == 0) {
      return null;
    }
    if (file > files.size()) {
      files.add(file());
    }
    int start = in.count();
    return new Span(files.get(file - 1), start, start + in.number());
  }

  private SourceFile file() {
    String name = in.rareText();
    StringBuilder blank = new StringBuilder();
    for (int length = in.count(); length > 0; length = in.count()) {
      blank.repeat(' ', length - 1).append('\n');
    }
    blank.repeat(' ', in.count());
    String path = name.startsWith("<") ? name : folder.resolve(name).normalize().toString();
    return SourceFile.of(path, blank.toString());
  }

  private Attributes attributes() {
    List<Attribute> all =
        in.list(() -> new Attribute(in.text(), value(), span(), in.choice(Attribute.Rank.class)));
    return all.isEmpty() ? Attributes.NONE : new Attributes(all);
  }

  Value value() {
    return switch (in.count()) {
      case OriginWriter.VECTOR -> new Value.Vector(bits(), in.flag());
      case OriginWriter.REAL -> new Value.Real(in.real());
      default -> new Value.Text(in.text());
    };
  }

  Bits bits() {
    int width = in.count();
    int perNumber = OriginWriter.PACKED_BITS;
    LongArrayList packed = new LongArrayList();
    for (long first = 0; first < width; first += perNumber) {
      packed.add(in.wideCount());
    }
    return Bits.generate(
        width,
        bit -> Net.toBit((int) (packed.getLong(bit / perNumber) >> (2 * (bit % perNumber))) & 3));
  }
}
