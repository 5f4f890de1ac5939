package weft.timing;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Sorts paths into classes that the exceptions cannot tell apart, so that the latest arrival of
 * each class is all that the analysis needs. A tag numbers a class: the launching clock edge, and
 * for each exception that the path has begun to match, how many of its through-lists it crossed.
 */
final class PathTags {
  private record Tag(int launch, Int2IntMap progress) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Tag tag && launch == tag.launch && progress.equals(tag.progress);
    }

    /** A map's own hash is the sum of its entries, which most sets of small numbers share. */
    @Override
    public int hashCode() {
      int hash = launch;
      for (Int2IntMap.Entry entry : progress.int2IntEntrySet()) {
        hash += HashCommon.murmurHash3(entry.getIntKey() * 31 + entry.getIntValue() + 1);
      }
      return hash;
    }
  }

  /** One through-list of one exception. */
  private record Crossing(int exception, int step) {}

  private final ClockNetwork network;
  private final List<PathException> exceptions = new ArrayList<>();

  /** The exceptions whose {@code -from} or {@code -to} names a vertex. */
  private final Int2ObjectMap<IntList> starting = new Int2ObjectOpenHashMap<>();

  private final Int2ObjectMap<IntList> ending = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectMap<List<Crossing>> crossings = new Int2ObjectOpenHashMap<>();
  private final BitSet throughPoints = new BitSet();

  /** The exceptions that name no point before their end, and no point at all. */
  private final IntList unanchored = new IntArrayList();

  private final Int2IntMap plainTags = new Int2IntAVLTreeMap();
  private final List<Tag> tags = new ArrayList<>();
  private final Object2IntOpenHashMap<Tag> numbers = new Object2IntOpenHashMap<>();

  /** The first false path that ends anywhere and that nothing resets; it stands for all such. */
  private int finalFalsePath = -1;

  private int lastReset = -1;

  private final Set<PathException> used = Collections.newSetFromMap(new IdentityHashMap<>());

  PathTags(PointIndex points, ClockNetwork network, Constraints constraints) {
    this.network = network;
    for (PathException exception : constraints.exceptions()) {
      if (exception.isAnalysed()) {
        index(points, exception);
      }
    }
  }

  private void index(PointIndex points, PathException exception) {
    int number = exceptions.size();
    exceptions.add(exception);
    mark(starting, points, exception.from(), number);
    mark(ending, points, exception.to(), number);
    for (int step = 0; step < exception.through().size(); step++) {
      for (Point point : exception.through().get(step).points()) {
        for (int vertex : points.outlets(point).toIntArray()) {
          crossings.computeIfAbsent(vertex, _ -> new ArrayList<>()).add(new Crossing(number, step));
          throughPoints.set(vertex);
        }
      }
    }
    if (!isTracked(exception) && !exception.to().namesPoints()) {
      unanchored.add(number);
    }
    if (exception.effect() instanceof PathException.Reset) {
      lastReset = number;
    }
  }

  private static void mark(
      Int2ObjectMap<IntList> marks, PointIndex points, Selection selection, int number) {
    for (Point point : selection.points()) {
      for (int vertex : points.all(point).toIntArray()) {
        marks.computeIfAbsent(vertex, _ -> new IntArrayList(2)).add(number);
      }
    }
  }

  /** Whether the launching edge alone does not decide if a path matches up to its end. */
  private static boolean isTracked(PathException exception) {
    return exception.from().namesPoints() || !exception.through().isEmpty();
  }

  /** Whether an exception has covered a path so far, even one on which another beat it. */
  boolean isUsed(PathException exception) {
    return used.contains(exception);
  }

  int launchOf(int tag) {
    return tags.get(tag).launch();
  }

  /** The tag of paths as they leave a start point. */
  int atStart(Anchor start) {
    IntList byOutput = starting.getOrDefault(start.vertex(), IntList.of());
    IntList byClock = starting.getOrDefault(start.terminal().clock(), IntList.of());
    if (byOutput.isEmpty() && byClock.isEmpty()) {
      return plainTags.computeIfAbsent(start.edge(), edge -> number(edge, new Int2IntAVLTreeMap()));
    }
    Int2IntMap progress = new Int2IntAVLTreeMap();
    for (IntList named : List.of(byOutput, byClock)) {
      for (int exception : named.toIntArray()) {
        if (matchesEdge(exceptions.get(exception).from(), start.edge())) {
          progress.put(exception, 0);
        }
      }
    }
    return number(start.edge(), progress);
  }

  /** The tag of paths once they have passed a vertex. */
  int after(int tag, int vertex) {
    if (!throughPoints.get(vertex)) {
      return tag;
    }
    Tag before = tags.get(tag);
    Int2IntMap progress = new Int2IntAVLTreeMap(before.progress());
    for (Crossing crossing : crossings.get(vertex)) {
      Selection from = exceptions.get(crossing.exception()).from();
      boolean startsAnywhere = !from.namesPoints() && matchesEdge(from, before.launch());
      int crossed = before.progress().getOrDefault(crossing.exception(), startsAnywhere ? 0 : -1);
      if (crossed == crossing.step()) {
        progress.put(crossing.exception(), crossed + 1);
      }
    }
    return number(before.launch(), progress);
  }

  private int number(int launch, Int2IntMap progress) {
    Tag tag = new Tag(launch, collapseFalse(progress));
    int number = numbers.getOrDefault(tag, tags.size());
    if (number == TooManyPathClasses.LIMIT) {
      throw new TooManyPathClasses();
    }
    if (number == tags.size()) {
      numbers.put(tag, number);
      tags.add(tag);
    }
    return number;
  }

  /** Paths that are false whatever follows share one tag, however many exceptions say so. */
  private Int2IntMap collapseFalse(Int2IntMap progress) {
    for (int number : progress.keySet().toIntArray()) {
      PathException exception = exceptions.get(number);
      if (exception.effect() instanceof PathException.FalsePath
          && !exception.to().isGiven()
          && number > lastReset
          && progress.get(number) == exception.through().size()) {
        used.addAll(progress.keySet().intStream().mapToObj(exceptions::get).toList());
        finalFalsePath = finalFalsePath < 0 ? number : finalFalsePath;
        Int2IntMap collapsed = new Int2IntAVLTreeMap();
        collapsed.put(finalFalsePath, exceptions.get(finalFalsePath).through().size());
        return collapsed;
      }
    }
    return progress;
  }

  private boolean matchesEdge(Selection selection, int edge) {
    if (selection.rank() != Selection.Rank.CLOCK) {
      return !ClockEdge.exists(edge) || selection.edges().includes(ClockEdge.isRising(edge));
    }
    for (String clock : selection.clocks()) {
      if (network.matches(new ClockReference(clock, selection.edges()), edge)) {
        return true;
      }
    }
    return false;
  }

  /** The exceptions whose {@code -to} names an end point; ends with equal lists are alike. */
  IntList namingEnd(Anchor end) {
    IntList byInput = ending.getOrDefault(end.vertex(), IntList.of());
    IntList byClock = ending.get(end.terminal().clock());
    if (byClock == null || byClock.equals(byInput)) {
      return byInput;
    }
    IntList both = new IntArrayList(byInput);
    both.addAll(byClock);
    return both;
  }

  /** The exceptions that cover the paths of a tag to an end point, and that nothing has reset. */
  List<PathException> covering(int tag, IntList namingEnd, int capture) {
    Tag path = tags.get(tag);
    IntSet named = new IntOpenHashSet(namingEnd);
    IntArrayList candidates = new IntArrayList(unanchored);
    candidates.addAll(namingEnd);
    candidates.addAll(path.progress().keySet());
    List<PathException> covering = new ArrayList<>();
    for (int number : candidates.intStream().sorted().distinct().toArray()) {
      PathException exception = exceptions.get(number);
      boolean reachesEnd =
          isTracked(exception)
              ? path.progress().getOrDefault(number, -1) == exception.through().size()
              : matchesEdge(exception.from(), path.launch());
      boolean endsHere = !exception.to().namesPoints() || named.contains(number);
      if (reachesEnd && endsHere && matchesEdge(exception.to(), capture)) {
        used.add(exception);
        if (exception.effect() instanceof PathException.Reset) {
          covering.clear();
        } else {
          covering.add(exception);
        }
      }
    }
    return covering;
  }
}
