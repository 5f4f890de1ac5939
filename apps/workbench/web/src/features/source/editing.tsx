import { nextDiagnostic, previousDiagnostic } from "@codemirror/lint";
import { gotoLine, openSearchPanel } from "@codemirror/search";
import type { EditorView } from "@codemirror/view";
import { ChevronDown, ChevronUp, ListOrdered, Search } from "lucide-preact";
import type { RefObject } from "preact";
import type { Command } from "../../shell";
import { baseName, Button, SeverityIcon } from "../../ui";
import type { Document } from "./documents";

/** The commands of any view that shows a text. */
export function editorCommands(view: RefObject<EditorView | null>, hasMarkers: boolean): Command[] {
  const inView = (action: (view: EditorView) => unknown) => () => {
    view.current?.focus();
    return view.current && action(view.current);
  };
  const enabled = () => hasMarkers;
  return [
    {
      id: "text.find",
      title: "Find in the text",
      keys: "Ctrl+F",
      icon: Search,
      run: inView(openSearchPanel),
    },
    {
      id: "text.line",
      title: "Go to line",
      keys: "Alt+G",
      icon: ListOrdered,
      run: inView(gotoLine),
    },
    {
      id: "text.previous",
      title: "Previous message",
      keys: "Shift+F8",
      icon: ChevronUp,
      enabled,
      run: inView(previousDiagnostic),
    },
    {
      id: "text.next",
      title: "Next message",
      keys: "F8",
      icon: ChevronDown,
      enabled,
      run: inView(nextDiagnostic),
    },
  ].map((command) => ({ ...command, group: "Text" }));
}

export function ConflictBanner({ document }: { document: Document }) {
  if (!document.rival.value) {
    return null;
  }
  return (
    <div class="banner" role="alert">
      <SeverityIcon severity="warning" />
      <span class="grow">
        {baseName(document.path)} has changed on disk, so your edits cannot be saved over it.
      </span>
      <Button onClick={() => navigator.clipboard.writeText(document.text.value)}>
        Copy my text
      </Button>
      <Button onClick={() => document.revert()}>Discard my edits and reload</Button>
    </div>
  );
}
