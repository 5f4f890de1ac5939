package weft.vhdl.store;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import weft.vhdl.store.Layout.ArrayOf;

/**
 * How the processes use an array, which decides whether it is a memory.
 *
 * <p>A memory is written only at clock edges, word by word, and somewhere at an index that varies;
 * or it only has a start value. An array that a loop or a reset clears is separate bits.
 */
final class Usage {
  /** More assignments at static indices than this are a loop that clears the array. */
  private static final int MAX_FIXED_WRITES = 2;

  private final boolean isVector;
  private final List<ArrayOf> dimensions;

  /** Whether reading it whole rules out a memory, rather than taking a port for each word. */
  private final boolean needsWordReads;

  private final Set<List<Step>> fixedWrites = new HashSet<>();

  /** The most indices that every access has. */
  private int indices;

  /** The number of indices up to the last that ever varies. */
  private int varyingIndices;

  private boolean isWritten;
  private boolean isAddressed;

  Usage(ArrayOf layout, boolean isVariable) {
    isVector = layout.isVector();
    needsWordReads = isVariable || isVector;
    dimensions = isVector ? List.of(layout) : Stored.dimensionsOf(layout);
    indices = dimensions.size();
  }

  void noteRead(List<Step> steps) {
    if (needsWordReads || (!steps.isEmpty() && steps.getFirst().isElement())) {
      noteIndices(steps);
    }
  }

  void noteWrite(List<Step> steps, boolean isAtEdge) {
    isWritten = true;
    List<Step> address = noteIndices(steps);
    if (address.stream().anyMatch(Step::moves)) {
      isAddressed = true;
    } else if (indices > 0) {
      fixedWrites.add(address);
    }
    if (!isAtEdge || fixedWrites.size() > MAX_FIXED_WRITES) {
      indices = 0;
    }
  }

  private List<Step> noteIndices(List<Step> steps) {
    int count = 0;
    while (count < Math.min(indices, steps.size())
        && isAddress(steps.get(count), dimensions.get(count))) {
      varyingIndices =
          steps.get(count).moves() ? Math.max(varyingIndices, count + 1) : varyingIndices;
      count++;
    }
    indices = count;
    return steps.subList(0, count);
  }

  /** An index through an alias that runs the other way is no address. */
  private static boolean isAddress(Step step, ArrayOf dimension) {
    return step instanceof Step.MovingElement(_, var within)
        ? within.ascending() == dimension.bounds().ascending()
        : step.isElement();
  }

  boolean isRuledOut() {
    return indices == 0;
  }

  boolean isWritten() {
    return isWritten;
  }

  /** How many dimensions make the address of the memory; 0 if it is none. */
  int addressDimensions(boolean hasContents) {
    boolean isMemory = isWritten ? isAddressed : hasContents && !isVector;
    return isMemory ? Math.min(indices, varyingIndices) : 0;
  }
}
