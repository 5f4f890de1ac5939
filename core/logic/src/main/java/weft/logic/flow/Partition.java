package weft.logic.flow;

import static weft.logic.LogicTiming.UNTIMED;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import weft.logic.Aig;
import weft.logic.Arc;
import weft.logic.LogicTiming;
import weft.logic.graph.Boundary;
import weft.logic.graph.Choices;
import weft.logic.graph.Gates;
import weft.logic.graph.Luts;
import weft.logic.graph.Network;

/**
 * A network cut into pieces that can be optimised on their own and joined again.
 *
 * <p>Pieces are stretches of the depth-first order, so each holds whole cones of neighbouring
 * outputs and reads only from pieces before it. An input with arcs belongs to a piece as a gate
 * does, and later pieces see it as a plain input.
 */
final class Partition {
  private static final int NO_PIECE = -1;

  /**
   * One piece, in terms of the whole.
   *
   * @param nodes its gates or LUTs, in order
   * @param inputs the node that each of its inputs stands for
   * @param outputs the literal that each of its outputs stands for
   * @param watched the indices of the watched signals that it holds
   */
  record Piece(Boundary boundary, int[] nodes, int[] inputs, int[] outputs, int[] watched) {}

  private final Network whole;
  private final Budget budget;
  private final int[] homes;

  /** For each node, whether a later piece reads it, and whether the network's outputs do. */
  private final boolean[] crosses;

  private final boolean[] isOutput;

  /** For each node, its literal in the piece at hand. */
  private final int[] literals;

  private final List<Piece> pieces = new ArrayList<>();

  /** Cuts a network into equal pieces; their outputs get the budget's required times. */
  Partition(Network whole, int wantedPieces, Budget budget) {
    int pieceCount = Math.max(1, wantedPieces);
    this.whole = whole;
    int[] order = whole.sort();
    this.budget = budget;
    homes = new int[whole.nodeCount()];
    crosses = new boolean[homes.length];
    isOutput = new boolean[homes.length];
    literals = new int[homes.length];
    for (int output : whole.outputs()) {
      isOutput[Aig.node(output)] = true;
    }
    List<IntArrayList> members = assignHomes(order, pieceCount);
    List<IntArrayList> watched = newLists(pieceCount);
    for (int i = 0; i < whole.watched().length; i++) {
      int node = Aig.node(whole.watched()[i]);
      if (node >= whole.firstGate() && homes[node] != NO_PIECE) {
        watched.get(homes[node]).add(i);
      }
    }
    for (int piece = 0; piece < pieceCount; piece++) {
      pieces.add(new Cutter(piece).cut(members.get(piece), watched.get(piece).toIntArray()));
    }
  }

  List<Gates> split(Gates gates) {
    List<Gates> parts = new ArrayList<>();
    for (Piece piece : pieces) {
      Gates part = new Gates(piece.boundary, piece.watched.length, piece.nodes.length);
      enter(piece);
      for (int node : piece.nodes) {
        literals[node] = part.copyGate(gates.aig(), node, literals);
      }
      part.connect(piece.outputs, watchedLiterals(piece), literals);
      parts.add(part);
    }
    return parts;
  }

  List<Luts> split(Luts luts) {
    List<Luts> parts = new ArrayList<>();
    for (Piece piece : pieces) {
      Luts part = new Luts(piece.boundary, piece.watched.length);
      enter(piece);
      for (int node : piece.nodes) {
        literals[node] = part.copyLut(luts, node, literals);
      }
      part.connect(piece.outputs, watchedLiterals(piece), literals);
      parts.add(part);
    }
    return parts;
  }

  /** Joins the tidy networks that the pieces became. */
  Luts joinLuts(List<Luts> parts) {
    Luts joined = new Luts(whole.boundary(), whole.watched().length);
    join(joined, parts::get, (index, inputs) -> joined.append(parts.get(index), inputs));
    return joined.tidy();
  }

  Choices joinChoices(List<Choices> parts) {
    Choices joined = Choices.blank(whole);
    join(
        joined.gates(),
        index -> parts.get(index).gates(),
        (index, inputs) -> joined.append(parts.get(index), inputs));
    return joined;
  }

  /** {@code copier} copies a part, given the literals of its inputs, and fills in all others. */
  private void join(Network joined, IntFunction<Network> parts, BiConsumer<Integer, int[]> copier) {
    int[] shared = whole.newMap();
    int[] watched = new int[whole.watched().length];
    Arrays.setAll(watched, i -> Network.follow(shared, whole.watched()[i]));
    for (int index = 0; index < pieces.size(); index++) {
      Piece piece = pieces.get(index);
      Network part = parts.apply(index);
      int[] local = new int[part.nodeCount()];
      for (int i = 0; i < piece.inputs.length; i++) {
        local[i + 1] = shared[piece.inputs[i]];
      }
      copier.accept(index, local);
      for (int i = 0; i < piece.outputs.length; i++) {
        shared[Aig.node(piece.outputs[i])] = Aig.translate(local, part.outputs()[i]);
      }
      for (int i = 0; i < piece.watched.length; i++) {
        watched[piece.watched[i]] = Network.follow(local, part.watched()[i]);
      }
    }
    joined.connect(whole.outputs(), whole.watched(), shared);
    System.arraycopy(watched, 0, joined.watched(), 0, watched.length);
  }

  private void enter(Piece piece) {
    for (int i = 0; i < piece.inputs.length; i++) {
      literals[piece.inputs[i]] = Aig.literal(i + 1);
    }
  }

  private int[] watchedLiterals(Piece piece) {
    int[] watched = new int[piece.watched.length];
    Arrays.setAll(watched, i -> whole.watched()[piece.watched[i]]);
    return watched;
  }

  private List<IntArrayList> assignHomes(int[] order, int pieceCount) {
    Arrays.fill(homes, NO_PIECE);
    List<IntArrayList> members = newLists(pieceCount);
    for (int position = 0; position < order.length; position++) {
      int node = order[position];
      for (int i = 0; whole.source(node, i) >= 0; i++) {
        homes[node] = (int) ((long) position * pieceCount / order.length);
        crosses[whole.source(node, i)] |= homes[whole.source(node, i)] != homes[node];
      }
      if (homes[node] != NO_PIECE) {
        members.get(homes[node]).add(node);
      }
    }
    return members;
  }

  private static List<IntArrayList> newLists(int count) {
    List<IntArrayList> lists = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      lists.add(new IntArrayList());
    }
    return lists;
  }

  /** Works out the boundary of one piece. */
  private final class Cutter {
    private final int piece;
    private final IntArrayList inputs = new IntArrayList();
    private final IntArrayList arrivals = new IntArrayList();
    private final IntArrayList outputs = new IntArrayList();
    private final IntArrayList required = new IntArrayList();
    private final List<Arc> arcs = new ArrayList<>();

    Cutter(int piece) {
      this.piece = piece;
    }

    Piece cut(IntArrayList members, int[] watched) {
      IntArrayList nodes = new IntArrayList();
      for (int node : members.toIntArray()) {
        if (node < whole.firstGate()) {
          addBox(node);
        } else {
          nodes.add(node);
          for (int i = 0; i < whole.faninCount(node); i++) {
            addIfForeign(whole.faninNode(node, i));
          }
        }
        if (crosses[node] || isOutput[node]) {
          addOutput(node, crosses[node] ? budget.due()[node] : budget.required()[node]);
        }
      }
      boolean[] elastic = new boolean[outputs.size()];
      var timing = new LogicTiming(arrivals.toIntArray(), required.toIntArray(), elastic, arcs);
      return new Piece(
          new Boundary(timing),
          nodes.toIntArray(),
          inputs.toIntArray(),
          outputs.toIntArray(),
          watched);
    }

    private void addBox(int node) {
      Boundary boundary = whole.boundary();
      int input = addInput(node, boundary.timing().inputArrival()[node - 1]);
      for (int i = 0; i < boundary.arcCount(node - 1); i++) {
        int source = whole.source(node, i);
        addIfForeign(source);
        arcs.add(new Arc(addOutput(source, UNTIMED), input, boundary.arcDelay(node - 1, i)));
      }
    }

    private void addIfForeign(int node) {
      int index = Aig.node(literals[node]) - 1;
      boolean known = index >= 0 && index < inputs.size() && inputs.getInt(index) == node;
      if (node != 0 && homes[node] != piece && !known) {
        boolean isPlainInput = homes[node] == NO_PIECE;
        int[] given = whole.boundary().timing().inputArrival();
        addInput(node, isPlainInput ? given[node - 1] : budget.expected()[node]);
      }
    }

    private int addInput(int node, int arrival) {
      inputs.add(node);
      arrivals.add(arrival);
      literals[node] = Aig.literal(inputs.size());
      return inputs.size() - 1;
    }

    private int addOutput(int node, int time) {
      outputs.add(Aig.literal(node));
      required.add(time);
      return outputs.size() - 1;
    }
  }
}
