import { computed, signal, type ReadonlySignal } from "@preact/signals";
import type { Marker } from "./decorations";
import { fullPath } from "./files";

export type FileMarker = Marker & { file: string };

const sources = signal<readonly ReadonlySignal<readonly FileMarker[]>[]>([]);

/** Has a feature's messages marked in the source text. */
export function provideMarkers(markers: ReadonlySignal<readonly FileMarker[]>): void {
  sources.value = [...sources.value, markers];
}

const byPath = computed(() => {
  const paths = new Map<string, string>();
  const markers = new Map<string, Marker[]>();
  for (const marker of sources.value.flatMap((source) => source.value)) {
    const path = paths.get(marker.file) ?? fullPath(marker.file);
    paths.set(marker.file, path);
    const inFile = markers.get(path) ?? [];
    inFile.push(marker);
    markers.set(path, inFile);
  }
  return markers;
});

const NONE: readonly Marker[] = [];

export function markersIn(path: string): readonly Marker[] {
  return byPath.value.get(path) ?? NONE;
}
