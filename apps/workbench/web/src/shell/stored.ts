import { signal, type Signal } from "@preact/signals";

/** A preference that the browser remembers. */
export function stored<T>(name: string, initial: T): Signal<T> {
  const key = `weft.1.${name}`;
  const text = localStorage.getItem(key);
  const preference = signal(text === null ? initial : (JSON.parse(text) as T));
  preference.subscribe((value) => {
    if (value === initial) {
      localStorage.removeItem(key);
    } else {
      localStorage.setItem(key, JSON.stringify(value));
    }
  });
  return preference;
}
