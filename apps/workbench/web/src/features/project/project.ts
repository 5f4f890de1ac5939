import { attempt, checkStatus, follow, notify, showPanel } from "../../shell";
import { evaluate } from "../console/console";
import { modifiedDocuments, saveDocuments } from "../source/documents";
import type { Summary } from "../summary/summary";

export interface ListedFile {
  /** As the project has it. */
  path: string;
  /** Where it is; null if it is missing. */
  place: string | null;
  type: string;
  library: string;
  standard: string | null;
  enabled: boolean;
}

export interface Implementation {
  name: string;
  options: Record<string, string>;
  macros: Record<string, string>;
  parameters: Record<string, string>;
  summary: Summary | null;
}

export interface Project {
  file: string;
  modified: boolean;
  changedOnDisk: boolean;
  error: string;
  files: ListedFile[];
  implementations: Implementation[];
  active: string;
}

export const project = follow<Project>("project", "project");

export function activeImplementation({ implementations, active }: Project) {
  return implementations.find(({ name }) => name === active);
}

async function perform(script: string): Promise<void> {
  const answer = await evaluate(script);
  if (!answer.ok) {
    throw new Error(answer.result);
  }
}

let edits: Promise<void> = Promise.resolve();

/** Changes the project by commands, which the console shows. Edits are made in turn. */
export function edit(...commands: string[]): Promise<void> {
  edits = edits.then(() => attempt(() => perform(commands.join("; "))));
  return edits;
}

export function hasUnsaved(): boolean {
  return Boolean(project.value?.modified) || modifiedDocuments().length > 0;
}

export async function saveAll(): Promise<void> {
  // A field commits its text when it loses the focus.
  if (document.activeElement instanceof HTMLInputElement) {
    document.activeElement.blur();
  }
  await edits;
  await saveDocuments();
  await checkStatus();
  if (project.value?.modified) {
    await perform("project -save");
  }
}

/** Saves, so that the command line would do the same, and then runs a command in sight. */
export async function run(title: string, script: string): Promise<void> {
  await saveAll();
  showPanel("console");
  const { ok, result } = await evaluate(script);
  if (ok) {
    notify(`${title}: done`);
  } else if (!result.includes("interrupted")) {
    notify(result, "error");
  }
}
