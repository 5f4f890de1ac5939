import { batch, signal } from "@preact/signals";
import {
  checkStatus,
  get,
  hasFeature,
  heartbeat,
  notify,
  post,
  select,
  selection,
} from "../../shell";

export interface Entry {
  number: number;
  kind: string;
  text: string;
  file: string;
  line: number;
}

export interface Job {
  title: string;
  stage: string;
  elapsedMillis: number;
}

interface Answer {
  ok: boolean;
  result: string;
  selection: string[];
}

const MAX_ENTRIES = 1000;
const BUSY_POLL_MS = 250;

/** A job that ends sooner than this is not shown as running. */
const NOTICEABLE_MS = 300;

export const entries = signal<readonly Entry[]>([]);
export const job = signal<Job | undefined>(undefined);

let lastNumber = 0;
let awaited = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

async function poll(): Promise<void> {
  const progress = await get<{ entries: Entry[]; job: Job | null }>("console", {
    after: lastNumber,
  }).catch(() => ({ entries: [], job: null }));
  const fresh = progress.entries.filter((entry) => entry.number > lastNumber);
  lastNumber = fresh.at(-1)?.number ?? lastNumber;
  batch(() => {
    if (fresh.length > 0) {
      entries.value = [...entries.value, ...fresh].slice(-MAX_ENTRIES);
    }
    job.value =
      progress.job && progress.job.elapsedMillis > NOTICEABLE_MS ? progress.job : undefined;
  });
  clearTimeout(timer);
  if (progress.job || awaited > 0) {
    timer = setTimeout(poll, BUSY_POLL_MS);
  }
}

heartbeat.subscribe(() => hasFeature("console") && void poll());

/** Follows the console closely for as long as a request that uses it takes. */
export async function asJob<T>(request: Promise<T>): Promise<T> {
  awaited++;
  clearTimeout(timer);
  timer = setTimeout(poll, BUSY_POLL_MS);
  try {
    return await request;
  } finally {
    awaited--;
    await checkStatus();
  }
}

/** Runs a command as if it were typed. Its error is shown in the console, not thrown. */
export async function evaluate(command: string): Promise<Answer> {
  const before = selection.value.objects;
  const answer = await asJob(post<Answer>("console", { command, selection: before }));
  if (answer.selection.join("\n") !== before.join("\n")) {
    select(answer.selection);
  }
  return answer;
}

export async function cancelJob(): Promise<void> {
  await post("console/cancel");
  notify("The job is cancelled");
}

export function completions(line: string): Promise<{ from: number; words: string[] }> {
  return get("console/completions", { line });
}
