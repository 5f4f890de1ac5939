import { batch, signal } from "@preact/signals";
import { decodeAddress, encodeAddress, type Address } from "./address";
import { findView, listedViews } from "./registry";
import { selection } from "./selection";

export type Params = Readonly<Record<string, string | undefined>>;

/** A view in some state. */
export interface Place {
  view: string;
  params: Params;
}

export interface Tab extends Place {
  key: string;
}

export interface Pane {
  tabs: readonly Tab[];
  /** The key of the shown tab. */
  shown: string;
}

export interface OpenOptions {
  /** Open in the other pane, and split the window if need be. */
  beside?: boolean;
  /** Leave no step for Back. */
  replace?: boolean;
}

const NO_TABS: Pane = { tabs: [], shown: "" };
const STORAGE_KEY = `tabs ${location.pathname}`;

/** One pane, or two side by side. */
export const panes = signal<readonly Pane[]>([NO_TABS]);
export const focusedPane = signal(0);

export function shownTab(pane: Pane | undefined): Tab | undefined {
  return pane?.tabs.find((tab) => tab.key === pane.shown);
}

function tabOf({ view, params }: Place): Tab {
  return { view, params, key: `${view} ${findView(view)?.tabKey?.(params) ?? ""}` };
}

function withTab(pane: Pane, tab: Tab): Pane {
  const isOpen = pane.tabs.some((open) => open.key === tab.key);
  const tabs = pane.tabs.map((open) => (open.key === tab.key ? tab : open));
  return { tabs: isOpen ? tabs : [...tabs, tab], shown: tab.key };
}

function withoutTab(pane: Pane, key: string): Pane {
  const index = pane.tabs.findIndex((tab) => tab.key === key);
  const tabs = pane.tabs.filter((tab) => tab.key !== key);
  const neighbour = tabs[Math.max(0, index - 1)]?.key ?? "";
  return { tabs, shown: pane.shown === key ? neighbour : pane.shown };
}

/** The panes with a tab shown in one of them, and so taken from the other. */
function placed(before: readonly Pane[], tab: Tab, index: number): Pane[] {
  const after = before.map((pane, at) => (at === index ? pane : withoutTab(pane, tab.key)));
  after[index] = withTab(after[index] ?? NO_TABS, tab);
  return after;
}

function currentAddress(): Address {
  const places = panes.peek().flatMap((pane) => shownTab(pane) ?? []);
  return { places, selection: selection.peek() };
}

function commit(changed: readonly Pane[], focus: number, replace = false): void {
  const filled = changed.filter((pane) => pane.tabs.length > 0);
  batch(() => {
    panes.value = filled.length > 0 ? filled : [NO_TABS];
    focusedPane.value = Math.min(focus, panes.value.length - 1);
  });
  sessionStorage.setItem(STORAGE_KEY, JSON.stringify(panes.value));
  writeAddress(replace);
}

function writeAddress(replace: boolean): void {
  const hash = encodeAddress(currentAddress());
  if (hash !== (location.hash || "#")) {
    history[replace ? "replaceState" : "pushState"](null, "", hash);
  }
}

/** Shows a view. With no parameters, a tab that is open already keeps its own. */
export function openView(view: string, params?: Params, options: OpenOptions = {}): void {
  const wanted = tabOf({ view, params: params ?? {} });
  const isWanted = (tab: Tab) => tab.key === wanted.key;
  const holder = panes.value.findIndex((pane) => pane.tabs.some(isWanted));
  const tab = params ? wanted : (panes.value[holder]?.tabs.find(isWanted) ?? wanted);
  const usual = holder >= 0 ? holder : focusedPane.value;
  const index = options.beside ? 1 - focusedPane.value : usual;
  // What opens beside a view answers to it, so the keyboard stays where it is.
  commit(placed(panes.value, tab, index), options.beside ? 1 - index : index, options.replace);
}

/** The address of a view, for a link that may also be opened in a new browser tab. */
export function viewLink(view: string, params: Params = {}): string {
  return encodeAddress({ places: [{ view, params }], selection: { objects: [], netlist: "" } });
}

export function updateTab(key: string, changes: Params, replace = false): void {
  const changed = panes.value.map((pane) => {
    const old = pane.tabs.find((tab) => tab.key === key);
    if (!old) {
      return pane;
    }
    const tab = tabOf({ view: old.view, params: { ...old.params, ...changes } });
    return tab.key === key ? { ...withTab(pane, tab), shown: pane.shown } : withTab(pane, tab);
  });
  commit(changed, focusedPane.value, replace);
}

export function closeTab(tab: Tab): void {
  commit(
    panes.value.map((pane) => withoutTab(pane, tab.key)),
    focusedPane.value,
  );
}

export function moveToOtherPane(tab: Tab): void {
  const index = panes.value[0]?.tabs.some((open) => open.key === tab.key) ? 1 : 0;
  commit(placed(panes.value, tab, index), index);
}

function followAddress(): void {
  const address = decodeAddress(location.hash);
  const places = address.places.filter((place) => findView(place.view));
  const first = listedViews()[0];
  if (places.length === 0 && first) {
    places.push({ view: first.id, params: {} });
  }
  let changed = panes.value;
  if (places.length < changed.length) {
    changed = [{ tabs: changed.flatMap((pane) => pane.tabs), shown: "" }];
  }
  places.forEach((place, index) => (changed = placed(changed, tabOf(place), index)));
  batch(() => {
    selection.value = address.selection;
    commit(changed, focusedPane.value, true);
  });
}

/** Opens what the URL names, and keeps the two in step from then on. */
export function startNavigation(): void {
  const stored = sessionStorage.getItem(STORAGE_KEY);
  panes.value = stored ? (JSON.parse(stored) as Pane[]) : [NO_TABS];
  followAddress();
  addEventListener("popstate", followAddress);
  selection.subscribe(() => writeAddress(true));
}
