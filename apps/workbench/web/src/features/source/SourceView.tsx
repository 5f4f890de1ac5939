import type { EditorView } from "@codemirror/view";
import { Lock, Save } from "lucide-preact";
import { useMemo, useRef } from "preact/hooks";
import {
  attempt,
  crossprobe,
  openView,
  select,
  session,
  sourceSelection,
  useCommands,
  type SourceRange,
  type ViewProps,
} from "../../shell";
import { Await, baseName, Button, CommandButtons, relativeTo } from "../../ui";
import { useDocument, type Document } from "./documents";
import { ConflictBanner, editorCommands } from "./editing";
import { Editor } from "./Editor";
import { markersIn } from "./markers";

const PROBE_DELAY_MS = 150;
let probeTimer: ReturnType<typeof setTimeout> | undefined;

/** Selects the objects made from some lines, once the cursor has come to rest. */
function probe(range: SourceRange): void {
  clearTimeout(probeTimer);
  probeTimer = setTimeout(async () => {
    sourceSelection.value = range;
    // Before the first run there are no objects, which is no reason to bother the user.
    const found = await crossprobe.objectsFromSource?.(range).catch(() => undefined);
    if (found && found.objects.length > 0 && sourceSelection.value === range) {
      select(found.objects, found.netlist);
    }
  }, PROBE_DELAY_MS);
}

function Text({ document, params, active }: ViewProps & { document: Document }) {
  const view = useRef<EditorView>(null);
  const markers = markersIn(document.path);
  const shown = useMemo(() => {
    const endLine = params["end"] ? Number(params["end"]) : undefined;
    return params["line"] ? { line: Number(params["line"]), endLine } : undefined;
  }, [params]);
  const commands = editorCommands(view, markers.length > 0);
  useCommands(active, [
    ...commands,
    {
      id: "source.revert",
      title: "Discard the edits of this file",
      group: "Text",
      enabled: () => document.modified,
      run: () => document.revert(),
    },
  ]);
  const name = baseName(document.path);
  const folder = relativeTo(session.value.folder, document.path)
    .slice(0, -name.length)
    .replace(/^.+(\/[^/]+\/[^/]+\/)$/, "…$1");
  return (
    <>
      <div class="toolbar source-bar">
        <span class="source-path grow" title={document.path}>
          <span class="faint truncate">{folder}</span>
          {name}
        </span>
        {/\.[fs]dc$/i.test(name) && document.stored.value.editable && (
          <Button onClick={() => openView("constraints", { file: document.path })}>
            Open as spreadsheet
          </Button>
        )}
        <CommandButtons commands={commands} />
        {document.stored.value.editable ? (
          <Button
            icon={Save}
            disabled={!document.modified}
            onClick={() => attempt(() => document.save())}
          >
            Save
          </Button>
        ) : (
          <span class="badge">
            <Lock /> Read-only
          </span>
        )}
      </div>
      <ConflictBanner document={document} />
      <Editor
        document={document}
        shown={shown}
        markers={markers}
        viewRef={view}
        onPick={(lines) => document.modified || probe({ file: document.path, ...lines })}
      />
    </>
  );
}

export function SourceView(props: ViewProps) {
  const loaded = useDocument(props.params["file"] ?? "", props.visible);
  return <Await loaded={loaded}>{(document) => <Text {...props} document={document} />}</Await>;
}
