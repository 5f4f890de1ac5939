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
