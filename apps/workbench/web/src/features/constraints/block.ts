import type { Column, Edit, Row, Tab } from "./sheet";

export interface Position {
  row: number;
  column: number;
}

/** The cells between the one where a selection began and the one that has the keyboard. */
export interface Block {
  anchor: Position;
  cursor: Position;
}

function between(first: number, second: number): number[] {
  return Array.from(
    { length: Math.abs(first - second) + 1 },
    (_, at) => Math.min(first, second) + at,
  );
}

export function rowsOf({ anchor, cursor }: Block): number[] {
  return between(anchor.row, cursor.row);
}

export function columnsOf({ anchor, cursor }: Block): number[] {
  return between(anchor.column, cursor.column);
}

/** Any cell can be edited in the blank row at the end, which has no command yet. */
export function isEditable(row: Row | undefined, column: Column): boolean {
  return column.kind !== "NOTE" && (!row || (!row.isProgram && column.id in row.cells));
}

/** The edits that put some values in the cells from a position on. */
function editsFor(tab: Tab, { row, column }: Position, values: string[][]): Edit[] {
  return values.flatMap((line, down) => {
    const cells: Record<string, string> = {};
    const old = tab.rows[row + down];
    line.forEach((value, across) => {
      const target = tab.columns[column + across];
      // A new type brings cells that the row does not have yet.
      const mayCome = "type" in cells && value !== "" && target?.kind !== "NOTE";
      const says = old || value || target?.id === "enabled";
      if (target && (isEditable(old, target) || mayCome) && says) {
        cells[target.id] = target.kind === "FLAG" && /^(0|false|no|off)$/i.test(value) ? "" : value;
      }
    });
    const isEmpty = Object.values(cells).every((value) => !old && value === "");
    return isEmpty ? [] : [{ row: row + down, cells }];
  });
}

function corner(block: Block): Position {
  return { row: rowsOf(block)[0] ?? 0, column: columnsOf(block)[0] ?? 0 };
}

function valuesIn(tab: Tab, block: Block): string[][] {
  return rowsOf(block).map((row) =>
    columnsOf(block).map((column) => tab.rows[row]?.cells[tab.columns[column]?.id ?? ""] ?? ""),
  );
}

/** The block as spreadsheets exchange it: tabs between cells, and a line for each row. */
export function copy(tab: Tab, block: Block): string {
  return valuesIn(tab, block)
    .map((line) => line.join("\t"))
    .join("\n");
}

/** One value fills the whole block; more go in from its corner, in new rows if need be. */
export function paste(tab: Tab, block: Block, text: string): Edit[] {
  const values = text
    .replace(/\r?\n$/, "")
    .split(/\r?\n/)
    .map((line) => line.split("\t"));
  const isSingle = values.flat().length === 1;
  const filled = valuesIn(tab, block).map((line) => line.map(() => values[0]?.[0] ?? ""));
  return editsFor(tab, corner(block), isSingle ? filled : values);
}

/** Copies the block's first row to its others; a block of one row takes from the row above. */
export function fillDown(tab: Tab, block: Block): Edit[] {
  const { row, column } = corner(block);
  const height = rowsOf(block).length;
  const source = height === 1 ? row - 1 : row;
  const model = {
    anchor: { ...block.anchor, row: source },
    cursor: { ...block.cursor, row: source },
  };
  const line = valuesIn(tab, model)[0] ?? [];
  const values = Array.from({ length: Math.max(1, height - 1) }, () => line);
  return source < 0 ? [] : editsFor(tab, { row: source + 1, column }, values);
}
