package weft.flow.views;

import java.io.IOException;
import java.nio.file.Path;
import java.util.IdentityHashMap;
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

/**
 * Writes places, levels and attributes. Of a source file only the lengths of its lines are kept.
 */
final class OriginWriter {
  static final int VECTOR = 0;
  static final int TEXT = 1;
  static final int REAL = 2;

  /** How many four-state bits share a number. */
  static final int PACKED_BITS = 30;

  private final Encoder out;
  private final Path folder;
  private final IdentityHashMap<SourceFile, Integer> files = new IdentityHashMap<>();
  private final IdentityHashMap<Scope, Integer> scopes = new IdentityHashMap<>();
  private @Nullable Origin previous;

  /** Files are also named from a folder, so that results can move together with their sources. */
  OriginWriter(Encoder out, Path folder) {
    this.out = out;
    this.folder = folder.toAbsolutePath().normalize();
    scopes.put(Scope.ROOT, 1);
  }

  void origin(Origin origin) throws IOException {
    out.flag(origin == previous);
    if (origin != previous) {
      scope(origin.scope());
      span(origin.span());
      out.text(origin.name());
      attributes(origin.attributes());
      previous = origin;
    }
  }

  private void scope(Scope scope) throws IOException {
    Integer known = scopes.get(scope);
    out.count(known == null ? 0 : known);
    if (known == null) {
      out.optional(scope.parent(), this::scope);
      out.text(scope.name());
      out.text(scope.module());
      span(scope.span());
      attributes(scope.attributes());
      scopes.put(scope, scopes.size() + 1);
    }
  }

  void span(@Nullable Span span) throws IOException {
    if (span == null) {
      out.count(0);
      return;
    }
    Integer known = files.get(span.file());
    out.count(known == null ? files.size() + 1 : known);
    if (known == null) {
      files.put(span.file(), files.size() + 1);
      file(span.file());
    }
    out.count(span.start());
    out.number((long) span.end() - span.start());
  }

  private void file(SourceFile file) throws IOException {
    out.rareText(fromFolder(file.name()));
    String text = file.text();
    int start = 0;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
      out.count(end + 1L - start);
      start = end + 1;
    }
    out.count(0);
    out.count((long) text.length() - start);
  }

  /** Built-in sources have names in angle brackets, which are no paths. */
  private String fromFolder(String name) {
    try {
      return name.startsWith("<")
          ? name
          : folder.relativize(Path.of(name).toAbsolutePath().normalize()).toString();
    } catch (IllegalArgumentException _) {
      return name;
    }
  }

  private void attributes(Attributes attributes) throws IOException {
    out.count(attributes.all().size());
    for (Attribute attribute : attributes.all()) {
      out.text(attribute.name());
      value(attribute.value());
      span(attribute.span());
      out.choice(attribute.rank());
    }
  }

  void value(Value value) throws IOException {
    if (value instanceof Value.Vector vector) {
      out.count(VECTOR);
      bits(vector.bits());
      out.flag(vector.signed());
    } else if (value instanceof Value.Real real) {
      out.count(REAL);
      out.real(real.number());
    } else {
      out.count(TEXT);
      out.text(value.asText());
    }
  }

  void bits(Bits bits) throws IOException {
    out.count(bits.width());
    for (int first = 0; first < bits.width(); first += PACKED_BITS) {
      long packed = 0;
      for (int bit = Math.min(first + PACKED_BITS, bits.width()) - 1; bit >= first; bit--) {
        packed = packed << 2 | Net.of(bits.get(bit));
      }
      out.count(packed);
    }
  }
}
