import type { EditorView } from "@codemirror/view";
import { useMemo, useRef } from "preact/hooks";
import { crossprobe, useCommands, type ViewProps } from "../../shell";
import { Await, baseName } from "../../ui";
import type { LineAction } from "../source/decorations";
import { useDocument } from "../source/documents";
import { editorCommands } from "../source/editing";
import { Editor } from "../source/Editor";
import { probeMessage, type Log } from "./log";

function actionsOf({ messages, paths }: Log): LineAction[] {
  const places = messages
    .filter((message) => message.file && message.severity !== "info")
    .map((message) => ({
      line: message.logLine,
      title: `${baseName(message.file ?? "")}:${message.line}`,
      run: () => void probeMessage(message),
    }));
  const drawings = paths.map(({ line, from, to }) => ({
    line,
    title: "Open as schematic",
    run: () => crossprobe.openPath?.(from, to),
  }));
  return crossprobe.openPath ? [...places, ...drawings] : places;
}

/** The log as it is in its file, beside its outline. */
export function LogText({ log, params, update, active, visible }: ViewProps & { log: Log }) {
  const view = useRef<EditorView>(null);
  const loaded = useDocument(log.file, visible);
  const actions = useMemo(() => actionsOf(log), [log, loaded.data?.text.value]);
  const line = Number(params["line"]);
  const shown = useMemo(() => (line ? { line } : undefined), [params]);
  useCommands(active, editorCommands(view, false));
  return (
    <div class="log-text">
      <nav aria-label="Outline">
        {log.outline.map((heading) => (
          <button
            key={heading.line}
            class="list-row"
            data-depth={heading.depth}
            aria-current={heading.line === line}
            onClick={() => update({ line: String(heading.line) })}
          >
            <span class="truncate">{heading.title}</span>
          </button>
        ))}
      </nav>
      <Await loaded={loaded}>
        {(document) => (
          <Editor document={document} shown={shown} actions={actions} viewRef={view} />
        )}
      </Await>
    </div>
  );
}
