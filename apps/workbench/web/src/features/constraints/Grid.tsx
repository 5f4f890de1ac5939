import { Check as Tick } from "lucide-preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { droppedObjects } from "../../shell";
import { plural, SeverityIcon, SuggestInput } from "../../ui";
import { columnsOf, copy, isEditable, paste, rowsOf, type Block, type Position } from "./block";
import type { Verdict } from "./check";
import type { Column, Edit, Row, Tab } from "./sheet";
import { suggestCell } from "./suggestions";

interface GridProps {
  tab: Tab;
  tabs: Tab[];
  block: Block;
  onBlock: (block: Block) => void;
  /** Absent if the file is open for reading only. */
  onEdit?: (edits: Edit[]) => void;
  verdict: (row: Row) => Verdict | undefined;
  onLine: (row: Row) => void;
}

const STEPS: Record<string, [down: number, across: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

function VerdictBadge({ verdict: { count, issues } }: { verdict: Verdict }) {
  const worst = issues.find(({ severity }) => severity !== "note");
  if (count === undefined && !worst) {
    return null;
  }
  const tone = count === 0 || worst?.severity === "error" ? "bad" : worst ? "warning" : "good";
  const matches = count === 0 ? "No match" : count && plural(count, "object");
  return (
    <span class={`badge ${tone}`} title={issues.map(({ text }) => text).join("\n")}>
      {tone === "good" ? (
        <Tick />
      ) : (
        <SeverityIcon severity={tone === "bad" ? "error" : "warning"} />
      )}
      {matches ?? "Issue"}
    </span>
  );
}

function CellText({ row, column }: { row: Row | undefined; column: Column }) {
  const value = row?.cells[column.id];
  if (column.kind === "FLAG" && value !== undefined) {
    return (
      <span class="tick" role="checkbox" aria-checked={value !== ""} aria-label={column.title}>
        {value && <Tick />}
      </span>
    );
  }
  return <span class="truncate">{value}</span>;
}

export function Grid({ tab, tabs, block, onBlock, onEdit, verdict, onLine }: GridProps) {
  const table = useRef<HTMLTableElement>(null);
  /** The text that the cell being edited starts with. */
  const [editing, setEditing] = useState<string>();
  const isEditing = useRef(false);
  const rows: (Row | undefined)[] = onEdit ? [...tab.rows, undefined] : tab.rows;
  const { cursor } = block;
  const [chosenRows, chosenColumns] = [new Set(rowsOf(block)), new Set(columnsOf(block))];

  useLayoutEffect(() => {
    table.current
      ?.querySelector("[data-cursor]")
      ?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [cursor.row, cursor.column]);

  function moveTo(position: Position, extend = false) {
    const row = Math.max(0, Math.min(position.row, rows.length - 1));
    const column = Math.max(0, Math.min(position.column, tab.columns.length - 1));
    onBlock({ anchor: extend ? block.anchor : { row, column }, cursor: { row, column } });
  }

  function setCell({ row, column }: Position, value: string) {
    const id = tab.columns[column]?.id ?? "";
    if (value !== (tab.rows[row]?.cells[id] ?? "")) {
      onEdit?.([{ row, cells: { [id]: value } }]);
    }
  }

  /** Turns a tick over, or starts to edit any other cell. */
  function activate(position: Position, typed?: string) {
    const [row, column] = [tab.rows[position.row], tab.columns[position.column]];
    if (!onEdit || !column || !isEditable(row, column)) {
      return;
    }
    const value = row?.cells[column.id] ?? "";
    if (column.kind === "FLAG") {
      setCell(position, value ? "" : "1");
    } else {
      isEditing.current = true;
      setEditing(typed ?? value);
    }
  }

  function endEditing(value?: string, key?: KeyboardEvent) {
    if (!isEditing.current) {
      return;
    }
    if (value !== undefined) {
      setCell(cursor, value);
    }
    if (key?.key === "Tab") {
      moveTo({ ...cursor, column: cursor.column + (key.shiftKey ? -1 : 1) });
    }
    isEditing.current = false;
    setEditing(undefined);
  }

  function leaveEditor(value?: string, key?: KeyboardEvent) {
    endEditing(value, key);
    table.current?.focus();
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = STEPS[event.key];
    if (event.target !== table.current || event.ctrlKey || event.metaKey || event.altKey) {
      return;
    } else if (step) {
      moveTo({ row: cursor.row + step[0], column: cursor.column + step[1] }, event.shiftKey);
    } else if (event.key === "Delete" || event.key === "Backspace") {
      onEdit?.(paste(tab, block, ""));
    } else if (["Enter", "F2", " "].includes(event.key)) {
      activate(cursor);
    } else if (event.key.length === 1) {
      activate(cursor, event.key);
    } else {
      return;
    }
    event.preventDefault();
  }

  function cell(row: Row | undefined, column: Column, position: Position) {
    const isCursor = position.row === cursor.row && position.column === cursor.column;
    const takesDrop = column.kind === "OBJECTS" && isEditable(row, column);
    return (
      <td
        key={column.id}
        role="gridcell"
        data-column={column.id}
        data-kind={column.kind}
        data-cursor={isCursor || undefined}
        aria-readonly={!isEditable(row, column)}
        aria-selected={chosenRows.has(position.row) && chosenColumns.has(position.column)}
        onMouseDown={(event) => {
          if (!(event.target instanceof HTMLInputElement)) {
            leaveEditor(table.current?.querySelector("input")?.value);
            moveTo(position, event.shiftKey);
          }
        }}
        onMouseEnter={(event) =>
          event.buttons === 1 && editing === undefined && moveTo(position, true)
        }
        onClick={(event) => column.kind === "FLAG" && !event.shiftKey && activate(position)}
        onDblClick={() => column.kind !== "FLAG" && editing === undefined && activate(position)}
        onDragOver={(event) => takesDrop && event.preventDefault()}
        onDrop={(event) => {
          event.preventDefault();
          const names =
            droppedObjects(event).join(" ") || event.dataTransfer?.getData("text/plain");
          const old = row?.cells[column.id]?.replace(/^([a-z]:|[[$].*)$/, "");
          setCell(position, [old, names].filter(Boolean).join(" "));
        }}
      >
        <CellText row={row} column={column} />
        {isCursor && editing !== undefined && (
          <SuggestInput
            class="cell-editor"
            label={column.title}
            initial={editing}
            suggest={(typed) => suggestCell(typed, column, row?.cells ?? {}, tabs)}
            onCommit={leaveEditor}
            onCancel={leaveEditor}
            onBlur={endEditing}
          />
        )}
      </td>
    );
  }

  // A table that is not editable text gets no clipboard events of its own; the document does.
  useLayoutEffect(() => {
    const control = new AbortController();
    const listen = (type: "copy" | "paste", action: (data: DataTransfer) => void) =>
      document.addEventListener(
        type,
        (event) => {
          if (document.activeElement === table.current && event.clipboardData) {
            event.preventDefault();
            action(event.clipboardData);
          }
        },
        { signal: control.signal },
      );
    listen("copy", (data) => data.setData("text/plain", copy(tab, block)));
    listen("paste", (data) => onEdit?.(paste(tab, block, data.getData("text/plain"))));
    return () => control.abort();
  });

  return (
    <div class="scroll">
      <table
        ref={table}
        class="sheet"
        role="grid"
        aria-label={tab.title}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        <thead>
          <tr>
            <th>Line</th>
            {tab.columns.map(({ id, title, kind }) => (
              <th key={id} data-column={id} data-kind={kind}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => {
            const found = row && verdict(row);
            return (
              <tr
                key={index}
                data-disabled={row?.cells["enabled"] === ""}
                title={row?.isProgram ? "Edit this in the Tcl view" : undefined}
              >
                <th>
                  <span class="row">
                    {row ? (
                      <button
                        class="link"
                        tabIndex={-1}
                        title="Show in the Tcl view"
                        onClick={() => onLine(row)}
                      >
                        {row.line}
                      </button>
                    ) : (
                      "New"
                    )}
                    {found && <VerdictBadge verdict={found} />}
                  </span>
                </th>
                {tab.columns.map((column, at) => cell(row, column, { row: index, column: at }))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
