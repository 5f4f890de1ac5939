package weft.flow.proof;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import weft.netlist.Netlist;

/**
 * A netlist file, flat and with the ports of its source.
 *
 * @param module the name of its top
 * @param connections for each of the file's own ports, the source's port or bit as Verilog has it
 * @param restated the file as Verilog; null if it is that already
 * @param isMarked whether it says that Weft wrote it
 */
public record ReadNetlist(
    Netlist flat,
    String module,
    Map<String, String> connections,
    @Nullable String restated,
    boolean isMarked) {}
