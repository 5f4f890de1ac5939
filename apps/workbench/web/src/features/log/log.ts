import { crossprobe, follow, openSource, select, type Params } from "../../shell";

export interface Message {
  severity: string;
  id: string;
  text: string;
  file: string | null;
  line: number;
  column: number;
  endLine: number;
  stage: string;
  logLine: number;
  notes: string[];
}

export interface Log {
  file: string;
  messages: Message[];
  outline: { title: string; depth: number; line: number }[];
  paths: { line: number; from: string; to: string }[];
  /** The log lines of the messages that the run before did not have. */
  added: number[];
  hasPrevious: boolean;
}

export const log = follow<Log>("log", "run");

export const SEVERITIES = ["error", "warning", "note", "info"];

export function countOf(messages: readonly Message[], severity: string): number {
  return messages.filter((message) => message.severity === severity).length;
}

/** Text with * and ? for any characters, or a regular expression between slashes. */
function patternOf(typed: string): RegExp {
  const expression = /^\/(.+)\/$/.exec(typed)?.[1];
  const escaped = typed.replace(/[.+^${}()|[\]\\]/g, "\\$&");
  try {
    return new RegExp(expression ?? escaped.replace(/\*+/g, ".*").replaceAll("?", "."), "i");
  } catch {
    return /$./;
  }
}

/** The messages that pass the filters in a view's parameters. */
export function filtered({ messages, added }: Log, filters: Params): Message[] {
  const pattern = patternOf(filters["text"] ?? "");
  const isNew = new Set(added);
  const columns = ["severity", "id", "file", "stage"] as const;
  return messages.filter(
    (message) =>
      columns.every((column) => !filters[column] || filters[column] === message[column]) &&
      (!filters["new"] || isNew.has(message.logLine)) &&
      pattern.test(`${message.id} ${message.text} ${message.file ?? ""}`),
  );
}

/** Shows the line of a message, and selects the objects that it names. */
export async function probeMessage({ file, line, endLine, text }: Message): Promise<void> {
  if (file) {
    openSource({ file, line, endLine });
  }
  // A run that failed leaves no design to look names up in.
  const found = await crossprobe.objectsInText?.(text).catch(() => undefined);
  if (found && found.objects.length > 0) {
    select(found.objects, found.netlist);
  }
}
