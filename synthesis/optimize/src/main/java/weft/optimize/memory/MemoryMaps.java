package weft.optimize.memory;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weft.device.RamKind.Feature;
import weft.netlist.Attribute;
import weft.netlist.Origin;
import weft.netlist.Signal;
import weft.optimize.PassContext;
import weft.optimize.memory.Allotment.Decision;
import weft.optimize.memory.Tiling.Strip;

/**
 * Makes an MMI file for each memory with {@code syn_ram_write_mem}. It says which bits are in which
 * block, so that new contents can be put into a finished bitstream.
 */
final class MemoryMaps {
  private final PassContext context;
  private int written;

  MemoryMaps(PassContext context) {
    this.context = context;
  }

  void add(Decision decision) {
    Array array = decision.plan().array();
    Origin origin = array.origin();
    Attribute request = origin.attributes().find("syn_ram_write_mem");
    if (request == null || !request.isOn()) {
      return;
    }
    String obstacle = obstacle(decision);
    if (obstacle != null) {
      context.unmet(request, origin.path(), "an MMI file cannot describe " + obstacle);
      return;
    }
    Copy copy = decision.copies().getFirst();
    String path = "mmifiles/ram_" + written++ + ".mmi";
    Attribute location = copy.primitives() == 1 ? origin.attributes().find("LOC", "syn_loc") : null;
    if (location == null) {
      context.diagnostics().report(MemoryProblem.NO_PLACEMENT, origin.span(), path, origin.path());
    }
    // A site such as RAMB36_X1Y2 is written without its type.
    String placement = location == null ? "" : location.value().asText().replaceFirst(".*_", "");
    context.findings().attach(path, text(array, copy.tiling(), placement));
  }

  /** What is in the way of a map; null if nothing is. */
  private static @Nullable String obstacle(Decision decision) {
    Array array = decision.plan().array();
    if (array.isRom()) {
      return "a ROM";
    }
    if (decision.copies().size() != 1
        || decision.lutRam() != null
        || !decision.logicReads().isEmpty()
        || !decision.copies().getFirst().kind().has(Feature.MEMORY_MAP)) {
      return "a memory that is not one copy in block RAMs without cascades";
    }
    Copy copy = decision.copies().getFirst();
    if (copy.shape().spans().anyMatch(span -> span > 0)) {
      return "ports of unequal widths";
    }
    if (copy.sides().stream().anyMatch(MemoryMaps::hasByteEnables)) {
      return "byte enables";
    }
    if (Integer.bitCount(copy.tiling().width()) > 1) {
      return "data in parity bits";
    }
    boolean isWhole = copy.columns().size() == array.cell().wordWidth() && array.firstWord() == 0;
    return isWhole && copy.tiling().blocks().stream().allMatch(MemoryMaps::isOneRun)
        ? null
        : "blocks that leave out or rearrange bits";
  }

  private static boolean hasByteEnables(Side side) {
    Signal enables = side.writes() == null ? null : side.writes().port().enables().getFirst();
    return enables != null && !enables.isAll(enables.get(0));
  }

  /** Whether a block holds neighbouring columns of one slice, from its lowest bit up. */
  private static boolean isOneRun(List<Strip> strips) {
    Strip first = strips.getFirst();
    return IntStream.range(0, strips.size())
        .allMatch(
            bit ->
                !strips.get(bit).isUsed()
                    || strips.get(bit).equals(new Strip(first.slice(), 0, first.column() + bit)));
  }

  private String text(Array array, Tiling tiling, String placement) {
    StringBuilder busBlocks = new StringBuilder();
    for (int slice = 0; slice < tiling.slices(); slice++) {
      busBlocks.append("      <BusBlock>\n");
      for (int number = 0; number < tiling.blocks().size(); number++) {
        if (tiling.blocks().get(number).getFirst().slice() == slice) {
          busBlocks.append(bitLane(array, tiling, number, placement));
        }
      }
      busBlocks.append("      </BusBlock>\n");
    }
    long bytes = (long) tiling.blocks().size() * tiling.rowsPerBlock() * tiling.width() / Byte.SIZE;
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <!-- Written by Weft -->
        <MemInfo Version="1" Minor="0">
          <Processor Endianness="Little" InstPath="%s">
            <AddressSpace Name="%s" Begin="0" End="%s">
        %s    </AddressSpace>
          </Processor>
          <Config>
            <Option Name="Part" Val="%s"/>
          </Config>
        </MemInfo>
        """
        .formatted(
            escaped(array.origin().path()),
            escaped(array.origin().name()),
            bytes - 1,
            busBlocks,
            escaped(context.target().part().name().toLowerCase(Locale.ROOT)));
  }

  private static String bitLane(Array array, Tiling tiling, int number, String placement) {
    Strip first = tiling.blocks().get(number).getFirst();
    int begin = first.slice() * tiling.rowsPerBlock();
    return """
                <BitLane MemType="RAMB%s" Placement="%s">
                  <!-- Instance %s -->
                  <DataWidth MSB="%s" LSB="%s"/>
                  <AddressRange Begin="%s" End="%s"/>
                  <Parity ON="false" NumBits="0"/>
                </BitLane>
        """
        .formatted(
            tiling.rowsPerBlock() * tiling.width() / 1024,
            escaped(placement),
            escaped(array.blockOrigin(number).path()),
            first.column() + tiling.width() - 1,
            first.column(),
            begin,
            begin + tiling.rowsPerBlock() - 1);
  }

  /** Text that is safe in a value and in a comment. */
  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace("\"", "&quot;")
        .replace("--", "-&#45;")
        .replaceAll("\\p{Cntrl}", " ");
  }
}
