import { batch, signal, type Signal } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import { checkStatus, get, post, revision, type ApiError, type Loaded } from "../../shell";

interface Stored {
  path: string;
  text: string;
  version: string;
  editable: boolean;
}

/** A file that is open. Views that show the same file share its text. */
export class Document {
  readonly text: Signal<string>;
  readonly stored: Signal<Stored>;
  /** What the disk holds instead, if it changed while there were edits. */
  readonly rival = signal<Stored | undefined>(undefined);

  constructor(stored: Stored) {
    this.text = signal(stored.text);
    this.stored = signal(stored);
  }

  get path(): string {
    return this.stored.peek().path;
  }

  get modified(): boolean {
    return this.text.value !== this.stored.value.text;
  }

  /** Takes note of what the disk holds, and shows it unless that would lose edits. */
  follow(stored: Stored): void {
    if (stored.version === this.stored.value.version) {
      this.rival.value = undefined;
    } else if (this.modified) {
      this.rival.value = stored;
    } else {
      this.revert(stored);
    }
  }

  revert(stored = this.rival.value ?? this.stored.value): void {
    batch(() => {
      this.stored.value = stored;
      this.text.value = stored.text;
      this.rival.value = undefined;
    });
  }

  async save(): Promise<void> {
    const { path, version } = this.stored.value;
    try {
      this.stored.value = await post<Stored>("source", { path, version, text: this.text.value });
    } catch (error) {
      this.follow(await get<Stored>("source", { file: path }));
      throw error;
    }
    await checkStatus();
  }
}

const documents = signal<ReadonlyMap<string, Document>>(new Map());

export function modifiedDocuments(): Document[] {
  return [...documents.value.values()].filter((document) => document.modified);
}

let underWay: Promise<unknown> = Promise.resolve();

/** Tells of edits that have yet to reach a document's text, so that saving waits for them. */
export function editsUnderWay(done: Promise<unknown>): void {
  underWay = Promise.all([underWay, done]).then(() => undefined);
}

export async function saveDocuments(): Promise<void> {
  await underWay;
  for (const document of modifiedDocuments()) {
    await document.save();
  }
}

async function load(file: string): Promise<Document> {
  const stored = await get<Stored>("source", { file });
  const document = documents.value.get(stored.path) ?? new Document(stored);
  document.follow(stored);
  documents.value = new Map(documents.value).set(stored.path, document);
  return document;
}

/** Opens a file, and looks at the disk again whenever the user comes back to it. */
export function useDocument(file: string, visible: boolean): Loaded<Document> {
  const [loaded, setLoaded] = useState<{ file: string; data?: Document; error?: ApiError }>();
  useEffect(() => {
    if (!visible) {
      return;
    }
    const control = new AbortController();
    const look = () =>
      load(file).then(
        (data) => control.signal.aborted || setLoaded({ file, data }),
        (error: ApiError) =>
          setLoaded((old) => (old?.file === file && old.data ? old : { file, error })),
      );
    void look();
    addEventListener("focus", look, { signal: control.signal });
    return () => control.abort();
  }, [file, visible, revision.value]);
  return loaded?.file === file ? { ...loaded, loading: false } : { loading: true };
}

addEventListener("beforeunload", (event) => {
  if (modifiedDocuments().length > 0) {
    event.preventDefault();
  }
});
