import { effect, signal, type ReadonlySignal } from "@preact/signals";
import { get } from "./api";
import { revision } from "./revision";
import { hasFeature, session } from "./session";

let latestRound: Promise<unknown>[] = [];
revision.subscribe(() => (latestRound = []));

/**
 * The answer of a route that several parts of the page share, kept up to date.
 * It is undefined until it arrives, and while the server has none.
 */
export function follow<T>(path: string, needs?: string): ReadonlySignal<T | undefined> {
  const answer = signal<T | undefined>(undefined);
  effect(() => {
    const asked = revision.value;
    if (session.value.kind && hasFeature(needs)) {
      const arrival = get<T>(path)
        .catch(() => undefined)
        .then((data) => asked === revision.value && (answer.value = data));
      latestRound.push(arrival);
    }
  });
  return answer;
}

/** Waits until all that is followed has its answer. */
export async function followed(): Promise<void> {
  await Promise.all(latestRound);
}
