import { useEffect, useState } from "preact/hooks";
import { revision } from "./revision";

type Value = string | number | boolean;

/** Query parameters. A list repeats its name, and undefined leaves it out. */
export type Parameters = Record<string, Value | readonly Value[] | undefined>;

/** The server refused a request, or (with status 0) could not be reached. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

function address(path: string, parameters: Parameters): string {
  const query = new URLSearchParams();
  for (const [name, values] of Object.entries(parameters)) {
    for (const value of [values ?? []].flat()) {
      query.append(name, String(value));
    }
  }
  return `api/${path}${query.size > 0 ? "?" : ""}${query}`;
}

async function request<T>(url: string, init: RequestInit): Promise<T> {
  const response = await fetch(url, init).catch((error: unknown) => {
    throw init.signal?.aborted ? error : new ApiError(0, "Weft is no longer running");
  });
  if (!response.ok) {
    const failure = (await response.json().catch(() => ({}))) as { error?: string };
    throw new ApiError(response.status, failure.error ?? response.statusText);
  }
  return (await response.json()) as T;
}

export function get<T>(path: string, parameters: Parameters = {}, signal?: AbortSignal) {
  return request<T>(address(path, parameters), { signal });
}

export function post<T>(path: string, body: object = {}, signal?: AbortSignal) {
  const headers = { "Content-Type": "application/json" };
  return request<T>(address(path, {}), {
    method: "POST",
    headers,
    body: JSON.stringify(body),
    signal,
  });
}

export interface Loaded<T> {
  /** The last answer, which stays while the next one is on its way. */
  data?: T;
  error?: ApiError;
  loading: boolean;
}

/** Follows a route: asks again when the parameters or the results change. Null asks nothing. */
export function useApi<T>(path: string | null, parameters: Parameters = {}): Loaded<T> {
  const url = path === null ? null : address(path, parameters);
  const question = `${revision.value} ${url}`;
  const [answer, setAnswer] = useState<{ question?: string; data?: T; error?: ApiError }>({});
  useEffect(() => {
    if (url === null) {
      return;
    }
    const control = new AbortController();
    request<T>(url, { signal: control.signal }).then(
      (data) => setAnswer({ question, data }),
      (error: ApiError) => control.signal.aborted || setAnswer({ question, error }),
    );
    return () => control.abort();
  }, [question]);
  return url === null
    ? { loading: false }
    : { data: answer.data, error: answer.error, loading: answer.question !== question };
}
