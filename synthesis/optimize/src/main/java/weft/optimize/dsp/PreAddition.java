package weft.optimize.dsp;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.device.DspKind;
import weft.device.DspUse.Stage;
import weft.netlist.Cell;
import weft.netlist.Connectivity;
import weft.netlist.Net;
import weft.netlist.Netlist;
import weft.netlist.Signal;

/**
 * A factor that is a sum or difference, in the nets of the source netlist.
 *
 * @param stage the register between the adder and the multiplier
 * @param isExact whether the block's sum equals the factor, and not only in the bits that count
 */
record PreAddition(
    int cell, Term base, Term other, int subtracts, @Nullable Stage stage, boolean isExact) {
  /**
   * The ways to read a factor as a sum that a kind of block could form.
   *
   * @param usefulBits how many bits of the product are kept
   */
  static List<PreAddition> of(Term factor, int usefulBits, DspKind kind, Site site) {
    Netlist netlist = site.netlist();
    Signal bits = factor.bits();
    Rank rank = site.ranks().of(bits);
    Stage stage = rank == null ? null : site.ranks().stage(rank);
    Signal sum = stage == null ? bits : site.ranks().before(bits);
    int cell = sum.isEmpty() ? Connectivity.NO_CELL : netlist.driverIndex(sum.get(0));
    Styles.Request request = cell == Netlist.NO_CELL ? null : site.styles().of(cell);
    if (cell == Connectivity.NO_CELL
        || !(netlist.cell(cell) instanceof Cell.Add add)
        || !site.areFree(Signal.concat(bits, sum))
        || (request != null && !request.blocks())) {
      return List.of();
    }
    // A register may repeat the sign of the sum, or add zeros to it.
    int width = Math.min(add.width(), sum.width());
    Term read = new Term(netlist.output(cell).slice(0, width), 0, factor.signed());
    if (!read.extended(sum.width()).equals(sum)) {
      return List.of();
    }
    int port = kind.shape().aWidth();
    List<PreAddition> found = new ArrayList<>();
    for (Addition addition : Addition.readings(netlist, cell)) {
      Term base = Term.of(addition.left());
      Term other = Term.of(addition.right());
      boolean isExact = read.values().contains(addition.values());
      if (addition.carry() == Net.ZERO
          && base.fits(kind, port)
          && other.fits(kind, port)
          && (isExact || width >= usefulBits)) {
        found.add(new PreAddition(cell, base, other, addition.subtracts(), stage, isExact));
      }
    }
    return found;
  }
}
