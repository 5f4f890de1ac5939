package weft.timing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import weft.timing.graph.Buckets;
import weft.timing.graph.TimingGraph;

/**
 * The timing graph unfolded by tags: a state is a vertex with one tag that reaches it, and a link
 * is an edge between two states. States are numbered so that every link leads forward. Nothing here
 * depends on a delay or a period.
 */
final class PathStates {
  private final TimingGraph graph;
  private final List<Anchor> starts;
  private final int[] firstStates;
  private final int[] stateCounts;
  private final int[] startStates;
  private final IntArrayList vertices = new IntArrayList();
  private final IntArrayList tags = new IntArrayList();
  private final IntArrayList linkSources = new IntArrayList();
  private final IntArrayList linkTargets = new IntArrayList();
  private final IntArrayList linkEdges = new IntArrayList();
  private final Buckets linksIn;

  /** The newest state of each tag, which is of the present vertex if it is recent enough. */
  private final IntArrayList newestOfTag = new IntArrayList();

  PathStates(TimingGraph graph, PathTags pathTags, List<Anchor> starts) {
    this.graph = graph;
    this.starts = starts;
    firstStates = new int[graph.vertexCount()];
    stateCounts = new int[graph.vertexCount()];
    startStates = new int[starts.size()];
    int[] startVertices = starts.stream().mapToInt(Anchor::vertex).toArray();
    Buckets startsAt = new Buckets(startVertices, startVertices.length, graph.vertexCount());
    for (int place = 0; place < graph.vertexCount(); place++) {
      int vertex = graph.vertexAt(place);
      firstStates[vertex] = count();
      for (int position = 0; position < startsAt.size(vertex); position++) {
        int start = startsAt.get(vertex, position);
        startStates[start] =
            stateOf(vertex, pathTags.after(pathTags.atStart(starts.get(start)), vertex));
      }
      linkFanins(vertex, pathTags);
      stateCounts[vertex] = count() - firstStates[vertex];
    }
    linksIn = new Buckets(linkTargets.elements(), linkCount(), count());
  }

  private void linkFanins(int vertex, PathTags pathTags) {
    for (int position = 0; position < graph.faninCount(vertex); position++) {
      int edge = graph.fanin(vertex, position);
      if (graph.delay(edge) == TimingGraph.NO_DATA) {
        continue;
      }
      int source = graph.source(edge);
      for (int state = first(source); state < limit(source); state++) {
        linkSources.add(state);
        linkTargets.add(stateOf(vertex, pathTags.after(tag(state), vertex)));
        linkEdges.add(edge);
      }
    }
  }

  private int stateOf(int vertex, int tag) {
    while (newestOfTag.size() <= tag) {
      newestOfTag.add(-1);
    }
    if (newestOfTag.getInt(tag) < firstStates[vertex]) {
      newestOfTag.set(tag, count());
      vertices.add(vertex);
      tags.add(tag);
    }
    return newestOfTag.getInt(tag);
  }

  int count() {
    return tags.size();
  }

  /** The states of a vertex run from this up to {@link #limit}. */
  int first(int vertex) {
    return firstStates[vertex];
  }

  int limit(int vertex) {
    return firstStates[vertex] + stateCounts[vertex];
  }

  int vertex(int state) {
    return vertices.getInt(state);
  }

  int tag(int state) {
    return tags.getInt(state);
  }

  List<Anchor> starts() {
    return starts;
  }

  /** The state in which paths leave one of the {@link #starts}. */
  int stateOfStart(int start) {
    return startStates[start];
  }

  /** Links are numbered so that all into a state come before any out of it. */
  int linkCount() {
    return linkEdges.size();
  }

  int source(int link) {
    return linkSources.getInt(link);
  }

  int target(int link) {
    return linkTargets.getInt(link);
  }

  int delay(int link) {
    return graph.delay(linkEdges.getInt(link));
  }

  Buckets linksIn() {
    return linksIn;
  }

  /** Groups the links by their source; each call does so anew. */
  Buckets groupLinksOut() {
    return new Buckets(linkSources.elements(), linkCount(), count());
  }
}
