import type { Selection, SourceRange } from "../../shell";

export type Netlist = "rtl" | "technology";

export interface Step {
  command: string;
  objects: readonly string[];
  across: boolean;
  value: string;
}

/** A scene: a level, and the commands given since. */
export interface Location {
  view: Netlist;
  level: string;
  steps: readonly Step[];
}

export interface Crumb {
  path: string;
  name: string;
}

export interface Drawn {
  svg: string | null;
  size: number;
  filtered: boolean;
  trail: Crumb[];
}

export interface Done {
  at: Location;
  selection: string[] | null;
  added: number;
}

export interface Lit {
  selected: string[];
  holders: string[];
}

export interface Entry {
  id: string;
  name: string;
  type: string;
  shape: string;
  level: string;
  opens: boolean;
}

export interface Page<T> {
  total: number;
  offset: number;
  entries: T[];
}

export interface LevelSummary {
  trail: Crumb[];
  module: string;
  symbols: number;
  folders: Record<string, number>;
  types: Record<string, number>;
}

export interface Property {
  name: string;
  value: string;
}

export interface Details {
  entry: Entry;
  view: Netlist;
  count: number;
  fanout: number;
  slack: number | null;
  source: SourceRange | null;
  module: SourceRange | null;
  parameters: Property[];
  attributes: Property[];
  pins: { id: string; name: string; direction: string; net: string }[];
  table: { equation: string; inputs: string[]; rows: boolean[] } | null;
  machine: string;
  removals: string[];
  counterparts: string[];
}

export interface Stage {
  object: string;
  name: string;
  type: string;
  pins: string;
  net: string;
  fanout: number;
  wireDelay: number;
  cellDelay: number;
  arrival: number;
  source: SourceRange | null;
}

export interface TimedPath {
  start: string;
  end: string;
  from: string;
  to: string;
  launch: string;
  capture: string;
  levels: number;
  required: number;
  arrival: number;
  slack: number;
  stages: Stage[];
}

export interface Histogram {
  clock: string;
  hasGoal: boolean;
  lowest: number;
  binWidth: number;
  counts: number[];
  failing: number;
}

export interface Clocks {
  svg: string;
  domains: {
    name: string;
    type: string;
    colour: number;
    period: number | null;
    slack: number | null;
    loads: number;
  }[];
  crossings: {
    from: string;
    to: string;
    status: string;
    ends: number;
    slack: number | null;
    objects: string[];
  }[];
}

export interface Machine {
  name: string;
  register: string;
  encoding: string;
  resetCondition: string;
  source: SourceRange | null;
  states: {
    name: string;
    code: string;
    mappedCode: string;
    isReset: boolean;
    source: SourceRange | null;
  }[];
  transitions: { from: string; to: string; condition: string; source: SourceRange | null }[];
}

export type { Selection };
