import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Surface } from "./Surface";
import type { Box } from "./viewport";
import "../../../../../tools/canvas/src/main/resources/weft/canvas/drawing.css";
import "./canvas.css";

/** Where a canvas leaves its surface, for commands that zoom. */
export interface CanvasHandle {
  current: Surface | null;
}

interface CanvasProps {
  /** A drawing of the server's canvas, in the theme of the page. */
  svg: string;
  /** Names what is drawn. Its zoom comes back when it does. */
  scene: string;
  handle: CanvasHandle;
  selected?: readonly string[];
  /** Closed symbols that hold something selected. */
  holders?: readonly string[];
  /** A click or a marked area; a click on the background gives no ids. */
  onSelect?: (ids: string[], adds: boolean) => void;
  /** A double click on an element, or on the background. */
  onOpen?: (element: SVGGElement | undefined) => void;
  onMenu?: (event: MouseEvent, element: SVGGElement | undefined) => void;
  /** What to show beside the pointer once it rests on an element. */
  tooltip?: (id: string) => ComponentChildren;
  /** Lets the user drag a selected element to another view. */
  onDragStart?: (event: DragEvent) => void;
  children?: ComponentChildren;
}

interface Drag {
  x: number;
  y: number;
  marksArea: boolean;
  hasMoved: boolean;
}

interface Hover {
  id: string;
  x: number;
  y: number;
}

const CLICK_SLOP = 4;
const HOVER_MS = 450;
const ZOOM_PER_PIXEL = 0.0018;
const PIXELS_PER_LINE = 16;

function areaBetween(drag: Drag, { clientX, clientY }: MouseEvent): Box {
  const [x, y] = [Math.min(drag.x, clientX), Math.min(drag.y, clientY)];
  return { x, y, width: Math.abs(drag.x - clientX), height: Math.abs(drag.y - clientY) };
}

/** Wheel zooms, drag pans, Shift-drag selects an area and Ctrl-click adds to the selection. */
export function Canvas(props: CanvasProps) {
  const { svg, scene, handle, selected, holders, onSelect, tooltip } = props;
  const frame = useRef<HTMLDivElement>(null);
  const drag = useRef<Drag | null>(null);
  const resting = useRef(0);
  const [area, setArea] = useState<Box>();
  const [hover, setHover] = useState<Hover>();
  const [isOnSelection, setOnSelection] = useState(false);

  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) {
      return;
    }
    const surface = new Surface(element, svg, scene);
    handle.current = surface;
    setHover(undefined);
    const observer = new ResizeObserver(() => surface.render());
    observer.observe(element);
    return () => observer.disconnect();
  }, [svg, scene]);

  useLayoutEffect(() => {
    handle.current?.mark("holder", holders ?? []);
    handle.current?.mark("selected", selected ?? []);
  }, [svg, scene, selected, holders]);

  const leave = () => {
    clearTimeout(resting.current);
    setHover(undefined);
  };

  const rest = (event: PointerEvent) => {
    leave();
    const element = (event.target as Element).closest<SVGGElement>("[data-id]");
    const id = element?.dataset.id;
    setOnSelection(Boolean(element?.classList.contains("selected")) && !event.shiftKey);
    if (id && tooltip) {
      const place = { id, x: event.clientX, y: event.clientY };
      resting.current = window.setTimeout(() => setHover(place), HOVER_MS);
    }
  };

  const move = (event: PointerEvent) => {
    const start = drag.current;
    if (!start || event.buttons === 0) {
      drag.current = null;
      rest(event);
    } else if (
      start.hasMoved ||
      Math.hypot(event.clientX - start.x, event.clientY - start.y) > CLICK_SLOP
    ) {
      frame.current?.setPointerCapture(event.pointerId);
      start.hasMoved = true;
      if (start.marksArea) {
        setArea(areaBetween(start, event));
      } else {
        handle.current?.pan(event.clientX - start.x, event.clientY - start.y);
        [start.x, start.y] = [event.clientX, event.clientY];
      }
    }
  };

  const release = (event: PointerEvent) => {
    const start = drag.current;
    const adds = event.ctrlKey || event.metaKey;
    drag.current = null;
    setArea(undefined);
    if (start?.hasMoved && start.marksArea) {
      onSelect?.(handle.current?.symbolsIn(areaBetween(start, event)) ?? [], adds);
    } else if (start && !start.hasMoved && event.button === 0) {
      const id = handle.current?.elementAt(event)?.dataset.id;
      onSelect?.(id ? [id] : [], adds);
    }
  };

  const press = (event: PointerEvent) => {
    leave();
    if (event.button !== 2) {
      drag.current = {
        x: event.clientX,
        y: event.clientY,
        marksArea: event.shiftKey,
        hasMoved: false,
      };
    }
  };

  const wheel = (event: WheelEvent) => {
    event.preventDefault();
    leave();
    const pixels =
      event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE);
    handle.current?.zoom(Math.exp(-pixels * ZOOM_PER_PIXEL), event);
  };

  return (
    <div class="canvas">
      <div
        ref={frame}
        class="canvas-frame"
        tabIndex={0}
        draggable={isOnSelection && props.onDragStart !== undefined}
        onDragStart={props.onDragStart}
        onPointerDown={press}
        onPointerMove={move}
        onPointerUp={release}
        onPointerLeave={leave}
        onWheel={wheel}
        onDblClick={(event) => props.onOpen?.(handle.current?.elementAt(event))}
        onContextMenu={(event) => props.onMenu?.(event, handle.current?.elementAt(event))}
      />
      {area && (
        <div
          class="canvas-area"
          style={{
            left: `${area.x}px`,
            top: `${area.y}px`,
            width: `${area.width}px`,
            height: `${area.height}px`,
          }}
        />
      )}
      {hover && (
        <div
          class="canvas-tooltip"
          role="tooltip"
          style={{ left: `${hover.x}px`, top: `${hover.y}px` }}
        >
          {tooltip?.(hover.id)}
        </div>
      )}
      {props.children}
    </div>
  );
}
