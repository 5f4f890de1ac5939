package weft.verilog;

import java.util.List;
import weft.base.SourceFile;
import weft.elaborate.SourceInput;
import weft.verilog.syntax.Item;

/**
 * A file as it was parsed, with the text that it includes.
 *
 * @param isBroken whether it has an error, so that items may be missing
 */
public record VerilogSource(
    SourceInput input, SourceFile file, List<Item> items, boolean isBroken) {}
