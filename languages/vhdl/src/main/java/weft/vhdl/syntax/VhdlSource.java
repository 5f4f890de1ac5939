package weft.vhdl.syntax;

import java.util.List;
import weft.base.SourceFile;
import weft.elaborate.SourceInput;

/**
 * A file as it was parsed.
 *
 * @param isBroken whether it has an error, so that units or their parts may be missing
 */
public record VhdlSource(
    SourceInput input, SourceFile file, List<UnitSyntax> units, boolean isBroken) {}
