package weft.vhdl.tree;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a configuration declaration says about one architecture, block or generate body.
 *
 * @param index the copies of a for generate that it applies to; null for all
 * @param bindings for the component instances directly in the region
 */
public record BlockConfiguration(
    Region region,
    @Nullable Choice index,
    List<BlockConfiguration> blocks,
    Map<Label, Binding> bindings) {}
