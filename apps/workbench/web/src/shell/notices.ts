import { signal } from "@preact/signals";

export interface Notice {
  text: string;
  tone: "note" | "error";
}

const SHOWN_MS = { note: 3500, error: 9000 };

export const notices = signal<readonly Notice[]>([]);

export function dismiss(notice: Notice): void {
  notices.value = notices.value.filter((other) => other !== notice);
}

/** Shows a line in the corner for a few seconds. */
export function notify(text: string, tone: Notice["tone"] = "note"): void {
  const notice = { text: text.charAt(0).toUpperCase() + text.slice(1), tone };
  notices.value = [...notices.value.filter((other) => other.text !== notice.text), notice];
  setTimeout(() => dismiss(notice), SHOWN_MS[tone]);
}

/** Runs an action, and shows its failure as a notice. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    notify(error instanceof Error ? error.message : String(error), "error");
  }
}
