import type { ComponentChildren } from "preact";
import { attempt, dragObjects, select, selection } from "../../shell";
import type { Entry, Netlist } from "./api";
import { focus, openLevel, showInContext } from "./location";
import { ShapeIcon } from "./parts";

interface EntryRowProps {
  entry: Entry;
  view: Netlist;
  depth?: number;
  /** Stands before the icon. */
  children?: ComponentChildren;
}

export function indent(depth: number) {
  return { paddingLeft: `${4 + 11 * depth}px` };
}

/** A click selects the object; a double click or Enter goes to it, or into it. */
export function EntryRow({ entry, view, depth = 0, children }: EntryRowProps) {
  const { id } = entry;
  const { objects, netlist } = selection.value;
  const isSelected = netlist === view && objects.includes(id);
  const choose = (event: MouseEvent | KeyboardEvent) => {
    const others = (event.ctrlKey || event.metaKey) && netlist === view ? objects : [];
    select(others.includes(id) ? others.filter((other) => other !== id) : [...others, id], view);
  };
  const open = () =>
    void attempt(() =>
      entry.opens ? openLevel(focus.value, id.slice(2)) : showInContext(view, [id]),
    );
  const press = (event: KeyboardEvent) => {
    if (event.target === event.currentTarget && (event.key === "Enter" || event.key === " ")) {
      event.preventDefault();
      (event.key === "Enter" ? open : choose)(event);
    }
  };
  return (
    <div
      class="list-row entry"
      role="treeitem"
      tabIndex={0}
      title={`${id.slice(2)} (${entry.type})`}
      style={indent(depth)}
      aria-selected={isSelected}
      data-current={entry.opens && id === `i:${focus.value.level}`}
      draggable
      onDragStart={(event) => dragObjects(event, isSelected ? objects : [id])}
      onClick={choose}
      onDblClick={open}
      onKeyDown={press}
    >
      {children}
      <ShapeIcon shape={entry.shape} />
      <span class="truncate">{entry.name}</span>
      <span class="truncate faint entry-type">{entry.type}</span>
    </div>
  );
}
