import { signal } from "@preact/signals";
import { get } from "./api";

export interface Session {
  version: string;
  kind: string;
  title: string;
  folder: string;
  features: string[];
}

/** What is open. It is loaded before anything is drawn, but after the features have registered. */
export const session = signal<Session>({
  version: "",
  kind: "",
  title: "",
  folder: "",
  features: [],
});

export async function loadSession(): Promise<void> {
  session.value = await get<Session>("session");
  document.title = `${session.value.title} · Weft`;
}

/** Whether the server has a feature. Whatever needs none is always offered. */
export function hasFeature(name: string | undefined): boolean {
  return name === undefined || session.value.features.includes(name);
}
