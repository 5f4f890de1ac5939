import type { ComponentType } from "preact";
import type { Icon } from "../ui";
import type { Params } from "./navigation";
import { hasFeature } from "./session";

export interface ViewProps {
  /** The view's state. It lives in the URL, so reload, Back and bookmarks restore it. */
  params: Params;
  /** Changes some parameters; undefined removes one. Back undoes it, unless it replaces. */
  update: (changes: Params, options?: { replace?: boolean }) => void;
  /** Whether this is the shown tab of the pane that has the keyboard. */
  active: boolean;
  /** Whether the tab is shown. Hidden tabs stay mounted. */
  visible: boolean;
}

export interface View {
  id: string;
  title: string;
  icon: Icon;
  component: ComponentType<ViewProps>;
  /** The server's feature without which the view is not offered. */
  needs?: string;
  /** The place in the navigation, lowest first; the first view opens at the start. */
  order?: number;
  /** Whether it takes the room of the properties while nothing is selected. */
  roomy?: boolean;
  /** For a view with several tabs: parameters with the same key share one. */
  tabKey?: (params: Params) => string;
  tabTitle?: (params: Params) => string;
  /** Whether the tab shows edits that are not saved. It may read signals. */
  unsaved?: (params: Params) => boolean;
}

/** Below the navigation, on the right, below the views, above them, in the top bar, or under all. */
export type Slot = "left" | "right" | "bottom" | "banner" | "toolbar" | "status";

export interface Panel {
  id: string;
  slot: Slot;
  title: string;
  component: ComponentType;
  needs?: string;
  order?: number;
  /** Drawn after the title in the panel's tab. */
  badge?: ComponentType;
}

const views: View[] = [];
const panels: Panel[] = [];

export function registerView(view: View): void {
  views.push(view);
}

export function registerPanel(panel: Panel): void {
  panels.push(panel);
}

function offered<T extends View | Panel>(parts: T[]): T[] {
  return parts
    .filter((part) => hasFeature(part.needs))
    .sort((a, b) => (a.order ?? 0) - (b.order ?? 0));
}

export function findView(id: string): View | undefined {
  return views.find((view) => view.id === id && hasFeature(view.needs));
}

/** The views of the navigation. One with no order opens only from a link. */
export function listedViews(): View[] {
  return offered(views).filter((view) => view.order !== undefined);
}

export function findPanel(id: string): Panel | undefined {
  return offered(panels).find((panel) => panel.id === id);
}

export function panelsIn(slot: Slot): Panel[] {
  return offered(panels).filter((panel) => panel.slot === slot);
}
