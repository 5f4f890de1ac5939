import { computed } from "@preact/signals";
import { follow } from "../../shell";

/** The absolute paths of all files that the page may read. */
export const listing = follow<{ inputs: string[]; results: string[] }>("files");

export const files = computed(() => Object.values(listing.value ?? {}).flat());

/** The path behind a name in a message, which may be relative to a folder that is not known. */
export function fullPath(name: string): string {
  const tail = `/${name.replace(/^(\.\.?\/)+/, "")}`;
  const fitting = (listing.value?.inputs ?? []).filter(
    (path) => path === name || path.endsWith(tail),
  );
  return fitting.sort((a, b) => a.split("/").length - b.split("/").length)[0] ?? name;
}
