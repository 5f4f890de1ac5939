import { signal } from "@preact/signals";
import { openView, post, select, selection, type Params } from "../../shell";
import { confirmAction, formatCount } from "../../ui";
import type { Done, Location, Netlist, Selection, Step } from "./api";

/** An expansion asks before it adds more objects than this. */
const MOST_ADDED = 500;

/** The scene that was last looked at, which the hierarchy and find go by. */
export const focus = signal<Location>({ view: "rtl", level: "", steps: [] });

export function step(
  command: string,
  objects: readonly string[] = [],
  value = "",
  across = false,
): Step {
  return { command, objects, across, value };
}

/** The steps in a URL; none if someone has spoilt them. */
export function stepsOf(params: Params): Step[] {
  try {
    const lists = JSON.parse(params.steps ?? "[]") as [string, string[]?, string?, boolean?][];
    return lists.map((list) => step(...list));
  } catch {
    return [];
  }
}

export function stepsParam(steps: readonly Step[]): string | undefined {
  const lists = steps.map(({ command, objects, value, across }) =>
    across || value ? [command, objects, value, across] : [command, objects],
  );
  return lists.length > 0 ? JSON.stringify(lists) : undefined;
}

export function show({ view, level, steps }: Location): void {
  openView(view, { level: level || undefined, steps: stepsParam(steps) });
}

/** Names of a selection as a view has them. */
export async function namesIn(
  view: Netlist,
  chosen: Selection = selection.value,
): Promise<readonly string[]> {
  if (chosen.netlist === view || chosen.objects.length === 0) {
    return chosen.objects;
  }
  return (await post<Selection>("design/counterparts", { selection: chosen, view })).objects;
}

/** Gives a command, and goes where it leads. */
export async function perform(
  at: Location,
  command: Step,
  go: (to: Location) => void = show,
): Promise<void> {
  const done = await post<Done>("schematic/command", { at, step: command });
  const question = `This adds ${formatCount(done.added)} objects to the drawing.`;
  if (
    done.added <= MOST_ADDED ||
    (await confirmAction("A large expansion", question, "Add them"))
  ) {
    go(done.at);
    if (done.selection) {
      select(done.selection, at.view);
    }
  }
}

/** The last scene of a view, or else its top. */
export function locationIn(view: Netlist): Location {
  return focus.value.view === view ? focus.value : { view, level: "", steps: [] };
}

/** Opens the whole level that holds some objects, and selects them. */
export function showInContext(view: Netlist, objects: readonly string[]): Promise<void> {
  return perform(locationIn(view), step("context", objects));
}

/** Shows a level, with what is hidden or grouped as it is. */
export function openLevel(at: Location, path: string): Promise<void> {
  return perform({ ...at, level: path, steps: at.steps.filter(lasts) }, step("unfilter"));
}

function lasts({ command }: Step): boolean {
  return ["hide", "group", "label", "wire"].includes(command);
}
