package weft.device;

/** The kinds of thing that a part has a limited number of. */
public enum Resource {
  LUT,
  FLIP_FLOP,
  CARRY,
  BLOCK_RAM,
  LARGE_RAM,
  DSP,
  PAD,
  CLOCK_BUFFER,
  OTHER
}
