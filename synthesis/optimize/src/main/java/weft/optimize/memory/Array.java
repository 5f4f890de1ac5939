package weft.optimize.memory;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import weft.base.Bits.Bit;
import weft.netlist.Attributes;
import weft.netlist.Cell;
import weft.netlist.Loads;
import weft.netlist.Memory;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Signal;

/**
 * A memory of the netlist with all that reads it.
 *
 * @param firstWord the address that the writes and reads here have for the cell's word 0
 * @param writes those of the cell's writes that can change something
 */
record Array(
    int index,
    Memory cell,
    Origin origin,
    int firstWord,
    List<Memory.Write> writes,
    List<Read> reads) {

  /**
   * One asynchronous read.
   *
   * @param columns the bits of the word that something reads
   */
  record Read(int index, Signal address, Signal output, IntList columns) {
    static Read of(Netlist netlist, Loads loads, int index, Signal address) {
      Signal output = netlist.output(index);
      IntList columns = new IntArrayList();
      for (int column = 0; column < output.width(); column++) {
        if (loads.count(output.get(column)) > 0) {
          columns.add(column);
        }
      }
      return new Read(index, address, output, columns);
    }
  }

  static List<Array> findAll(Netlist netlist, Loads loads) {
    List<Array> arrays = new ArrayList<>();
    for (int index = 0; index < netlist.cellCount(); index++) {
      if (netlist.cell(index) instanceof Memory memory) {
        List<Memory.Write> writes = memory.writes().stream().filter(Array::canWrite).toList();
        List<Read> reads = readsOf(netlist, loads, netlist.firstNet(index));
        arrays.add(
            Rebase.of(netlist, new Array(index, memory, netlist.origin(index), 0, writes, reads)));
      }
    }
    return arrays;
  }

  private static List<Read> readsOf(Netlist netlist, Loads loads, int memory) {
    List<Read> reads = new ArrayList<>();
    for (int use = 0; use < loads.count(memory); use++) {
      int reader = loads.reader(memory, use);
      reads.add(
          Read.of(netlist, loads, reader, ((Cell.MemoryRead) netlist.cell(reader)).address()));
    }
    return reads;
  }

  private static boolean canWrite(Memory.Write write) {
    return !Net.isConstant(write.clock().net()) && !write.enables().unknownAsZero().isAll(Net.ZERO);
  }

  /** The place of the logic around the memory's primitives. */
  Origin glueOrigin() {
    return origin.withAttributes(Attributes.NONE);
  }

  /** The name and attributes of one of the memory's primitives. */
  Origin blockOrigin(int number) {
    return origin.withName(origin.name() + "_" + number);
  }

  List<Read> readsOtherThan(List<ReadPort> ports) {
    IntSet served = new IntOpenHashSet();
    ports.forEach(port -> port.reads().forEach(read -> served.add(read.read().index())));
    return reads.stream().filter(read -> !served.contains(read.index())).toList();
  }

  boolean isRom() {
    return writes.isEmpty();
  }

  boolean hasSeveralClocks() {
    return writes.stream().anyMatch(write -> !write.clock().equals(writes.getFirst().clock()));
  }

  int depth() {
    return firstWord + cell.depth();
  }

  /** How many words, counted from word 0, an address of so many bits can reach. */
  int depthWithin(int addressBits) {
    return addressBits >= Signal.bitsToNumber(depth()) ? depth() : 1 << addressBits;
  }

  /** The columns that some read uses. */
  int usedWidth() {
    IntSet used = new IntOpenHashSet();
    reads.forEach(read -> used.addAll(read.columns()));
    return used.size();
  }

  long usedBits() {
    return (long) cell.depth() * usedWidth();
  }

  boolean has(int word) {
    return word >= firstWord && word < depth();
  }

  Bit content(int word, int column) {
    return has(word) ? cell.contents().get((word - firstWord) * cell.wordWidth() + column) : Bit.X;
  }

  String shape() {
    return cell.depth() + "x" + cell.wordWidth();
  }
}
