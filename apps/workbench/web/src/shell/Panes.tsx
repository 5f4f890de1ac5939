import { Bug, Columns2, LayoutDashboard, X } from "lucide-preact";
import { useCallback, useErrorBoundary, useRef } from "preact/hooks";
import { Empty, IconButton, Keys } from "../ui";
import {
  closeTab,
  focusedPane,
  moveToOtherPane,
  openView,
  panes,
  shownTab,
  updateTab,
  type Pane,
  type Tab,
} from "./navigation";
import { findView, type ViewProps } from "./registry";
import { Splitter } from "./Splitter";
import { stored } from "./stored";

const besideWidth = stored("beside.size", 460);

function TabHead({ tab, shown }: { tab: Tab; shown: boolean }) {
  const view = findView(tab.view);
  if (!view) {
    return null;
  }
  const title = view.tabTitle?.(tab.params) ?? view.title;
  return (
    <div class="tab" data-shown={shown} onAuxClick={() => closeTab(tab)}>
      <button role="tab" aria-selected={shown} onClick={() => openView(tab.view, tab.params)}>
        <view.icon />
        <span class="truncate">{title}</span>
        {view.unsaved?.(tab.params) && <span class="unsaved" title="Not saved" />}
      </button>
      <IconButton icon={X} label={`Close ${title}`} onClick={() => closeTab(tab)} />
    </div>
  );
}

function TabBody({ tab, visible, active }: { tab: Tab; visible: boolean; active: boolean }) {
  const [fault] = useErrorBoundary((error) => console.error(error)) as [unknown, unknown];
  const update: ViewProps["update"] = useCallback(
    (changes, options) => updateTab(tab.key, changes, options?.replace),
    [tab.key],
  );
  // A tab restored by a reload costs nothing until it is looked at.
  const seen = useRef(false);
  seen.current ||= visible;
  const View = findView(tab.view)?.component;
  return (
    <div class="view" role="tabpanel" data-view={tab.view} hidden={!visible}>
      {fault ? (
        <Empty icon={Bug} title="This view met a bug in Weft">
          {String(fault)}
        </Empty>
      ) : (
        View &&
        seen.current && (
          <View params={tab.params} update={update} active={active} visible={visible} />
        )
      )}
    </div>
  );
}

function PaneView({ pane, index }: { pane: Pane; index: number }) {
  const shown = shownTab(pane);
  const focused = focusedPane.value === index;
  const focus = () => (focusedPane.value = index);
  return (
    <section
      class="pane"
      data-focused={focused}
      style={index > 0 ? { flex: `0 1 ${besideWidth.value}px` } : undefined}
      onPointerDownCapture={focus}
      onFocusIn={focus}
    >
      <header class="tabs">
        <div class="tab-list" role="tablist">
          {pane.tabs.map((tab) => (
            <TabHead key={tab.key} tab={tab} shown={tab === shown} />
          ))}
        </div>
        {shown && (pane.tabs.length > 1 || panes.value.length > 1) && (
          <IconButton
            icon={Columns2}
            label="Move tab to the other side"
            keys={"Ctrl+\\"}
            onClick={() => moveToOtherPane(shown)}
          />
        )}
      </header>
      {pane.tabs.map((tab) => (
        <TabBody
          key={tab.key}
          tab={tab}
          visible={tab === shown}
          active={focused && tab === shown}
        />
      ))}
      {!shown && (
        <Empty icon={LayoutDashboard} title="No view is open">
          Choose one on the left, or press <Keys keys="Ctrl+K" />
        </Empty>
      )}
    </section>
  );
}

export function Panes() {
  const [first, second] = panes.value;
  return (
    <div class="panes">
      {first && <PaneView pane={first} index={0} />}
      {second && <Splitter size={besideWidth} side="right" />}
      {second && <PaneView pane={second} index={1} />}
    </div>
  );
}
