import {
  contains,
  fitting,
  recall,
  remember,
  union,
  visibleBox,
  zoomed,
  type Box,
  type Viewport,
} from "./viewport";

/** Below these scales the small texts, and then all, are too small to read. */
const FAR = 0.5;
const VERY_FAR = 0.22;
const READABLE = 0.7;
const REMEMBER_AFTER_MS = 150;

/** Wires are thin, so a click may miss one by a few pixels. */
const NEAR_MISSES = [0, 2, -2, 4, -4].flatMap((offset) => [
  [offset, 0],
  [0, offset],
]);

/** A drawing in a frame: where it is zoomed to, and which of its elements are marked. */
export class Surface {
  private readonly svg: SVGSVGElement;
  private readonly whole: Box;
  private readonly elements = new Map<string, SVGGElement[]>();
  private readonly marked = new Map<string, SVGGElement[]>();

  /** Undefined until the user moves it; so long, the drawing fits the frame. */
  private chosen: Viewport | undefined;
  private saving: number | undefined;

  constructor(
    private readonly frame: HTMLElement,
    text: string,
    private readonly scene: string,
  ) {
    const parsed = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
    this.svg = document.adoptNode(parsed) as Element as SVGSVGElement;
    const { width, height } = this.svg.viewBox.baseVal;
    this.whole = { x: 0, y: 0, width, height };
    for (const element of this.svg.querySelectorAll<SVGGElement>("[data-id]")) {
      const id = element.dataset.id ?? "";
      this.elements.set(id, [...(this.elements.get(id) ?? []), element]);
    }
    this.chosen = recall(`${scene} ${width}`);
    frame.replaceChildren(this.svg);
    this.render();
  }

  private get bounds(): DOMRect {
    return this.frame.getBoundingClientRect();
  }

  private get view(): Viewport {
    return this.chosen ?? fitting(this.whole, this.bounds);
  }

  render(): void {
    const { x, y, width, height } = visibleBox(this.view, this.bounds);
    if (width > 0 && height > 0) {
      const { scale } = this.view;
      this.svg.setAttribute("viewBox", `${x} ${y} ${width} ${height}`);
      this.frame.dataset.distance = scale < VERY_FAR ? "very-far" : scale < FAR ? "far" : "near";
    }
  }

  private moveTo(view: Viewport): void {
    this.chosen = view;
    this.render();
    clearTimeout(this.saving);
    const save = () => remember(`${this.scene} ${this.whole.width}`, view);
    this.saving = window.setTimeout(save, REMEMBER_AFTER_MS);
  }

  pan(dx: number, dy: number): void {
    const { x, y, scale } = this.view;
    this.moveTo({ x: x - dx / scale, y: y - dy / scale, scale });
  }

  /** Zooms about a point of the window, or about the middle. */
  zoom(factor: number, at?: { clientX: number; clientY: number }): void {
    const { x, y, width, height } = this.bounds;
    const [dx, dy] = at ? [at.clientX - x - width / 2, at.clientY - y - height / 2] : [0, 0];
    this.moveTo(zoomed(this.view, factor, dx, dy));
  }

  fit(): void {
    this.moveTo(fitting(this.whole, this.bounds));
  }

  private boxOf(ids: readonly string[]): Box | undefined {
    const boxes = ids.flatMap((id) => this.elements.get(id) ?? []).map((part) => part.getBBox());
    return boxes.length > 0 ? union(boxes) : undefined;
  }

  zoomTo(ids: readonly string[]): void {
    const box = this.boxOf(ids);
    if (box) {
      this.moveTo(fitting(box, this.bounds));
    }
  }

  /** Moves only if the elements are out of sight or too small to read. */
  reveal(ids: readonly string[]): void {
    const box = this.bounds.width > 0 ? this.boxOf(ids) : undefined;
    const { scale } = this.view;
    if (box && (scale < FAR || !contains(visibleBox(this.view, this.bounds), box))) {
      const fit = fitting(box, this.bounds);
      this.moveTo({ ...fit, scale: Math.min(fit.scale, Math.max(scale, READABLE)) });
    }
  }

  /** Gives a class to the elements with some ids, and takes it from the others. */
  mark(name: string, ids: readonly string[]): void {
    this.marked.get(name)?.forEach((element) => element.classList.remove(name));
    const elements = ids.flatMap((id) => this.elements.get(id) ?? []);
    elements.forEach((element) => element.classList.add(name));
    this.marked.set(name, elements);
  }

  elementAt({ clientX, clientY }: MouseEvent): SVGGElement | undefined {
    for (const [dx = 0, dy = 0] of NEAR_MISSES) {
      const hit = document.elementFromPoint(clientX + dx, clientY + dy);
      const element = hit?.closest<SVGGElement>("[data-id]");
      if (element && this.svg.contains(element)) {
        return element;
      }
    }
    return undefined;
  }

  /** The symbols that lie wholly in a rectangle of the window. */
  symbolsIn(area: Box): string[] {
    return [...this.svg.querySelectorAll<SVGGElement>(".node:not(.join)")]
      .filter((node) =>
        contains(area, (node.querySelector(".body") ?? node).getBoundingClientRect()),
      )
      .map((node) => node.dataset.id ?? "");
  }
}
