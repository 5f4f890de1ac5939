import { batch, signal } from "@preact/signals";
import { attempt, post } from "../../shell";
import { editsUnderWay, type Document } from "../source/documents";

export interface Column {
  id: string;
  title: string;
  kind: "TEXT" | "NUMBER" | "OBJECTS" | "FLAG" | "CHOICE" | "NOTE";
  choices: string[];
}

export interface Row {
  line: number;
  endLine: number;
  /** A cell that the row's command has no use for is absent. */
  cells: Record<string, string>;
  isProgram: boolean;
}

export interface Tab {
  id: string;
  title: string;
  columns: Column[];
  rows: Row[];
}

/** New cells for a row. An index beyond the last row makes a new one. */
export interface Edit {
  row: number;
  cells: Record<string, string>;
  remove?: boolean;
}

interface Parsed {
  text: string;
  tabs: Tab[];
}

/** The tables of a document. Its text is the only store, so undoing is restoring a text. */
export class Sheet {
  readonly parsed = signal<Parsed | undefined>(undefined);
  readonly past = signal<readonly string[]>([]);
  readonly future = signal<readonly string[]>([]);
  private queue: Promise<void> = Promise.resolve();

  constructor(readonly document: Document) {}

  /** Brings the tables up to a text that was changed elsewhere. */
  read(): void {
    this.inTurn(async () => {
      const text = this.document.text.value;
      if (text !== this.parsed.value?.text) {
        this.parsed.value = await post<Parsed>("constraints/sheet", { text, edits: [] });
      }
    });
  }

  edit(tab: string, edits: Edit[]): void {
    this.inTurn(async () => {
      const text = this.document.text.value;
      const parsed = await post<Parsed>("constraints/sheet", {
        text,
        edits: edits.map((edit) => ({ tab, remove: false, ...edit })),
      });
      if (parsed.text !== text) {
        batch(() => {
          this.past.value = [...this.past.value, text];
          this.future.value = [];
          this.parsed.value = parsed;
          this.document.text.value = parsed.text;
        });
      }
    });
  }

  undo(): void {
    this.step(this.past, this.future);
  }

  redo(): void {
    this.step(this.future, this.past);
  }

  private step(from: typeof this.past, to: typeof this.past): void {
    this.inTurn(() => {
      const text = from.value.at(-1);
      if (text !== undefined) {
        from.value = from.value.slice(0, -1);
        to.value = [...to.value, this.document.text.value];
        this.document.text.value = text;
      }
    });
  }

  private inTurn(action: () => unknown): void {
    this.queue = this.queue.then(() => attempt(action));
    editsUnderWay(this.queue);
  }
}
