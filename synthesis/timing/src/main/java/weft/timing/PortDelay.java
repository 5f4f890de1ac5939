package weft.timing;

import org.jspecify.annotations.Nullable;

/**
 * Time that the signal of one port bit spends outside the chip.
 *
 * @param reference one edge of a clock, or null for the pseudo-clock {@code System}
 * @param route added to the delay in synthesis, and never forwarded
 */
public record PortDelay(
    Point.PortBit port,
    boolean input,
    @Nullable ClockReference reference,
    Check check,
    long delay,
    long route) {}
