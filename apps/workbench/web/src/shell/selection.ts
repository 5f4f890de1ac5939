import { signal } from "@preact/signals";

/** The one selection of all views and all browser tabs. */
export interface Selection {
  /** Names as Tcl has them: i: for an instance, n: a net, t: a pin and p: a port. */
  objects: readonly string[];
  /** The netlist that the names are from, such as "rtl" or "technology"; empty if not known. */
  netlist: string;
}

export const selection = signal<Selection>({ objects: [], netlist: "" });

// Servers that use one port in turn differ in their token, which is the path.
const otherTabs = new BroadcastChannel(`selection ${location.pathname}`);
otherTabs.onmessage = (event: MessageEvent<Selection>) => (selection.value = event.data);

export function select(objects: readonly string[], netlist = ""): void {
  selection.value = { objects: [...new Set(objects)], netlist };
  otherTabs.postMessage(selection.value);
}

const DRAG_TYPE = "application/x-weft-objects";

/** Starts to drag objects, which a constraint cell or any text field can take. */
export function dragObjects(event: DragEvent, objects: readonly string[]): void {
  event.dataTransfer?.setData(DRAG_TYPE, JSON.stringify(objects));
  event.dataTransfer?.setData("text/plain", objects.join(" "));
}

export function droppedObjects(event: DragEvent): string[] {
  return JSON.parse(event.dataTransfer?.getData(DRAG_TYPE) || "[]") as string[];
}
