import { useLayoutEffect, useRef } from "preact/hooks";
import type { Icon } from "../ui";
import { attempt } from "./notices";
import { hasFeature } from "./session";

/** Something that the user can ask for. Every command is in the palette. */
export interface Command {
  id: string;
  title: string;
  /** Such as "f", "Shift+E", "F8" or "Ctrl+S". On a Mac the command key serves as Ctrl. */
  keys?: string;
  icon?: Icon;
  /** The heading in the palette. */
  group?: string;
  needs?: string;
  /** Listed after the others in the palette, as the many files are. */
  last?: boolean;
  enabled?: () => boolean;
  /** A promise that fails is shown as a notice. */
  run: () => unknown;
}

type Source = () => readonly Command[];

/** The latest source comes first, so a view's keys win over those of the shell. */
let sources: Source[] = [];

export function registerCommands(source: Source): () => void {
  sources = [source, ...sources];
  return () => (sources = sources.filter((other) => other !== source));
}

export function registerCommand(command: Command): void {
  registerCommands(() => [command]);
}

/** Offers a view's commands while it is active. They may be made anew at each render. */
export function useCommands(active: boolean, commands: readonly Command[]): void {
  const latest = useRef(commands);
  latest.current = commands;
  useLayoutEffect(() => (active ? registerCommands(() => latest.current) : undefined), [active]);
}

export function availableCommands(): Command[] {
  return sources
    .flatMap((source) => source())
    .filter((command) => hasFeature(command.needs) && (command.enabled?.() ?? true));
}

export function runCommand(id: string): void {
  const command = availableCommands().find((candidate) => candidate.id === id);
  if (command) {
    void attempt(command.run);
  }
}

function matches(keys: string, event: KeyboardEvent): boolean {
  const parts = keys.split(/\+(?=.)/);
  const key = (parts.pop() ?? "").toLowerCase();
  // Which signs need Shift depends on the keyboard, and Alt changes the letter on a Mac.
  const isSign = key.length === 1 && !/[a-z0-9]/.test(key);
  const pressed = event.altKey ? event.code.replace(/^(Key|Digit)/, "") : event.key;
  return (
    key === pressed.toLowerCase() &&
    parts.includes("Ctrl") === (event.ctrlKey || event.metaKey) &&
    parts.includes("Alt") === event.altKey &&
    (isSign || parts.includes("Shift") === event.shiftKey)
  );
}

/** Whether a key belongs to the field that has the focus. */
function isTyping(event: KeyboardEvent): boolean {
  const inField =
    event.target instanceof Element && event.target.closest("input, textarea, select, .cm-editor");
  const isChord = event.ctrlKey || event.metaKey || event.altKey;
  const edits = isChord ? /^([acvxyz]|Arrow.*)$/i.test(event.key) : !/^F\d+$/.test(event.key);
  return Boolean(inField) && edits;
}

export function handleKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || isTyping(event) || document.querySelector("dialog[open]")) {
    return;
  }
  const command = availableCommands().find(({ keys }) => keys && matches(keys, event));
  if (command) {
    event.preventDefault();
    void attempt(command.run);
  }
}
