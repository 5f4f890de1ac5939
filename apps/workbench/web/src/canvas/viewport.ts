export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The point of the drawing in the middle of the frame, and the pixels to one of its units. */
export interface Viewport {
  x: number;
  y: number;
  scale: number;
}

const SMALLEST_SCALE = 0.01;
const LARGEST_SCALE = 6;
const LARGEST_FIT = 1.35;
const MARGIN = 24;
const REMEMBERED = 200;
const STORAGE_KEY = "viewports";

export function fitting(box: Box, frame: Box): Viewport {
  const scale = Math.min(
    (frame.width - 2 * MARGIN) / box.width,
    (frame.height - 2 * MARGIN) / box.height,
    LARGEST_FIT,
  );
  const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  return { ...middle, scale: Math.max(scale, SMALLEST_SCALE) };
}

export function visibleBox({ x, y, scale }: Viewport, frame: Box): Box {
  const [width, height] = [frame.width / scale, frame.height / scale];
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** Zooms so that what is at an offset from the middle of the frame stays there. */
export function zoomed(view: Viewport, factor: number, dx = 0, dy = 0): Viewport {
  const scale = Math.min(LARGEST_SCALE, Math.max(SMALLEST_SCALE, view.scale * factor));
  const shift = 1 / view.scale - 1 / scale;
  return { x: view.x + dx * shift, y: view.y + dy * shift, scale };
}

export function union(boxes: readonly Box[]): Box {
  return boxes.reduce((a, b) => {
    const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
    const width = Math.max(a.x + a.width, b.x + b.width) - x;
    return { x, y, width, height: Math.max(a.y + a.height, b.y + b.height) - y };
  });
}

export function contains(outer: Box, inner: Box): boolean {
  return (
    outer.x <= inner.x &&
    outer.y <= inner.y &&
    inner.x + inner.width <= outer.x + outer.width &&
    inner.y + inner.height <= outer.y + outer.height
  );
}

function stored(): Map<string, Viewport> {
  return new Map(JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "[]") as [string, Viewport][]);
}

/** Scenes have long names, which would soon fill the storage. */
function digest(scene: string): string {
  let hash = 0;
  for (const letter of scene) {
    hash = (Math.imul(hash, 31) + letter.charCodeAt(0)) | 0;
  }
  return `${scene.length}.${hash}`;
}

/** Keeps the zoom of a scene for Back and reload. */
export function remember(scene: string, view: Viewport): void {
  const all = stored();
  all.delete(digest(scene));
  all.set(digest(scene), view);
  sessionStorage.setItem(STORAGE_KEY, JSON.stringify([...all].slice(-REMEMBERED)));
}

export function recall(scene: string): Viewport | undefined {
  return stored().get(digest(scene));
}
