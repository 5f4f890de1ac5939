import { signal } from "@preact/signals";

/** Counts the changes of what the server shows: a run has ended, or the project was edited. */
export const revision = signal(0);

/** Makes every view ask for its data again. */
export function refresh(): void {
  revision.value++;
}
