package weft.lint.hardware;

/** Nodes numbered from 0, each with the nodes that it reads. */
public interface Digraph {
  int nodeCount();

  int faninCount(int node);

  int fanin(int node, int position);
}
