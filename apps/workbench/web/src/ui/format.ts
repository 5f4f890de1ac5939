/** A whole number with its thousands marked. */
export function formatCount(count: number): string {
  return count.toLocaleString("en-US");
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A slack in nanoseconds, always with its sign. */
export function formatSlack(slack: number): string {
  return `${slack < 0 ? "−" : "+"}${Math.abs(slack).toFixed(3)}`;
}

export function baseName(path: string): string {
  return path.slice(path.search(/[^/\\]*$/));
}

/** A path from a folder, if it lies in it. */
export function relativeTo(folder: string, path: string): string {
  return path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : path;
}

export function formatSize(bytes: number): string {
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function formatTime(milliseconds: number): string {
  return new Date(milliseconds).toLocaleString(undefined, {
    dateStyle: "medium",
    timeStyle: "short",
  });
}
