export interface Clock {
  name: string;
  period_ns: number | null;
  slack_ns: number | null;
  fmax_mhz: number | null;
}

export interface Inferred {
  kind: string;
  name: string;
  source: string | null;
  shape: string;
  primitive: string;
  count: number;
  reason: string;
}

export interface Report {
  success: boolean;
  top: string | null;
  family: string | null;
  part: string | null;
  proof: string | null;
  cells: Record<string, number>;
  resources: Record<string, { used: number; available: number | null }>;
  clocks: Clock[];
  inferred: Inferred[];
}

export interface Level {
  path: string;
  module: string;
  resources: Record<string, number>;
}

export interface Summary {
  report: Report;
  time: number;
  messages: Record<string, number>;
  area: Level[];
  cellResources: Record<string, string>;
  files: { path: string; size: number; time: number }[];
}

export const RESOURCE_TITLES: Record<string, string> = {
  lut: "LUTs",
  flip_flop: "Flip-flops",
  carry: "Carry cells",
  block_ram: "Block RAMs",
  large_ram: "Large RAMs",
  dsp: "DSP blocks",
  pad: "Pads",
  clock_buffer: "Clock buffers",
  latch: "Latches",
  wide_mux: "Wide multiplexers",
  lut_ram: "LUT RAMs",
  shift_register: "Shift registers",
  other: "Other cells",
};

/** The clock with the least slack, if any has a timed path. */
export function worstClock({ clocks }: Report): (Clock & { slack_ns: number }) | undefined {
  return clocks
    .flatMap(({ slack_ns, ...clock }) => (slack_ns === null ? [] : [{ ...clock, slack_ns }]))
    .sort((a, b) => a.slack_ns - b.slack_ns)[0];
}

export function isMapped(report: Report): boolean {
  return Object.keys(report.resources).length > 0;
}

export function formatMegahertz(megahertz: number | null): string {
  return megahertz === null ? "–" : `${megahertz.toFixed(1)} MHz`;
}
