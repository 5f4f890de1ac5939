import { signal } from "@preact/signals";
import { openView, type OpenOptions } from "./navigation";
import type { Selection } from "./selection";

/** Lines of a file, counted from 1, both included. */
export interface SourceRange {
  file: string;
  line: number;
  endLine?: number;
}

/** What the text views ask of the feature that knows the design. */
export interface Crossprobe {
  /** The objects made from some lines, in every instance of their module. */
  objectsFromSource?: (range: SourceRange) => Promise<Selection>;
  /** The objects whose names occur in a text, such as a message. */
  objectsInText?: (text: string) => Promise<Selection>;
  /** Shows the timing path between two points, named as in the timing report. */
  openPath?: (from: string, to: string) => void;
}

export const crossprobe: Crossprobe = {};

/** The lines that the user last chose in a source pane. */
export const sourceSelection = signal<SourceRange | undefined>(undefined);

export function provideCrossprobe(provided: Crossprobe): void {
  Object.assign(crossprobe, provided);
}

/** Shows lines of a file, named as in a message or by its absolute path. */
export function openSource(range: SourceRange, options?: OpenOptions): void {
  const params = { file: range.file, line: String(range.line), end: range.endLine?.toString() };
  openView("source", params, options);
}
