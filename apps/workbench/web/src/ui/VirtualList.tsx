import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

interface VirtualListProps<T> {
  items: readonly T[];
  rowHeight: number;
  /** The index of a row to bring into sight. */
  reveal?: number;
  children: (item: T, index: number) => ComponentChildren;
}

const SPARE_ROWS = 10;

/** A scrolling list of any length, of which only the rows in sight are drawn. */
export function VirtualList<T>({ items, rowHeight, reveal, children }: VirtualListProps<T>) {
  const frame = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  useLayoutEffect(() => {
    const element = frame.current;
    if (element && reveal !== undefined && reveal >= 0) {
      const lowest = (reveal + 1) * rowHeight - element.clientHeight;
      element.scrollTop = Math.min(reveal * rowHeight, Math.max(element.scrollTop, lowest));
    }
  }, [reveal]);
  const count = Math.ceil(screen.height / rowHeight) + 2 * SPARE_ROWS;
  const first = Math.max(
    0,
    Math.min(Math.floor(top / rowHeight) - SPARE_ROWS, items.length - count),
  );
  return (
    <div ref={frame} class="scroll" onScroll={(event) => setTop(event.currentTarget.scrollTop)}>
      <div
        style={{ height: `${items.length * rowHeight}px`, paddingTop: `${first * rowHeight}px` }}
      >
        {items.slice(first, first + count).map((item, at) => children(item, first + at))}
      </div>
    </div>
  );
}
