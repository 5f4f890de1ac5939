import type { EditorView } from "@codemirror/view";
import { ArrowDownToLine, Crosshair, ListChecks, Lock, Redo2, Trash2, Undo2 } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import {
  attempt,
  crossprobe,
  notify,
  select,
  useCommands,
  type Command,
  type ViewProps,
} from "../../shell";
import { Button, CommandButtons, SeverityIcon, Spinner } from "../../ui";
import { project } from "../project/project";
import type { Document } from "../source/documents";
import { ConflictBanner, editorCommands } from "../source/editing";
import { Editor } from "../source/Editor";
import { fillDown, rowsOf, type Block } from "./block";
import { checkConstraints, type Check } from "./check";
import { Grid } from "./Grid";
import { Sheet, type Row, type Tab } from "./sheet";
import { tclCompletion } from "./suggestions";

const TCL_VIEW = "tcl";
const FIRST_CELL: Block = { anchor: { row: 0, column: 1 }, cursor: { row: 0, column: 1 } };

async function selectObjects(tab: Tab, rows: Row[]): Promise<void> {
  const columns = tab.columns.filter(({ kind }) => kind === "OBJECTS");
  const names = rows.flatMap(({ cells }) => columns.map(({ id }) => cells[id] ?? ""));
  const text = names
    .join(" ")
    .replaceAll("[*]", "")
    .replace(/\b[a-z]:|\[get_\w+/g, "");
  const found = await crossprobe.objectsInText?.(text);
  if (found && found.objects.length > 0) {
    select(found.objects, found.netlist);
  } else {
    notify("The results have no object with these names");
  }
}

function gridCommands(sheet: Sheet, tab: Tab, block: Block, editable: boolean): Command[] {
  const chosen = rowsOf(block).filter((row) => row < tab.rows.length);
  const enabled = () => editable && chosen.length > 0;
  return [
    {
      id: "sheet.undo",
      title: "Undo",
      keys: "Ctrl+Z",
      icon: Undo2,
      enabled: () => sheet.past.value.length > 0,
      run: () => sheet.undo(),
    },
    {
      id: "sheet.redo",
      title: "Redo",
      keys: "Ctrl+Y",
      icon: Redo2,
      enabled: () => sheet.future.value.length > 0,
      run: () => sheet.redo(),
    },
    {
      id: "sheet.fill",
      title: "Fill down",
      keys: "Ctrl+D",
      icon: ArrowDownToLine,
      enabled: () => editable,
      run: () => sheet.edit(tab.id, fillDown(tab, block)),
    },
    {
      id: "sheet.remove",
      title: "Remove the selected rows",
      keys: "Ctrl+Delete",
      icon: Trash2,
      enabled,
      run: () =>
        sheet.edit(
          tab.id,
          chosen.map((row) => ({ row, cells: {}, remove: true })),
        ),
    },
    {
      id: "sheet.select",
      title: "Select the objects of these rows",
      icon: Crosshair,
      enabled: () => chosen.length > 0,
      run: () =>
        selectObjects(
          tab,
          chosen.flatMap((row) => tab.rows[row] ?? []),
        ),
    },
  ].map((command) => ({ ...command, group: "Constraints" }));
}

type Props = ViewProps & { document: Document; chooser: ComponentChildren };

export function Spreadsheet({ document, chooser, params, update, active }: Props) {
  const sheet = useMemo(() => new Sheet(document), [document]);
  const [block, setBlock] = useState(FIRST_CELL);
  const [check, setCheck] = useState<Check>();
  const view = useRef<EditorView>(null);
  const asText = params["tab"] === TCL_VIEW;
  const text = document.text.value;
  useEffect(() => sheet.read(), [sheet, asText || text]);

  const { tabs = [], text: parsedText = "" } = sheet.parsed.value ?? {};
  const tab = asText ? undefined : (tabs.find(({ id }) => id === params["tab"]) ?? tabs[0]);
  const lines = useMemo(() => parsedText.split("\n"), [parsedText]);
  const shown = useMemo(
    () => (params["line"] ? { line: Number(params["line"]) } : undefined),
    [params],
  );
  const { editable } = document.stored.value;
  const isUsed = project.value?.files.find(({ place }) => place === document.path)?.enabled ?? true;
  const verdict = (row: Row) => check?.verdict(row, lines);
  const isFlagged = (row: Row) =>
    verdict(row)?.count === 0 || verdict(row)?.issues.some(({ severity }) => severity !== "note");

  const runCheck = async () => setCheck(await checkConstraints(document));
  const commands = tab
    ? gridCommands(sheet, tab, block, editable)
    : editorCommands(view, Boolean(check?.markers.length));
  useCommands(active, [
    ...commands,
    {
      id: "sheet.check",
      title: "Check constraints",
      group: "Constraints",
      keys: "F4",
      icon: ListChecks,
      enabled: () => editable && isUsed,
      run: runCheck,
    },
  ]);

  function show(id: string, line?: number) {
    setBlock(FIRST_CELL);
    update({ tab: id, line: line?.toString() });
  }

  return (
    <>
      <div class="toolbar">
        {chooser}
        {!isUsed && <span class="badge">Not used by {project.value?.active}</span>}
        <span class="grow" />
        <CommandButtons commands={commands} />
        <span class="divider" />
        {editable ? (
          <Button
            icon={ListChecks}
            disabled={!isUsed}
            title="Save, and check against the design (F4)"
            onClick={() => attempt(runCheck)}
          >
            Check constraints
          </Button>
        ) : (
          <span class="badge">
            <Lock /> Read-only
          </span>
        )}
      </div>
      <ConflictBanner document={document} />
      <div class="subtabs sheet-tabs" role="tablist">
        {tabs.map(({ id, title, rows }) => (
          <button key={id} role="tab" aria-selected={id === tab?.id} onClick={() => show(id)}>
            {title}
            {rows.length > 0 && <span class="faint">{rows.length}</span>}
            {rows.some(isFlagged) && <SeverityIcon severity="warning" />}
          </button>
        ))}
        <button role="tab" aria-selected={asText} onClick={() => show(TCL_VIEW)}>
          Tcl View
        </button>
      </div>
      {asText && (
        <Editor
          document={document}
          shown={shown}
          markers={check?.markers}
          extensions={tclCompletion(() => sheet.parsed.value?.tabs ?? [])}
          viewRef={view}
        />
      )}
      {tab && (
        <Grid
          key={tab.id}
          tab={tab}
          tabs={tabs}
          block={block}
          onBlock={setBlock}
          onEdit={editable ? (edits) => sheet.edit(tab.id, edits) : undefined}
          verdict={verdict}
          onLine={(row) => show(TCL_VIEW, row.line)}
        />
      )}
      {!asText && !tab && (
        <div class="empty waiting" aria-busy>
          <Spinner />
        </div>
      )}
      {tab && (
        <ul class="sheet-issues">
          {tab.rows.flatMap((row) =>
            verdict(row)?.issues.map((issue, at) => (
              <li key={`${row.line} ${at}`} class="row">
                <SeverityIcon severity={issue.severity} />
                <span class="faint">Line {row.line}</span>
                <span class="grow">{issue.text}</span>
              </li>
            )),
          )}
        </ul>
      )}
    </>
  );
}
