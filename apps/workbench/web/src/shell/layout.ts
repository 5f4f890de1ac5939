import { signal } from "@preact/signals";
import { findPanel } from "./registry";
import { stored } from "./stored";

function dock(name: string, size: number, open: boolean) {
  return {
    size: stored(`${name}.size`, size),
    open: stored(`${name}.open`, open),
    /** The id of the shown panel; empty for the first. */
    shown: signal(""),
  };
}

/** The areas around the views. */
export const docks = {
  left: dock("left", 248, true),
  right: dock("right", 280, true),
  bottom: dock("bottom", 160, true),
};

export type Side = keyof typeof docks;

export function toggleDock(side: Side): void {
  docks[side].open.value = !docks[side].open.value;
}

export function showPanel(id: string): void {
  const slot = findPanel(id)?.slot;
  if (slot === "left" || slot === "right" || slot === "bottom") {
    docks[slot].open.value = true;
    docks[slot].shown.value = id;
  }
}
