package weft.analyst.model;

import org.jspecify.annotations.Nullable;

/** One part of one level. */
public record Item(Level level, int index) implements Target {
  public Part part() {
    return level.sheet().part(index);
  }

  public String path() {
    return level.qualify(part().name());
  }

  @Override
  public String id() {
    return (part().isPort() ? "p:" : "i:") + path();
  }

  /** The inside of an instance, or the gates of a look-up table; otherwise null. */
  public @Nullable Level inside() {
    return level.child(index);
  }

  public Bit bit(int pin, int position) {
    return new Bit(level, part().pins().get(pin).nets().get(position));
  }
}
