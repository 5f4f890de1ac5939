package weft.logic.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.EnumSet;
import java.util.Set;
import weft.logic.Aig;

/**
 * Several structures for the same logic in one graph, so that the mapper can take the best of each
 * (Chatterjee et al., "Reducing structural bias in technology mapping", 2006).
 *
 * <p>The paper finds equal nodes by SAT. Here each pass reports what its nodes became, which costs
 * nothing. A class of equal nodes is named by its oldest, so the first structure always survives
 * whole; a later gate that would close a cycle, through arcs or otherwise, is left out.
 */
public final class Choices {
  /** One structure, with the literal among the choices of each of its nodes. */
  public record Version(Gates gates, int[] literals) {}

  /** A family of structures that share logic in much the same way. */
  public enum Style {
    FIRST,
    /** Shaped for LUTs by a pass that knows one kind of logic. */
    PACKED,
    REWRITTEN
  }

  private static final int STYLES = Style.values().length;
  private static final int UNSEEN = 0;
  private static final int OPEN = 1;
  private static final int DONE = 2;
  private static final int END = 0;

  private final Gates merged;
  private final Aig aig;

  /** For each node, a literal of an older equal node, or its own. */
  private final IntArrayList parents = new IntArrayList();

  /** For each node and style, the most readers that it has in any one structure of that style. */
  private final IntArrayList fanouts = new IntArrayList();

  private final Set<Style> styles = EnumSet.noneOf(Style.class);

  /** Chains the gates of each class, starting at the one that names it. */
  private int[] nextMember = new int[0];

  private Choices(Gates merged) {
    this.merged = merged;
    aig = merged.aig();
    fitNodes();
  }

  /** Makes choices with only the inputs of a network. */
  public static Choices blank(Network like) {
    return new Choices(Gates.blank(like));
  }

  /** Adds the first structure, which gives the outputs. */
  public Version begin(Gates gates) {
    Version first = absorb(gates, gates.newMap(), Style.FIRST);
    merged.connect(gates.outputs(), gates.watched(), first.literals());
    return first;
  }

  /** Adds the choices of a piece, given the literals here of its inputs, and fills in the rest. */
  public void append(Choices piece, int[] literals) {
    styles.addAll(piece.styles);
    for (int node = 1; node < literals.length; node++) {
      if (piece.aig.isAnd(node)) {
        int copy = merged.copyGate(piece.aig, node, literals);
        fitNodes();
        int name = piece.resolve(Aig.literal(node));
        if (Aig.node(name) != node) {
          unite(Aig.translate(literals, name), copy);
        }
        literals[node] = resolve(copy);
      }
      if (piece.resolve(Aig.literal(node)) == Aig.literal(node)) {
        for (int style = 0; style < STYLES; style++) {
          int slot = Aig.node(literals[node]) * STYLES + style;
          fanouts.set(slot, fanouts.getInt(slot) + piece.fanouts.getInt(node * STYLES + style));
        }
      }
    }
  }

  /** Adds a revision of a structure that is already here. */
  public Version add(Version from, Revision revision, Style style) {
    int[] earlier = from.literals();
    int[] known = revision.gates().newMap();
    for (int node = merged.firstGate(); node < earlier.length; node++) {
      int image = revision.literals()[node];
      if (image != Network.LOST && earlier[node] != Network.LOST) {
        int literal = earlier[node] ^ (image & 1);
        if (known[Aig.node(image)] != Network.LOST) {
          unite(known[Aig.node(image)], literal);
        }
        known[Aig.node(image)] = literal;
      }
    }
    return absorb(revision.gates(), known, style);
  }

  private Version absorb(Gates gates, int[] known, Style style) {
    styles.add(style);
    int[] order = gates.sort();
    int[] references = gates.countReferences(order);
    for (int node : order) {
      if (node >= gates.firstGate()) {
        int copy = merged.copyGate(gates.aig(), node, known);
        fitNodes();
        if (known[node] != Network.LOST) {
          unite(known[node], copy);
        }
        known[node] = resolve(copy);
      }
      int slot = Aig.node(known[node]) * STYLES + style.ordinal();
      fanouts.set(slot, Math.max(fanouts.getInt(slot), references[node]));
    }
    return new Version(gates, known);
  }

  private void fitNodes() {
    while (parents.size() < aig.nodeCount()) {
      parents.add(Aig.literal(parents.size()));
    }
    while (fanouts.size() < STYLES * aig.nodeCount()) {
      fanouts.add(0);
    }
  }

  private void unite(int a, int b) {
    int older = Math.min(resolve(a), resolve(b));
    int newer = Math.max(resolve(a), resolve(b));
    parents.set(Aig.node(newer), older ^ (newer & 1));
  }

  /** The literal of a class's name that equals the given one. */
  public int resolve(int literal) {
    int[] parent = parents.elements();
    int result = literal;
    while (Aig.translate(parent, result) != result) {
      result = Aig.translate(parent, result);
    }
    parent[Aig.node(literal)] = result ^ (literal & 1);
    return result;
  }

  /** Holds all the gates, and after {@link #close} the outputs as literals of classes. */
  public Gates gates() {
    return merged;
  }

  public int fanout(int node, Style style) {
    return fanouts.getInt(node * STYLES + style.ordinal());
  }

  public boolean has(Style style) {
    return styles.contains(style);
  }

  /** The gate that follows one in its class, or zero after the last. */
  public int nextMember(int gate) {
    return nextMember[gate];
  }

  /**
   * Ends the adding of structures, and returns the classes and inputs that outputs depend on, each
   * after those that any of its gates or arcs read.
   */
  public int[] close() {
    int[] names = new int[aig.nodeCount()];
    nextMember = new int[names.length];
    for (int node = 0; node < names.length; node++) {
      names[node] = resolve(Aig.literal(node));
      int name = Aig.node(names[node]);
      if (name != node && aig.isAnd(name)) {
        nextMember[node] = nextMember[name];
        nextMember[name] = node;
      }
    }
    merged.connect(merged.outputs(), merged.watched(), names);
    return new Ordering(names).run();
  }

  /** A depth-first walk that drops a gate when following it leads back into the open path. */
  private final class Ordering {
    private final int[] names;
    private final int[] states = new int[aig.nodeCount()];

    /** For a class, the member being followed; for an input, the number of arcs followed. */
    private final int[] cursors = new int[aig.nodeCount()];

    private final IntArrayList path = new IntArrayList();
    private final IntArrayList order = new IntArrayList();

    Ordering(int[] names) {
      this.names = names;
      states[0] = DONE;
    }

    int[] run() {
      for (int output : merged.outputs()) {
        follow(Aig.node(output));
        while (!path.isEmpty()) {
          step(path.topInt());
        }
      }
      return order.toIntArray();
    }

    private void step(int node) {
      int cursor = cursors[node];
      if (aig.isInput(node) ? cursor == merged.boundary().arcCount(node - 1) : cursor == END) {
        states[node] = DONE;
        order.add(path.popInt());
      } else if (aig.isInput(node)) {
        cursors[node]++;
        follow(Aig.node(merged.outputs()[merged.boundary().arcOutput(node - 1, cursor)]));
      } else if (follow(source(cursor, 0)) && follow(source(cursor, 1))) {
        cursors[node] = nextMember[cursor];
      }
    }

    private int source(int gate, int index) {
      return Aig.node(names[merged.faninNode(gate, index)]);
    }

    /** Returns whether the node is already done. */
    private boolean follow(int node) {
      if (states[node] == DONE) {
        return true;
      }
      if (states[node] == OPEN) {
        breakCycle();
      } else {
        states[node] = OPEN;
        cursors[node] = aig.isAnd(node) ? node : 0;
        path.add(node);
      }
      return false;
    }

    private void breakCycle() {
      while (aig.isInput(path.topInt()) || cursors[path.topInt()] == path.topInt()) {
        states[path.popInt()] = UNSEEN;
        if (path.isEmpty()) {
          throw new IllegalArgumentException("the graph and its arcs form a cycle");
        }
      }
      int name = path.topInt();
      int previous = name;
      while (nextMember[previous] != cursors[name]) {
        previous = nextMember[previous];
      }
      nextMember[previous] = nextMember[cursors[name]];
      cursors[name] = nextMember[previous];
    }
  }
}
