import type { Signal } from "@preact/signals";
import type { Side } from "./layout";

const MIN_SIZE = 120;
const MAX_SHARE = 0.7;
const KEY_STEP = 24;

/** The edge of an area on one side, which the pointer or the arrow keys can move. */
export function Splitter({ size, side }: { size: Signal<number>; side: Side }) {
  const across = side === "bottom";

  function move(pixels: number) {
    const wanted = size.value + (side === "left" ? pixels : -pixels);
    const limit = MAX_SHARE * (across ? innerHeight : innerWidth);
    size.value = Math.round(Math.max(MIN_SIZE, Math.min(wanted, limit)));
  }

  return (
    <div
      class="splitter"
      role="separator"
      tabIndex={0}
      aria-label={`Size of the ${side} area`}
      aria-orientation={across ? "horizontal" : "vertical"}
      aria-valuenow={size.value}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={(event) => {
        if (event.currentTarget.hasPointerCapture(event.pointerId)) {
          const box = event.currentTarget.getBoundingClientRect();
          move(across ? event.clientY - box.top : event.clientX - box.left);
        }
      }}
      onKeyDown={(event) => {
        const direction = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
        if (direction) {
          event.preventDefault();
          move(direction * KEY_STEP);
        }
      }}
    />
  );
}
