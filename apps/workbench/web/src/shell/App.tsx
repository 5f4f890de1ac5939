import { Moon, PanelBottom, PanelLeft, PanelRight, Search, Sun, X } from "lucide-preact";
import { useEffect } from "preact/hooks";
import { IconButton, Keys, Overlays, SeverityIcon } from "../ui";
import { handleKey } from "./commands";
import { docks, toggleDock, type Side } from "./layout";
import { focusedPane, openView, panes, shownTab, type Pane } from "./navigation";
import { dismiss, notices } from "./notices";
import { Palette } from "./Palette";
import { Panes } from "./Panes";
import { findView, listedViews, panelsIn, type Slot } from "./registry";
import { selection } from "./selection";
import { session } from "./session";
import { paletteOpen } from "./shellCommands";
import { Splitter } from "./Splitter";
import { connected } from "./status";
import { theme, toggleTheme } from "./theme";

function Parts({ slot }: { slot: Slot }) {
  return (
    <>
      {panelsIn(slot).map((panel) => (
        <panel.component key={panel.id} />
      ))}
    </>
  );
}

function TopBar() {
  const toggles = [
    { side: "left", icon: PanelLeft, label: "Navigation", keys: "Ctrl+B" },
    { side: "bottom", icon: PanelBottom, label: "Bottom panel", keys: "Ctrl+J" },
    { side: "right", icon: PanelRight, label: "Properties", keys: "Alt+P" },
  ] as const;
  return (
    <header class="top-bar">
      <div class="row">
        <img src="icon.svg" alt="" width={22} height={22} />
        <strong>Weft</strong>
        <span class="faint">/</span>
        <h1 class="truncate" title={session.value.folder}>
          {session.value.title}
        </h1>
        <Parts slot="toolbar" />
      </div>
      <div class="row">
        <button class="palette-button" onClick={() => (paletteOpen.value = true)}>
          <Search />
          <span class="grow">Commands and files</span>
          <Keys keys="Ctrl+K" />
        </button>
        {toggles
          .filter(({ side }) => side === "left" || panelsIn(side).length > 0)
          .map(({ side, ...button }) => (
            <IconButton
              key={side}
              {...button}
              disabled={!hasContent(side)}
              onClick={() => toggleDock(side)}
            />
          ))}
        <IconButton
          icon={theme.value === "dark" ? Sun : Moon}
          label="Switch between light and dark"
          onClick={toggleTheme}
        />
      </div>
    </header>
  );
}

function Navigation() {
  const current = shownTab(panes.value[focusedPane.value])?.view;
  return (
    <nav aria-label="Views">
      {listedViews().map((view) => (
        <button key={view.id} aria-current={view.id === current} onClick={() => openView(view.id)}>
          <view.icon />
          {view.title}
        </button>
      ))}
    </nav>
  );
}

/** The panels of one side, as tabs. */
function Panels({ side }: { side: Side }) {
  const panels = panelsIn(side);
  const { shown } = docks[side];
  const current = panels.find((panel) => panel.id === shown.value) ?? panels[0];
  if (!current) {
    return null;
  }
  return (
    <>
      <div class="panel-tabs" role="tablist">
        {panels.map((panel) => (
          <button
            key={panel.id}
            role="tab"
            aria-selected={panel === current}
            onClick={() => (shown.value = panel.id)}
          >
            {panel.title}
            {panel.badge && <panel.badge />}
          </button>
        ))}
      </div>
      <div key={current.id} class="panel" role="tabpanel" data-panel={current.id}>
        <current.component />
      </div>
    </>
  );
}

function hasContent(side: Side): boolean {
  const isRoomy = (pane: Pane) => findView(shownTab(pane)?.view ?? "")?.roomy;
  const isIdle =
    side === "right" && selection.value.objects.length === 0 && panes.value.every(isRoomy);
  return side === "left" || (panelsIn(side).length > 0 && !isIdle);
}

function Dock({ side }: { side: Side }) {
  const { open, size } = docks[side];
  if (!open.value || !hasContent(side)) {
    return null;
  }
  const splitter = <Splitter size={size} side={side} />;
  return (
    <>
      {side !== "left" && splitter}
      <aside class={`dock dock-${side}`} style={{ flexBasis: `${size.value}px` }}>
        {side === "left" && <Navigation />}
        <Panels side={side} />
      </aside>
      {side === "left" && splitter}
    </>
  );
}

function StatusBar() {
  const { objects } = selection.value;
  return (
    <footer class="status-bar">
      <Parts slot="status" />
      <span class="grow" />
      {objects.length > 0 && (
        <span class="truncate" data-testid="selection">
          Selected: {objects.length === 1 ? <code>{objects[0]}</code> : `${objects.length} objects`}
        </span>
      )}
      <span class="faint">Weft {session.value.version}</span>
    </footer>
  );
}

function Notices() {
  return (
    <div class="notices" role="status">
      {notices.value.map((notice) => (
        <div key={notice.text} class="notice">
          <SeverityIcon severity={notice.tone} />
          <span class="grow">{notice.text}</span>
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(notice)} />
        </div>
      ))}
    </div>
  );
}

export function App() {
  useEffect(() => {
    addEventListener("keydown", handleKey);
    return () => removeEventListener("keydown", handleKey);
  }, []);
  return (
    <>
      <TopBar />
      <div class="workspace">
        <Dock side="left" />
        <main>
          {!connected.value && (
            <div class="banner" role="alert">
              <SeverityIcon severity="error" />
              Weft is no longer running. Start it again, and open the new address that it prints.
            </div>
          )}
          <Parts slot="banner" />
          <Panes />
          <Dock side="bottom" />
        </main>
        <Dock side="right" />
      </div>
      <StatusBar />
      <Notices />
      <Overlays />
      {paletteOpen.value && <Palette onClose={() => (paletteOpen.value = false)} />}
    </>
  );
}
