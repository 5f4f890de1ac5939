import { signal } from "@preact/signals";
import { Columns2, PanelBottom, PanelLeft, PanelRight, SunMoon, X } from "lucide-preact";
import { registerCommands, type Command } from "./commands";
import { showPanel, toggleDock } from "./layout";
import { closeTab, focusedPane, moveToOtherPane, openView, panes, shownTab } from "./navigation";
import { findView, listedViews, panelsIn } from "./registry";
import { select, selection } from "./selection";
import { toggleTheme } from "./theme";

export const paletteOpen = signal(false);

function stepTab(step: number): void {
  const tabs = panes.value.flatMap((pane) => pane.tabs);
  const index = tabs.findIndex((tab) => tab === shownTab(panes.value[focusedPane.value]));
  const next = tabs.at((index + step) % tabs.length);
  if (next) {
    openView(next.view, next.params);
  }
}

function goToCommands(): Command[] {
  const views = listedViews().map((view, index) => ({
    id: `view.${view.id}`,
    title: view.title,
    icon: view.icon,
    keys: index < 9 ? `Alt+${index + 1}` : undefined,
    run: () => openView(view.id),
  }));
  const panels = [...panelsIn("left"), ...panelsIn("right"), ...panelsIn("bottom")].map(
    ({ id, title }) => ({ id: `panel.${id}`, title, run: () => showPanel(id) }),
  );
  return [...views, ...panels].map((command) => ({ ...command, group: "Go to" }));
}

function tabCommands(): Command[] {
  const tab = shownTab(panes.value[focusedPane.value]);
  if (!tab) {
    return [];
  }
  return [
    { id: "tab.next", title: "Next tab", keys: "Alt+PageDown", run: () => stepTab(1) },
    { id: "tab.previous", title: "Previous tab", keys: "Alt+PageUp", run: () => stepTab(-1) },
    { id: "tab.close", title: "Close tab", keys: "Alt+W", icon: X, run: () => closeTab(tab) },
    {
      id: "tab.split",
      title: "Move tab to the other side",
      keys: "Ctrl+\\",
      icon: Columns2,
      run: () => moveToOtherPane(tab),
    },
    {
      id: "tab.clone",
      title: `Open ${findView(tab.view)?.title ?? "view"} in a new browser tab`,
      run: () => open(location.href, "_blank", "noopener"),
    },
  ];
}

function windowCommands(): Command[] {
  return [
    {
      id: "palette",
      title: "Show all commands",
      keys: "Ctrl+K",
      run: () => (paletteOpen.value = true),
    },
    { id: "theme", title: "Switch between light and dark", icon: SunMoon, run: toggleTheme },
    {
      id: "dock.left",
      title: "Show or hide the navigation",
      keys: "Ctrl+B",
      icon: PanelLeft,
      run: () => toggleDock("left"),
    },
    {
      id: "dock.bottom",
      title: "Show or hide the bottom panel",
      keys: "Ctrl+J",
      icon: PanelBottom,
      run: () => toggleDock("bottom"),
    },
    {
      id: "dock.right",
      title: "Show or hide the properties",
      keys: "Alt+P",
      icon: PanelRight,
      run: () => toggleDock("right"),
    },
    {
      id: "selection.clear",
      title: "Clear the selection",
      enabled: () => selection.value.objects.length > 0,
      run: () => select([]),
    },
  ];
}

registerCommands(() => [
  ...goToCommands(),
  ...[...tabCommands(), ...windowCommands()].map((command) => ({ ...command, group: "Window" })),
]);
