package weft.base;

/** Told what a run is doing; the listener decides whether the run is long enough to show it. */
@FunctionalInterface
public interface Progress {
  Progress NONE = _ -> {};

  /** A stage begins, named in a few lower-case words. */
  void stage(String name);
}
