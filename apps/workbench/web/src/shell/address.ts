import type { Place } from "./navigation";
import type { Selection } from "./selection";

/**
 * What the URL holds after its #, as in view=source&file=top.v&beside.view=log&sel=i:count.
 * A view's own parameters must not be called view, sel or sel.netlist.
 */
export interface Address {
  /** The shown tab of each pane. */
  places: Place[];
  selection: Selection;
}

const BESIDE = "beside.";
const SELECTED = "sel";
const NETLIST = "sel.netlist";

/** A larger selection would make the URL too long for a browser's history. */
const MAX_SELECTED = 2000;

export function encodeAddress({ places, selection }: Address): string {
  const query = new URLSearchParams();
  places.forEach(({ view, params }, index) => {
    for (const [name, value] of Object.entries({ view, ...params })) {
      if (value !== undefined) {
        query.append((index > 0 ? BESIDE : "") + name, value);
      }
    }
  });
  for (const object of selection.objects.slice(0, MAX_SELECTED)) {
    query.append(SELECTED, object);
  }
  if (selection.objects.length > 0 && selection.netlist) {
    query.append(NETLIST, selection.netlist);
  }
  return `#${query}`;
}

export function decodeAddress(hash: string): Address {
  const query = new URLSearchParams(hash.slice(1));
  const first: Record<string, string> = {};
  const second: Record<string, string> = {};
  for (const [name, value] of query) {
    if (name.startsWith(BESIDE)) {
      second[name.slice(BESIDE.length)] = value;
    } else if (name !== SELECTED && name !== NETLIST) {
      first[name] = value;
    }
  }
  return {
    places: [first, second].flatMap(({ view, ...params }) => (view ? [{ view, params }] : [])),
    selection: { objects: query.getAll(SELECTED), netlist: query.get(NETLIST) ?? "" },
  };
}
