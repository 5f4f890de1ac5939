import { Focus, Maximize, Minus, Plus } from "lucide-preact";
import type { Command } from "../shell";
import { IconButton } from "../ui";
import type { CanvasHandle } from "./Canvas";

const STEP = 1.4;
const PAN = 80;

/** The commands that zoom, and then those that pan. */
export function zoomCommands(handle: CanvasHandle, selected: readonly string[]): Command[] {
  const pan = (way: string, dx: number, dy: number) => ({
    id: `canvas.pan${way}`,
    title: `Pan ${way.toLowerCase()}`,
    keys: `Shift+Arrow${way}`,
    run: () => handle.current?.pan(dx, dy),
  });
  return [
    {
      id: "canvas.in",
      title: "Zoom in",
      keys: "+",
      icon: Plus,
      run: () => handle.current?.zoom(STEP),
    },
    {
      id: "canvas.out",
      title: "Zoom out",
      keys: "-",
      icon: Minus,
      run: () => handle.current?.zoom(1 / STEP),
    },
    {
      id: "canvas.fit",
      title: "Zoom to fit",
      keys: "0",
      icon: Maximize,
      run: () => handle.current?.fit(),
    },
    {
      id: "canvas.selected",
      title: "Zoom to the selection",
      keys: "z",
      icon: Focus,
      enabled: () => selected.length > 0,
      run: () => handle.current?.zoomTo(selected),
    },
    pan("Left", PAN, 0),
    pan("Right", -PAN, 0),
    pan("Up", 0, PAN),
    pan("Down", 0, -PAN),
  ].map((command) => ({ ...command, group: "Zoom" }));
}

/** A button for each of some commands that has an icon, in a corner of the canvas. */
export function ZoomButtons({ commands }: { commands: readonly Command[] }) {
  return (
    <div class="canvas-zoom">
      {commands.map(
        ({ id, icon, title, keys, enabled, run }) =>
          icon && (
            <IconButton
              key={id}
              icon={icon}
              label={title}
              keys={keys}
              disabled={enabled?.() === false}
              onClick={run}
            />
          ),
      )}
    </div>
  );
}
