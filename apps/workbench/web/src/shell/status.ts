import { signal } from "@preact/signals";
import { ApiError, get } from "./api";
import { followed } from "./follow";
import { refresh } from "./revision";

const POLL_MS = 1500;

/** The inputs that are newer than the results. */
export const changedInputs = signal<readonly string[]>([]);
export const connected = signal(true);

/** Counts the looks at the server, for features that look at something of their own as often. */
export const heartbeat = signal(0);

let edition: string | undefined;

/** Asks the server what has changed, and refreshes the views if anything has. */
export async function checkStatus(): Promise<void> {
  try {
    const status = await get<{ edition: string; changed: string[] }>("status");
    connected.value = true;
    if (status.changed.join("\n") !== changedInputs.value.join("\n")) {
      changedInputs.value = status.changed;
    }
    if (edition !== undefined && edition !== status.edition) {
      refresh();
    }
    edition = status.edition;
    heartbeat.value++;
    await followed();
  } catch (error) {
    connected.value = error instanceof ApiError && error.status >= 500;
  }
}

export async function watchStatus(): Promise<void> {
  if (!document.hidden) {
    await checkStatus();
  }
  setTimeout(watchStatus, POLL_MS);
}
